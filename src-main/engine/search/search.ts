import TinyQueue from 'tinyqueue';
import {
  clamp,
  distanceToSegmentSquared,
  insidePolygons,
  middleOf,
  type MultiPolygon,
  nearestOnSegment,
  type Point,
  type Point3,
  sizeOf,
} from '../../model/geometry/geometry';
import type { Relief } from '../../model/terrain/ground';
import type { BoundedField } from '../field/field';
import { boxOfRegion, distanceToRegionM, type Edge, edgesOfRegion, type Prism, type Region } from './region';

/** A value at a point, or with a size, no less than its highest in an upright cylinder. */
export type Bounded = (eastM: number, northM: number, upM: number, radius: number, halfHeight: number) => number;

export interface Peak {
  at: Point3;
  /** The value at that point. If the search could not tell whether the limit is passed, the bound instead. */
  value: number;
  /** Proved: nothing in the prism is higher. */
  upper: number;
}

export interface Effort {
  /** Boxes to look at before settling for a bound within a factor of two. Whether 1 is passed is settled regardless. */
  boxes: number;
  /** Set where there are so many prisms that one which is well under the limit gets only a glance. */
  isOneOfMany?: boolean;
  /** Stops as soon as it is known whether 1 is passed. */
  onlyDecide?: boolean;
  /** Set where a figure that is a few per cent too high does no harm, as in sizing a remedy. */
  mayErrHigh?: boolean;
  /** Boxes after which an open question is answered with "over". */
  mostBoxes?: number;
  /** A peak that is proved to be no higher than this is of no interest, and is not looked for. */
  ignoredUnder?: number;
  /** The search ends, with only a loose bound, once it has found more than this. */
  givenUpOver?: number;
  /** The worst spot is found to within this. */
  finestM?: number;
  /** A part of the value that is the same everywhere. How closely the peak is found goes by the rest. */
  ambient?: number;
  /** Where a point's value costs far more than a box's bound, only one box in so many is tried at a point. */
  tryEvery?: number;
  /** A quicker bound of about the same shape, by which to choose how a box is cut. */
  guide?: Bounded;
  /** A bound that is known already. */
  provedUnder?: number;
  /** Points worth trying first, such as antennas. */
  hints?: readonly Point3[];
}

interface Cube {
  x: number;
  y: number;
  half: number;
  fromM: number;
  toM: number;
  upper: number;
  /** The region's edges that come near it. With none, it is wholly inside. */
  edges: readonly Edge[];
}

const CLOSE_ENOUGH = 1.01;
/** A peak that is proved to be under this share of the limit is not worth so close a look. */
export const SLIGHT = 0.5;
const CLOSE_IF_SLIGHT = 1.25;
/** So far over the limit, as at an antenna itself, that the exact figure does not matter. */
const FAR_OVER = 100;
/** More than the rounding of the ambient level, as a share of it. */
const NEGLIGIBLE = 1e-6;
/** A climb ends where a step either way changes the value by less than this share. */
const FLAT = 0.002;
const MOVES: Point3[] = [
  [0, 0, 1],
  [0, 0, -1],
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
];
const MOST_BOXES = 150_000;
const MOST_LOPSIDED = { wide: 4, tall: 100 };
const SMALLEST_M = 0.0005;

/** Work grows with transmitters. Past four dozen this grows from 1, and effort is cut by it, always to the safe side. */
export function crowdingOf(sources: readonly unknown[]): number {
  return Math.max(1, sources.length / 48);
}

/** Among so many transmitters, a search may settle for the field with each antenna's bands as one. */
export function isCrowded(sources: readonly unknown[]): boolean {
  return crowdingOf(sources) > 2;
}

function distanceSquared(a: Point, b: Point): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
}

/** The point itself if it is in the region, else the nearest on one of the edges. */
function snapped(point: Point, region: Region, edges: readonly Edge[]): Point {
  if (!Array.isArray(region)) {
    const { centre, radiusM } = region;
    const share = Math.min(1, radiusM / Math.sqrt(distanceSquared(point, centre)) || 0);
    return [centre[0] + share * (point[0] - centre[0]), centre[1] + share * (point[1] - centre[1])];
  }
  if (edges.length === 0 || insidePolygons(point, region)) return point;
  let nearest = 0;
  for (let i = 0, least = Infinity; i < edges.length; i++) {
    const squared = distanceToSegmentSquared(point[0], point[1], edges[i]![0], edges[i]![1]);
    if (squared >= least) continue;
    least = squared;
    nearest = i;
  }
  return nearestOnSegment(point, edges[nearest]!);
}

/** Those that come within the circle around a square. */
function edgesNear(edges: readonly Edge[], x: number, y: number, half: number): readonly Edge[] {
  if (edges.length === 0) return edges;
  const near: Edge[] = [];
  for (let i = 0; i < edges.length; i++)
    if (distanceToSegmentSquared(x, y, edges[i]![0], edges[i]![1]) <= 2.0001 * half * half) near.push(edges[i]!);
  return near;
}

export function boundOf(field: BoundedField): Bounded {
  return (east, north, up, radius, half) => field.bound(east, north, up, radius, half);
}

/** The same for heights that count from the ground. A cylinder grows by as much as the ground rises within it. */
export function draped(bound: Bounded, ground: Relief): Bounded {
  return (east, north, up, radius, half) => {
    if (radius === 0) return bound(east, north, up + ground.at(east, north), 0, half);
    const [low, high] = ground.rangeIn(east, north, radius);
    return bound(east, north, up + (low + high) / 2, radius, half + (high - low) / 2);
  };
}

export function searchPeak(bound: Bounded, prism: Prism, effort: Effort): Peak {
  const { ground } = prism;
  if (!ground) return searchLevel(bound, prism, effort);
  const raised = ([east, north, up]: Point3, way: number): Point3 => [east, north, up + way * ground.at(east, north)];
  const peak = searchLevel(draped(bound, ground), prism, {
    ...effort,
    guide: effort.guide && draped(effort.guide, ground),
    hints: effort.hints?.map((at) => raised(at, -1)),
  });
  return { ...peak, at: raised(peak.at, 1) };
}

/**
 * The highest value in a prism, by branch and bound: the box with the highest bound is always split next, so nothing
 * thin can be passed over. A climb from the best point found then sharpens the figure.
 */
function searchLevel(
  bound: Bounded,
  { region, fromM, toM }: Prism,
  {
    boxes,
    onlyDecide,
    isOneOfMany,
    ambient = 0,
    finestM = SMALLEST_M,
    ignoredUnder = -1,
    givenUpOver = Infinity,
    mostBoxes = MOST_BOXES,
    tryEvery = 1,
    guide = bound,
    provedUnder = Infinity,
    hints = [],
  }: Effort,
): Peak {
  const allEdges = edgesOfRegion(region);
  const open = new TinyQueue<Cube>([], (a, b) => b.upper - a.upper);
  let best = { at: [0, 0, 0] as Point3, value: -1, stepM: 1 };
  let [unresolved, lowest] = [0, Infinity];
  const slight = isOneOfMany ? SLIGHT : 0;

  function attempt(at: Point, upM: number, stepM: number): boolean {
    const value = bound(at[0], at[1], upM, 0, 0);
    lowest = Math.min(lowest, value);
    if (value <= best.value) return false;
    best = { at: [at[0], at[1], upM], value, stepM };
    return true;
  }

  function offer(x: number, y: number, half: number, low: number, high: number, near: readonly Edge[]): void {
    const edges = edgesNear(near, x, y, half);
    if (near.length > 0 && edges.length === 0 && !insidePolygons([x, y], region as MultiPolygon)) return;
    if (!Array.isArray(region) && distanceToRegionM([x, y], region) ** 2 > 2.0001 * half * half) return;
    const upper = bound(x, y, (low + high) / 2, half * Math.SQRT2, (high - low) / 2);
    if (upper > best.value) open.push({ x, y, half, fromM: low, toM: high, upper, edges });
  }

  /** A box is cut the way in which its bound is looser. Beside a tall antenna that leaves tall, thin boxes. */
  function isLooserInHeight({ x, y, half, fromM: low, toM: high, upper }: Cube): boolean {
    const halfHeight = (high - low) / 2;
    if (halfHeight <= SMALLEST_M || half <= SMALLEST_M) return halfHeight > half;
    if (upper < slight || half > MOST_LOPSIDED.wide * halfHeight || halfHeight > MOST_LOPSIDED.tall * half)
      return halfHeight > half;
    return guide(x, y, low + halfHeight, 0, halfHeight) > guide(x, y, low + halfHeight, half * Math.SQRT2, 0);
  }

  function split(cube: Cube): void {
    const { x, y, half, fromM: low, toM: high, edges } = cube;
    if (isLooserInHeight(cube)) {
      offer(x, y, half, low, (low + high) / 2, edges);
      offer(x, y, half, (low + high) / 2, high, edges);
    } else {
      for (let n = 0; n < 4; n++)
        offer(x + ((n >> 1) - 0.5) * half, y + ((n & 1) - 0.5) * half, half / 2, low, high, edges);
    }
  }

  function improves(move: Point3, stepM: number): boolean {
    const { at } = best;
    const from: Point = [at[0], at[1]];
    const to = move[2] ? from : snapped([at[0] + move[0] * stepM, at[1] + move[1] * stepM], region, allEdges);
    const upM = clamp(at[2] + move[2] * stepM, fromM, toM);
    return (upM !== at[2] || distanceSquared(to, from) > 1e-12) && attempt(to, upM, stepM);
  }

  function climb(): void {
    const leastM = best.value < slight ? best.stepM / (best.value < slight / 10 ? 5 : 70) : finestM;
    for (let stepM = best.stepM, left = 60; stepM > leastM && left > 0; left--) {
      lowest = Infinity;
      if (MOVES.some((move) => improves(move, stepM))) continue;
      if (best.value - lowest <= FLAT * (best.value - ambient)) return;
      stepM /= 4;
    }
  }

  for (const [x, y, up] of hints) attempt(snapped([x, y], region, allEdges), clamp(up, fromM, toM), 1);
  const box = boxOfRegion(region);
  offer(...middleOf(box), sizeOf(box) / 2, fromM, toM, allEdges);
  for (let looked = 0; open.length > 0 && looked < mostBoxes; looked++) {
    const { upper } = open.peek()!;
    if (upper <= ignoredUnder || best.value > givenUpOver) break;
    const found = Math.max(best.value, ignoredUnder);
    const isDecided = found > 1 || upper <= 1;
    const isWithin = (factor: number): boolean => upper - ambient <= (found - ambient) * factor + NEGLIGIBLE * ambient;
    const isEnough =
      onlyDecide ||
      isWithin(CLOSE_ENOUGH) ||
      (isWithin(CLOSE_IF_SLIGHT) && upper < (looked > boxes / 6 ? SLIGHT : slight)) ||
      (looked > boxes && (isWithin(2) || found > FAR_OVER));
    if (isDecided && isEnough && best.value >= 0) break;
    const cube = open.pop()!;
    // The worst spot is most often at the head or the feet, so a box that reaches either is tried there.
    const upM = cube.toM === toM ? toM : cube.fromM === fromM ? fromM : (cube.fromM + cube.toM) / 2;
    const sizeM = Math.max(cube.half, (cube.toM - cube.fromM) / 2);
    if (looked % tryEvery === 0) attempt(snapped([cube.x, cube.y], region, cube.edges), upM, sizeM);
    if (sizeM > SMALLEST_M) split(cube);
    else unresolved = Math.max(unresolved, upper);
  }
  if (!onlyDecide && best.value * CLOSE_IF_SLIGHT > ignoredUnder && best.value >= 0 && best.value <= givenUpOver)
    climb();
  const upper = Math.max(best.value, Math.min(provedUnder, Math.max(unresolved, open.peek()?.upper ?? 0)));
  return { at: best.at, value: Math.max(best.value, ignoredUnder) <= 1 && upper > 1 ? upper : best.value, upper };
}
