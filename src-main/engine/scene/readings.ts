import { type Point3, sum } from '../../model/geometry/geometry';
import { message } from '../../model/messages/message';
import { FREE_SPACE_OHMS } from '../../model/quantities/units';
import { inputOf, noteOn } from '../../model/results/note';
import { byClass } from '../../model/site/standard';
import { type Compared, formatMeasured, type MeterReading } from '../../model/site/survey';
import { Field } from '../field/field';
import type { FieldSource } from '../field/field-source';
import { ReflectedField } from '../field/reflected-field';
import { distanceToRegionM } from '../search/region';
import { sourcesIn } from '../verdict/exposure';
import type { Doubt } from './doubt';
import type { Rules } from './rules';
import type { Space } from './spaces';

/** A broadband meter may err by 3 dB, and picks up about 1 V/m from distant stations. */
const METER_ERROR = 2;
const BACKGROUND_WM2 = 1 / FREE_SPACE_OHMS;
/** The strictest limits of the usual standards, for a field of which nothing is known. */
const STRICTEST_WM2 = { public: 2, occupational: 10 };

/** How far from their own space someone holds a meter. Further up, as on a mast, a surface's reflection is not counted. */
const ARM_M = 1;

export interface Checked extends Compared {
  /** How many times the prediction it is, once the background is taken off. */
  times: number;
  /** The ambient level that it shows, as a ratio to the public limit. */
  backgroundRatio: number;
}

/** Above this share of the public limit, a meter's error could hide an exceedance, and the source is no distant one. */
const MOST_BACKGROUND = 1 / METER_ERROR;

/** Each transmitter's density at a meter, with the reflection of the surface that its holder stands on. */
function densitiesAt(at: Point3, onAir: readonly FieldSource[], rules: Rules, spaces: readonly Space[]): number[] {
  const [eastM, northM, upM] = at;
  const inside = spaces.find(
    ({ shell, region, fromM, toM }) =>
      shell && upM >= fromM && upM < toM && distanceToRegionM([eastM, northM], region) === 0,
  );
  const near = spaces.filter(({ region, fromM, toM, ground }) => {
    const aboveM = upM - (ground?.at(eastM, northM) ?? 0);
    return Math.max(fromM - aboveM, aboveM - toM, distanceToRegionM([eastM, northM], region)) <= ARM_M;
  });
  const sources = sourcesIn(inside ?? {}, onAir);
  const direct = Field.of(
    sources,
    sources.map(({ feedW }) => feedW),
  );
  return near
    .map(
      ({ footing }) =>
        new ReflectedField(direct, { ...footing, isAnyLevel: footing.isAnyLevel || !footing.surface }, rules),
    )
    .map((field) => [...field.contributions(at)])
    .reduce(
      (most, parts) => (sum(parts) > sum(most) ? parts : most),
      [...direct.contributions(at)].map((part) => rules.reflection * part),
    );
}

/**
 * A meter saw the transmitters of the site as it stands, unless the reading says that it is older. In a survey made
 * before building, what the neighbours do not explain is the background.
 */
export function compare(
  reading: MeterReading,
  standing: readonly FieldSource[],
  rules: Rules,
  spaces: readonly Space[],
): Checked {
  const onAir = standing.filter(({ mounted }) => mounted.mast.neighbour || !reading.beforeBuilding);
  const { eastM, northM, upM, fieldVm, publicRatio } = reading;
  const parts = densitiesAt([eastM, northM, upM], onAir, rules, spaces);
  const densityWm2 = sum(parts);
  const inverseLimits = byClass(
    (limit) =>
      sum(parts.map((part, i) => part * onAir[i]!.inverseLimits[limit])) / densityWm2 || 1 / STRICTEST_WM2[limit],
  );
  const limit = publicRatio === undefined ? 'occupational' : 'public';
  const measuredWm2 =
    fieldVm === undefined ? reading[`${limit}Ratio`]! / inverseLimits[limit] : fieldVm ** 2 / FREE_SPACE_OHMS;
  const ambientWm2 =
    rules.ambient[fieldVm === undefined ? limit : 'public'] / inverseLimits[fieldVm === undefined ? limit : 'public'];
  const expectedWm2 = densityWm2 + ambientWm2;
  const predicted =
    fieldVm === undefined
      ? { [`${limit}Ratio`]: expectedWm2 * inverseLimits[limit] }
      : { fieldVm: Math.sqrt(FREE_SPACE_OHMS * expectedWm2) };
  const unexplained =
    Math.max(0, measuredWm2 - densityWm2) * (fieldVm === undefined ? inverseLimits.public : 1 / STRICTEST_WM2.public);
  const isBeforeBuilding = onAir.every(({ mounted, feedW }) => mounted.mast.neighbour || feedW === 0);
  if (isBeforeBuilding && unexplained <= Math.max(MOST_BACKGROUND, rules.ambient.public))
    return { reading, predicted, times: 0, finding: 'background', backgroundRatio: unexplained };
  const times = Math.max(0, measuredWm2 - Math.max(BACKGROUND_WM2, ambientWm2)) / densityWm2 || 0;
  const passesLimit = Object.values(inverseLimits).some((each) => measuredWm2 * each > 1 && expectedWm2 * each <= 1);
  const finding = times > METER_ERROR || passesLimit ? 'far above' : times > 1 ? 'above' : 'below';
  return { reading, predicted, times, finding, backgroundRatio: 0 };
}

/** Far above the prediction, a source or an input is wrong, and nothing is known. A little above, all may be so much stronger. */
export function readingDoubts(readings: readonly Checked[], sources: FieldSource[]): Doubt[] {
  const most = Math.max(0, ...readings.map(({ times, finding }) => (finding === 'above' ? times : 0)));
  return readings.flatMap(({ reading, predicted, times, finding }): Doubt[] => {
    if (finding === 'below' || finding === 'background' || (finding === 'above' && times < most)) return [];
    const values = {
      name: reading.name,
      measured: formatMeasured(reading),
      predicted: formatMeasured({ ...predicted, unit: reading.unit }),
    };
    const said = message(finding === 'above' ? 'readingAbove' : 'readingFarAbove', values);
    const note = noteOn([], {
      ...said,
      isDoubt: true,
      about: inputOf('about.reading', reading.name),
      field: 'readings',
    });
    return [{ note, scope: finding === 'above' ? { kind: 'stronger', sources, by: times } : { kind: 'everywhere' } }];
  });
}
