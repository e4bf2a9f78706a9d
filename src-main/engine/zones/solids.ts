import { boxOf, mergeBoxes, middleOf, type MultiPolygon, sizeOf } from '../../model/geometry/geometry';
import { byLevel, type ByLevel } from '../../model/results/levels';
import type { Scene } from '../scene/scene';
import { outline } from './outline';
import { Plane } from './planes';
import { wholeField } from './slices';
import { sectionOutline } from './zones';

/** The outline of a zone between two heights. */
export interface Storey {
  fromM: number;
  toM: number;
  polygons: MultiPolygon;
}

const STOREYS = 5;
const STEPS_ACROSS = 60;

/** Each level's zone as a stack of prisms that holds all of it above the ground. */
export function solidZones(scene: Scene): ByLevel<Storey[]> {
  return byLevel(({ exposureClass, ratio }) => {
    const field = wholeField(scene, exposureClass, ratio);
    const rough = (sizeM: number): number => sizeM / STEPS_ACROSS;
    const side = sectionOutline(field, { through: [0, 0], bearingDeg: 90, wholeDepth: true }, ratio, rough);
    const lows = field
      .reach(ratio)
      .boxes.map((box) => scene.ground?.rangeIn(...middleOf(box), sizeOf(box) / 2)[0] ?? 0);
    const groundM = Math.min(0, ...lows);
    const heights = mergeBoxes(side.map(([outer]) => ({ ...boxOf(outer!), minX: 0, maxX: 0 }))).filter(
      ({ maxY }) => maxY > groundM,
    );
    return heights.flatMap(({ minY, maxY }) => {
      const bottomM = Math.max(groundM, minY);
      const at = (storey: number): number => bottomM + ((maxY - bottomM) * storey) / STOREYS;
      return Array.from({ length: STOREYS }, (_, i) => {
        const [fromM, toM] = [at(i), at(i + 1)];
        return {
          fromM,
          toM,
          polygons: outline(new Plane(field, [fromM, toM]), ratio, field.reach(ratio).boxes, rough),
        };
      }).filter(({ polygons }) => polygons.length > 0);
    });
  });
}
