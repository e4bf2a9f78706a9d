import { type Box, boxAround, type Point3, sum } from '../model/geometry';
import type { ExposureClass } from '../model/standard';
import type { Radiator } from './radiator';
import type { Surfaces } from './surfaces';

/** A region outside which a field is certainly under some ratio. */
export interface Reach {
  boxes: Box[];
  bottomM: number;
  topM: number;
}

const FEWEST_WORTH_NARROWING = 4;

/** A weighted sum over transmitters, which may be raised where there are surfaces. */
export class Field {
  readonly radiators: readonly Radiator[];
  private readonly weights: Float64Array;
  private readonly constant: number;
  private readonly surfaces: Surfaces | undefined;

  constructor(radiators: readonly Radiator[], weights: ArrayLike<number>, constant = 0, surfaces?: Surfaces) {
    this.radiators = radiators;
    this.weights = new Float64Array(weights);
    this.constant = constant;
    this.surfaces = surfaces;
  }

  raisedOn(surfaces: Surfaces): Field {
    return new Field(this.radiators, this.weights, this.constant, surfaces);
  }

  /** How many times its value in the open it has at a point. */
  raisedAt(point: Point3): number {
    return this.surfaces?.factorIn(...point, 0, 0) ?? 1;
  }

  /** The value at a point, or with a size given, no less than the highest in an upright cylinder about it. */
  bound(eastM: number, northM: number, upM: number, radius = 0, halfHeight = 0): number {
    const { radiators, weights } = this;
    let total = this.constant;
    for (let i = 0; i < weights.length; i++)
      total += weights[i]! * radiators[i]!.perWatt(eastM, northM, upM, radius, halfHeight);
    // Every comparison with NaN is false, which a search would take for "under the limit".
    if (Number.isNaN(total)) throw new Error(`the field is not a number at ${eastM}, ${northM}, ${upM}`);
    return this.surfaces ? total * this.surfaces.factorIn(eastM, northM, upM, radius, halfHeight) : total;
  }

  /** Each radiator's part of `bound` in the open, in their order. */
  shares(point: Point3, radius = 0, halfHeight = 0): number[] {
    return this.radiators.map((radiator, i) => this.weights[i]! * radiator.perWatt(...point, radius, halfHeight));
  }

  /**
   * A quicker field for use inside one cylinder. Radiators that barely vary there are replaced by their highest value
   * in it, so it is never lower than this one, and higher by about `tolerance`.
   */
  within(point: Point3, radius: number, halfHeight: number, tolerance: number): Field {
    const surfaces = this.surfaces?.within(...point, radius, halfHeight);
    if (this.radiators.length < FEWEST_WORTH_NARROWING) return surfaces ? this.raisedOn(surfaces) : this;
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
      surfaces,
    );
  }

  /** A point further from every antenna than all the power at the peak gains could reach is under the ratio. */
  reach(ratio: number): Reach {
    const power =
      (this.surfaces?.highest ?? 1) *
      sum(this.radiators.map(({ kernel }, i) => this.weights[i]! * kernel.ceiling.gain));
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

export function weightedField(radiators: readonly Radiator[], weightOf: (radiator: Radiator) => number): Field {
  const live = radiators.filter((radiator) => weightOf(radiator) > 0);
  return new Field(live, live.map(weightOf));
}

/** Exposure as a ratio to one class's limits. */
export function ratioField(radiators: readonly Radiator[], exposureClass: ExposureClass, reflection: number): Field {
  return weightedField(radiators, ({ feedW, perWm2 }) => reflection * feedW * perWm2[exposureClass]);
}
