import { toPoint } from '../geometry/frame';
import type { Point } from '../geometry/geometry';
import type { Site } from '../site/site';
import { KNOWN, Lattice, type Range, UNKNOWN } from './lattice';
import { latticesThrough } from './spot-heights';
import { type TerrainGrid, unpackHeights } from './terrain';

/** Heights over the plan: the ground, or a pitched roof. */
export interface Relief {
  at(eastM: number, northM: number): number;
  /** Holds every height within a radius. */
  rangeIn(eastM: number, northM: number, radius: number): Range;
  /** Whether any of it within a radius may lack data. */
  hasGap(eastM: number, northM: number, radius?: number): boolean;
}

/** A site's ground, in heights above that at its origin. Where there is no data, the nearest stands in. */
export class Ground implements Relief {
  /** The height of the origin in the data's own terms. */
  readonly datumM: number;
  readonly #lattices: readonly Lattice[];
  /** Where the site's origin is in the lattices' metres. */
  readonly #origin: Point;

  constructor(lattices: readonly Lattice[], origin: Point = [0, 0]) {
    this.#lattices = lattices;
    this.#origin = origin;
    this.datumM = this.#latticeAt(...origin).at(...origin);
  }

  /** The first that has data there; the last, which is the widest, if none has. */
  #latticeAt(east: number, north: number): Lattice {
    const all = this.#lattices;
    return (all.length > 1 && all.find((each) => each.survey(east, north, 0, [0, 0]) === KNOWN)) || all.at(-1)!;
  }

  at(eastM: number, northM: number): number {
    const [east, north] = [eastM + this.#origin[0], northM + this.#origin[1]];
    return this.#latticeAt(east, north).at(east, north) - this.datumM;
  }

  /** Holds all the ground within a radius. */
  rangeIn(eastM: number, northM: number, radius: number): Range {
    let [low, high] = [Infinity, -Infinity];
    for (const lattice of this.#lattices) {
      const range: Range = [Infinity, -Infinity];
      const kinds = lattice.survey(eastM + this.#origin[0], northM + this.#origin[1], radius, range);
      if (kinds & KNOWN || lattice === this.#lattices.at(-1))
        [low, high] = [Math.min(low, range[0]), Math.max(high, range[1])];
      if (kinds === KNOWN) break;
    }
    return [low - this.datumM, high - this.datumM];
  }

  /** Whether any ground within a radius may lack data. */
  hasGap(eastM: number, northM: number, radius = 0): boolean {
    return this.#lattices.every(
      (each) => each.survey(eastM + this.#origin[0], northM + this.#origin[1], radius, [0, 0]) & UNKNOWN,
    );
  }
}

export type Landscape = Pick<Site, 'latitude' | 'longitude' | 'terrain' | 'spotHeights'>;

const MOST_KEPT = 4;
const kept: { key: string; packed: string[]; ground: Ground }[] = [];

function latticeOf(grid: TerrainGrid): Lattice {
  return new Lattice(grid, unpackHeights(grid));
}

/** Nothing for a level site. Equal terrain gives the same object, however the rest of a site is edited. */
export function groundOf({ latitude, longitude, terrain, spotHeights = [] }: Landscape): Ground | undefined {
  if (!terrain && spotHeights.length === 0) return undefined;
  const packed = terrain?.grids.map(({ heights }) => heights) ?? [];
  const key = JSON.stringify(
    terrain
      ? [
          latitude,
          longitude,
          terrain.latitude,
          terrain.longitude,
          terrain.grids.map(({ toCell, columns }) => [toCell, columns]),
        ]
      : spotHeights,
  );
  const known = kept.find((each) => each.key === key && each.packed.every((text, i) => text === packed[i]));
  if (known) return known.ground;
  const ground = terrain
    ? new Ground(terrain.grids.map(latticeOf), toPoint(terrain, { latitude, longitude }))
    : new Ground(latticesThrough(spotHeights));
  kept.splice(0, kept.push({ key, packed, ground }) - MOST_KEPT);
  return ground;
}

/** Null where there is no terrain, or no data in it. */
export function groundAmslM(site: Landscape, [east, north]: Point): number | null {
  const ground = site.terrain && groundOf(site);
  return ground && !ground.hasGap(east, north) ? ground.datumM + ground.at(east, north) : null;
}
