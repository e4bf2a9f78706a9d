import { type BufferGeometry, DoubleSide, Group, Mesh, MeshStandardMaterial, type Plane } from 'three';
import { type ByLevel, LEVEL_IDS, LEVELS } from '$model/results/levels';
import { unpickable } from './geometry';
import { token } from './palette';

const OPACITY = { public: 0.13, occupational: 0.26, tenfold: 0.5 };

/** Denser where it is seen edge on, as glass is, so that its shape shows and what is behind it too. */
const RIM = 'diffuseColor.a = mix(diffuseColor.a, 0.85, pow(1.0 - abs(dot(normal, normalize(vViewPosition))), 3.5));';

/** The three zones. Those that are out of date are grey. */
export function solids(geometries: ByLevel<BufferGeometry>, isStale: boolean, cutting: Plane): Group {
  const group = Object.assign(new Group(), { name: 'Zones' });
  LEVEL_IDS.forEach((id, i) => {
    if (geometries[id].index!.count === 0) return;
    const color = token(isStale ? 'muted' : id);
    const material = new MeshStandardMaterial({
      color,
      emissive: color,
      emissiveIntensity: 0.3,
      roughness: 0.7,
      opacity: OPACITY[id],
      transparent: true,
      depthWrite: false,
      side: DoubleSide,
      clippingPlanes: [cutting],
    });
    material.onBeforeCompile = (shader) => {
      shader.fragmentShader = shader.fragmentShader.replace('#include <opaque_fragment>', `${RIM}\n$&`);
    };
    // The strongest is drawn last, so that it shows through the others.
    group.add(
      unpickable(Object.assign(new Mesh(geometries[id], material), { name: LEVELS[id].name, renderOrder: i + 1 })),
    );
  });
  return group;
}
