import type { Point3 } from '../../model/geometry/geometry';
import { FULL_REFLECTION } from '../../model/site/method';
import type { Field, Reach, SummedField } from './field';
import { Images } from './images';
import type { FieldSource } from './field-source';
import { type Factors, ROUNDING } from './reflected-field';
import { type Footing, slopeIn, together } from './reflection';

/** IEC 62232's scheme of 20 points up the body: for a person 2 m tall, from 0.1 to 2 m. */
const POINTS = 20;
/** A cell's points are bounded in so many runs, each at its highest. The image is far smoother than the direct field. */
const RUNS = [1, 2, 4, 10, POINTS];
const MOST_IMAGE_RUNS = 4;
const FLATNESS = 4;

export interface Body {
  heightM: number;
  footing: Footing;
  factors: Factors;
  /** Fewer give a quicker value that is higher. */
  mostRuns?: number;
}

/**
 * The spatial average over a standing person, by the position of the body's middle. Transmitters that may not be
 * averaged are added where their sum is highest on the body.
 */
export class SpatialAverage implements SummedField {
  readonly sources: readonly FieldSource[];
  private readonly direct: Field;
  private readonly peaked: SummedField | undefined;
  private readonly body: Body;
  private readonly images: Images | undefined;
  private readonly parts: Float64Array;
  private readonly run: Float64Array;

  /** `direct` has no reflection in it, and `peaked` has. */
  constructor(direct: Field, peaked: SummedField | undefined, body: Body) {
    this.sources = peaked ? [...direct.sources, ...peaked.sources] : direct.sources;
    this.direct = direct;
    this.peaked = peaked;
    this.body = body;
    this.images = body.footing.surface && Images.of(direct, body.footing.surface, body.heightM);
    this.parts = new Float64Array(direct.members.length);
    this.run = new Float64Array(direct.members.length);
  }

  /** Beams are flat, so a field changes far more quickly up a body than across a cell. */
  private runsFor(sizeM: number): number {
    const { heightM, mostRuns = POINTS } = this.body;
    return RUNS.find((runs) => runs >= mostRuns || heightM / runs <= sizeM)!;
  }

  bound(eastM: number, northM: number, middleM: number, radius = 0, halfHeight = 0): number {
    const { direct, parts, peaked, images, body } = this;
    const runs = this.runsFor(Math.max(radius / FLATNESS, halfHeight));
    let total = 0;
    if (images) {
      this.average(eastM, northM, middleM, radius, halfHeight, runs);
      for (let i = 0; i < parts.length; i++) total += parts[i]!;
    } else {
      for (let n = 0; n < runs; n++)
        total += direct.bound(eastM, northM, middleM + this.offsetM(n, runs), radius, halfHeight + this.halfM(runs));
      total = body.factors.surfaceReflection * (total / runs - direct.ambient);
    }
    const highest = peaked ? this.highestOf(peaked, eastM, northM, middleM, radius, halfHeight, runs).value : 0;
    return direct.ambient + highest + total * (radius + halfHeight > 0 ? ROUNDING : 1);
  }

  /** From the middle of the body to the middle of a run of its points. */
  private offsetM(run: number, runs: number): number {
    return this.body.heightM * ((run + 0.5) / runs + 0.5 / POINTS - 0.5);
  }

  private halfM(runs: number): number {
    return (this.body.heightM * (1 / runs - 1 / POINTS)) / 2;
  }

  /** Leaves each member's part. The mean of a product of two fields is at most the product of their r.m.s. values. */
  private average(eastM: number, northM: number, middleM: number, radius: number, half: number, runs: number): void {
    const { direct, parts, run, images } = this;
    const { heightM, footing, factors } = this.body;
    parts.fill(0);
    for (let n = 0; n < runs; n++) {
      direct.boundEach(eastM, northM, middleM + this.offsetM(n, runs), radius, half + this.halfM(runs), run);
      for (let i = 0; i < parts.length; i++) parts[i]! += run[i]! / runs;
    }
    if (!images) {
      for (let i = 0; i < parts.length; i++) parts[i]! *= factors.surfaceReflection;
      return;
    }
    const floorM = middleM - heightM / 2;
    const lowestM = footing.isAnyLevel ? -Infinity : floorM - half;
    const patch = { eastM, northM, radius, lowestM, slope: slopeIn(footing, eastM, northM, radius) };
    const imageRuns = Math.min(runs, MOST_IMAGE_RUNS);
    images.clear();
    for (let n = 0; n < imageRuns; n++) {
      const [aboveM, runM] = [heightM / 2 + this.offsetM(n, imageRuns), this.halfM(imageRuns)];
      images.add(direct, patch, floorM - aboveM, half + runM, aboveM + runM, 1 / imageRuns);
    }
    for (let i = 0; i < parts.length; i++)
      parts[i] = Math.max(
        factors.reflection * parts[i]!,
        together(parts[i]!, images.reflected[i]!, images.coherent[i]!),
      );
  }

  /** Slice by slice, each at its highest, so that no thin beam passes between two points. */
  private highestOf(
    field: SummedField,
    eastM: number,
    northM: number,
    middleM: number,
    radius: number,
    half: number,
    slices: number,
  ): { upM: number; value: number } {
    const sliceM = this.body.heightM / slices;
    let best = { upM: middleM, value: 0 };
    for (let n = 0; n < slices; n++) {
      const upM = middleM + (n + 0.5 - slices / 2) * sliceM;
      const value = field.bound(eastM, northM, upM, radius, half + sliceM / 2);
      if (value > best.value) best = { upM, value };
    }
    return best;
  }

  contributions([eastM, northM, middleM]: Point3): Float64Array {
    const { peaked } = this;
    const runs = this.runsFor(0);
    this.average(eastM, northM, middleM, 0, 0, runs);
    if (!peaked) return this.parts.slice();
    const { upM, value } = this.highestOf(peaked, eastM, northM, middleM, 0, 0, runs);
    const parts = peaked.contributions([eastM, northM, upM]);
    const scale = value / parts.reduce((total, part) => total + part, 0) || 0;
    return Float64Array.of(...this.parts, ...parts.map((part) => part * scale));
  }

  within(): this {
    return this;
  }

  folded(): SpatialAverage {
    return new SpatialAverage(this.direct.folded(), this.peaked?.folded(), this.body);
  }

  roughly(): SpatialAverage {
    return new SpatialAverage(this.direct.roughly(), this.peaked, { ...this.body, mostRuns: 1 });
  }

  /** Each of two fields reaches half of the ratio wherever their sum reaches it. */
  reach(ratio: number): Reach {
    const { direct, peaked, images, body } = this;
    const share = peaked ? (ratio - direct.ambient) / 2 : 0;
    const own = direct.reach(ratio - share, images ? FULL_REFLECTION : body.factors.surfaceReflection);
    const all = peaked && share > 0 ? [own, peaked.reach(share)] : [own];
    return {
      boxes: all.flatMap(({ boxes }) => boxes),
      bottomM: Math.min(...all.map(({ bottomM }) => bottomM)) - body.heightM / 2,
      topM: Math.max(...all.map(({ topM }) => topM)) + body.heightM / 2,
    };
  }
}
