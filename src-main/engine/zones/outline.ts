import simplify from 'simplify-js';
import { cached } from '../../model/app/cache';
import {
  type Box,
  boxOf,
  commonBox,
  cornersOf,
  grown,
  insideRing,
  mergeBoxes,
  type MultiPolygon,
  type Point,
  type Ring,
  ringAreaM2,
  sizeOf,
} from '../../model/geometry/geometry';
import { closedRings, offset, union } from '../../model/geometry/polygons';
import type { Plane } from './planes';
import { unproved } from './prove';
import { traceRings } from './trace';

/** How far outside the true zone an outline is drawn, for a zone of a given size. */
export type Fineness = (sizeM: number) => number;

/** Steps across a box while zones are only being located. */
const SCOUTING_STEPS = 13;
/** Polygons are rounded to a tenth of this. */
const LEAST_MARGIN_M = 0.001;
/** In margins: the lattice of each try at a sketch. A finer one is needed only where thin lobes slip through. */
const SKETCH_STEPS = [4, 1.3];
/** With more patches than the first they are joined as strips, and with more than the second the sketch is tried again. */
const MANY_PATCHES = 200;
const MOST_PATCHES = 1000;

function simplified(ring: Ring, tolerance: number): Ring {
  const simple = simplify(
    [...ring, ring[0]!].map(([x, y]) => ({ x, y })),
    tolerance,
    true,
  );
  return simple.length < 5 ? ring : simple.slice(1).map(({ x, y }) => [x, y]);
}

/** Strips of a lattice that cover some boxes. The union of thousands of overlapping boxes would take minutes. */
function asStrips(boxes: readonly Box[], step: number): Box[] {
  const rows = new Map<number, Point[]>();
  for (const { minX, minY, maxX, maxY } of boxes)
    for (let row = Math.floor(minY / step); row * step < maxY; row++) cached(rows, row, () => []).push([minX, maxX]);
  return [...rows].flatMap(([row, runs]) => {
    const strips: Box[] = [];
    for (const [minX, maxX] of runs.sort((a, b) => a[0] - b[0])) {
      const last = strips.at(-1);
      if (last && minX <= last.maxX) last.maxX = Math.max(last.maxX, maxX);
      else strips.push({ minX, maxX, minY: row * step, maxY: (row + 1.1) * step });
    }
    return strips;
  });
}

/** Sketches the zone from samples, draws it a margin wider, and adds whatever outside that cannot be proved under. */
function zoneIn(
  plane: Plane,
  threshold: number,
  box: Box,
  margin: number,
  [steps, ...finer] = SKETCH_STEPS,
): MultiPolygon {
  const step = Math.min(steps! * margin, sizeOf(box) / 12);
  const sketch = traceRings(plane, threshold, grown(box, step), step, 'sketch');
  const drawn = offset(assemble(sketch.map((ring) => simplified(ring, margin / 12))), margin, 'round');
  const patches = unproved(plane, threshold, box, drawn, margin, finer.length > 0 ? MOST_PATCHES : Infinity);
  if (!patches) return zoneIn(plane, threshold, box, margin, finer);
  if (patches.length === 0) return drawn;
  const boxes = patches.map((patch) => grown(patch, margin / 2));
  const wider = union(
    (boxes.length > MANY_PATCHES ? asStrips(boxes, margin / 2) : boxes).map((each) => [cornersOf(each)]),
  );
  return union([...drawn, ...wider.map((rings) => rings.map((ring) => simplified(ring, margin / 3)))]);
}

/** In one pass, on a lattice that proves what it leaves out. */
function roughZoneIn(plane: Plane, threshold: number, box: Box, margin: number): MultiPolygon {
  const step = margin / 2;
  return assemble(traceRings(plane, threshold, grown(box, step), step, 'proved'));
}

/** Closes in on each separate zone, so that it is traced at its own scale however far it is from the others. */
function zonesIn(
  plane: Plane,
  threshold: number,
  box: Box,
  fineness: Fineness,
  draw: typeof roughZoneIn,
): MultiPolygon {
  const size = sizeOf(box);
  if (draw === roughZoneIn && fineness(size) === fineness(0)) return draw(plane, threshold, box, fineness(size));
  const step = size / SCOUTING_STEPS;
  const scouted = traceRings(plane.roughly(), threshold, grown(box, step), step, 'stairs').filter(
    (ring) => ringAreaM2(ring) > 0,
  );
  // The lattice reaches a step beyond the box, where a ring may lie wholly.
  const inside = scouted
    .map((ring) => commonBox(boxOf(ring), box))
    .filter((each) => each.minX < each.maxX && each.minY < each.maxY);
  return mergeBoxes(inside).flatMap((found) => {
    const smaller = sizeOf(found);
    const margin = Math.max(LEAST_MARGIN_M, fineness(smaller));
    const couldBeFiner = margin > 1.3 * fineness(0);
    const isWorthCloser = couldBeFiner && smaller < 0.8 * size && smaller > 12 * margin;
    const near = plane.over(grown(found, margin));
    return isWorthCloser ? zonesIn(near, threshold, found, fineness, draw) : draw(near, threshold, found, margin);
  });
}

/** Puts each hole in the smallest outer ring around it. */
function assemble(rings: readonly Ring[]): MultiPolygon {
  const sized = rings.map((ring) => ({ ring, area: ringAreaM2(ring) })).sort((a, b) => a.area - b.area);
  const polygons = sized.filter(({ area }) => area > 0).map(({ ring }) => [ring]);
  for (const { ring, area } of sized)
    if (area < 0) polygons.find(([outer]) => insideRing(ring[0]!, outer!))?.push(ring);
  return polygons.reverse();
}

/** Polygons, with closed rings, that hold every point of the boxes at which the plane reaches the threshold. */
export function outline(
  plane: Plane,
  threshold: number,
  boxes: readonly Box[],
  fineness: Fineness,
  rough = false,
): MultiPolygon {
  const roomy = mergeBoxes(boxes.map((box) => grown(box, sizeOf(box) / 20)));
  const zones = roomy.flatMap((box) => zonesIn(plane, threshold, box, fineness, rough ? roughZoneIn : zoneIn));
  // Zones that were traced apart may overlap by their margins.
  const outers = zones.map(([outer]) => boxOf(outer!));
  const whole = mergeBoxes(outers).length < outers.length ? union(zones) : zones;
  return closedRings(whole);
}
