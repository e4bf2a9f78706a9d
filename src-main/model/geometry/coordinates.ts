import { InputError, messageOf, quoted } from '../input/errors';
import { plainText } from '../quantities/numbers';
import { MAX_LATITUDE } from '../site/fields';
import type { Position } from './frame';

export type Axis = keyof Position;

const HEMISPHERES = { latitude: 'NS', longitude: 'EW' };
const LIMITS = { latitude: MAX_LATITUDE, longitude: 180 };
const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = new RegExp(
  String.raw`^([NSEW])? ?([+-])? ?(${NUMBER})(?:(?: ?[°d:] ?| )(?:(${NUMBER})(?:(?: ?[':] ?| )(?:(${NUMBER}) ?"?)?)?)?)? ?([NSEW])?$`,
  'i',
);

/** Into the one form that `ANGLE` reads, from `52N30'36"`, `52N3036`, `523036N` and `52-30-36` among others. */
function tidy(text: string): string {
  return plainText(text)
    .replace(/[’′´‘]/g, "'")
    .replace(/''|[”″“]/g, '"')
    .replace(/(?<![\d.,])(\d{1,3})([NSEW])(\d\d?['\s]\s?(?:\d\d?(?:[.,]\d+)?"?)?)(?![\d°])/g, '$1°$3$2')
    .replace(
      /(?<![\d.,])(\d{2,3})([NSEW])([0-5]\d)([0-5]\d)(\d\d)?(?![\d.,])/g,
      (_, d, letter, m, s, hundredths = '0') => `${d}°${m}'${s}.${hundredths}${letter}`,
    )
    .replace(/(?<![\d.,])(\d{2,3})([0-5]\d)([0-5]\d(?:\.\d+)?)(?= ?[NSEW])/g, "$1°$2'$3")
    .replace(/(?<![\d.,-])(\d{1,3})-(\d\d?)-(?=\d)/g, "$1°$2'");
}

/** Reads an angle in decimal degrees, or degrees, minutes and seconds, with the axis that its letter names. */
export function parseAngle(text: string): { degrees: number; axis?: Axis } {
  // A spreadsheet's scientific notation.
  if (/^[+-]?\d[.,]\d+e[+-]\d\d?$/i.test(text)) return { degrees: Number(text.replace(',', '.')) };
  const match = ANGLE.exec(tidy(text));
  if (!match) throw new InputError(`${quoted(text)} is not a coordinate: write 49.56 or 49°33'36"N`);
  const [, before, sign, ...rest] = match;
  const after = rest.pop();
  const parts = rest.filter((part) => part !== undefined).map((part) => Number(part.replace(',', '.')));
  if (parts.slice(0, -1).some((part) => !Number.isInteger(part))) {
    throw new InputError(`${quoted(text)} has a fraction before its last part`);
  }
  if (parts.slice(1).some((part) => part >= 60)) throw new InputError('minutes and seconds must be below 60');
  const letter = (before ?? after)?.toUpperCase();
  if ((before && after) || (letter && sign === '-')) throw new InputError(`${quoted(text)} gives its hemisphere twice`);
  const size = parts.reduce((total, part, i) => total + part / 60 ** i, 0);
  return {
    degrees: sign === '-' || letter === 'S' || letter === 'W' ? 0 - size : size,
    axis: letter === undefined ? undefined : HEMISPHERES.latitude.includes(letter) ? 'latitude' : 'longitude',
  };
}

export function parseCoordinate(text: string, axis: Axis): number {
  const angle = parseAngle(text);
  if (angle.axis && angle.axis !== axis) throw new InputError(`${quoted(text)} is a ${angle.axis}, not a ${axis}`);
  if (Math.abs(angle.degrees) > LIMITS[axis]) throw new InputError(`a ${axis} must be within ±${LIMITS[axis]}°`);
  return angle.degrees;
}

/** Reads a pair. Latitude comes first unless hemisphere letters say otherwise. */
export function parsePosition(text: string): Position {
  const clean = tidy(text)
    .replace(/^[([]|[)\]]$/g, '')
    .slice(0, 200);
  const found = new Map<string, Position>();
  let cause: string | undefined;
  // Commas and spaces also occur inside an angle, so try each as the divider and ask for a single reading.
  for (const divider of clean.matchAll(/ ?[,;/] ?| |(?<=[NSEW])(?=[\d])/gi)) {
    const halves = [clean.slice(0, divider.index), clean.slice(divider.index + divider[0].length)] as const;
    const [first, second] = halves.map((half) => half.match(/\d+(?:[.,]\d+)?/g)?.length);
    const marked = /[,;/]/.test(divider[0]) || /[NSEW]/i.test(clean);
    const decimalComma = divider[0] === ',' && /^[^.]*\d$/.test(halves[0]);
    if (decimalComma || !halves.every((half) => ANGLE.test(half)) || (!marked && first !== second)) continue;
    try {
      const swapped = parseAngle(halves[0]).axis === 'longitude' || parseAngle(halves[1]).axis === 'latitude';
      const latitude = parseCoordinate(halves[swapped ? 1 : 0], 'latitude');
      const longitude = parseCoordinate(halves[swapped ? 0 : 1], 'longitude');
      found.set(`${latitude} ${longitude}`, { latitude, longitude });
    } catch (error) {
      cause = messageOf(error);
    }
  }
  if (found.size === 1) return [...found.values()][0]!;
  if (found.size > 1) throw new InputError(`${quoted(text)} can be read in two ways: put a semicolon between the two`);
  throw new InputError(cause ?? `${quoted(text)} is not a pair of coordinates: write 49.56, 16.07`);
}

export function formatPosition({ latitude, longitude }: Position): string {
  const part = (degrees: number, letters: string): string =>
    `${Math.abs(degrees).toFixed(6)}° ${letters[degrees < 0 ? 1 : 0]}`;
  return `${part(latitude, HEMISPHERES.latitude)}, ${part(longitude, HEMISPHERES.longitude)}`;
}
