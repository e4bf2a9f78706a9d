import type { Position } from '$model/geometry/frame';
import type { Mapping } from '$model/input/mapping';
import type { StandardId } from '$model/site/standard';
import { allTowns, countries, type Town } from './towns-list';

const STANDARDS: [StandardId, string][] = [
  ['fcc', 'US PR GU VI AS MP'],
  ['canada-sc6', 'CA'],
  ['arpansa', 'AU'],
  ['eu', 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'],
];

/** By the nearest town, so near a border it may be the neighbour's. */
export async function standardAt({
  latitude,
  longitude,
}: Position): Promise<{ standard: StandardId; country: string; usesFeet: boolean }> {
  const shrink = Math.cos((latitude * Math.PI) / 180);
  const apart = (town: Town): number =>
    Math.hypot(town.latitude - latitude, shrink * (((town.longitude - longitude + 540) % 360) - 180));
  const { country } = (await allTowns()).reduce((best, town) => (apart(town) < apart(best) ? town : best));
  const standard = STANDARDS.find(([, codes]) => codes.includes(country))?.[0] ?? 'icnirp-2020';
  return { standard, country: countries.of(country)!, usesFeet: country === 'US' };
}

export interface Suggested {
  usual: NonNullable<Mapping['usual']>;
  country: string;
}

/** For sites that are all under one standard. Those at 0°, 0° have no position yet. */
export async function usualFor(positions: readonly Position[]): Promise<Suggested | undefined> {
  const [first, ...others] = await Promise.all(
    positions.filter(({ latitude, longitude }) => latitude || longitude).map(standardAt),
  );
  if (!first || others.some(({ standard }) => standard !== first.standard)) return undefined;
  return { usual: { standard: first.standard, ...(first.usesFeet && { units: 'us' }) }, country: first.country };
}
