import { RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { type Band, toDb } from '../../model/quantities/units';
import { cosine, lobeLossDb, sine } from './beam';

// What follows from an antenna being a row of equal elements, one above the other.

/** The highest and the lowest electrical downtilt. */
export type Tilts = [fromDeg: number, toDeg: number];

/** Television's bands I and III, and FM. */
const BROADCAST_MHZ = [
  [47, 108],
  [174, 240],
] as const;
/** In wavelengths. Broadcast bays are hung a whole one apart, and other stacks stay under that. */
const WIDEST_SPACING = { broadcast: 1.1, other: 0.9 };
/** A stated spacing holds to this share, as it is cut for the middle of a band. */
const SPACING_TOLERANCE = 0.05;
/** Bays are fed a little unevenly, through their coupling or to fill nulls, so side lobes are this much higher. */
const UNEVEN_DB = 1.5;

export function isBroadcast({ frequencyMhz, frequencyMaxMhz = frequencyMhz }: Band): boolean {
  return BROADCAST_MHZ.some(([fromMhz, toMhz]) => frequencyMhz <= toMhz && frequencyMaxMhz >= fromMhz);
}

/** Bands IV and V, under the mobile bands. */
export function isTelevision({ frequencyMhz }: Band): boolean {
  return frequencyMhz >= 470 && frequencyMhz <= 700;
}

/**
 * The share of its peak that one element of a stack radiates straight up and down. An upright dipole has a null there,
 * and one that lies flat has its peak. A screen behind that one is too small to shade it, and leaves about a quarter.
 * In a cross-polarised panel under half of the power is in level currents.
 */
const POLAR_SHARES = { upright: 0, slant: 0.1, screened: 0.25, flat: 1 };
export type Element = keyof typeof POLAR_SHARES;

function elementLossDb(downDeg: number, element: Element): number {
  return -toDb(cosine(downDeg) ** 2 + POLAR_SHARES[element] * sine(downDeg) ** 2 + 1e-9);
}

/**
 * The second main beam that a stack has, upward or downward, once its elements are nearly a wavelength apart. Only
 * their own pattern weakens it.
 */
export function gratingLossDb(
  downDeg: number,
  [fromDeg, toDeg]: Tilts,
  widthDeg: number,
  band: Band,
  element: Element,
): number {
  const nearest = 1 / WIDEST_SPACING[isBroadcast(band) ? 'broadcast' : 'other'];
  const short = nearest - Math.max(sine(downDeg) - sine(fromDeg), sine(toDeg) - sine(downDeg));
  return elementLossDb(downDeg, element) + lobeLossDb(Math.max(0, short), widthDeg * RADIANS_PER_DEGREE);
}

/**
 * The peaks of an evenly fed row's side lobes: 1 / u of the field sin(u) / u, where u = π L sin θ / λ and the beam is
 * 0.886 λ / L radians wide. The first lies 1.6 widths off the axis, 13 dB down.
 */
export function sideLobeLossDb(offDeg: number, widthDeg: number): number {
  return (
    2 * toDb(Math.PI * 0.886 * Math.max(1.6, sine(Math.min(90, Math.abs(offDeg))) / (widthDeg * RADIANS_PER_DEGREE)))
  );
}

/** The peaks of the array factor of so many bays, at any tilt of the range. Each is taken to radiate equally all round. */
export function baysLossDb(downDeg: number, [fromDeg, toDeg]: Tilts, bays: number, spacing: number): number {
  const turns = [fromDeg, toDeg].flatMap((tiltDeg) =>
    [-1, 1].map((way) => spacing * (1 + way * SPACING_TOLERANCE) * (sine(downDeg) - sine(tiltDeg))),
  );
  // How near the step in phase from bay to bay comes to a whole number of turns.
  const [least, most] = [Math.min(...turns), Math.max(...turns)];
  if (Math.ceil(least) <= most) return 0;
  const off = Math.PI * Math.min(least - Math.floor(least), Math.ceil(most) - most);
  const across = bays * Math.sin(off);
  const field = bays * off < Math.PI / 2 ? Math.sin(bays * off) / across : 1 / across;
  const lossDb = -2 * toDb(field);
  return lossDb - Math.min(UNEVEN_DB, lossDb / 4);
}
