import { cached } from '../../model/app/cache';
import type { Surface } from '../../model/site/surroundings';
import type { Field } from './field';
import type { FieldSource } from './field-source';
import { type Footing, fresnelCoefficient, materialOf, mostCoherence, slopeIn } from './reflection';

/** A level surface, or one that slopes by no more than so much, under a disc of the plan. */
export interface Patch {
  eastM: number;
  northM: number;
  radius: number;
  /** No antenna that is wholly under this level is reflected. */
  lowestM: number;
  slope: number;
}

/** In place of a sine of 0. */
const GRAZING = 1e-9;

interface Member {
  east: number;
  north: number;
  up: number;
  topM: number;
  permittivity: number;
  /** λ/2π over the height of the body; infinite for a peak. */
  perRadians: number;
  mostCoherent: number;
  /** Whether it reflects as the one before it does. */
  isLikeLast: boolean;
}

/** For each member of a field, what a surface reflects of it: gathered over some cells, and then read. */
export class Images {
  /** The reflected density, and the share of the cross term that counts. */
  readonly reflected: Float64Array;
  readonly coherent: Float64Array;
  /** That share at the angle and for the member where it is highest. */
  readonly mostCoherent: number;
  private readonly image: Float64Array;
  private readonly members: Member[];

  private constructor(members: readonly FieldSource[], surface: Surface, bodyM: number) {
    this.reflected = new Float64Array(members.length);
    this.coherent = new Float64Array(members.length);
    this.image = new Float64Array(members.length);
    this.members = members.map(({ mounted: { centre }, extent, antennaModel: { wavelengthM } }, i) => {
      const material = materialOf(surface, wavelengthM);
      const radians = (2 * Math.PI * bodyM) / wavelengthM;
      const before = members[i - 1];
      return {
        east: centre[0],
        north: centre[1],
        up: centre[2],
        topM: extent.topM,
        permittivity: material.permittivity,
        perRadians: 1 / radians,
        mostCoherent: mostCoherence(material, radians),
        isLikeLast:
          before?.mounted.centre === centre && materialOf(surface, before.antennaModel.wavelengthM) === material,
      };
    });
    this.mostCoherent = Math.max(0, ...this.members.map(({ mostCoherent }) => mostCoherent));
  }

  private static readonly made = new WeakMap<readonly FieldSource[], Map<string, Images>>();

  /** Hundreds of roofs share one. */
  static of({ members }: Field, surface: Surface, bodyM: number): Images {
    const known = cached(Images.made, members, () => new Map());
    return cached(known, `${surface} ${bodyM}`, () => new Images(members, surface, bodyM));
  }

  clear(): void {
    for (let i = 0; i < this.reflected.length; i++) this.reflected[i] = this.coherent[i] = 0;
  }

  /**
   * Adds a share of the field in the mirror image of a cell. `upM` and `halfHeight` are the image's in a level surface,
   * and `aboveM` is the cell's greatest height above that. A slope turns the image about the foot of the point.
   */
  add(field: Field, patch: Patch, upM: number, halfHeight: number, aboveM: number, share: number): void {
    const { eastM, northM, lowestM, slope } = patch;
    const radius = patch.radius + aboveM * Math.min(1, 2 * slope);
    const lift = (aboveM * slope * slope) / (1 + slope * slope);
    field.boundEach(eastM, northM, upM + lift, radius, halfHeight + lift, this.image);
    this.reflect(
      this.image,
      slope > 0 ? { eastM, northM, radius, lowestM, slope } : patch,
      upM + lift,
      halfHeight + lift,
      share,
    );
  }

  /** The same, from each member's density in the image. */
  reflect(image: Float64Array, patch: Patch, upM: number, halfHeight: number, share: number): void {
    const { members, reflected, coherent } = this;
    const { eastM, northM, radius, lowestM, slope } = patch;
    let levelM = 0;
    let perSine = 0;
    let power = 0;
    for (let i = 0; i < members.length; i++) {
      const member = members[i]!;
      if (!member.isLikeLast) {
        const east = eastM - member.east;
        const north = northM - member.north;
        const dropM = Math.max(0, Math.abs(member.up - upM) - halfHeight);
        levelM = Math.sqrt(east * east + north * north) + radius;
        const sine = Math.max(GRAZING, dropM / (Math.sqrt(dropM * dropM + levelM * levelM) + GRAZING) - slope);
        const coefficient = fresnelCoefficient(member.permittivity, sine);
        perSine = 1 / sine;
        power = share * coefficient * coefficient;
      }
      if (member.topM + slope * levelM < lowestM) continue;
      reflected[i]! += power * image[i]!;
      const fringes = member.perRadians * perSine;
      const counted = fringes < member.mostCoherent ? fringes : member.mostCoherent;
      if (counted > coherent[i]!) coherent[i] = counted;
    }
  }
}

/** The lowest and the highest level of a footing in a disc. */
export function levelsIn(
  { ground, floorM }: Footing,
  eastM: number,
  northM: number,
  radius: number,
): { lowestM: number; highestM: number } {
  if (!ground) return { lowestM: floorM, highestM: floorM };
  const [low, high] = radius > 0 ? ground.rangeIn(eastM, northM, radius) : [ground.at(eastM, northM)];
  return { lowestM: floorM + low, highestM: floorM + (high ?? low) };
}

/** Gathers the images of one cell in a footing whose level is known. */
export function gatherImages(
  images: Images,
  field: Field,
  footing: Footing,
  eastM: number,
  northM: number,
  upM: number,
  radius: number,
  halfHeight: number,
): void {
  images.clear();
  const { lowestM, highestM } = levelsIn(footing, eastM, northM, radius);
  const patch = { eastM, northM, radius, lowestM, slope: slopeIn(footing, eastM, northM, radius) };
  const fromM = 2 * lowestM - upM - halfHeight;
  const toM = Math.min(highestM, 2 * highestM - upM + halfHeight);
  images.add(field, patch, (fromM + toM) / 2, Math.abs(toM - fromM) / 2, Math.max(0, upM + halfHeight - lowestM), 1);
}
