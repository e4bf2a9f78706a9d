import { cached } from '../../model/app/cache';
import type { ByClass } from '../../model/site/standard';
import type { AntennaModel } from '../antenna/describe';
import { type Kernel, NEAREST_M } from '../antenna/kernel';
import type { Pose } from '../antenna/pose';
import type { Carrier, MountedAntenna } from '../scene/mounted';

/** An upright cylinder about an antenna's centre that holds all that radiates. */
export interface Extent {
  radiusM: number;
  bottomM: number;
  topM: number;
}

/** The highest share of a field that gets through to anywhere in an upright cylinder. */
export type Shield = (eastM: number, northM: number, upM: number, radius: number, halfHeight: number) => number;

export interface FieldSourceParts {
  mounted: MountedAntenna;
  carrier: Carrier;
  antennaModel: AntennaModel;
  extent: Extent;
  kernel: Kernel;
  feedW: number;
  /** The ratio to each class's limit that a mean density of 1 W/m² gives. */
  inverseLimits: ByClass<number>;
  /** Set where a limit on pulses or on nerves decides, which no average over a body or a stay may soften. */
  isInstant: boolean;
  /** A point that is nearer than this to the antenna gets the value at this distance. */
  clearanceM: number;
  shield?: Shield;
}

/** One transmitter's field, set in the site's frame by its antenna's position, azimuth and tilt. */
export class FieldSource implements FieldSourceParts {
  readonly mounted: MountedAntenna;
  readonly carrier: Carrier;
  readonly antennaModel: AntennaModel;
  readonly extent: Extent;
  readonly kernel: Kernel;
  readonly feedW: number;
  readonly inverseLimits: ByClass<number>;
  readonly isInstant: boolean;
  readonly clearanceM: number;
  readonly shield: Shield | undefined;
  private readonly pose: Pose;

  constructor(parts: FieldSourceParts) {
    this.mounted = parts.mounted;
    this.carrier = parts.carrier;
    this.antennaModel = parts.antennaModel;
    this.extent = parts.extent;
    this.kernel = parts.kernel;
    this.feedW = parts.feedW;
    this.inverseLimits = parts.inverseLimits;
    this.isInstant = parts.isInstant;
    this.clearanceM = parts.clearanceM;
    this.shield = parts.shield;
    this.pose = parts.mounted.pose;
  }

  with(changes: Partial<FieldSourceParts>): FieldSource {
    return new FieldSource({ ...this, ...changes });
  }

  times(factor: number): FieldSource {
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

const upClose = new WeakMap<readonly FieldSource[], FieldSource[]>();

/** For the field itself, as opposed to a person's exposure: right up to each antenna. */
export function withoutClearance(sources: readonly FieldSource[]): FieldSource[] {
  return cached(upClose, sources, () => sources.map((source) => source.with({ clearanceM: NEAREST_M })));
}
