import { sum } from '../geometry/geometry';
import { figures, formatPercent, lengthIn, plural } from '../quantities/format';
import type { Basis, Calculation, Term } from './terms';

// A calculation as rows of text, which the window and the evaluation both show. Lengths are in metres, as the formulas need.

export type DensityUnit = 'W/m²' | 'mW/cm²';

export interface TextTable {
  headers: string[];
  rows: string[][];
  total: string[];
}

export const BASIS_NAMES: Record<Basis, string> = {
  peak: 'the spatial peak over a standing person',
  average: 'the spatial average over a standing person',
  local:
    "the spatial peak against ICNIRP 2020's local reference levels, which cap the peak wherever the average is used. It is higher here than the average against the standard's own limit",
};

export const TERMS_KEY =
  "Density = P × G × N × k / (4π R² × loss), with G, N and the loss as ratios; 1 mW/cm² is 10 W/m². P is the mean power into the antenna, and R the distance from its centre. G is the far-field gain toward the spot, whose direction is given from the antenna's azimuth and from the horizontal. N is what the near field, the antenna's length and any spatial average change. Within 20 cm of an antenna, the value at 20 cm is used. k is the reflection, which exceeds 4 only where the reflected ray is stronger than the direct one.";

export const PLAIN_KEY =
  'Far field = 2.56 × P × G / (4π R²), at the peak gain and at the gain toward the spot. Cylinder = P / (Φ r L), with the beamwidth Φ in radians, the horizontal distance r and the length L; it is given only where it is valid: for a person in front of the antenna with part of the body level with it, out to where it meets the far field. Neither credits a wall or a roof.';

/** With more transmitters than this, those that hardly count share a row. */
const MOST_ROWS = 16;
const SLIGHT = { terms: 0.002, plain: 0.02 };

export function densityIn(wm2: number, unit: DensityUnit): string {
  const value = unit === 'W/m²' ? wm2 : wm2 / 10;
  return value > 0 && value < 1e-5 ? '< 0.00001' : figures(value, 3);
}

export function totalDensityWm2({ terms }: Calculation): number {
  return sum(terms.map(({ densityWm2 }) => densityWm2));
}

const shareOf = ({ densityWm2, limitWm2 }: Term): number => densityWm2 / limitWm2;
const share = (ratio: number): string => `${(100 * ratio).toFixed(ratio < 0.1 ? 2 : 1)} %`;
const metres = (value: number): string => lengthIn(value, 'metric', value < 1 ? 3 : 2).toString();
const decibels = (value: number): string => (Math.abs(value) < 0.05 ? '0.0' : value.toFixed(1));
const nameOf = ({ antenna, transmitter }: Term): string => `${antenna} / ${transmitter}`;

/** A row with a name at its start and some figures at given columns. */
function sparse(headers: string[], name: string, cells: Record<number, string>): string[] {
  return headers.map((_, i) => (i === 0 ? name : (cells[i] ?? '')));
}

export function termsTable({ terms, ambientRatio }: Calculation, unit: DensityUnit): TextTable {
  const total = sum(terms.map(shareOf));
  const slight = terms.length > MOST_ROWS ? terms.filter((term) => shareOf(term) < SLIGHT.terms * total) : [];
  const headers = [
    'Transmitter',
    'MHz',
    'P (W)',
    'R (m)',
    'Off azimuth',
    'Elevation',
    'G (dBi)',
    'N (dB)',
    'k',
    'Loss (dB)',
    `Density (${unit})`,
    `Limit (${unit})`,
    'Share',
  ];
  const rowOf = (term: Term): string[] => [
    nameOf(term),
    figures(term.frequencyMhz, 6),
    figures(term.powerW),
    metres(term.distanceM),
    ...[term.offAzimuthDeg, term.elevationDeg].map((degrees) => `${Math.round(degrees) || 0}°`),
    decibels(term.gainDbi),
    decibels(term.nearFieldDb),
    term.reflection.toFixed(2),
    decibels(term.lossDb),
    densityIn(term.densityWm2, unit),
    densityIn(term.limitWm2, unit),
    share(shareOf(term)),
  ];
  const summed = (name: string, some: Term[], figure: string): string[] =>
    sparse(headers, name, { 10: densityIn(sum(some.map(({ densityWm2 }) => densityWm2)), unit), 12: figure });
  return {
    headers,
    rows: [
      ...terms.filter((term) => !slight.includes(term)).map(rowOf),
      ...(slight.length > 0 ? [summed(plural(slight.length, 'other'), slight, share(sum(slight.map(shareOf))))] : []),
      ...(ambientRatio > 0 ? [sparse(headers, 'Ambient level', { 12: share(ambientRatio) })] : []),
    ],
    total: summed('Total, rounded up', terms, formatPercent(total + ambientRatio)),
  };
}

/** The shares of the limit by the far field at peak gain, by the far field toward the spot, and by the cylinder. */
function plainShares(terms: readonly Term[]): number[] {
  const each = terms.map(({ oet65: { atPeakWm2, towardWm2, cylinder, limitWm2 } }) =>
    [atPeakWm2, towardWm2, cylinder?.densityWm2 ?? 0].map((wm2) => wm2 / limitWm2),
  );
  return [0, 1, 2].map((i) => sum(each.map((shares) => shares[i]!)));
}

export function plainTable({ terms }: Calculation, unit: DensityUnit): TextTable {
  const totals = plainShares(terms);
  const slight = terms.filter((term) => plainShares([term]).every((ratio, i) => ratio <= SLIGHT.plain * totals[i]!));
  const hasCylinder = totals[2]! > 0;
  const headers = [
    'OET 65',
    'Peak gain (dBi)',
    `Limit (${unit})`,
    'Far field, peak gain',
    'Far field, toward spot',
    ...(hasCylinder ? ['Φ', 'r (m)', 'L (m)', 'Cylinder'] : []),
  ];
  const summed = (name: string, some: Term[], format: (ratio: number) => string): string[] => {
    const [atPeak, toward, cylinder] = plainShares(some).map(format) as [string, string, string];
    return sparse(headers, name, { 3: atPeak, 4: toward, 8: cylinder });
  };
  const rowOf = (term: Term): string[] => {
    const { peakGainDbi, limitWm2, cylinder } = term.oet65;
    const [atPeak, toward, inCylinder] = plainShares([term]).map(share) as [string, string, string];
    const beside = cylinder
      ? [`${Math.round(cylinder.beamwidthDeg)}°`, metres(cylinder.levelM), metres(cylinder.lengthM), inCylinder]
      : ['–', '–', '–', '–'];
    return [
      nameOf(term),
      figures(peakGainDbi),
      densityIn(limitWm2, unit),
      atPeak,
      toward,
      ...(hasCylinder ? beside : []),
    ];
  };
  const isJoined = slight.length > 1;
  return {
    headers,
    rows: [
      ...terms.filter((term) => !isJoined || !slight.includes(term)).map(rowOf),
      ...(isJoined ? [summed(plural(slight.length, 'other'), slight, share)] : []),
    ],
    total: summed('Total, of the limit', terms, formatPercent),
  };
}

/** Why the figure differs from the Bulletin's far field toward the same spot. */
export function differenceText({ terms, basis }: Calculation): string {
  const [first] = terms;
  if (!first) return '';
  const { nearFieldDb, reflection, lossDb, limitWm2, oet65, gainDbi } = first;
  const way = (db: number): string => `${db > 0 ? 'adds' : 'takes off'} ${Math.abs(db).toFixed(1)} dB`;
  const causes = [
    oet65.peakGainDbi - gainDbi > 1 &&
      `its gain toward the spot is ${(oet65.peakGainDbi - gainDbi).toFixed(1)} dB under the peak`,
    Math.abs(nearFieldDb) >= 0.5 &&
      `treating it as an antenna of real size, and not as a point, ${basis === 'average' ? 'and averaging over the body ' : ''}${way(nearFieldDb)}`,
    Math.abs(reflection - 2.56) > 0.1 && `the surface reflects by a factor of ${reflection.toFixed(2)}, not 2.56`,
    lossDb >= 0.5 && `the building takes off ${lossDb.toFixed(1)} dB`,
    Math.abs(limitWm2 / oet65.limitWm2 - 1) > 0.01 && 'the limit is that for a local peak or a pulse',
  ].filter((cause) => cause !== false);
  const far =
    causes.length > 0
      ? `Why the figure differs from the far field, for ${nameOf(first)}: ${causes.join('; ')}.`
      : `For ${nameOf(first)}, the model and the far-field formula agree.`;
  return oet65.cylinder
    ? `${far} This close, the cylinder is the better check. It spreads the power evenly over the antenna's length and has no reflection, where the model follows the antenna's pattern, its ends and the part of the body that is beside it.`
    : far;
}
