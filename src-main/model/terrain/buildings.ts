import Flatbush from 'flatbush';
import { cached } from '../app/cache';
import { type Box, boxOf, distanceM, edgesOf, type Ring, ringAreaM2, sum } from '../geometry/geometry';
import { intersection } from '../geometry/polygons';
import { type Building, footprintOf } from '../site/surroundings';
import type { Ground } from './ground';

/** `groundM` is the level that its height was stated from. On a level site these are left out. */
export type PlacedBuilding = Building & { groundM?: number; lowestM?: number; highestM?: number };

/** A building stands on a larger one that is under this share of it. Neighbours that are drawn roughly overlap by less. */
const ON_ROOF = 0.25;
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

/** A building alone on the ground. */
interface Footing {
  ground: Ground;
  placed: Required<Pick<PlacedBuilding, 'groundM'>> & PlacedBuilding;
  box: Box;
  areaM2: number;
}

function raised(building: Building, byM: number): Building {
  const { heightM, eavesM } = building;
  return { ...building, heightM: heightM + byM, ...(eavesM !== undefined && { eavesM: eavesM + byM }) };
}

const footings = new WeakMap<Building, Footing>();

function footingOf(ground: Ground, building: Building): Footing {
  if (footings.get(building)?.ground !== ground) footings.delete(building);
  return cached(footings, building, () => {
    const { outlineM } = building;
    const [levels, box] = [groundAlong(ground, outlineM), boxOf(outlineM)];
    const placed = { ...raised(building, levels.groundM), ...levels };
    return { ground, placed, box, areaM2: Math.abs(ringAreaM2(outlineM)) };
  });
}

const carried = new WeakMap<Building, WeakMap<Building, boolean>>();

function carries({ box: bounds, placed: roof }: Footing, { box, placed, areaM2 }: Footing): boolean {
  if (roof.heightM <= placed.groundM) return false;
  const across = Math.min(bounds.maxX, box.maxX) - Math.max(bounds.minX, box.minX);
  const down = Math.min(bounds.maxY, box.maxY) - Math.max(bounds.minY, box.minY);
  if (across * down < ON_ROOF * areaM2) return false;
  return cached(
    cached(carried, roof, () => new WeakMap()),
    placed,
    () => {
      const shared = intersection([footprintOf(roof)], [[placed.outlineM]]);
      return sum(shared.flat().map(ringAreaM2)) >= ON_ROOF * areaM2;
    },
  );
}

const placedLists = new WeakMap<readonly Building[], { ground: Ground; placed: PlacedBuilding[] }>();

/** With their roofs' levels. One that stands on another's roof, as a lift room does, counts from where that one does. */
export function standBuildings(ground: Ground, buildings: readonly Building[]): PlacedBuilding[] {
  if (buildings.length === 0) return [];
  if (placedLists.get(buildings)?.ground !== ground) placedLists.delete(buildings);
  return cached(placedLists, buildings, () => {
    const all = buildings.map((building) => footingOf(ground, building));
    const largestFirst = all.toSorted((a, b) => b.areaM2 - a.areaM2);
    const index = new Flatbush(all.length);
    for (const { box } of largestFirst) index.add(box.minX, box.minY, box.maxX, box.maxY);
    index.finish();
    function levelOf(footing: Footing): number {
      const { minX, minY, maxX, maxY } = footing.box;
      const near = index
        .search(minX, minY, maxX, maxY)
        .sort((a, b) => a - b)
        .map((i) => largestFirst[i]!);
      const first = near.find((other) => other === footing || carries(other, footing))!;
      return first === footing ? footing.placed.groundM : levelOf(first);
    }
    const placed = all.map((footing, i) => {
      const groundM = levelOf(footing);
      return groundM === footing.placed.groundM
        ? footing.placed
        : { ...footing.placed, ...raised(buildings[i]!, groundM), groundM };
    });
    return { ground, placed };
  }).placed;
}
