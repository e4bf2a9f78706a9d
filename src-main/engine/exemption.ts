import { formatPercent } from '../model/format';
import { distanceM, distanceToRingM, type Point, sum } from '../model/geometry';
import type { Site } from '../model/site';
import { PERSON_HEIGHT_M } from '../model/slice';
import { DIPOLE_GAIN_DBI, fromDb } from '../model/units';
import { describe } from './antenna/describe';
import { reactiveRangeM } from './far-field';
import { strictestIn } from './limits';
import type { Source } from './sources';
import { band } from './standards';

/** 47 CFR 1.1307(b): the ERP in watts that is exempt at a distance R is this times R². */
const THRESHOLDS = (
  [
    [0.3, 1.34, 1920],
    [1.34, 30, (f: number) => 3450 / f ** 2],
    [30, 300, 3.83],
    [300, 1500, (f: number) => 0.0128 * f],
    [1500, 100_000, 19.2],
  ] as const
).map(([from, to, threshold]) => band(from, to, threshold, threshold));

export interface Exemption {
  applies: boolean;
  /** All transmitters' ERP as fractions of their thresholds, each at its nearest person. Null where that has no meaning. */
  ratio: number | null;
  reason: string;
}

/** From the antenna's centre to the nearest part of a person on the ground, a roof or a place. */
function nearestPersonM({ buildings, places }: Site, { centre: [east, north, up] }: Source): number {
  const at: Point = [east, north];
  const to = (levelM: number, floorM: number): number =>
    Math.hypot(levelM, Math.max(0, floorM - up, up - floorM - PERSON_HEIGHT_M));
  return Math.min(
    to(0, 0),
    ...buildings
      .filter(({ access }) => access !== 'none')
      .map((roof) => to(distanceToRingM(at, roof.outlineM), roof.heightM)),
    ...places
      .filter(({ access }) => access !== 'none')
      .map((place) => to(distanceM(at, [place.eastM, place.northM]), place.floorM)),
  );
}

/** Whether the site is exempt from routine evaluation by the FCC's ERP thresholds. Climbers are not considered. */
export function exemptionOf(site: Site, sources: readonly Source[]): Exemption {
  const no = (reason: string): Exemption => ({ applies: false, ratio: null, reason });
  if (site.missing.length > 0 || sources.some(({ gaps }) => gaps.length > 0)) return no('the site is incomplete');
  const each = sources.flatMap((source) => {
    const centreM = nearestPersonM(site, source);
    return source.emitters
      .filter(({ feedW }) => feedW > 0)
      .map(({ transmitter, gainDbi, eirpW }) => {
        const rangeM = centreM - Math.max(...Object.values(describe(source.antenna, transmitter, gainDbi).size)) / 2;
        const thresholdW = strictestIn(THRESHOLDS, transmitter)!.public.limitWm2 * rangeM ** 2;
        return {
          source,
          tooNear: rangeM < reactiveRangeM(transmitter.frequencyMhz),
          ratio: eirpW / fromDb(DIPOLE_GAIN_DBI) / thresholdW,
        };
      });
  });
  if (each.length === 0) return no('there is no transmitter');
  const near = each.find(({ tooNear }) => tooNear);
  if (near) return no(`a person can come within λ/2π of ${near.source.antenna.name}`);
  const ratio = sum(each.map((one) => one.ratio));
  return {
    applies: ratio <= 1,
    ratio,
    reason: `ERP is ${formatPercent(ratio)} of the threshold at the nearest ground, roof or place`,
  };
}
