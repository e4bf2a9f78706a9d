import { round, roundUp } from './numbers';
import { type Band, METRES_PER_FOOT, type UnitSystem } from './units';

/** `decimals` are those of a length that can be edited: few enough that one stored to the millimetre reads as typed. */
export const LENGTH_UNITS = {
  metric: { unit: 'm', metres: 1, decimals: 3 },
  us: { unit: 'ft', metres: METRES_PER_FOOT, decimals: 2 },
};

/** A number to so many significant figures, without trailing zeros and with all of its whole part. */
export function figures(value: number, count = 4): string {
  return String(Math.abs(value) >= 10 ** count ? Math.round(value) : Number(value.toPrecision(count)));
}

/** A length as a bare number in the system's unit. */
export function lengthIn(metres: number, units: UnitSystem, decimals = 2): number {
  return round(metres / LENGTH_UNITS[units].metres, decimals);
}

export function formatLength(metres: number, units: UnitSystem, decimals = 2): string {
  return `${lengthIn(metres, units, decimals)} ${LENGTH_UNITS[units].unit}`;
}

/** A distance to keep: rounded up, to the centimetre or the tenth of a foot. */
export function formatKeepOut(metres: number, units: UnitSystem): string {
  const decimals = units === 'metric' ? 2 : 1;
  return `${roundUp(metres / LENGTH_UNITS[units].metres, decimals).toFixed(decimals)} ${LENGTH_UNITS[units].unit}`;
}

export function formatBand({ frequencyMhz, frequencyMaxMhz = frequencyMhz }: Band): string {
  return `${[...new Set([frequencyMhz, frequencyMaxMhz])].map((end) => figures(end, 9)).join('–')} MHz`;
}

export function formatPower(watts: number | null): string {
  if (watts === null) return 'unknown';
  return watts >= 10_000 ? `${figures(watts / 1000)} kW` : `${figures(watts)} W`;
}

/** A ratio as a percentage, rounded up so that nothing over a limit prints as 100 %. */
export function formatPercent(ratio: number): string {
  return `${roundUp(100 * ratio, ratio < 0.1 ? 1 : 0)} %`;
}

/** As "42 % of the public limit". */
export function formatOfLimit(ratio: number, limit: string): string {
  return `${formatPercent(ratio)} of the ${limit}`;
}

/** A size or a height that comes from a search, rounded to what that can support: up, or down if `outward` is −1. */
export function formatRound(metres: number, units: UnitSystem, outward: 1 | -1 = 1): string {
  const value = metres / LENGTH_UNITS[units].metres;
  const step = units === 'us' || metres >= 10 ? 1 : 0.5;
  return `${outward * step * Math.ceil((outward * value) / step - 1e-9) + 0} ${LENGTH_UNITS[units].unit}`;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** The first few of a list, and how many more there are. */
export function listed(items: readonly string[], most = 4): string {
  const more = items.length - most;
  return more > 1 ? `${items.slice(0, most).join(', ')} and ${more} more` : items.join(', ');
}

/** As "2 × 40 W", for several equal transmitters. */
export function formatEachPower(count: number, watts: number | null): string {
  return `${count > 1 ? `${count} × ` : ''}${formatPower(watts)}`;
}

/** The local date, as 2027-03-01. */
export function today(): string {
  return new Date().toLocaleDateString('sv');
}
