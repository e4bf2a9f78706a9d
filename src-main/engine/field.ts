import { type Box, boxAround, type Point3, RADIANS_PER_DEGREE, sum } from '../model/geometry';
import type { Site } from '../model/site';
import type { ExposureClass } from '../model/standard';
import { fromDb } from '../model/units';
import { ArrayKernel } from './antenna/array-kernel';
import { describe, type Described } from './antenna/describe';
import { DishKernel } from './antenna/dish-kernel';
import { Cell, type Kernel, PointKernel } from './antenna/kernel';
import { type Emitter, type Source, sourcesOf } from './sources';

const kernels = new WeakMap<Described, Kernel>();

function patternKernel(described: Described): Kernel {
  if (!kernels.has(described))
    kernels.set(described, described.kind === 'dish' ? new DishKernel(described) : new ArrayKernel(described));
  return kernels.get(described)!;
}

/** One transmitter's field, set in the site's frame by its antenna's position, azimuth and tilt. */
export class Radiator {
  readonly source: Source;
  readonly emitter: Emitter;
  readonly kernel: Kernel;
  private readonly pose;
  private readonly cell = new Cell();

  constructor(source: Source, emitter: Emitter, model: Site['model']) {
    const { antenna, centre } = source;
    const isPoint = model === 'circle';
    const [azimuth, tilt] = [
      antenna.azimuthDeg * RADIANS_PER_DEGREE,
      isPoint ? 0 : antenna.downtiltDeg * RADIANS_PER_DEGREE,
    ];
    this.source = source;
    this.emitter = emitter;
    this.kernel = isPoint
      ? new PointKernel(fromDb(emitter.gainDbi))
      : patternKernel(describe(antenna, emitter.transmitter, emitter.gainDbi));
    const [east, north, up] = centre;
    this.pose = {
      east,
      north,
      up,
      sinAzimuth: Math.sin(azimuth),
      cosAzimuth: Math.cos(azimuth),
      sinTilt: Math.sin(tilt),
      cosTilt: Math.cos(tilt),
    };
  }

  /** Free-space power density per watt fed: at a point, or at most that in an upright cylinder about it. */
  perWatt(eastM: number, northM: number, upM: number, radius: number, halfHeight: number): number {
    const { pose, cell } = this;
    const east = eastM - pose.east;
    const north = northM - pose.north;
    const up = upM - pose.up;
    const ahead = east * pose.sinAzimuth + north * pose.cosAzimuth;
    const lean = Math.abs(pose.sinTilt);
    cell.x = east * pose.cosAzimuth - north * pose.sinAzimuth;
    cell.y = ahead * pose.cosTilt - up * pose.sinTilt;
    cell.z = ahead * pose.sinTilt + up * pose.cosTilt;
    cell.radius = radius + halfHeight * lean;
    cell.halfHeight = halfHeight * pose.cosTilt + radius * lean;
    this.kernel.bound(cell);
    return cell.density;
  }
}

/** Transmitters that cannot be computed are not here: whoever shows a result must also show the site's gaps. */
export function radiatorsOf(site: Site): Radiator[] {
  return sourcesOf(site).flatMap((source) =>
    source.emitters.map((emitter) => new Radiator(source, emitter, site.model)),
  );
}

/** A region outside which a field is certainly under some ratio. */
export interface Reach {
  boxes: Box[];
  bottomM: number;
  topM: number;
}

const FEWEST_WORTH_NARROWING = 4;

/** A weighted sum over transmitters. */
export class Field {
  readonly radiators: readonly Radiator[];
  private readonly weights: Float64Array;
  private readonly constant: number;

  constructor(radiators: readonly Radiator[], weights: ArrayLike<number>, constant = 0) {
    this.radiators = radiators;
    this.weights = new Float64Array(weights);
    this.constant = constant;
  }

  /** The value at a point, or with a size given, no less than the highest in an upright cylinder about it. */
  bound(eastM: number, northM: number, upM: number, radius = 0, halfHeight = 0): number {
    const { radiators, weights } = this;
    let total = this.constant;
    for (let i = 0; i < weights.length; i++)
      total += weights[i]! * radiators[i]!.perWatt(eastM, northM, upM, radius, halfHeight);
    // Every comparison with NaN is false, which a search would take for "under the limit".
    if (Number.isNaN(total)) throw new Error(`the field is not a number at ${eastM}, ${northM}, ${upM}`);
    return total;
  }

  /** Each radiator's part of `bound`, in their order. */
  shares(point: Point3, radius = 0, halfHeight = 0): number[] {
    return this.radiators.map((radiator, i) => this.weights[i]! * radiator.perWatt(...point, radius, halfHeight));
  }

  /**
   * A quicker field for use inside one cylinder. Radiators that barely vary there are replaced by their highest value
   * in it, so it is never lower than this one, and higher by about `tolerance`.
   */
  within(point: Point3, radius: number, halfHeight: number, tolerance: number): Field {
    if (this.radiators.length < FEWEST_WORTH_NARROWING) return this;
    const highest = this.shares(point, radius, halfHeight);
    const spreads = this.shares(point)
      .map((value, i) => ({ i, spread: highest[i]! - value }))
      .sort((a, b) => b.spread - a.spread);
    let [constant, left] = [this.constant, tolerance];
    while (spreads.length > 0 && (left -= spreads.at(-1)!.spread) >= 0) constant += highest[spreads.pop()!.i]!;
    return new Field(
      spreads.map(({ i }) => this.radiators[i]!),
      spreads.map(({ i }) => this.weights[i]!),
      constant,
    );
  }

  /** A point further from every antenna than all the power at the peak gains could reach is under the ratio. */
  reach(ratio: number): Reach {
    const power = sum(this.radiators.map(({ kernel }, i) => this.weights[i]! * kernel.ceiling.gain));
    const spheres = this.radiators.map(({ source, kernel }) => ({
      centre: source.centre,
      radiusM: kernel.ceiling.radiusM + Math.sqrt(power / (4 * Math.PI * ratio)),
    }));
    return {
      boxes: spheres.map(({ centre, radiusM }) => boxAround([centre[0], centre[1]], radiusM)),
      bottomM: spheres.reduce((lowest, { centre, radiusM }) => Math.min(lowest, centre[2] - radiusM), Infinity),
      topM: spheres.reduce((highest, { centre, radiusM }) => Math.max(highest, centre[2] + radiusM), -Infinity),
    };
  }
}

export function weightedField(radiators: readonly Radiator[], weightOf: (emitter: Emitter) => number): Field {
  const live = radiators.filter(({ emitter }) => weightOf(emitter) > 0);
  return new Field(
    live,
    live.map(({ emitter }) => weightOf(emitter)),
  );
}

/** Exposure as a ratio to one class's limits. */
export function ratioField(radiators: readonly Radiator[], exposureClass: ExposureClass, reflection: number): Field {
  return weightedField(radiators, (emitter) => (reflection * emitter.feedW) / emitter.limits[exposureClass].limitWm2);
}
