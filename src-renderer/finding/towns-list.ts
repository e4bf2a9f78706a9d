import { searchKey } from '$model/app/search';
import type { Position } from '$model/geometry/frame';
import type { StandardId } from '$model/site/standard';

export interface Named extends Position {
  name: string;
  detail: string;
}

type Town = Named & { key: string; country: string };

const countries = new Intl.DisplayNames('en', { type: 'region' });
let loaded: Promise<Town[]> | undefined;

function allTowns(): Promise<Town[]> {
  return (loaded ??= import('virtual:towns').then(({ default: text }) =>
    text.split('\n').map((line) => {
      const [name = '', country = '', latitude, longitude, state = ''] = line.split('\t');
      return {
        name,
        key: searchKey(name),
        country,
        detail: state,
        latitude: Number(latitude),
        longitude: Number(longitude),
      };
    }),
  ));
}

/** The largest whose names begin so. What follows a comma is the start of a country. */
export async function findTowns(query: string, most: number): Promise<Named[]> {
  const [name = '', land = ''] = query.split(',').map(searchKey);
  const found = (await allTowns()).filter(
    ({ key, country }) =>
      key.startsWith(name) && (land === country.toLowerCase() || searchKey(countries.of(country)!).startsWith(land)),
  );
  return [...found.filter(({ key }) => key === name), ...found.filter(({ key }) => key !== name)]
    .slice(0, most)
    .map((town) => ({ ...town, detail: [town.detail, countries.of(town.country)].filter(Boolean).join(', ') }));
}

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
}: Position): Promise<{ standard: StandardId; country: string }> {
  const shrink = Math.cos((latitude * Math.PI) / 180);
  const apart = (town: Town): number =>
    Math.hypot(town.latitude - latitude, shrink * (((town.longitude - longitude + 540) % 360) - 180));
  const { country } = (await allTowns()).reduce((best, town) => (apart(town) < apart(best) ? town : best));
  const standard = STANDARDS.find(([, codes]) => codes.includes(country))?.[0] ?? 'icnirp-2020';
  return { standard, country: countries.of(country)! };
}
