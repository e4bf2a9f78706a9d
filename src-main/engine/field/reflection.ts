import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Surface } from '../../model/site/surroundings';
import type { Relief } from '../../model/terrain/ground';
import { HF_BELOW_MHZ } from '../antenna/describe';
import { wavelengthM } from './far-field';

// Image theory: a plane surface adds, at each point, the antenna's own field at that point's mirror image.

/** What people stand on. */
export interface Footing {
  /** Without one, the site's reflection factor holds. */
  surface?: Surface;
  floorM: number;
  /** Set if the floor counts from this at each point. */
  ground?: Relief;
  /** Inside a building, or on a roof of which only the eaves and the ridge are known, a floor may be at any level. */
  isAnyLevel?: boolean;
}

export interface Material {
  permittivity: number;
  /**
   * The most that the cross term can average to over a body at grazing incidence. A dielectric reflects in antiphase
   * there, which leaves the highest value of −sin(x)/x. A conductor reflects a vertical wave in phase.
   */
  grazingCoherence: number;
}

const CONDUCTOR: Material = { permittivity: 1e12, grazingCoherence: 1 };

/** Permittivities after ITU-R P.2040, for concrete and for wet ground. */
const MATERIALS: Record<Surface, Material> = {
  concrete: { permittivity: 5.24, grazingCoherence: 0.22 },
  soil: { permittivity: 30, grazingCoherence: 0.22 },
  metal: CONDUCTOR,
};

/** At HF, soil conducts, and so does the steel in concrete. */
export function materialOf(surface: Surface, atWavelengthM: number): Material {
  return atWavelengthM > wavelengthM(HF_BELOW_MHZ) ? CONDUCTOR : MATERIALS[surface];
}

/** Fresnel's coefficient for horizontal polarisation, which is the larger of the two, by the sine of the grazing angle. */
export function fresnelCoefficient(permittivity: number, sine: number): number {
  const root = Math.sqrt(permittivity - 1 + sine * sine);
  return (root - sine) / (root + sine);
}

/**
 * The most of the cross term that an average over a body can keep at any angle, where `radians` is the body's height times 2π/λ.
 * Fringes cancel, but for 1/(radians · sine). Where less than one falls on the body, the two waves are in phase by no
 * more than the sine, or than the material's share at grazing incidence. This bound is the project's own.
 */
export function mostCoherence({ grazingCoherence }: Material, radians: number): number {
  return Math.min(1, Math.max(grazingCoherence, 1 / Math.sqrt(radians)));
}

/** The density of a direct and a reflected wave. It rises with both, so their bounds give its own. */
export function together(direct: number, reflected: number, coherent: number): number {
  return direct + reflected + 2 * coherent * Math.sqrt(direct * reflected);
}

/** An image with less than this share of the direct field strength is left out, so that a high antenna keeps its circle. */
export const FAINT = 0.2;

/**
 * OET Bulletin 65's factor k as an image: it has √k − 1 of the field strength, is in phase, and up to a person's head
 * is as near as the antenna. Above that it is mirrored in the level of the head.
 */
export function reflectedByFactor(direct: number, image: number, factor: number): number {
  const field = Math.sqrt(direct);
  const counted = Math.min(field, Math.max(0, Math.sqrt(image) - FAINT * field) / (1 - FAINT));
  return ((Math.sqrt(factor) - 1) * counted) ** 2;
}

/**
 * No less than the sum of some bands' densities with the factor, from the sums of their direct waves and of their images.
 * An image that is faint beside all the bands may not be so beside its own, so faint ones count along a straight line.
 */
export function summedWithFactor(direct: number, image: number, factor: number): number {
  const ofImage = (Math.sqrt(factor) - 1) / (1 - FAINT);
  const ofDirect = 1 - FAINT * ofImage;
  const lost = 1 - ofDirect ** 2;
  return image * (ofDirect * ofImage) ** 2 < direct * lost ** 2
    ? direct + (image * ofImage ** 2) / lost
    : together(direct, reflectedByFactor(direct, image, factor), 1);
}

/** The ground's slope at a point is judged within this distance of it. */
const SLOPE_M = PERSON_HEIGHT_M;

/** No less than the steepest slope of a footing in a disc. */
export function slopeIn({ ground, surface }: Footing, eastM: number, northM: number, radius: number): number {
  if (!ground || !surface) return 0;
  const [low, high] = ground.rangeIn(eastM, northM, radius + SLOPE_M);
  return (high - low) / (2 * SLOPE_M);
}
