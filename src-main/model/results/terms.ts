import type { ExposureClass } from '../site/standard';

/** What a figure is: the peak over a body, the spatial average, or with that the peak as a ratio to the local limit. */
export type Basis = 'peak' | 'average' | 'local';

/** One transmitter's part of a figure: `densityWm2` is P · G · N · k / (4π R² · loss). */
export interface Term {
  transmitter: string;
  antenna: string;
  frequencyMhz: number;
  /** P: the mean power that reaches the antenna. */
  powerW: number;
  /** R: from the antenna's centre to the spot. */
  distanceM: number;
  /** The spot's direction: clockwise from the antenna's azimuth, and up from the horizontal. */
  offAzimuthDeg: number;
  elevationDeg: number;
  /** G: the far-field gain in that direction. */
  gainDbi: number;
  /** N: what the antenna's length, its near field and the average over the body change. */
  nearFieldDb: number;
  /** k */
  reflection: number;
  /** Through a wall or a roof. */
  lossDb: number;
  densityWm2: number;
  /** For a figure that is a cap on the peak, the local limit. */
  limitWm2: number;
  oet65: PlainResult;
}

/** The Bulletin's own formulas at the same spot. */
export interface PlainResult {
  peakGainDbi: number;
  /** With a reflection factor of 2.56: at the peak gain, and at the gain toward the spot. */
  atPeakWm2: number;
  towardWm2: number;
  /** Only for a person in front of the antenna and level with it, and nearer than where it meets the far field. */
  cylinder?: { levelM: number; beamwidthDeg: number; lengthM: number; densityWm2: number };
  limitWm2: number;
}

/** How an area's figure is made up. */
export interface Calculation {
  exposureClass: ExposureClass;
  basis: Basis;
  /** Largest first. With `ambientRatio`, their shares of their limits add up to the figure. */
  terms: Term[];
  ambientRatio: number;
}

/** As `check` gives it, against the public limit. */
export interface PublicTerm {
  transmitter: string;
  antenna?: string;
  /** Null for the ambient level. */
  distanceM: number | null;
  densityWm2: number;
  publicLimitWm2: number;
}
