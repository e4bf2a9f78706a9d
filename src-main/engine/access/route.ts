import TinyQueue from 'tinyqueue';
import {
  type Box,
  boxOf,
  commonBox,
  cornersOf,
  distanceM,
  distanceToEdgesM,
  grown,
  insidePolygons,
  type MultiPolygon,
  overlap,
  type Point,
  sizeOf,
  sum,
} from '../../model/geometry/geometry';
import { linesInside, offset } from '../../model/geometry/polygons';
import { EDGE_SETBACK_M } from '../../model/site/measures';
import { BRACKET_M, footprintOf } from '../../model/site/surroundings';
import { distanceToRegionM } from '../search/region';
import type { Floor } from './floors';
import { JOINED_M } from './ways';

// The way to a job that needs the least turned down: the shortest, with every step that is over the limit made dear.

const CELLS_ACROSS = 100;
const FINEST_M = 0.25;
/** How many clear metres are worth one at the limit, one within a step of a drop, one near a drop, and one behind a barrier. */
const DEAR = { over: 300, brink: 2000, edge: 5, barred: 3000 };
const BRINK_M = 1;
/** Half the width of a route. */
export const ROUTE_HALF_M = 0.4;
/** A route keeps to where exposure is under this share of the limit if it can, so that it stays clear of the outlines. */
const COMFORTABLE = 0.7;

export interface Costs {
  /** The ratio to the limit for someone within a radius of a point of a surface, and for someone on a ladder there. */
  standing(floor: Floor, at: Point, radius: number): number;
  climbing(from: Floor, to: Floor, at: Point): number;
}

/** The part of a route that is on one surface. It ends where the next one begins. */
export interface Leg {
  floor: Floor;
  points: Point[];
}

interface Step {
  cell: number;
  /** The index of its surface. */
  on: number;
  cost: number;
  toward?: Step;
}

function costOf(ratio: number): number {
  return 1 + (ratio > 1 ? DEAR.over * Math.sqrt(ratio) : ratio > COMFORTABLE ? 10 * ratio : 0);
}

class Lattice {
  readonly stepM: number;
  private readonly box: Box;
  private readonly columns: number;
  private readonly rows: number;

  constructor(box: Box) {
    this.stepM = Math.max(FINEST_M, sizeOf(box) / CELLS_ACROSS);
    this.box = box;
    this.columns = Math.ceil((box.maxX - box.minX) / this.stepM) + 1;
    this.rows = Math.ceil((box.maxY - box.minY) / this.stepM) + 1;
  }

  get cells(): number[] {
    return Array.from({ length: this.columns * this.rows }, (_, cell) => cell);
  }

  pointOf(cell: number): Point {
    return [
      this.box.minX + this.stepM * (cell % this.columns),
      this.box.minY + this.stepM * Math.floor(cell / this.columns),
    ];
  }

  cellAt([east, north]: Point): number {
    return (
      Math.round((north - this.box.minY) / this.stepM) * this.columns + Math.round((east - this.box.minX) / this.stepM)
    );
  }

  /** Those within so many steps each way. */
  around(cell: number, steps: number): number[] {
    const [column, row] = [cell % this.columns, Math.floor(cell / this.columns)];
    const found = [];
    for (let j = Math.max(0, row - steps); j <= Math.min(this.rows - 1, row + steps); j++)
      for (let i = Math.max(0, column - steps); i <= Math.min(this.columns - 1, column + steps); i++)
        found.push(j * this.columns + i);
    return found;
  }
}

/**
 * From the first surface's access point, or from open ground at the edge of `extent`, to a goal on the last. Nothing if
 * the surfaces do not join.
 */
export function routeOver(floors: readonly Floor[], goal: MultiPolygon, extent: Box, costs: Costs): Leg[] | undefined {
  const regions = floors.map((floor) => floor.region());
  if (regions.some((region) => region.length === 0)) return undefined;
  const whole = grown(boxOf(regions.flat(3)), FINEST_M / 2);
  const box = floors[0]!.kind === 'ground' ? commonBox(whole, extent) : whole;
  const lattice = new Lattice(box);
  const { stepM } = lattice;
  const barred = floors.map((floor) =>
    offset(
      floor.spaces.filter(({ access, fence }) => fence && access === 'none').flatMap((space) => floor.region(space)),
      ROUTE_HALF_M,
    ),
  );
  function fallRiskAt({ building }: Floor, at: Point): number {
    if (!building || building.guardedEdge) return 0;
    const apartM = Math.min(...footprintOf(building).map((ring) => distanceToEdgesM(at, ring)));
    return apartM < BRINK_M ? DEAR.brink : apartM < EDGE_SETBACK_M ? DEAR.edge : 0;
  }
  const known = floors.map(() => new Map<number, number>());
  /** For each metre. A surface that is smaller than the lattice's cells has those that are nearest to it. */
  function priceOf(on: number, cell: number): number {
    if (!known[on]!.has(cell)) {
      const at = lattice.pointOf(cell);
      const isOn =
        insidePolygons(at, regions[on]!) ||
        (sizeOf(boxOf(regions[on]!.flat(2))) < 3 * stepM && distanceToRegionM(at, regions[on]!) < stepM);
      known[on]!.set(
        cell,
        isOn
          ? costOf(costs.standing(floors[on]!, at, stepM / 2)) +
              fallRiskAt(floors[on]!, at) +
              (insidePolygons(at, barred[on]!) ? DEAR.barred : 0)
          : Infinity,
      );
    }
    return known[on]!.get(cell)!;
  }
  const isAtWayIn = ({ building }: Floor, on: number, at: Point): boolean =>
    !building?.wayInM ||
    distanceM(at, building.wayInM) <= distanceToRegionM(building.wayInM, regions[on]!) + 1.5 * stepM;
  const isStart = (at: Point): boolean =>
    floors[0]!.kind === 'ground'
      ? !insidePolygons(at, [[cornersOf(grown(box, -1.5 * stepM))]])
      : isAtWayIn(floors[0]!, 0, at);

  const last = floors.length - 1;
  const near = grown(boxOf(goal.flat(2)), BRACKET_M + 2 * stepM);
  const ends = lattice.cells
    .filter((cell) => overlap(near, boxOf([lattice.pointOf(cell)])) && priceOf(last, cell) < Infinity)
    .map((cell) => ({ cell, apartM: distanceToRegionM(lattice.pointOf(cell), goal) }));
  const nearestM = ends.reduce((least, { apartM }) => Math.min(least, apartM), Infinity);
  const open = new TinyQueue<Step>(
    ends.filter(({ apartM }) => apartM <= nearestM).map(({ cell }) => ({ cell, on: last, cost: 0 })),
    (a, b) => a.cost - b.cost,
  );
  const done = floors.map(() => new Set<number>());
  for (let step; (step = open.pop());) {
    const { cell, on, cost } = step;
    if (done[on]!.has(cell)) continue;
    done[on]!.add(cell);
    const at = lattice.pointOf(cell);
    if (on === 0 && isStart(at)) return legsFrom(step);
    for (const next of lattice
      .around(cell, 1)
      .filter((other) => !done[on]!.has(other) && priceOf(on, other) < Infinity)) {
      const to = lattice.pointOf(next);
      if (staysOn(on, at, to))
        open.push({ cell: next, on, cost: cost + distanceM(at, to) * priceOf(on, next), toward: step });
    }
    if (on === 0 || !isAtWayIn(floors[on]!, on, at)) continue;
    // A hatch may be well inside a roof, whose foot on the lower one is then the nearest wall.
    const apartM = floors[on]!.building?.wayInM ? distanceToRegionM(at, regions[on - 1]!) : JOINED_M;
    for (const next of lattice.around(cell, Math.ceil(apartM / stepM) + 1)) {
      const to = lattice.pointOf(next);
      if (done[on - 1]!.has(next) || priceOf(on - 1, next) === Infinity) continue;
      const ladder = costOf(costs.climbing(floors[on - 1]!, floors[on]!, to)) + 5 * distanceM(at, to);
      open.push({ cell: next, on: on - 1, cost: cost + ladder + stepM * priceOf(on - 1, next), toward: step });
    }
  }
  return undefined;

  function staysOn(on: number, from: Point, to: Point): boolean {
    const inside = linesInside([[from, to]], regions[on]!);
    return (
      !insidePolygons(from, regions[on]!) ||
      (inside.length === 1 && distanceM(...inside[0]!) > distanceM(from, to) - 1e-6)
    );
  }

  /** Steps are joined into straight runs wherever that passes nothing dearer than they do. */
  function straightened(on: number, cells: number[]): Point[] {
    const isDirect = (from: number, to: number): boolean => {
      const [a, b] = [lattice.pointOf(cells[from]!), lattice.pointOf(cells[to]!)];
      const count = Math.ceil((2 * distanceM(a, b)) / stepM);
      const prices = Array.from({ length: count }, (_, i) =>
        priceOf(on, lattice.cellAt([a[0] + ((b[0] - a[0]) * i) / count, a[1] + ((b[1] - a[1]) * i) / count])),
      );
      const stepped = cells.slice(from, to).map((cell) => priceOf(on, cell));
      return (
        Math.max(...prices) <= Math.max(...stepped) &&
        sum(prices) / count <= (1.01 * sum(stepped)) / stepped.length &&
        staysOn(on, a, b)
      );
    };
    const kept = [0];
    while (kept.at(-1)! < cells.length - 1) {
      const from = kept.at(-1)!;
      let to = cells.length - 1;
      while (to > from + 1 && !isDirect(from, to)) to--;
      kept.push(to);
    }
    return kept.map((i) => lattice.pointOf(cells[i]!));
  }

  function legsFrom(first: Step): Leg[] {
    const cells = floors.map((): number[] => []);
    for (let step: Step | undefined = first; step; step = step.toward) cells[step.on]!.push(step.cell);
    return floors.map((floor, on) => {
      const wayInM = floor.building?.wayInM;
      return {
        floor,
        points: [...(wayInM && insidePolygons(wayInM, regions[on]!) ? [wayInM] : []), ...straightened(on, cells[on]!)],
      };
    });
  }
}
