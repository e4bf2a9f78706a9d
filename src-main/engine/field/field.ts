import { cached } from '../../model/app/cache';
import { type Box, boxAround, type Point3, sum } from '../../model/geometry/geometry';
import type { ExposureClass } from '../../model/site/standard';
import { canFold, folded } from '../antenna/folded';
import { EVERY_GROUP, type Lane, Lanes } from '../lanes/lanes';
import type { Radiator } from './radiator';
import type { Surfaces } from './surfaces';

/** The middle of a cylinder of unit size, and four points on its rims that lie in no one plane. */
const SAMPLES: Point3[] = [
  [0, 0, 0],
  [1, 0, 1],
  [-1, 0, 1],
  [0, 1, -1],
  [0, -1, -1],
];

/** A region outside which a field is certainly under some ratio. */
export interface Reach {
  boxes: Box[];
  bottomM: number;
  topM: number;
}

/** What a field and its narrowed forms share. */
interface Terms {
  radiators: readonly Radiator[];
  weights: readonly number[];
  /** Most radiators are computed together, and the others one by one. These are their indexes. */
  lanes: Lanes;
  together: number[];
  apart: number[];
  /** Made when first needed. */
  folded?: Terms;
}

/** A weighted sum over transmitters, which may be raised where there are surfaces. */
export class Field {
  private readonly terms: Terms;
  private readonly surfaces: Surfaces | undefined;
  /** The groups of lanes and the other radiators that are computed, and a bound for all the rest. */
  private readonly chosen: number;
  private readonly apart: readonly number[];
  private readonly constant: number;

  private constructor(
    terms: Terms,
    surfaces?: Surfaces,
    chosen = EVERY_GROUP,
    apart: readonly number[] = terms.apart,
    constant = 0,
  ) {
    this.terms = terms;
    this.surfaces = surfaces;
    this.chosen = chosen;
    this.apart = apart;
    this.constant = constant;
  }

  static of(radiators: readonly Radiator[], weights: readonly number[]): Field {
    const all = radiators.map(({ kernel, shield, source }, i) =>
      shield ? undefined : kernel.lane?.(source.pose.figures, weights[i]!),
    );
    const [together, apart] = [true, false].map((isLane) =>
      [...all.keys()].filter((i) => Boolean(all[i]) === isLane),
    ) as [number[], number[]];
    return new Field({ radiators, weights, lanes: new Lanes(together.map((i) => all[i]!)), together, apart });
  }

  get radiators(): readonly Radiator[] {
    return this.terms.radiators;
  }

  raisedOn(surfaces: Surfaces): Field {
    return new Field(this.terms, surfaces, this.chosen, this.apart, this.constant);
  }

  /** A quicker field that is nowhere lower, with each antenna's bands as one. It has no shares. */
  roughly(): Field {
    const { terms } = this;
    if (!terms.folded) {
      const byPose = new Map<unknown, Lane[]>();
      for (const lane of terms.lanes.lanes) {
        const key = canFold(lane) ? lane.pose : lane;
        byPose.set(key, [...(byPose.get(key) ?? []), lane]);
      }
      terms.folded = { ...terms, lanes: new Lanes([...byPose.values()].map(folded)), together: [] };
      terms.folded.folded = terms.folded;
    }
    return new Field(terms.folded, this.surfaces);
  }

  /** How many times its value in the open it has at a point. */
  raisedAt(point: Point3): number {
    return this.surfaces?.factorIn(...point, 0, 0) ?? 1;
  }

  /** The value at a point, or with a size given, no less than the highest in an upright cylinder about it. */
  bound(eastM: number, northM: number, upM: number, radius = 0, halfHeight = 0): number {
    const { terms, apart } = this;
    let total = this.constant + terms.lanes.bound(eastM, northM, upM, radius, halfHeight, this.chosen);
    for (let n = 0; n < apart.length; n++)
      total += terms.weights[apart[n]!]! * terms.radiators[apart[n]!]!.perWatt(eastM, northM, upM, radius, halfHeight);
    // Every comparison with NaN is false, which a search would take for "under the limit".
    if (Number.isNaN(total + eastM + northM + upM + radius + halfHeight))
      throw new Error(`the field is not a number at ${eastM}, ${northM}, ${upM}`);
    return this.surfaces ? total * this.surfaces.factorIn(eastM, northM, upM, radius, halfHeight) : total;
  }

  /** Each radiator's part of the value in the open at a point, or of its bound, in their order. */
  shares(
    point: Point3,
    into: Float64Array = new Float64Array(this.radiators.length),
    radius = 0,
    halfHeight = 0,
  ): Float64Array {
    const { radiators, weights, lanes, together, apart } = this.terms;
    let total = lanes.bound(point[0], point[1], point[2], radius, halfHeight);
    lanes.eachPart(together, into);
    for (const i of apart) total += into[i] = weights[i]! * radiators[i]!.perWatt(...point, radius, halfHeight);
    if (Number.isNaN(total)) throw new Error(`the field is not a number at ${point.join(', ')}`);
    return into;
  }

  /**
   * A quicker field for use inside one cylinder. Radiators that barely vary there are replaced by their highest value
   * in it, so it is never lower than this one, and higher by about `tolerance`.
   */
  within(point: Point3, radius: number, halfHeight: number, tolerance: number): Field {
    const { terms, apart } = this;
    const surfaces = this.surfaces?.within(...point, radius, halfHeight);
    const groups = terms.lanes.groupsIn(this.chosen);
    if (groups.length + apart.length < 2) return surfaces ? this.raisedOn(surfaces) : this;
    const partOf = (i: number, at: Point3, across = 0, up = 0): number =>
      terms.weights[i]! * terms.radiators[i]!.perWatt(...at, across, up);
    const highest = [
      ...terms.lanes.groupParts(groups, ...point, radius, halfHeight, this.chosen),
      ...apart.map((i) => partOf(i, point, radius, halfHeight)),
    ];
    // A dish's beam is flat on top and has a sharp edge, which its value in the middle would not show.
    const samples = SAMPLES.map(([x, y, z]): Point3 => [
      point[0] + x * radius,
      point[1] + y * radius,
      point[2] + z * halfHeight,
    ]);
    const spreads = [
      ...terms.lanes.groupParts(groups, ...point, 0, 0, this.chosen),
      ...apart.map((i) => Math.min(...samples.map((at) => partOf(i, at)))),
    ].map((value, n) => highest[n]! - value);
    let [constant, chosen, left] = [this.constant, this.chosen, tolerance / (surfaces?.highest ?? 1)];
    const steady = new Set<number>();
    for (const n of [...spreads.keys()].sort((a, b) => spreads[a]! - spreads[b]!)) {
      if ((left -= spreads[n]!) < 0) break;
      constant += highest[n]!;
      if (n < groups.length) chosen &= ~(1 << groups[n]!);
      else steady.add(n - groups.length);
    }
    return new Field(
      terms,
      surfaces,
      chosen,
      apart.filter((_, n) => !steady.has(n)),
      constant,
    );
  }

  /** A point further from every antenna than all the power at the peak gains could reach is under the ratio. */
  reach(ratio: number): Reach {
    const power =
      (this.surfaces?.highest ?? 1) *
      sum(this.radiators.map(({ kernel }, i) => this.terms.weights[i]! * kernel.ceiling.gain));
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
  const live = radiators.filter((radiator) => weightOf(radiator) !== 0);
  return Field.of(live, live.map(weightOf));
}

const made = new WeakMap<readonly Radiator[], Map<string, Field>>();

/** Exposure as a ratio to one class's limits. Hundreds of areas ask for the same one. */
export function ratioField(radiators: readonly Radiator[], exposureClass: ExposureClass, reflection: number): Field {
  const known = cached(made, radiators, () => new Map());
  return cached(known, `${exposureClass} ${reflection}`, () =>
    weightedField(radiators, ({ feedW, perWm2 }) => reflection * feedW * perWm2[exposureClass]),
  );
}
