import type { Point3 } from '../../model/geometry/geometry';
import type { BoundedField, Field, Reach } from './field';
import type { FieldSource } from './field-source';
import { type Reflector, Reflectors, type Surroundings } from './reflectors';

/**
 * The field in all of a site's space, with the image in whichever surface under a point reflects the most. It is for
 * drawing, and nowhere lower than what the verdict averages: the images are summed before they meet the direct waves,
 * with each antenna's bands as one.
 */
export class SiteField implements BoundedField {
  /** It has the reflection that holds everywhere in it. */
  private readonly open: Field;
  private readonly reflectors: Reflectors;

  private constructor(open: Field, reflectors: Reflectors) {
    this.open = open;
    this.reflectors = reflectors;
  }

  /** With a level it is far quicker, and tells only where that level is reached. */
  static of(open: Field, reflectors: readonly Reflector[], surroundings: Surroundings, level?: number): SiteField {
    return new SiteField(open, new Reflectors(open.folded(), reflectors, surroundings, level));
  }

  get sources(): readonly FieldSource[] {
    return this.open.sources;
  }

  bound(eastM: number, northM: number, upM: number, radius = 0, halfHeight = 0): number {
    const { open } = this;
    const direct = Math.max(0, open.bound(eastM, northM, upM, radius, halfHeight) - open.ambient);
    return open.ambient + this.reflectors.raise(direct, eastM, northM, upM, radius, halfHeight);
  }

  within(point: Point3, radius: number, halfHeight: number, tolerance: number): SiteField {
    const { open, reflectors } = this;
    return new SiteField(open.within(point, radius, halfHeight, tolerance / reflectors.most), reflectors);
  }

  roughly(): SiteField {
    return this.folded();
  }

  folded(): SiteField {
    return new SiteField(this.open.folded(), this.reflectors);
  }

  reach(ratio: number): Reach {
    return this.open.reach(ratio, this.reflectors.most);
  }
}
