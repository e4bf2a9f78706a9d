import { crowdingOf } from '../search/search';
import type { Box, MultiPolygon } from '../../model/geometry/geometry';
import type { Section } from '../../model/results/slice';
import { type AreaResult, classOf } from '../../model/results/verdict';
import type { ExposureClass } from '../../model/site/standard';
import type { Scene } from '../scene/scene';
import { criteriaOf } from '../verdict/criteria';
import { sourcesIn } from '../verdict/exposure';
import { wholeField } from './slices';
import { sectionOutline } from './zones';

/** The margins across an outline that only has to give a zone's size. */
const COARSE_ACROSS = 120;

export function roughSection(scene: Scene, section: Section, exposureClass: ExposureClass): MultiPolygon {
  const across = COARSE_ACROSS / crowdingOf(scene.sources) ** 0.65;
  return sectionOutline(wholeField(scene, exposureClass, 1), section, 1, (sizeM) => sizeM / across);
}

export interface InsideCut {
  area: AreaResult;
  section: Section;
  window: Box;
  ratio: number;
}

/** What is over a ratio in a cut through a building, on the basis of the verdict's figure for it. */
export function insideSection(whole: Scene, { area, section, window, ratio }: InsideCut): MultiPolygon {
  const scene = (area.scenario && whole.inState?.(area.scenario)) ?? whole;
  const space = scene.spaces.find(({ id }) => id === area.id)!;
  const criteria = criteriaOf(scene.rules, sourcesIn(space, scene.sources), space, classOf(area.access));
  return sectionOutline(criteria.find(({ basis }) => basis === area.basis)!.field, section, ratio, undefined, window);
}
