import { ChevronDown, ChevronRight, MapPin } from '@lucide/svelte';
import type { Component } from 'svelte';
import type { SiteSummary } from '$api';
import { cached } from '$model/app/cache';
import { matches } from '$model/app/search';
import { isDirectional } from '$model/equipment/equipment';
import { figures, plural } from '$model/quantities/format';
import type { Note } from '$model/results/note';
import type { Antenna, Site } from '$model/site/site';
import type { Building } from '$model/site/surroundings';
import { type Located, partsOf } from '../state/parts';
import { common } from '../state/several';
import { ANTENNA_ICONS, PART_KINDS } from '../ui/part-kinds';

export interface TreeRow {
  siteId: string;
  /** Empty for the site itself. */
  partId: string;
  depth: number;
  icon: Component;
  name: string;
  detail?: string;
  flag?: Note['kind'];
  /** Only for the row that stands for a site's many buildings. */
  isExpanded?: boolean;
}

/** What the tree shows of the open site. */
export interface Shown {
  id: string;
  site?: Site;
  selectedId: string;
  notes: readonly Pick<Note, 'kind' | 'partId'>[];
  buildingsExpanded: boolean;
}

/** The gravest flag that any of some parts has. */
type Flags = (ids: readonly string[]) => Note['kind'] | undefined;

const BUILDINGS = 'buildings';
const MOST_UNGROUPED = 12;
const MOST_LISTED = 200;

/** Many are a group. Closed, that still shows the buildings that are selected or flagged. */
function buildingRows(buildings: Building[], { id, selectedId, buildingsExpanded }: Shown, flags: Flags): TreeRow[] {
  const rowOf = ({ id: partId, name }: Building, depth: number): TreeRow => ({
    siteId: id,
    partId,
    depth,
    icon: PART_KINDS.building.icon,
    name,
    flag: flags([partId]),
  });
  if (buildings.length <= MOST_UNGROUPED) return buildings.map((building) => rowOf(building, 1));
  const listed = buildings.filter(
    ({ id }, i) => id === selectedId || (buildingsExpanded && i < MOST_LISTED) || flags([id]),
  );
  const group: TreeRow = {
    siteId: id,
    partId: BUILDINGS,
    depth: 1,
    icon: buildingsExpanded ? ChevronDown : ChevronRight,
    name: plural(buildings.length, 'building'),
    detail: buildingsExpanded && listed.length < buildings.length ? 'search for the rest' : undefined,
    isExpanded: buildingsExpanded,
  };
  return [group, ...listed.map((building) => rowOf(building, 2))];
}

/** As "120° · Alpha · 800/1800", and "new" or "to go" if all of it is. */
function detailOf({ type, patterns, azimuthDeg, transmitters }: Antenna): string {
  const distinct = (values: string[]): string => [...new Set(values.filter(Boolean))].join('/');
  return [
    { existing: '', proposed: 'new', removed: 'to go' }[common(transmitters.map(({ status }) => status)) ?? 'existing'],
    (isDirectional(type) || patterns.length > 0) && `${figures(azimuthDeg)}°`,
    distinct(transmitters.map(({ operator }) => operator)),
    distinct(transmitters.map(({ frequencyMhz }) => figures(frequencyMhz, 5))),
  ]
    .filter(Boolean)
    .join(' · ');
}

function wordsOf({ kind, part }: Located): string {
  if (kind === 'antenna') return `${part.name} ${part.model}`;
  return kind === 'transmitter' ? `${part.name} ${part.operator} ${part.radio?.name ?? ''}` : part.name;
}

/** The open site's parts that match the search, with all that holds them and all that they hold. */
function partRows(site: Site, shown: Shown, search: string): TreeRow[] {
  const flagged = (level: Note['kind']): Set<string> =>
    new Set(shown.notes.filter(({ kind }) => kind === level).map(({ partId }) => partId));
  const [gaps, warnings] = [flagged('gap'), flagged('warning')];
  const flags: Flags = (ids) =>
    ids.some((id) => gaps.has(id)) ? 'gap' : ids.some((id) => warnings.has(id)) ? 'warning' : undefined;
  const byOwner = new Map<string, Located[]>();
  for (const located of partsOf({ ...site, buildings: [] })) cached(byOwner, located.ownerId, () => []).push(located);

  function below(ownerId: string, depth: number, above: string): TreeRow[] {
    return (byOwner.get(ownerId) ?? []).flatMap((located): TreeRow[] => {
      const { kind, part } = located;
      const words = `${above} ${wordsOf(located)}`;
      const children = below(part.id, depth + 1, words);
      if (search && children.length === 0 && !matches(words, search)) return [];
      const ids = [part.id, ...(kind === 'antenna' ? part.transmitters.map(({ id }) => id) : [])];
      const flag = flags(ids);
      const row = { siteId: shown.id, partId: part.id, depth, icon: PART_KINDS[kind].icon, name: part.name, flag };
      // Transmitters are searched, but shown on their antenna.
      if (kind === 'antenna') return [{ ...row, icon: ANTENNA_ICONS[part.type], detail: detailOf(part) }];
      return [{ ...row, detail: kind === 'mast' ? part.operator : undefined }, ...children];
    });
  }
  const buildings = search
    ? site.buildings.filter(({ name }) => matches(`${site.name} ${name}`, search))
    : site.buildings;
  return [...below('', 1, site.name), ...buildingRows(buildings, shown, flags)];
}

export function rowsOf(found: readonly SiteSummary[], open: Shown, search: string): TreeRow[] {
  const siteRow = (siteId: string, name: string): TreeRow => ({ siteId, partId: '', depth: 0, icon: MapPin, name });
  const openRows = open.site ? [siteRow(open.id, open.site.name), ...partRows(open.site, open, search)] : [];
  const rows = found.flatMap(({ id, name }) => (id === open.id ? openRows : [siteRow(id, name)]));
  // The list is cut short in a large database, and the open site may be past its end.
  return search || found.some(({ id }) => id === open.id) ? rows : [...openRows, ...rows];
}
