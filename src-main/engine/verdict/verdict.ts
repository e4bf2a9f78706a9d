import { clamp } from '../../model/geometry';
import { type Site, transmittersOf } from '../../model/site';
import { type AreaResult, ratioIn, type Verdict } from '../../model/verdict';
import { type Radiator, radiatorsOf } from '../field';
import { areasOf } from './areas';
import { isAveraged, worstStanding } from './standing';

/** Boxes to share among a site's areas, and the least and the most for one. */
const BOXES = { site: 20_000, least: 40, most: 1500 };

/** The occupational ratio over the public one, if that is the same everywhere, which saves a second search. */
function classFactor(site: Site, radiators: readonly Radiator[]): number | undefined {
  const [first = 1, ...others] = radiators.map(
    ({ emitter: { limits } }) => limits.public.limitWm2 / limits.occupational.limitWm2,
  );
  const isPeak = !isAveraged(site, 'public') && !isAveraged(site, 'occupational');
  return isPeak && others.every((factor) => Math.abs(factor / first - 1) < 1e-9) ? first : undefined;
}

/** The worst spot of the ground, of each roof and of each place, for a person standing there. */
export function verdictOf(site: Site): Verdict {
  const radiators = radiatorsOf(site);
  const gaps = transmittersOf(site).length - radiators.length + site.missing.length;
  const isComplete = gaps === 0 && radiators.some(({ source }) => !source.mast.neighbour);
  const areas = areasOf(site);
  const hints = [...new Set(radiators.map(({ source }) => source.centre))];
  const boxes = clamp(BOXES.site / areas.length, BOXES.least, BOXES.most);
  const factor = classFactor(site, radiators);

  const results = areas.map((area): AreaResult => {
    const { region, fenceId, ...about } = area;
    const [held, other] =
      area.access === 'occupational' ? (['occupational', 'public'] as const) : (['public', 'occupational'] as const);
    const effort = { boxes, hints: areas.length > 20 ? [] : hints };
    const { at, value } = worstStanding(site, radiators, area, held, effort);
    const otherValue = factor
      ? value * (held === 'public' ? factor : 1 / factor)
      : worstStanding(site, radiators, area, other, effort).value;
    const [publicRatio, occupationalRatio] = held === 'public' ? [value, otherValue] : [otherValue, value];
    const worstAt = { eastM: at[0], northM: at[1], upM: at[2] };
    return {
      ...about,
      publicRatio,
      occupationalRatio,
      worstAt,
      compliant: area.access === 'none' || (isComplete && value <= 1),
    };
  });
  const status = results.some((area) => ratioIn(area) > 1) ? 'over' : isComplete ? 'compliant' : 'incomplete';
  return { status, compliant: status === 'compliant', gaps, areas: results };
}

export function verdictsOf(sites: readonly Site[]): Verdict[] {
  return sites.map(verdictOf);
}
