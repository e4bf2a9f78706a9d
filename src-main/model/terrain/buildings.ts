import { cached } from '../app/cache';
import { type Box, boxOf, distanceM, edgesOf, grown, middleOf, type Ring, ringAreaM2, sum } from '../geometry/geometry';
import { type Building, distanceToBuildingM } from '../site/surroundings';
import type { Ground } from './ground';

/** `groundM` is the level that its height was stated from. On a level site these are left out. */
export type StoodBuilding = Building & { groundM?: number; lowestM?: number; highestM?: number };

/** What is drawn on a roof may stand out over its edge by this much. */
const OVERHANG_M = 0.5;
const SAMPLES_AN_EDGE = 4;

/** The ground along an outline: its mean, which a building's height counts from, and its extremes. */
export function groundAlong(ground: Ground, outline: Ring): { groundM: number; lowestM: number; highestM: number } {
  const samples = edgesOf(outline).flatMap(([a, b]) =>
    Array.from({ length: SAMPLES_AN_EDGE + 1 }, (_, i) => ({
      heightM: ground.at(a[0] + ((b[0] - a[0]) * i) / SAMPLES_AN_EDGE, a[1] + ((b[1] - a[1]) * i) / SAMPLES_AN_EDGE),
      weight: distanceM(a, b) * (i % SAMPLES_AN_EDGE === 0 ? 0.5 : 1),
    })),
  );
  const heights = samples.map(({ heightM }) => heightM);
  return {
    groundM: sum(samples.map(({ heightM, weight }) => heightM * weight)) / sum(samples.map(({ weight }) => weight)),
    lowestM: Math.min(...heights),
    highestM: Math.max(...heights),
  };
}

/** A building alone on the ground. `bounds` holds whatever can stand on it. */
interface Footing {
  ground: Ground;
  stood: Required<Pick<StoodBuilding, 'groundM'>> & StoodBuilding;
  box: Box;
  bounds: Box;
  areaM2: number;
}

const footings = new WeakMap<Building, Footing>();

function footingOf(ground: Ground, building: Building): Footing {
  if (footings.get(building)?.ground !== ground) footings.delete(building);
  return cached(footings, building, () => {
    const { outlineM, heightM } = building;
    const [levels, box] = [groundAlong(ground, outlineM), boxOf(outlineM)];
    const stood = { ...building, ...levels, heightM: heightM + levels.groundM };
    return { ground, stood, box, bounds: grown(box, OVERHANG_M), areaM2: Math.abs(ringAreaM2(outlineM)) };
  });
}

function carries({ bounds, stood: roof }: Footing, { box, stood }: Footing): boolean {
  if (box.minX < bounds.minX || box.maxX > bounds.maxX || box.minY < bounds.minY || box.maxY > bounds.maxY)
    return false;
  const points = edgesOf(stood.outlineM).flatMap((edge) => [edge[0], middleOf(boxOf(edge))]);
  return roof.heightM > stood.groundM && points.every((at) => distanceToBuildingM(roof, at) <= OVERHANG_M);
}

const stoodLists = new WeakMap<readonly Building[], { ground: Ground; stood: StoodBuilding[] }>();

/** With their roofs' levels. One that stands on another's roof, as a lift room does, counts from where that one does. */
export function standBuildings(ground: Ground, buildings: readonly Building[]): StoodBuilding[] {
  if (stoodLists.get(buildings)?.ground !== ground) stoodLists.delete(buildings);
  return cached(stoodLists, buildings, () => {
    const all = buildings.map((building) => footingOf(ground, building));
    const largestFirst = all.toSorted((a, b) => b.areaM2 - a.areaM2);
    function levelOf(footing: Footing): number {
      const first = largestFirst.find((other) => other === footing || carries(other, footing))!;
      return first === footing ? footing.stood.groundM : levelOf(first);
    }
    const stood = all.map((footing, i) => {
      const groundM = levelOf(footing);
      return groundM === footing.stood.groundM
        ? footing.stood
        : { ...footing.stood, groundM, heightM: buildings[i]!.heightM + groundM };
    });
    return { ground, stood };
  }).stood;
}
