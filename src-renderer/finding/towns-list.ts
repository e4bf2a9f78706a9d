import { searchKey } from '$model/app/search';
import type { Position } from '$model/geometry/frame';

export interface Named extends Position {
  name: string;
  detail: string;
}

export type Town = Named & { key: string; country: string };

export const countries = new Intl.DisplayNames('en', { type: 'region' });
let loaded: Promise<Town[]> | undefined;

export function allTowns(): Promise<Town[]> {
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
