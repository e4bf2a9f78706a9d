import {
  type Box,
  boxOf,
  clamp,
  mergeBoxes,
  type MultiPolygon,
  type Point3,
  sizeOf,
  sum,
} from '../../model/geometry/geometry';
import { byLevel } from '../../model/results/levels';
import type { Mesh, Solids } from '../../model/results/mesh';
import type { BoundedField } from '../field/field';
import type { Scene } from '../scene/scene';
import { planPlane, wholeField } from '../zones/slices';
import { planOutline, sectionOutline } from '../zones/zones';
import { addNet, type Block, type Triangles } from './net';

/** Nodes to share among a level's separate zones, and the least for one. */
const NODES = { public: 200_000, occupational: 80_000, tenfold: 40_000, least: 3000 };
/** Beams are flat, so a lattice may be up to this much finer in height. */
const FLATTEST = 3;
/** Nodes outside a zone's box each way. The outermost are never inside. */
const PADDING = 3;
const SIDE_STEPS = 25;

function boxesOf(polygons: MultiPolygon): Box[] {
  return mergeBoxes(polygons.map(([outer]) => boxOf(outer!)));
}

/** Boxes that hold all of a zone between them, as their lowest corners and their sizes. */
function extentsOf(field: BoundedField, ratio: number): { from: Point3; size: Point3; flatness: number }[] {
  const plans = boxesOf(planOutline([planPlane(field, { kind: 'widest' }, ratio)], ratio, true));
  const section = { through: [0, 0] as [number, number], bearingDeg: 90, wholeDepth: true };
  const sides = boxesOf(sectionOutline(field.roughly(), section, ratio, (sizeM) => sizeM / SIDE_STEPS));
  return plans.flatMap((plan) =>
    mergeBoxes(
      sides
        .filter(({ minX, maxX }) => minX <= plan.maxX && maxX >= plan.minX)
        .map((side) => ({ ...side, minX: 0, maxX: 0 })),
    ).map(({ minY, maxY }) => ({
      from: [plan.minX, plan.minY, minY] as Point3,
      size: [plan.maxX - plan.minX, plan.maxY - plan.minY, maxY - minY] as Point3,
      flatness: clamp(sizeOf(plan) / (maxY - minY), 1, FLATTEST),
    })),
  );
}

function solidOf(field: BoundedField, ratio: number, nodes: number): Mesh {
  const extents = extentsOf(field, ratio);
  const weights = extents.map(({ size }) => Math.hypot(...size) ** 2);
  const triangles: Triangles = { positions: [], indices: [] };
  extents.forEach(({ from, size, flatness }, i) => {
    const stepM = Math.cbrt(
      (size[0] * size[1] * size[2] * flatness) / Math.max(NODES.least, (nodes * weights[i]!) / sum(weights)),
    );
    const steps: Point3 = [stepM, stepM, stepM / flatness];
    const block: Block = {
      steps,
      corner: from.map((metres, axis) => metres - PADDING * steps[axis]!) as Point3,
      counts: size.map((metres, axis) => Math.ceil(metres / steps[axis]!) + 2 * PADDING + 1) as Point3,
    };
    addNet(field, ratio, block, triangles);
  });
  return { positions: Float32Array.from(triangles.positions), indices: Uint32Array.from(triangles.indices) };
}

/** Closed surfaces that enclose every point that is over each level, with the reflection where people can be. */
export function solidsOf(scene: Scene): Solids {
  return byLevel(({ exposureClass, ratio }, id) => solidOf(wholeField(scene, exposureClass, ratio), ratio, NODES[id]));
}
