import type { AntennaSpec } from '../../model/equipment/equipment';
import { FREE_SPACE_OHMS } from '../../model/quantities/units';
import { CLEARANCE_M } from '../../model/results/clearance';
import { byClass } from '../../model/site/standard';
import { HigherKernel } from '../antenna/close-in';
import { describe, type AntennaModel } from '../antenna/describe';
import { kernelOf, withWire } from '../antenna/kernels';
import type { Capsule } from '../antenna/wire-kernel';
import { type Extent, FieldSource } from '../field/field-source';
import { PULSE_FACTOR, STIMULATION_BELOW_MHZ, STIMULATION_VM } from '../limits/standards';
import { alongPath } from './conductors';
import type { Doubt } from './doubt';
import { feedsMast, MAST_RADIUS_M } from './live-masts';
import type { Rules } from './rules';
import type { Carrier, MountedAntenna } from './mounted';

function extentOf({ centre, pose }: MountedAntenna, { size, boundingRadiusM }: AntennaModel): Extent {
  const [across, half] = [Math.hypot(size.widthM, size.depthM) / 2, size.lengthM / 2];
  const halfHeightM = boundingRadiusM ?? half + (pose.lean * size.depthM) / 2;
  return {
    radiusM: boundingRadiusM ?? across + pose.lean * half,
    bottomM: centre[2] - halfHeightM,
    topM: centre[2] + halfHeightM,
  };
}

/** The same, with its whole mast radiating as well. */
function alongMast(source: FieldSource): FieldSource {
  const { mounted, extent, kernel, antennaModel } = source;
  const { mast, antenna, pose } = mounted;
  const cell = pose.cellAt(mast.eastM, mast.northM, mast.baseM + mast.heightM / 2, MAST_RADIUS_M, mast.heightM / 2);
  const capsule: Capsule = { middle: [cell.x, cell.y, cell.z], halfLengthM: cell.halfHeight, radiusM: cell.radius };
  return source.with({
    kernel: withWire(kernel, capsule, antennaModel),
    extent: {
      radiusM: Math.max(extent.radiusM, Math.hypot(antenna.eastM, antenna.northM) + MAST_RADIUS_M),
      bottomM: Math.min(extent.bottomM, mast.baseM),
      topM: Math.max(extent.topM, mast.baseM + mast.heightM),
    },
  });
}

/** A mast that the user says is the antenna gives that antenna its size. */
function specOf(mounted: MountedAntenna, { transmitter }: Carrier): AntennaSpec {
  const { mast, antenna } = mounted;
  if (!mast.isAntenna || !feedsMast(mounted, transmitter) || antenna.lengthM !== undefined) return antenna;
  const { widthM = 2 * MAST_RADIUS_M, depthM = 2 * MAST_RADIUS_M } = antenna;
  return { ...antenna, lengthM: mast.heightM, widthM, depthM };
}

/** How many times stricter than the limit on the mean the limit on pulses is; 1 if it is not. */
export function pulseStrictness({ standard }: Pick<Rules, 'standard'>, { transmitter }: Carrier): number {
  const { frequencyMhz, frequencyMaxMhz = frequencyMhz, duty } = transmitter;
  return frequencyMaxMhz > (standard.pulsesFromMhz ?? Infinity) ? Math.max(1, 1 / (PULSE_FACTOR * duty)) : 1;
}

export function fieldSourcesOf(rules: Rules, mountedAntennas: readonly MountedAntenna[]): FieldSource[] {
  return mountedAntennas.flatMap((mounted) =>
    mounted.carriers.map((carrier) => {
      const antennaModel = describe(specOf(mounted, carrier), carrier.transmitter, carrier.gainDbi);
      const strictness = pulseStrictness(rules, carrier);
      const source = new FieldSource({
        mounted,
        carrier,
        antennaModel,
        extent: extentOf(mounted, antennaModel),
        kernel: kernelOf(antennaModel, rules.model),
        feedW: carrier.feedW,
        inverseLimits: byClass((exposureClass) => strictness / carrier.limits[exposureClass].limitWm2),
        isInstant: strictness > 1,
        clearanceM: CLEARANCE_M,
      });
      const shaped = alongPath(rules, source);
      return feedsMast(mounted, carrier.transmitter) ? alongMast(shaped) : shaped;
    }),
  );
}

/** Each source at the worst that the doubts about its strength allow. One with none is the same object. */
export function worstCaseOf(sources: readonly FieldSource[], doubts: readonly Doubt[]): FieldSource[] {
  // Fields that stimulate add as amplitudes, and (ΣE)² is at most n ΣE².
  const stimulating = sources.filter(({ carrier }) => carrier.transmitter.frequencyMhz < STIMULATION_BELOW_MHZ).length;
  return sources.map((nominal) =>
    doubts.reduce((source, { scope }) => {
      if (scope.kind !== 'stronger' || !scope.sources.includes(nominal)) return source;
      const { kernel, antennaModel, inverseLimits, carrier } = source;
      if (scope.by === 'shape')
        return source.with({ kernel: new HigherKernel(kernel, kernelOf(antennaModel, 'circle')) });
      if (scope.by !== 'stimulation') return source.times(scope.by);
      const keyed = (stimulating * FREE_SPACE_OHMS) / carrier.transmitter.duty;
      return source.with({
        isInstant: true,
        inverseLimits: byClass((each) => Math.max(inverseLimits[each], keyed / STIMULATION_VM[each] ** 2)),
      });
    }, nominal),
  );
}
