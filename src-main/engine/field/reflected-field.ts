import type { Point3 } from '../../model/geometry/geometry';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { FULL_REFLECTION } from '../../model/site/method';
import type { Field, Reach, SummedField } from './field';
import { gatherImages, Images, levelsIn } from './images';
import type { FieldSource } from './field-source';
import { type Footing, reflectedByFactor, summedWithFactor, together } from './reflection';

/** A site's two factors on the power density: everywhere, and for people on a surface that has no material. */
export interface Factors {
  reflection: number;
  surfaceReflection: number;
}

/** More than the rounding of a part that was computed in 32 bits. */
export const ROUNDING = 1.00002;

/** The field over one surface: each transmitter's direct wave and its image, in phase. */
export class ReflectedField implements SummedField {
  private readonly direct: Field;
  private readonly footing: Footing;
  private readonly factors: Factors;
  private readonly parts: Float64Array;
  private readonly image: Float64Array;
  private readonly images: Images | undefined;

  /** `direct` has no reflection in it. */
  constructor(direct: Field, footing: Footing, factors: Factors) {
    this.direct = direct;
    this.footing = footing;
    this.factors = factors;
    this.parts = new Float64Array(direct.members.length);
    this.image = new Float64Array(footing.surface ? 0 : direct.members.length);
    this.images = footing.surface && Images.of(direct, footing.surface, 0);
  }

  get sources(): readonly FieldSource[] {
    return this.direct.sources;
  }

  bound(eastM: number, northM: number, upM: number, radius = 0, halfHeight = 0): number {
    const { direct, parts, images, footing } = this;
    const { reflection } = this.factors;
    direct.boundEach(eastM, northM, upM, radius, halfHeight, parts);
    if (images) {
      // Of all floors, one at a point's own level reflects the most. The point is then its own image.
      if (footing.isAnyLevel) {
        images.clear();
        images.reflect(parts, { eastM, northM, radius, lowestM: -Infinity, slope: 0 }, upM, halfHeight, 1);
      } else gatherImages(images, direct, footing, eastM, northM, upM, radius, halfHeight);
      for (let i = 0; i < parts.length; i++)
        parts[i] = Math.max(reflection * parts[i]!, together(parts[i]!, images.reflected[i]!, 1));
    } else this.applyFactor(eastM, northM, upM, radius, halfHeight);
    let total = 0;
    for (let i = 0; i < parts.length; i++) total += parts[i]!;
    return direct.ambient + total * (radius + halfHeight > 0 ? ROUNDING : 1);
  }

  private applyFactor(eastM: number, northM: number, upM: number, radius: number, halfHeight: number): void {
    const { direct, parts, image, footing } = this;
    const { reflection, surfaceReflection } = this.factors;
    const { lowestM, highestM } = levelsIn(footing, eastM, northM, radius);
    const isAboveHeads = !footing.isAnyLevel && upM - halfHeight > highestM + PERSON_HEIGHT_M;
    const mirroredM = lowestM + highestM + 2 * PERSON_HEIGHT_M - upM;
    if (isAboveHeads) direct.boundEach(eastM, northM, mirroredM, radius, halfHeight + highestM - lowestM, image);
    const factor = surfaceReflection / reflection;
    const isFolded = direct.members !== direct.sources;
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i]!;
      if (!isAboveHeads) parts[i] = surfaceReflection * part;
      else if (isFolded) parts[i] = reflection * summedWithFactor(part, image[i]!, factor);
      else parts[i] = reflection * together(part, reflectedByFactor(part, image[i]!, factor), 1);
    }
  }

  contributions(point: Point3): Float64Array {
    this.bound(...point);
    return this.parts.slice();
  }

  within(): this {
    return this;
  }

  roughly(): ReflectedField {
    return this.folded();
  }

  folded(): ReflectedField {
    return new ReflectedField(this.direct.folded(), this.footing, this.factors);
  }

  reach(ratio: number): Reach {
    return this.direct.reach(ratio, this.images ? FULL_REFLECTION : this.factors.surfaceReflection);
  }
}
