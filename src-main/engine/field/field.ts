import { cached } from '../../model/app/cache';
import { type Box, boxAround, type Point3, sum } from '../../model/geometry/geometry';
import type { ExposureClass } from '../../model/site/standard';
import { hasEnvelope, envelopeOf } from '../antenna/envelope';
import { EVERY_GROUP, SimdKernel } from '../simd/kernel';
import type { FieldSource } from './field-source';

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

/** A value at every point of space, with a proved bound over any cell. Searches and outlines need nothing more. */
export interface BoundedField {
  readonly sources: readonly FieldSource[];
  /** The value at a point, or with a size given, no less than the highest in an upright cylinder about it. */
  bound(eastM: number, northM: number, upM: number, radius?: number, halfHeight?: number): number;
  /** A field for use inside one cylinder that may be quicker. It is never lower, and higher by about `tolerance`. */
  within(point: Point3, radius: number, halfHeight: number, tolerance: number): BoundedField;
  /** With each antenna's bands as one: quicker, nowhere lower, and in the beams a few per cent higher. */
  folded(): BoundedField;
  /** The quickest field that is nowhere lower. */
  roughly(): BoundedField;
  reach(ratio: number): Reach;
}

/** A field whose value is the sum of a part for each source, and of the ambient level. */
export interface SummedField extends BoundedField {
  /** Each radiator's part at a point, in their order. */
  contributions(point: Point3): Float64Array;
  folded(): SummedField;
}

/** Where the ambient level leaves less than this share of a ratio, a reach is found as if it left so much. */
const LEAST_LEFT = 0.01;

/** In groups of lanes: what a source that is computed apart costs, and the least cost that repays setting some aside. */
const APART_COST = 2;
const LEAST_NARROWED = 4;

/** What a field and its narrowed forms share. */
interface Terms {
  sources: readonly FieldSource[];
  weights: readonly number[];
  /** The sources that have a share each. In a folded field, one of each antenna stands for its bands. */
  members: readonly FieldSource[];
  memberWeights: readonly number[];
  /** Most sources are computed together, and the others one by one. These are their indexes among the members. */
  lanes: SimdKernel;
  together: number[];
  apart: number[];
  /** Made when first needed. */
  envelopeOf?: Terms;
}

function foldedTerms(terms: Terms): Terms {
  const { lanes, together, apart, members, memberWeights } = terms;
  const byPose = new Map<unknown, number[]>();
  lanes.lanes.forEach((lane, n) => cached(byPose, hasEnvelope(lane) ? lane.pose : lane, () => []).push(n));
  const groups = [...byPose.values()];
  // The longest wave reflects the most.
  const longest = (group: number[]): number =>
    group
      .map((n) => together[n]!)
      .reduce((a, b) => (members[b]!.antennaModel.wavelengthM > members[a]!.antennaModel.wavelengthM ? b : a));
  const kept = [...groups.map(longest), ...apart];
  const made: Terms = {
    ...terms,
    members: kept.map((i) => members[i]!),
    memberWeights: kept.map((i) => memberWeights[i]!),
    lanes: new SimdKernel(groups.map((group) => envelopeOf(group.map((n) => lanes.lanes[n]!)))),
    together: [...groups.keys()],
    apart: apart.map((_, n) => groups.length + n),
  };
  return Object.assign(made, { envelopeOf: made });
}

/** A weighted sum over transmitters of their fields in free space. */
export class Field implements SummedField {
  private readonly terms: Terms;
  readonly ambient: number;
  /** The groups of lanes and the other sources that are computed, and a bound for all the rest. */
  private readonly chosen: number;
  private readonly apart: readonly number[];
  private readonly constant: number;

  private constructor(
    terms: Terms,
    ambient = 0,
    chosen = EVERY_GROUP,
    apart: readonly number[] = terms.apart,
    constant = ambient,
  ) {
    this.terms = terms;
    this.ambient = ambient;
    this.chosen = chosen;
    this.apart = apart;
    this.constant = constant;
  }

  static of(sources: readonly FieldSource[], weights: readonly number[]): Field {
    const all = sources.map(({ kernel, shield, mounted, clearanceM }, i) =>
      shield ? undefined : kernel.lane?.(mounted.pose.figures, weights[i]!, clearanceM),
    );
    const [together, apart] = [true, false].map((isLane) =>
      [...all.keys()].filter((i) => Boolean(all[i]) === isLane),
    ) as [number[], number[]];
    const lanes = new SimdKernel(together.map((i) => all[i]!));
    return new Field({ sources, weights, members: sources, memberWeights: weights, lanes, together, apart });
  }

  get sources(): readonly FieldSource[] {
    return this.terms.sources;
  }

  /** Whose the shares are. */
  get members(): readonly FieldSource[] {
    return this.terms.members;
  }

  plus(ambient: number): Field {
    return ambient === 0 ? this : new Field(this.terms, this.ambient + ambient);
  }

  roughly(): Field {
    return this.folded();
  }

  folded(): Field {
    return new Field((this.terms.envelopeOf ??= foldedTerms(this.terms)), this.ambient);
  }

  bound(eastM: number, northM: number, upM: number, radius = 0, halfHeight = 0): number {
    const { terms, apart } = this;
    let total = this.constant + terms.lanes.bound(eastM, northM, upM, radius, halfHeight, this.chosen);
    for (let n = 0; n < apart.length; n++)
      total +=
        terms.memberWeights[apart[n]!]! * terms.members[apart[n]!]!.perWatt(eastM, northM, upM, radius, halfHeight);
    // Every comparison with NaN is false, which a search would take for "under the limit".
    if (Number.isNaN(total + eastM + northM + upM + radius + halfHeight))
      throw new Error(`the field is not a number at ${eastM}, ${northM}, ${upM}`);
    return total;
  }

  contributions(point: Point3, into: Float64Array = new Float64Array(this.members.length)): Float64Array {
    this.boundEach(...point, 0, 0, into);
    return into;
  }

  /** Writes each member's bound. */
  boundEach(eastM: number, northM: number, upM: number, radius: number, halfHeight: number, into: Float64Array): void {
    const { members, memberWeights, lanes, together, apart } = this.terms;
    let total = lanes.bound(eastM, northM, upM, radius, halfHeight);
    lanes.eachPart(together, into);
    for (const i of apart)
      total += into[i] = memberWeights[i]! * members[i]!.perWatt(eastM, northM, upM, radius, halfHeight);
    if (Number.isNaN(total + eastM + northM + upM + radius + halfHeight))
      throw new Error(`the field is not a number at ${eastM}, ${northM}, ${upM}`);
  }

  /** Radiators that barely vary in the cylinder are replaced by their highest value in it. */
  within(point: Point3, radius: number, halfHeight: number, tolerance: number): Field {
    const { terms, apart } = this;
    const groups = terms.lanes.groupsIn(this.chosen);
    if (groups.length + APART_COST * apart.length < LEAST_NARROWED) return this;
    const partOf = (i: number, at: Point3, across = 0, up = 0): number =>
      terms.memberWeights[i]! * terms.members[i]!.perWatt(...at, across, up);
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
    let [constant, chosen, left] = [this.constant, this.chosen, tolerance];
    const steady = new Set<number>();
    for (const n of [...spreads.keys()].sort((a, b) => spreads[a]! - spreads[b]!)) {
      if ((left -= spreads[n]!) < 0) break;
      constant += highest[n]!;
      if (n < groups.length) chosen &= ~(1 << groups[n]!);
      else steady.add(n - groups.length);
    }
    return new Field(
      terms,
      this.ambient,
      chosen,
      apart.filter((_, n) => !steady.has(n)),
      constant,
    );
  }

  /** A point further from every antenna than all the power at the peak gains could reach is under the ratio. */
  reach(ratio: number, reflection = 1): Reach {
    const power = reflection * sum(this.sources.map(({ kernel }, i) => this.terms.weights[i]! * kernel.ceiling.gain));
    const left = Math.max(ratio - this.ambient, LEAST_LEFT * ratio);
    const spheres = this.sources.map(({ mounted, kernel }) => ({
      centre: mounted.centre,
      radiusM: kernel.ceiling.radiusM + Math.sqrt(power / (4 * Math.PI * left)),
    }));
    return {
      boxes: spheres.map(({ centre, radiusM }) => boxAround([centre[0], centre[1]], radiusM)),
      bottomM: spheres.reduce((lowest, { centre, radiusM }) => Math.min(lowest, centre[2] - radiusM), Infinity),
      topM: spheres.reduce((highest, { centre, radiusM }) => Math.max(highest, centre[2] + radiusM), -Infinity),
    };
  }
}

export function weightedField(sources: readonly FieldSource[], weightOf: (source: FieldSource) => number): Field {
  const live = sources.filter((source) => weightOf(source) !== 0);
  return Field.of(live, live.map(weightOf));
}

const made = new WeakMap<readonly FieldSource[], Map<string, Field>>();

/** Exposure as a ratio to one class's limits. Hundreds of areas ask for the same one. */
export function ratioField(sources: readonly FieldSource[], exposureClass: ExposureClass, reflection: number): Field {
  const known = cached(made, sources, () => new Map());
  return cached(known, `${exposureClass} ${reflection}`, () =>
    weightedField(sources, ({ feedW, inverseLimits }) => reflection * feedW * inverseLimits[exposureClass]),
  );
}
