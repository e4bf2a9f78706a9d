import { antennasOf, type Site, transmittersOf } from '../site/site';

/** Text in the form in which it is searched: without case or accents, so that `zdar` finds `Žďár`. */
export function searchKey(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/\s+/g, ' ').trim();
}

export function matches(text: string, query: string): boolean {
  const key = searchKey(text);
  return searchKey(query)
    .split(' ')
    .every((word) => key.includes(word));
}

/** Every name, model and operator that a site can be found by. */
export function searchTextOf(site: Site): string {
  const words = [
    ...[site, ...site.masts, ...site.buildings, ...site.places, ...site.fences].map((part) => part.name),
    ...antennasOf(site).flatMap(({ antenna }) => [antenna.name, antenna.model]),
    ...transmittersOf(site).flatMap(({ transmitter: t }) => [t.name, t.operator, t.radio?.name ?? '']),
  ];
  return searchKey([...new Set(words)].join(' '));
}
