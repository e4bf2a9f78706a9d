import type { Box } from '../model/geometry';
import { distanceToRegionM, type Prism } from './region';

/** A space in which a field is so many times what it is in the open. */
interface Patch extends Prism {
  box: Box;
  factor: number;
  /** Over this height above it, the factor falls to 1. */
  fadeM: number;
}

/** Where a reflecting surface raises a field. */
export class Surfaces {
  readonly highest: number;
  /** The largest factor first. */
  private readonly patches: readonly Patch[];

  private constructor(patches: readonly Patch[]) {
    this.patches = patches;
    this.highest = patches[0]?.factor ?? 1;
  }

  static of(prisms: readonly Patch[]): Surfaces {
    const raised = prisms.filter(({ factor }) => factor > 1).sort((a, b) => b.factor - a.factor);
    return new Surfaces(
      raised.map(({ region, fromM, toM, factor, box, fadeM }) => ({ region, fromM, toM, factor, box, fadeM })),
    );
  }

  /** The highest factor anywhere in an upright cylinder. */
  factorIn(eastM: number, northM: number, upM: number, radius: number, halfHeight: number): number {
    let highest = 1;
    for (const patch of this.patches) {
      const { factor, toM, fadeM } = patch;
      if (factor <= highest) break;
      const aboveM = upM - halfHeight - toM;
      const faded = aboveM <= 0 ? factor : factor - ((factor - 1) * aboveM) / fadeM;
      if (faded > highest && meets(patch, eastM, northM, upM, radius, halfHeight)) highest = faded;
    }
    return highest;
  }

  /** The same for use inside one cylinder, and quicker. */
  within(eastM: number, northM: number, upM: number, radius: number, halfHeight: number): Surfaces {
    return new Surfaces(this.patches.filter((patch) => meets(patch, eastM, northM, upM, radius, halfHeight)));
  }
}

/** A point that a search has put on an edge may be this far outside it. */
const ON_EDGE_M = 1e-6;

function meets(
  { region, box, fromM, toM, fadeM }: Patch,
  east: number,
  north: number,
  up: number,
  radius: number,
  half: number,
): boolean {
  const reach = radius + ON_EDGE_M;
  if (up - half > toM + fadeM || up + half < fromM) return false;
  if (east + reach < box.minX || east - reach > box.maxX || north + reach < box.minY || north - reach > box.maxY)
    return false;
  return distanceToRegionM([east, north], region) <= reach;
}
