import type { Box } from '../../model/geometry/geometry';
import { distanceToRegionM, type Prism } from '../search/region';

/** A space in which a field is so many times what it is in the open. */
interface Patch extends Prism {
  box: Box;
  factor: number;
  /** Over this height above it, the factor falls to 1. */
  fadeM: number;
  /** On uneven ground: a height that it is known to stay under, which saves most looks at that. */
  ceilingM: number;
}

/** A point that a search has put on an edge may be this far outside it. */
const ON_EDGE_M = 1e-6;

/** Where a reflecting surface raises a field. */
export class Surfaces {
  readonly highest: number;
  /** The largest factor first. */
  private readonly patches: readonly Patch[];

  private constructor(patches: readonly Patch[]) {
    this.patches = patches;
    this.highest = patches[0]?.factor ?? 1;
  }

  static of(prisms: readonly Omit<Patch, 'ceilingM'>[]): Surfaces {
    const raised = prisms.filter(({ factor }) => factor > 1).sort((a, b) => b.factor - a.factor);
    return new Surfaces(
      raised.map(({ region, fromM, toM, ground, factor, box, fadeM }) => ({
        region,
        fromM,
        toM,
        ground,
        factor,
        box,
        fadeM,
        ceilingM: ground ? Infinity : toM + fadeM,
      })),
    );
  }

  /** The highest factor anywhere in an upright cylinder. */
  factorIn(eastM: number, northM: number, upM: number, radius: number, halfHeight: number): number {
    let highest = 1;
    for (const patch of this.patches) {
      if (patch.factor <= highest) break;
      highest = Math.max(highest, factorOf(patch, eastM, northM, upM, radius, halfHeight));
    }
    return highest;
  }

  /** The same for use inside one cylinder, and quicker. */
  within(eastM: number, northM: number, upM: number, radius: number, halfHeight: number): Surfaces {
    const narrowed = (patch: Patch): Patch =>
      patch.ground
        ? { ...patch, ceilingM: patch.ground.rangeIn(eastM, northM, radius)[1] + patch.toM + patch.fadeM }
        : patch;
    return new Surfaces(
      this.patches.filter((patch) => factorOf(patch, eastM, northM, upM, radius, halfHeight) > 1).map(narrowed),
    );
  }
}

function factorOf(patch: Patch, east: number, north: number, up: number, radius: number, half: number): number {
  const { box, ground, factor } = patch;
  const reach = radius + ON_EDGE_M;
  if (up - half > patch.ceilingM) return 1;
  if (east + reach < box.minX || east - reach > box.maxX || north + reach < box.minY || north - reach > box.maxY)
    return 1;
  const range = ground?.rangeIn(east, north, reach);
  const aboveM = up - half - patch.toM - (range ? range[1] : 0);
  if (aboveM > patch.fadeM || up + half < patch.fromM + (range ? range[0] : 0)) return 1;
  if (distanceToRegionM([east, north], patch.region) > reach) return 1;
  return aboveM <= 0 ? factor : factor - ((factor - 1) * aboveM) / patch.fadeM;
}
