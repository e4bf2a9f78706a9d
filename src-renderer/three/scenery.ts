import {
  BufferGeometry,
  CanvasTexture,
  type Color,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshStandardMaterial,
  NearestFilter,
  type Plane,
  SRGBColorSpace,
} from 'three';
import { edgesOf } from '$model/geometry/geometry';
import { niceStep } from '$model/quantities/numbers';
import type { Scenery } from '$model/results/mesh';
import { footprintOf } from '$model/site/surroundings';
import type { PlacedSite } from '$model/terrain/standing';
import { heatColour } from '../map/heat-colours';
import { unpickable } from './geometry';
import { token } from './palette';

export interface SceneryGeometry extends Pick<Scenery, 'owners'> {
  ground: BufferGeometry;
  buildings: BufferGeometry;
}

/** The heat map's colours, laid over a surface's own. */
function heatTexture(base: Color): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 1 });
  const context = Object.assign(canvas.getContext('2d')!, { fillStyle: base.getStyle() });
  context.fillRect(0, 0, 256, 1);
  const isDark = document.documentElement.dataset.theme === 'dark';
  for (let byte = 0; byte < 256; byte++) {
    const [red, green, blue, alpha] = heatColour(byte, isDark);
    Object.assign(context, { fillStyle: `rgb(${red} ${green} ${blue} / ${alpha / 220})` }).fillRect(byte, 0, 1, 1);
  }
  return Object.assign(new CanvasTexture(canvas), {
    colorSpace: SRGBColorSpace,
    magFilter: NearestFilter,
    minFilter: NearestFilter,
    generateMipmaps: false,
  });
}

/** With contours, or on level ground a grid, and fading into the sky toward its edge. */
function groundMaterial(geometry: BufferGeometry, sizeM: number): MeshStandardMaterial {
  geometry.computeBoundingBox();
  const { min, max } = geometry.boundingBox!;
  const isLevel = max.z - min.z < 0.01;
  const number = (value: number): string => value.toFixed(4);
  const lines = `at.${isLevel ? 'xy' : 'zz'} / ${number(niceStep(isLevel ? sizeM / 6 : Math.min(sizeM / 25, (max.z - min.z) / 8)))}`;
  const paint = `
    vec2 lines = ${lines};
    vec2 off = abs(fract(lines - 0.5) - 0.5) / max(fwidth(lines), 1e-6);
    diffuseColor.rgb = mix(diffuseColor.rgb, vec3(${token('structure').toArray().map(number)}), 0.2 * (1.0 - min(min(off.x, off.y), 1.0)) * clamp(1.0 - 3.0 * length(fwidth(lines)), 0.0, 1.0));
    vec2 outward = abs(at.xy - vec2(${number((min.x + max.x) / 2)}, ${number((min.y + max.y) / 2)})) / ${number((max.x - min.x) / 2)};
    diffuseColor.a = 1.0 - smoothstep(0.85, 1.0, length(outward));`;
  const material = new MeshStandardMaterial({ map: heatTexture(token('earth')), roughness: 1, transparent: true });
  material.customProgramCacheKey = () => paint;
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = `varying vec3 at;\n${shader.vertexShader.replace('#include <begin_vertex>', '$&\nat = position;')}`;
    shader.fragmentShader = `varying vec3 at;\n${shader.fragmentShader.replace('#include <map_fragment>', `$&${paint}`)}`;
  };
  return material;
}

export function scenery({ ground, buildings }: SceneryGeometry, sizeM: number, cutting: Plane): Group {
  const walls = new MeshStandardMaterial({
    map: heatTexture(token('wall')),
    roughness: 1,
    side: DoubleSide,
    clippingPlanes: [cutting],
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  });
  const group = new Group().add(
    Object.assign(new Mesh(ground, groundMaterial(ground, sizeM)), { name: 'Ground', receiveShadow: true }),
  );
  return buildings.index!.count === 0
    ? group
    : group.add(
        Object.assign(new Mesh(buildings, walls), { name: 'Buildings', castShadow: true, receiveShadow: true }),
      );
}

/** The edges of some buildings. */
export function edges(buildings: PlacedSite['buildings'], colour: string, cutting: Plane): LineSegments {
  const ends = buildings.flatMap((building) =>
    footprintOf(building)
      .flatMap(edgesOf)
      .flatMap(([a, b]) => [
        ...a,
        building.heightM,
        ...b,
        building.heightM,
        ...a,
        building.heightM,
        ...a,
        building.lowestM ?? 0,
      ]),
  );
  const geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(ends, 3));
  return unpickable(
    Object.assign(
      new LineSegments(geometry, new LineBasicMaterial({ color: token(colour), clippingPlanes: [cutting] })),
      { name: 'Edges', visible: ends.length > 0 },
    ),
  );
}
