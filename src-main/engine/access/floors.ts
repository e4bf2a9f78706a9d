import { cached } from '../../model/app/cache';
import {
  boxAround,
  boxOf,
  cornersOf,
  grown,
  type MultiPolygon,
  overlap,
  type Point,
  ringAroundCircle,
} from '../../model/geometry/geometry';
import { difference, intersection, union } from '../../model/geometry/polygons';
import type { AreaKind } from '../../model/results/verdict';
import { type Access, footprintOf } from '../../model/site/surroundings';
import type { PlacedBuilding } from '../../model/terrain/buildings';
import { ratioField } from '../field/field';
import type { Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { boxOfRegion, type Region } from '../search/region';

/** Open ground is planned this far past the site and its zones. */
const OPEN_GROUND_M = 51;
/** Roofs that differ by less are at one level. */
const LEVEL_M = 0.05;

/** One surface that people walk on: the ground, a roof, a place, or the floors of a building. */
export class Floor {
  /** Its open part, and those behind barriers. */
  readonly spaces: readonly Space[];
  readonly id: string;
  readonly name: string;
  readonly kind: AreaKind;
  readonly access: Access;
  readonly building: PlacedBuilding | undefined;
  private readonly scene: Scene;
  private readonly regions = new Map<Space | undefined, MultiPolygon>();

  constructor(scene: Scene, spaces: Space[]) {
    const { surfaceId, surfaceName, kind, access, fence } = spaces[0]!;
    this.scene = scene;
    this.spaces = spaces;
    this.id = surfaceId;
    this.name = surfaceName;
    this.kind = kind;
    this.building = kind === 'roof' ? scene.buildings.find(({ id }) => id === surfaceId) : undefined;
    this.access = fence ? (this.building?.access ?? 'public') : access;
  }

  levelAt(at: Point): number {
    const { ground, levelM } = this.spaces[0]!;
    return ground ? ground.at(...at) : levelM;
  }

  /** What one can stand on, of one of its spaces or of them all: without the buildings that stand through it. */
  region(space?: Space): MultiPolygon {
    return cached(this.regions, space, () => {
      if (!space)
        return this.spaces.length > 1
          ? union(this.spaces.flatMap((each) => this.region(each)))
          : this.region(this.spaces[0]!);
      const whole =
        this.kind === 'ground'
          ? intersection(polygonsOf(space.region), openGround(this.scene))
          : polygonsOf(space.region);
      if (whole.length === 0 || this.kind === 'inside' || this.kind === 'place') return whole;
      const box = boxOf(whole.flat(2));
      const higher = this.scene.buildings.filter(
        ({ heightM, outlineM }) =>
          (this.kind === 'ground' || heightM > space.levelM + LEVEL_M) && overlap(box, boxOf(outlineM)),
      );
      return difference(whole, higher.map(footprintOf));
    });
  }
}

/** A disc as the polygon inside it. A single point has none. */
function polygonsOf(region: Region): MultiPolygon {
  if (Array.isArray(region)) return region;
  return region.radiusM > 0 ? [[ringAroundCircle(region.centre, 0.9996 * region.radiusM)]] : [];
}

function openGround({ masts, spaces, roofZones, worstCase, rules }: Scene): MultiPolygon {
  const boxes = [
    boxAround([0, 0], 0),
    ...masts.map(({ eastM, northM }) => boxAround([eastM, northM], 0)),
    ...spaces.flatMap(({ kind, region, fence }) => (kind !== 'ground' || fence ? boxOfRegion(region) : [])),
    ...roofZones.map(({ outlineM }) => boxOf(outlineM)),
    ...ratioField(worstCase, 'public', rules.mostReflection).plus(rules.ambient.public).reach(1).boxes,
  ];
  return [[cornersOf(grown(boxOf(boxes.flatMap(cornersOf)), OPEN_GROUND_M))]];
}

const made = new WeakMap<Scene['spaces'], Floor[]>();

/** In the order of the verdict's areas. */
export function floorsOf(scene: Scene): Floor[] {
  return cached(made, scene.spaces, () => {
    const groups = new Map<string, Space[]>();
    for (const space of scene.spaces) cached(groups, `${space.kind} ${space.surfaceId}`, () => []).push(space);
    return [...groups.values()].map((spaces) => new Floor(scene, spaces));
  });
}
