import { signKey } from '../results/signs';
import { antennasOf, type Site } from './site';

// Moved signs and the levels of work zones refer to parts by name, as a site file keeps no ids.

/** By what each stands for, the names in the keys of all the signs that a site could have. */
function signKeysOf(site: Site): Map<string, string> {
  const surfaces = [
    { id: 'ground', name: 'Ground' },
    ...site.buildings,
    ...site.masts.map(({ id, name }) => ({ id, name: `Foot of ${name}` })),
  ];
  const moved = Object.keys(site.signPositions).join('\n');
  return new Map([
    ...site.masts.map(({ id, name }) => [`foot ${id}`, signKey('foot', name)] as const),
    ...site.masts.flatMap(({ id, name }) =>
      Array.from({ length: 20 }, (_, i) => [`band ${i} ${id}`, signKey('band', `${i + 1} ${name}`)] as const),
    ),
    ...antennasOf(site).map(
      ({ mast, antenna }) => [antenna.id, signKey('antenna', `${mast.name} ${antenna.name}`)] as const,
    ),
    ...surfaces.map(({ id, name }) => [`roof ${id}`, signKey('roof', name)] as const),
    ...site.buildings.map(({ id, name }) => [`door ${id}`, signKey('door', `Inside ${name}`)] as const),
    ...site.places.map(({ id, name }) => [id, signKey('place', name)] as const),
    ...(moved.includes(' inside ') ? surfaces : []).flatMap((surface) =>
      site.fences.map(
        ({ id, name }) => [`${surface.id} ${id}`, signKey('fence', `${surface.name} inside ${name}`)] as const,
      ),
    ),
  ]);
}

function movedSigns(before: Site, after: Site): Site['signPositions'] {
  const now = signKeysOf({ ...after, signPositions: before.signPositions });
  const renamed = new Map([...signKeysOf(before)].map(([id, key]) => [key, now.get(id) ?? key]));
  return Object.fromEntries(
    Object.entries(after.signPositions).map(([key, at]) => {
      const [, stem = key, count = ''] = renamed.has(key) ? [] : (/^(.*)( \(\d+\))$/.exec(key) ?? []);
      return [(renamed.get(stem) ?? stem) + count, at];
    }),
  );
}

/** An edited site in which whatever named a renamed part names it still. */
export function withRenamesFollowed(before: Site, after: Site): Site {
  const partsOf = (site: Site): { id: string; name: string }[] => [
    ...site.buildings,
    ...site.places,
    ...site.fences,
    ...site.masts,
    ...antennasOf(site).map(({ antenna }) => antenna),
  ];
  if (Object.keys(after.signPositions).length === 0 && after.roofZones.every(({ level }) => !level)) return after;
  const names = new Map(partsOf(after).map(({ id, name }) => [id, name]));
  const renamed = partsOf(before).filter(({ id, name }) => (names.get(id) ?? name) !== name);
  if (renamed.length === 0) return after;
  const levels = new Set([...before.buildings, ...before.places].map(({ id }) => id));
  const roofZones = after.roofZones.map((zone) => {
    const part = renamed.find(({ id, name }) => name === zone.level && levels.has(id));
    return part ? { ...zone, level: names.get(part.id) } : zone;
  });
  return { ...after, roofZones, signPositions: movedSigns(before, after) };
}
