import type { Point3 } from '../../model/geometry/geometry';
import type { Field } from '../field/field';
import type { Radiator } from '../field/radiator';
import type { Bounded } from '../search/search';

// Above the heads of those who stand on it, a surface goes on reflecting. Each transmitter's image is added in phase.

export interface Reflecting {
  /** The factor that holds throughout. */
  reflection: number;
  /** The level of those heads, where the image is as near as the antenna, and the factor there. */
  mirror?: { upM: number; reflection: number };
}

/** An image with less than this share of the direct field is left out, like every other faint reflection. */
const FAINT = 0.2;

/** More than the rounding of a part that was computed in 32 bits. */
const ROUNDING = 1.00002;

/** It rises with both densities, so their bounds give its own. */
function together(direct: number, image: number, strength: number): number {
  if (image <= FAINT * FAINT * direct) return direct;
  const field = Math.sqrt(direct);
  return (field + strength * Math.min(field, (Math.sqrt(image) - FAINT * field) / (1 - FAINT))) ** 2;
}

function strengthOf({ reflection, mirror }: Reflecting): number {
  return mirror ? Math.sqrt(mirror.reflection / reflection) - 1 : 0;
}

/** A field that has no reflection in it, as it is in a space. */
export function reflected(field: Field, space: Reflecting): Bounded {
  const { reflection, mirror } = space;
  const strength = strengthOf(space);
  if (!mirror || strength === 0)
    return (east, north, up, radius, half) => reflection * field.bound(east, north, up, radius, half);
  const [direct, image] = [0, 1].map(() => new Float64Array(field.radiators.length)) as [Float64Array, Float64Array];
  return (east, north, up, radius, half) => {
    field.shares([east, north, up], direct, radius, half);
    field.shares([east, north, 2 * mirror.upM - up], image, radius, half);
    let total = 0;
    for (let i = 0; i < direct.length; i++) total += together(direct[i]!, image[i]!, strength);
    return reflection * total * (radius + half > 0 ? ROUNDING : 1);
  };
}

export function perWattIn(radiator: Radiator, space: Reflecting, [east, north, up]: Point3): number {
  const image = space.mirror ? radiator.perWatt(east, north, 2 * space.mirror.upM - up, 0, 0) : 0;
  return space.reflection * together(radiator.perWatt(east, north, up, 0, 0), image, strengthOf(space));
}
