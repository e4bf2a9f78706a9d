import { InputError } from '../../model/input/errors';
import { formatBand } from '../../model/quantities/format';
import type { Band } from '../../model/quantities/units';
import { byClass, type ByClass, type StandardChoice, standardName } from '../../model/site/standard';
import { type LimitBand, type Standard, STANDARDS } from './standards';

/** A frequency for which the standard has no limit. */
export class Uncovered extends InputError {}

export interface Limit {
  limitWm2: number;
  /** The strictest frequency of the band, at which that limit holds. */
  atMhz: number;
}

/** The standard as chosen, with the user's own table or percentage applied. */
export function standardOf({ standard, customStandard: own }: StandardChoice): Standard {
  const base = STANDARDS[standard];
  if (!own) return base;
  const scaled = (band: LimitBand): LimitBand => ({
    ...band,
    ...byClass((exposureClass) => (f: number) => (band[exposureClass](f) * own.percent) / 100),
  });
  if (!own.bands) {
    const source = `${own.percent} % of ${base.source}`;
    return {
      ...base,
      source,
      hasExemption: false,
      bands: base.bands.map(scaled),
      localBands: base.localBands.map(scaled),
    };
  }
  return {
    source: "the user's own table",
    bands: own.bands.map(({ fromMhz, toMhz, publicWm2, occupationalWm2 }) =>
      scaled({ fromMhz, toMhz, public: () => publicWm2, occupational: () => occupationalWm2 }),
    ),
    // A table says nothing of averaging, so none is allowed.
    averagingMinutes: byClass(() => () => undefined),
    bodyAverageToMhz: byClass(() => 0),
    localBands: [],
    pulsesFromMhz: base.pulsesFromMhz,
    limitsStimulation: base.limitsStimulation,
  };
}

/**
 * The lowest limit anywhere in a transmitter's band; on the edge between two rows, the lower of the two.
 * Undefined if the rows leave any of the band out.
 */
export function strictestIn(rows: readonly LimitBand[], band: Band): ByClass<Limit> | undefined {
  const { frequencyMhz: low, frequencyMaxMhz: high = low } = band;
  const touched = rows.filter((row) => row.fromMhz <= high && row.toMhz >= low).sort((a, b) => a.fromMhz - b.fromMhz);
  const coveredTo = touched.reduce((to, row) => (row.fromMhz <= to ? Math.max(to, row.toMhz) : to), low);
  if (touched.length === 0 || coveredTo < high) return undefined;
  return byClass((exposureClass) =>
    touched
      .flatMap((row) =>
        [Math.max(low, row.fromMhz), Math.min(high, row.toMhz)].map((atMhz) => ({
          atMhz,
          limitWm2: row[exposureClass](atMhz),
        })),
      )
      .reduce((lowest, other) => (other.limitWm2 < lowest.limitWm2 ? other : lowest)),
  );
}

/** Both limits for a band. A frequency that the standard does not cover is refused. */
export function limitsFor(choice: StandardChoice, band: Band): ByClass<Limit> {
  const { bands } = standardOf(choice);
  const limits = strictestIn(bands, band);
  if (limits) return limits;
  const covered = choice.customStandard?.bands
    ? bands.map((row) => formatBand({ frequencyMhz: row.fromMhz, frequencyMaxMhz: row.toMhz })).join(', ')
    : formatBand({ frequencyMhz: bands[0]!.fromMhz, frequencyMaxMhz: bands.at(-1)!.toMhz });
  throw new Uncovered(`${formatBand(band)} is outside ${standardName(choice)}, which covers ${covered}`);
}
