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

/**
 * The second main beam that a stack has, upward or downward, once its elements are nearly a wavelength apart. Only
 * their own pattern weakens it. An upright dipole or a panel sends little that way, and a bay that lies flat all.
 */
export function gratingLossDb(
  downDeg: number,
  [fromDeg, toDeg]: Tilts,
  widthDeg: number,
  band: Band,
  mayLieFlat: boolean,
): number {
  const nearest = 1 / WIDEST_SPACING[isBroadcast(band) ? 'broadcast' : 'other'];
  const short = nearest - Math.max(sine(downDeg) - sine(fromDeg), sine(toDeg) - sine(downDeg));
  const elementDb = mayLieFlat ? 0 : -toDb(cosine(downDeg) ** 2 + 1e-9);
  return elementDb + lobeLossDb(Math.max(0, short), widthDeg * RADIANS_PER_DEGREE);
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
