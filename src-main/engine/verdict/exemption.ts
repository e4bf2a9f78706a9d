import { type Point, type Point3, sum } from '../../model/geometry/geometry';
import { formatPercent } from '../../model/quantities/format';
import { DIPOLE_GAIN_DBI, fromDb } from '../../model/quantities/units';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { MAX_OFFSET_M } from '../../model/site/fields';
import type { Ground } from '../../model/terrain/ground';
import { reactiveRangeM } from '../field/far-field';
import type { FieldSource } from '../field/field-source';
import { strictestIn } from '../limits/limits';
import { band } from '../limits/standards';
import { gapsOf, type Scene } from '../scene/scene';
import { distanceToRegionM } from '../search/region';
import { type Bounded, searchPeak } from '../search/search';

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

/** At most the distance from a point to anyone on the ground. Where that has no data, it may have any height. */
function toGroundM(ground: Ground | undefined, [east, north, up]: Point3): number {
  const aboveM = up - (ground?.at(east, north) ?? 0);
  const straightM = Math.max(0, -aboveM, aboveM - PERSON_HEIGHT_M);
  if (!ground || straightM === 0) return straightM;
  const nearness: Bounded = (x, y, z, radius, half) => {
    const uprightM = ground.hasGap(x, y, radius) ? 0 : Math.max(0, Math.abs(z - up) - half);
    return straightM / Math.max(1e-3, Math.hypot(Math.max(0, Math.hypot(x - east, y - north) - radius), uprightM));
  };
  const region = { centre: [east, north] as Point, radiusM: straightM };
  return straightM / searchPeak(nearness, { region, fromM: 0, toM: PERSON_HEIGHT_M, ground }, { boxes: 500 }).upper;
}

/** From the nearest part of an antenna to the nearest part of a person. A building of assumed height may have any. */
function nearestPersonM({ ground, spaces, doubts }: Scene, { mounted, antennaModel, extent }: FieldSource): number {
  const [east, north, up] = mounted.centre;
  const assumed = new Set(doubts.flatMap(({ scope }) => (scope.kind === 'height' ? scope.buildingId : [])));
  const halfM = Math.max(
    extent.topM - up,
    up - extent.bottomM,
    ...Object.values(antennaModel.size).map((side) => side / 2),
  );
  // The rule asks how near anyone can come, whatever is fenced off on the ground.
  let leastM = toGroundM(ground, mounted.centre);
  for (const { access, region, fromM, toM, surfaceId, ground: relief } of spaces.filter(
    ({ kind }) => kind !== 'ground',
  )) {
    const [lowM, highM] = relief?.rangeIn(east, north, MAX_OFFSET_M) ?? [0, 0];
    const upright = assumed.has(surfaceId) ? 0 : Math.max(0, lowM + fromM - up, up - toM - highM);
    if (access !== 'none' && upright < leastM)
      leastM = Math.min(leastM, Math.hypot(distanceToRegionM([east, north], region), upright));
  }
  return leastM - halfM;
}

/** Whether the site is exempt from routine evaluation by the FCC's ERP thresholds. Climbers are not considered. */
export function exemptionOf(scene: Scene): Exemption {
  const no = (reason: string): Exemption => ({ applies: false, ratio: null, reason });
  if (gapsOf(scene).length > 0) return no('the site is incomplete');
  const open = scene.doubts.find(({ scope }) => scope.kind === 'everywhere' || scope.kind === 'misplaced');
  if (open) return no(`the result depends on ${open.note.what}`);
  const each = scene.worstCase
    .filter(({ feedW }) => feedW > 0)
    .map((source) => {
      const { transmitter, gainDbi } = source.carrier;
      const rangeM = nearestPersonM(scene, source);
      const thresholdW = strictestIn(THRESHOLDS, transmitter)!.public.limitWm2 * rangeM ** 2;
      return {
        name: source.mounted.antenna.name,
        tooNear: rangeM < reactiveRangeM(transmitter.frequencyMhz),
        ratio: (source.feedW * fromDb(gainDbi - DIPOLE_GAIN_DBI)) / thresholdW,
      };
    });
  if (each.length === 0) return no('there is no transmitter');
  const near = each.find(({ tooNear }) => tooNear);
  if (near) return no(`a person can come within λ/2π of ${near.name}`);
  const ratio = sum(each.map((one) => one.ratio));
  return {
    applies: ratio <= 1,
    ratio,
    reason: `ERP is ${formatPercent(ratio)} of the threshold where people can come nearest`,
  };
}
