import { sum } from '../../model/geometry/geometry';
import type { Note } from '../../model/results/note';
import type { Mast } from '../../model/site/site';
import type { ExposureClass } from '../../model/site/standard';
import { ratioField } from '../field/field';
import type { FieldSource } from '../field/field-source';
import type { Doubt } from '../scene/doubt';
import type { Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { distanceToRegionM, type Prism, type Region } from '../search/region';
import { type Bounded, type Effort, type Peak, searchPeak } from '../search/search';
import { type Occupied, partsAt, worstIn } from './exposure';

// Which doubts could take a space over its limit. One that cannot leaves it clear.

const DECIDING: Effort = { boxes: 0, onlyDecide: true, mostBoxes: 20_000 };
/** A doubt that could add less than this share of the limit is not named beside one that could add more. */
const WORTH_NAMING = 0.01;
const BESIDE_MAST_M = 2;

/** The most that these sources could give in a region, at whatever height they and it are. */
function atAnyHeight(sources: readonly FieldSource[], region: Region, exposureClass: ExposureClass): number {
  return sum(
    sources.map(({ mounted, kernel: { ceiling }, feedW, inverseLimits }) => {
      const rangeM = distanceToRegionM([mounted.centre[0], mounted.centre[1]], region) - ceiling.radiusM;
      return (feedW * inverseLimits[exposureClass] * ceiling.gain) / (4 * Math.PI * Math.max(1e-6, rangeM) ** 2);
    }),
  );
}

/** The same sources, at the worst that the doubts about their strength allow. */
function atWorst({ sources, worstCase }: Scene, some: Iterable<FieldSource>): FieldSource[] {
  return [...some].map((each) => worstCase[sources.indexOf(each)]!);
}

function isBeside({ eastM, northM }: Mast, region: Region): boolean {
  return distanceToRegionM([eastM, northM], region) < BESIDE_MAST_M;
}

/** The doubts about strength that matter at the spot where the worst case passes the limit, if it does. */
function strongerIn(scene: Scene, space: Space, exposureClass: ExposureClass): { doubts: Doubt[]; upper: number } {
  const { rules, sources, worstCase } = scene;
  const found = worstIn(rules, worstCase, space, exposureClass, DECIDING);
  const { value, upper } = found;
  if (value <= 1) return { doubts: [], upper };
  const [usual, worst] = [sources, worstCase].map((each) => partsAt(rules, each, space, exposureClass, found)) as [
    number[],
    number[],
  ];
  const adds = (source: FieldSource): number => worst[sources.indexOf(source)]! - usual[sources.indexOf(source)]!;
  const each = scene.doubts.flatMap((doubt) =>
    doubt.scope.kind === 'stronger' ? { doubt, added: sum(doubt.scope.sources.map(adds)) } : [],
  );
  const least = Math.min(WORTH_NAMING, Math.max(...each.map(({ added }) => added)));
  return { doubts: each.filter(({ added }) => added >= least).map(({ doubt }) => doubt), upper };
}

/** Whether a building would be over the limit of this part of it at some height. Its walls are then not known either. */
function failsAtSomeHeight({ rules, worstCase }: Scene, space: Occupied, exposureClass: ExposureClass): boolean {
  const ambient = rules.ambient[exposureClass];
  if (ambient + rules.mostReflection * atAnyHeight(worstCase, space.region, exposureClass) <= 1) return false;
  const { bottomM, topM } = ratioField(worstCase, exposureClass, rules.mostReflection).plus(ambient).reach(1);
  const column = {
    ...space,
    fromM: Math.min(bottomM, space.fromM),
    toM: Math.max(topM, space.toM),
    shell: undefined,
    ground: undefined,
    footing: { surface: space.footing.surface, floorM: 0, isAnyLevel: true },
  };
  return worstIn(rules, worstCase, column, exposureClass, DECIDING).value > 1;
}

/** Whether some ground of a space has no data, and would be over the limit at some height. */
function reachesGap({ rules, worstCase }: Scene, { region, ground }: Prism, exposureClass: ExposureClass): boolean {
  const field = ratioField(worstCase, exposureClass, rules.mostReflection).plus(rules.ambient[exposureClass]);
  if (!ground || field.sources.length === 0) return false;
  const { bottomM, topM } = field.reach(1);
  const overGaps: Bounded = (east, north, up, radius, half) =>
    ground.hasGap(east, north, radius) ? field.bound(east, north, up, radius, half) : 0;
  return searchPeak(overGaps, { region, fromM: bottomM, toM: topM }, DECIDING).value > 1;
}

/** A plan, or an outline, keeps this share of the limit in hand. */
export const MARGIN = 0.01;

/**
 * The doubts that the worst case does not stand in for, and that could take a space over its limit. This is the one rule
 * for verdicts, climbs, permits, sheets and signs. `room` is the share of the limit that the worst case leaves there.
 */
export function openDoubts(scene: Scene, space: Occupied, exposureClass: ExposureClass, room = MARGIN): Doubt[] {
  const { rules, doubts } = scene;
  const misplaced = new Set(doubts.flatMap(({ scope }) => (scope.kind === 'misplaced' ? scope.sources : [])));
  const couldAdd = (some: Iterable<FieldSource>): number =>
    rules.mostReflection * atAnyHeight(atWorst(scene, some), space.region, exposureClass);
  const added = couldAdd(misplaced);
  return doubts.filter(({ scope }) => {
    switch (scope.kind) {
      case 'everywhere':
        return true;
      case 'stronger':
        return false;
      case 'misplaced':
        return added > room && couldAdd(scope.sources) >= Math.min(WORTH_NAMING, added / misplaced.size);
      case 'induced':
        return isBeside(scope.mast, space.region);
      case 'ground':
        return reachesGap(scene, space, exposureClass);
      case 'height':
        return scope.buildingId === space.surfaceId && failsAtSomeHeight(scene, space, exposureClass);
    }
  });
}

/** For a verdict, which is of the figures as they are stated. `found` is the space's worst spot with those. */
export function relevantDoubts(scene: Scene, space: Space, exposureClass: ExposureClass, found: Peak): Note[] {
  const hasWorse = scene.doubts.some(({ scope }) => scope.kind === 'stronger');
  const stronger = hasWorse ? strongerIn(scene, space, exposureClass) : { doubts: [], upper: found.upper };
  const touching = new Set([...stronger.doubts, ...openDoubts(scene, space, exposureClass, 1 - stronger.upper)]);
  return scene.doubts.filter((doubt) => touching.has(doubt)).map(({ note }) => note);
}
