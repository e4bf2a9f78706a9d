import type { AntennaSpec } from '../../model/equipment/equipment';
import { FREE_SPACE_OHMS } from '../../model/quantities/units';
import { CLEARANCE_M } from '../../model/results/clearance';
import { byClass } from '../../model/site/standard';
import { HigherKernel } from '../antenna/close-in';
import { describe, type Described } from '../antenna/describe';
import { kernelOf, withWire } from '../antenna/kernels';
import type { Capsule } from '../antenna/wire-kernel';
import { type Extent, Radiator } from '../field/radiator';
import { PULSE_FACTOR, STIMULATION_BELOW_MHZ, STIMULATION_VM } from '../limits/standards';
import { alongPath } from './conductors';
import type { Doubt } from './doubt';
import { feedsMast, MAST_RADIUS_M } from './live-masts';
import type { Rules } from './rules';
import type { Emitter, Source } from './sources';

function extentOf({ centre, pose }: Source, { size, anyWayM }: Described): Extent {
  const [across, half] = [Math.hypot(size.widthM, size.depthM) / 2, size.lengthM / 2];
  const halfHeightM = anyWayM ?? half + (pose.lean * size.depthM) / 2;
  return {
    radiusM: anyWayM ?? across + pose.lean * half,
    bottomM: centre[2] - halfHeightM,
    topM: centre[2] + halfHeightM,
  };
}

/** The same, with its whole mast radiating as well. */
function alongMast(radiator: Radiator): Radiator {
  const { source, extent, kernel, described } = radiator;
  const { mast, antenna, pose } = source;
  const cell = pose.cellAt(mast.eastM, mast.northM, mast.baseM + mast.heightM / 2, MAST_RADIUS_M, mast.heightM / 2);
  const capsule: Capsule = { middle: [cell.x, cell.y, cell.z], halfLengthM: cell.halfHeight, radiusM: cell.radius };
  return radiator.with({
    kernel: withWire(kernel, capsule, described),
    extent: {
      radiusM: Math.max(extent.radiusM, Math.hypot(antenna.eastM, antenna.northM) + MAST_RADIUS_M),
      bottomM: Math.min(extent.bottomM, mast.baseM),
      topM: Math.max(extent.topM, mast.baseM + mast.heightM),
    },
  });
}

/** A mast that the user says is the antenna gives that antenna its size. */
function specOf(source: Source, { transmitter }: Emitter): AntennaSpec {
  const { mast, antenna } = source;
  if (!mast.isAntenna || !feedsMast(source, transmitter) || antenna.lengthM !== undefined) return antenna;
  const { widthM = 2 * MAST_RADIUS_M, depthM = 2 * MAST_RADIUS_M } = antenna;
  return { ...antenna, lengthM: mast.heightM, widthM, depthM };
}

/** How many times stricter than the limit on the mean the limit on pulses is; 1 if it is not. */
export function pulseStrictness({ standard }: Pick<Rules, 'standard'>, { transmitter }: Emitter): number {
  const { frequencyMhz, frequencyMaxMhz = frequencyMhz, duty } = transmitter;
  return frequencyMaxMhz > (standard.pulsesFromMhz ?? Infinity) ? Math.max(1, 1 / (PULSE_FACTOR * duty)) : 1;
}

export function radiatorsOf(rules: Rules, sources: readonly Source[]): Radiator[] {
  return sources.flatMap((source) =>
    source.emitters.map((emitter) => {
      const described = describe(specOf(source, emitter), emitter.transmitter, emitter.gainDbi);
      const strictness = pulseStrictness(rules, emitter);
      const radiator = new Radiator({
        source,
        emitter,
        described,
        extent: extentOf(source, described),
        kernel: kernelOf(described, rules.model),
        feedW: emitter.feedW,
        perWm2: byClass((exposureClass) => strictness / emitter.limits[exposureClass].limitWm2),
        isInstant: strictness > 1,
        clearanceM: CLEARANCE_M,
      });
      const shaped = alongPath(rules, radiator);
      return feedsMast(source, emitter.transmitter) ? alongMast(shaped) : shaped;
    }),
  );
}

/** Each radiator at the worst that the doubts about its strength allow. One with none is the same object. */
export function worstCaseOf(radiators: readonly Radiator[], doubts: readonly Doubt[]): Radiator[] {
  // Fields that stimulate add as amplitudes, and (ΣE)² is at most n ΣE².
  const stimulating = radiators.filter(
    ({ emitter }) => emitter.transmitter.frequencyMhz < STIMULATION_BELOW_MHZ,
  ).length;
  return radiators.map((nominal) =>
    doubts.reduce((radiator, { scope }) => {
      if (scope.kind !== 'stronger' || !scope.radiators.includes(nominal)) return radiator;
      const { kernel, described, perWm2, emitter } = radiator;
      if (scope.by === 'shape')
        return radiator.with({ kernel: new HigherKernel(kernel, kernelOf(described, 'circle')) });
      if (scope.by !== 'stimulation') return radiator.times(scope.by);
      const keyed = (stimulating * FREE_SPACE_OHMS) / emitter.transmitter.duty;
      return radiator.with({
        isInstant: true,
        perWm2: byClass((each) => Math.max(perWm2[each], keyed / STIMULATION_VM[each] ** 2)),
      });
    }, nominal),
  );
}
