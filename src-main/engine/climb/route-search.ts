import { cached } from '../../model/app/cache';
import { distanceM } from '../../model/geometry/geometry';
import { routeOf } from '../../model/results/climb';
import type { Mast } from '../../model/site/site';
import type { ExposureClass } from '../../model/site/standard';
import { Blocks } from '../field/blocks';
import { ratioField, type SummedField } from '../field/field';
import type { FieldSource } from '../field/field-source';
import { ReflectedField } from '../field/reflected-field';
import type { Footing } from '../field/reflection';
import type { Scene } from '../scene/scene';
import { type Bounded, boundOf, crowdingOf, type Effort, isCrowded, type Peak, searchPeak } from '../search/search';
import { onRoute } from './route';

/** Searches between two heights above a mast's foot, for the field divided by `ratio`. */
export type RouteSearch = (fromM: number, toM: number, effort: Effort, ratio?: number) => Peak;

/** Antennas further than this beyond a climber's reach vary slowly along the route. */
const NEAR_M = 3;
const LEAST_BLOCK_M = 1 / 16;
/** Their exact bound over a cell is seldom under these shares of that over its block, and of that with folded bands. */
const LEAST_SHARE = { ofBlock: 0.7, ofFolded: 0.85 };

interface Split {
  dividedBy(ratio: number, onlyDecide?: boolean): Bounded;
  guide: Bounded;
}

/**
 * Distant antennas are bounded by blocks, then with their bands folded, and exactly only where that may decide. A point
 * that is to be measured gets its exact value. `rough` has about the shape of `near`.
 */
function splitField(near: SummedField, far: SummedField, rough: SummedField): Split {
  const [folded, isFoldEnough] = [far.folded(), isCrowded(far.sources)];
  const blocks = new Blocks(boundOf(folded), LEAST_BLOCK_M, LEAST_BLOCK_M);
  return {
    dividedBy: (ratio, onlyDecide) => (east, north, up, radius, half) => {
      const own = near.bound(east, north, up, radius, half);
      if (onlyDecide || radius + half > 0) {
        let rest = blocks.at(east, north, up, radius, half);
        if (own + rest <= ratio || own + LEAST_SHARE.ofBlock * rest > ratio) return (own + rest) / ratio;
        rest = folded.bound(east, north, up, radius, half);
        if (isFoldEnough || own + rest <= ratio || own + LEAST_SHARE.ofFolded * rest > ratio)
          return (own + rest) / ratio;
      }
      return (own + far.bound(east, north, up, radius, half)) / ratio;
    },
    guide: (east, north, up, radius, half) =>
      rough.bound(east, north, up, radius, half) + blocks.at(east, north, up, radius, half),
  };
}

/** Within reach of a mast's route. */
export function routeSearch(
  scene: Scene,
  sources: readonly FieldSource[],
  mast: Mast,
  reachM: number,
  exposureClass: ExposureClass,
): RouteSearch {
  const { rules } = scene;
  const isNear = ({ mounted: { centre } }: FieldSource): boolean =>
    distanceM([centre[0], centre[1]], routeOf(mast)) <= reachM + NEAR_M;
  const [near, far] = [sources.filter(isNear), sources.filter((each) => !isNear(each))];
  const over = (footing: Footing, some: readonly FieldSource[], ambient = 0): SummedField =>
    new ReflectedField(ratioField(some, exposureClass, 1).plus(ambient), footing, rules);
  const rough = ratioField(near, exposureClass, 1).folded();
  const [fields, crowding] = [new Map<Footing, Split>(), crowdingOf(sources)];
  return (fromM, toM, effort, ratio = 1) =>
    onRoute(scene, mast, reachM, fromM, toM)
      .map((piece) => {
        const { footing } = piece;
        const { dividedBy, guide } = cached(fields, footing, () =>
          splitField(over(footing, near, rules.ambient[exposureClass]), over(footing, far), rough),
        );
        return searchPeak(dividedBy(ratio, effort.onlyDecide), piece, {
          ...effort,
          guide,
          boxes: effort.boxes / crowding,
          mostBoxes: effort.mostBoxes && effort.mostBoxes / crowding ** 0.7,
        });
      })
      .reduce((a, b) => ({ ...(a.value > b.value ? a : b), upper: Math.max(a.upper, b.upper) }));
}
