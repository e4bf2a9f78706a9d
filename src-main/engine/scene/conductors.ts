import { flatPathOf, pathOf, spanM, wiresOf } from '../../model/equipment/wires';
import { type Point3, sum } from '../../model/geometry/geometry';
import { usesPattern } from '../../model/site/methods';
import { HigherKernel } from '../antenna/close-in';
import { HF_BELOW_MHZ } from '../antenna/describe';
import { PointKernel } from '../antenna/kernel';
import { type Conductor, DIPOLE_GAIN, PathKernel } from '../antenna/path-kernel';
import type { FieldSource } from '../field/field-source';
import type { Rules } from './rules';

/** A vertical's current, squared, over a dipole's: on the ground it has half the resistance, and over raised radials under a third, with a bend at its foot. */
const VERTICAL = { grounded: 2, raised: 5 };
/** A vertical whose foot is higher than this above the mast's has radials in the air. */
const RAISED_M = 0.5;
/** A loop that is less than this share of a wavelength round is a small one. */
const FULL_LOOP = 0.9;

function conductorOf(
  { mounted: { mast, antenna, pose }, antennaModel: { wavelengthM } }: FieldSource,
  inSite: Point3[],
): Conductor {
  const path = inSite.map((point): Point3 => {
    const { x, y, z } = pose.cellAt(...point, 0, 0);
    return [x, y, z];
  });
  const lengthM = sum(wiresOf(path).map(spanM));
  const plain = { path, nearGain: DIPOLE_GAIN, dipoleM: lengthM, radialsM: 0 };
  if (path.length > 3) return { ...plain, dipoleM: lengthM < FULL_LOOP * wavelengthM ? 0 : lengthM };
  if (antenna.shape !== 'vertical' || !antenna.lengthM) {
    // The legs of a V cancel as they close, and its current rises to make up for that. Between them they add.
    const closed = lengthM / Math.max(spanM([path[0]!, path.at(-1)!]), lengthM / 4, 1e-9);
    return { ...plain, nearGain: DIPOLE_GAIN * (closed + Math.sqrt(Math.max(0, closed ** 2 - 1))) ** 2 };
  }
  const radialsM = inSite[0]![2] - mast.baseM > RAISED_M ? wavelengthM / 4 : 0;
  return {
    path,
    nearGain: DIPOLE_GAIN * VERTICAL[radialsM > 0 ? 'raised' : 'grounded'],
    dipoleM: 2 * lengthM,
    radialsM,
  };
}

/** The same source with a field that follows its wire, if the shape of that is given. */
export function alongPath(rules: Rules, source: FieldSource): FieldSource {
  const { mounted, carrier, antennaModel } = source;
  const given = pathOf(mounted.mast, mounted.antenna);
  const path =
    given.length === 0 && carrier.transmitter.frequencyMhz < HF_BELOW_MHZ
      ? flatPathOf(mounted.mast, mounted.antenna)
      : given;
  if (path.length === 0) return source;
  const conductor = conductorOf(source, path);
  const kernel = new PathKernel(conductor, antennaModel.gain, antennaModel.wavelengthM);
  const [east, north] = mounted.centre;
  const heights = path.map((point) => point[2]);
  return source.with({
    kernel: usesPattern(rules) ? kernel : new HigherKernel(new PointKernel(antennaModel.gain), kernel),
    antennaModel: {
      ...antennaModel,
      boundingRadiusM: undefined,
      dataWarnings: antennaModel.dataWarnings.filter(({ about }) => about === 'gain'),
    },
    extent: {
      radiusM: Math.max(conductor.radialsM, ...path.map((point) => Math.hypot(point[0] - east, point[1] - north))),
      bottomM: Math.min(...heights),
      topM: Math.max(...heights),
    },
  });
}
