import { cached } from '../../model/app/cache';
import { distanceM } from '../../model/geometry/geometry';
import { routeOf } from '../../model/results/climb';
import type { Mast } from '../../model/site/site';
import type { ExposureClass } from '../../model/site/standard';
import { Blocks } from '../field/blocks';
import { ratioField } from '../field/field';
import type { FieldSource } from '../field/field-source';
import { ReflectedField } from '../field/reflected-field';
import type { Footing } from '../field/reflection';
import type { Scene } from '../scene/scene';
import { type Bounded, boundOf, crowdingOf, type Effort, type Peak, searchPeak } from '../search/search';
import { onRoute } from './route';

/** Searches between two heights above a mast's foot, for the field divided by `ratio`. */
export type RouteSearch = (fromM: number, toM: number, effort: Effort, ratio?: number) => Peak;

/** Antennas further than this beyond a climber's reach vary slowly along the route. */
const NEAR_M = 3;
const LEAST_BLOCK_M = 1 / 16;
/** Their bound over a cell is seldom under this share of their bound over the block that holds it. */
const LEAST_SHARE = 0.7;

/** For a ratio, the field divided by it. Distant antennas are bounded by blocks, unless a cell's own bound may decide. */
function splitField(near: Bounded, far: Bounded): (ratio: number) => Bounded {
  const blocks = new Blocks(far, LEAST_BLOCK_M, LEAST_BLOCK_M);
  return (ratio) => (east, north, up, radius, half) => {
    const own = near(east, north, up, radius, half);
    if (radius + half > 0) {
      const rest = blocks.at(east, north, up, radius, half);
      if (own + rest <= ratio || own + LEAST_SHARE * rest > ratio) return (own + rest) / ratio;
    }
    return (own + far(east, north, up, radius, half)) / ratio;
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
  const over = (footing: Footing, some: readonly FieldSource[], ambient = 0): Bounded =>
    boundOf(new ReflectedField(ratioField(some, exposureClass, 1).plus(ambient), footing, rules));
  const [fields, crowding] = [new Map<Footing, (ratio: number) => Bounded>(), crowdingOf(sources)];
  return (fromM, toM, effort, ratio = 1) =>
    onRoute(scene, mast, reachM, fromM, toM)
      .map((piece) => {
        const { footing } = piece;
        const field = cached(fields, footing, () =>
          splitField(over(footing, near, rules.ambient[exposureClass]), over(footing, far)),
        );
        return searchPeak(field(ratio), piece, {
          ...effort,
          boxes: effort.boxes / crowding,
          mostBoxes: effort.mostBoxes && effort.mostBoxes / crowding ** 0.7,
        });
      })
      .reduce((a, b) => ({ ...(a.value > b.value ? a : b), upper: Math.max(a.upper, b.upper) }));
}
