import { cached } from '../../model/app/cache';
import type { ByClass } from '../../model/site/standard';
import type { Described } from '../antenna/describe';
import { type Kernel, NEAREST_M } from '../antenna/kernel';
import type { Pose } from '../antenna/pose';
import type { Emitter, Source } from '../scene/sources';

/** An upright cylinder about an antenna's centre that holds all that radiates. */
export interface Extent {
  radiusM: number;
  bottomM: number;
  topM: number;
}

/** The highest share of a field that gets through to anywhere in an upright cylinder. */
export type Shield = (eastM: number, northM: number, upM: number, radius: number, halfHeight: number) => number;

export interface RadiatorParts {
  source: Source;
  emitter: Emitter;
  described: Described;
  extent: Extent;
  kernel: Kernel;
  feedW: number;
  /** The ratio to each class's limit that a mean density of 1 W/m² gives. */
  perWm2: ByClass<number>;
  /** Set where a limit on pulses or on nerves decides, which no average over a body or a stay may soften. */
  isInstant: boolean;
  /** A point that is nearer than this to the antenna gets the value at this distance. */
  clearanceM: number;
  shield?: Shield;
}

/** One transmitter's field, set in the site's frame by its antenna's position, azimuth and tilt. */
export class Radiator implements RadiatorParts {
  readonly source: Source;
  readonly emitter: Emitter;
  readonly described: Described;
  readonly extent: Extent;
  readonly kernel: Kernel;
  readonly feedW: number;
  readonly perWm2: ByClass<number>;
  readonly isInstant: boolean;
  readonly clearanceM: number;
  readonly shield: Shield | undefined;
  private readonly pose: Pose;

  constructor(parts: RadiatorParts) {
    this.source = parts.source;
    this.emitter = parts.emitter;
    this.described = parts.described;
    this.extent = parts.extent;
    this.kernel = parts.kernel;
    this.feedW = parts.feedW;
    this.perWm2 = parts.perWm2;
    this.isInstant = parts.isInstant;
    this.clearanceM = parts.clearanceM;
    this.shield = parts.shield;
    this.pose = parts.source.pose;
  }

  with(changes: Partial<RadiatorParts>): Radiator {
    return new Radiator({ ...this, ...changes });
  }

  times(factor: number): Radiator {
    return factor === 1 ? this : this.with({ feedW: factor * this.feedW });
  }

  /** Power density per watt fed, with no reflection: at a point, or at most that in an upright cylinder about it. */
  perWatt(eastM: number, northM: number, upM: number, radius: number, halfHeight: number): number {
    const cell = this.pose.cellAt(eastM, northM, upM, radius, halfHeight);
    cell.clearanceM = this.clearanceM;
    this.kernel.bound(cell);
    return this.shield ? cell.density * this.shield(eastM, northM, upM, radius, halfHeight) : cell.density;
  }
}

const upClose = new WeakMap<readonly Radiator[], Radiator[]>();

/** For the field itself, as opposed to a person's exposure: right up to each antenna. */
export function withoutClearance(radiators: readonly Radiator[]): Radiator[] {
  return cached(upClose, radiators, () => radiators.map((radiator) => radiator.with({ clearanceM: NEAREST_M })));
}
