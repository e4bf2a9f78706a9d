import {
  type Box,
  boxOf,
  grown,
  insideRing,
  mergeBoxes,
  type MultiPolygon,
  type Ring,
  ringAreaM2,
  sizeOf,
} from '../../model/geometry';
import type { Plane } from './planes';
import { traceRings } from './trace';

/** The lattice step for a zone of a given size. */
export type Fineness = (sizeM: number) => number;

/** Steps across a box while zones are only being located. */
const SCOUTING_STEPS = 29;
const SMALLEST_BOX_M = 0.05;

/** Closes in on each separate zone, so that it is traced at its own scale however far it is from the others. */
function ringsIn(plane: Plane, threshold: number, box: Box, fineness: Fineness): Ring[] {
  const size = sizeOf(box);
  const step = size / SCOUTING_STEPS;
  const scouted = traceRings(plane, threshold, grown(box, step), step).filter((ring) => ringAreaM2(ring) > 0);
  return mergeBoxes(scouted.map((ring) => intersection(grown(boxOf(ring), step / 2), box))).flatMap((found) => {
    const smaller = sizeOf(found);
    if (smaller < size / 2 && smaller > SMALLEST_BOX_M) return ringsIn(plane, threshold, found, fineness);
    const fine = fineness(Math.max(smaller, SMALLEST_BOX_M));
    return traceRings(plane, threshold, grown(found, 2 * fine), fine);
  });
}

function intersection(a: Box, b: Box): Box {
  return {
    minX: Math.max(a.minX, b.minX),
    minY: Math.max(a.minY, b.minY),
    maxX: Math.min(a.maxX, b.maxX),
    maxY: Math.min(a.maxY, b.maxY),
  };
}

/** Puts each hole in the smallest outer ring around it. */
function assemble(rings: readonly Ring[]): MultiPolygon {
  const sized = rings.map((ring) => ({ ring, area: ringAreaM2(ring) })).sort((a, b) => a.area - b.area);
  const polygons = sized.filter(({ area }) => area > 0).map(({ ring }) => [ring]);
  for (const { ring, area } of sized)
    if (area < 0) polygons.find(([outer]) => insideRing(ring[0]!, outer!))?.push(ring);
  return polygons.reverse();
}

/** Polygons that hold every point of the boxes at which the plane reaches the threshold. */
export function outline(plane: Plane, threshold: number, boxes: readonly Box[], fineness: Fineness): MultiPolygon {
  const roomy = mergeBoxes(boxes.map((box) => grown(box, sizeOf(box) / 20)));
  return assemble(roomy.flatMap((box) => ringsIn(plane, threshold, box, fineness)));
}
