import type { SiteSummary } from '$api';
import type { Note } from '$model/note';
import { matches } from '$model/search';
import type { Site } from '$model/site';
import { MapPin } from '@lucide/svelte';
import type { Component } from 'svelte';
import { type Located, partsOf } from '../state/parts';
import { PART_KINDS } from '../ui/part-kinds';

export interface TreeRow {
  siteId: string;
  /** Empty for the site itself. */
  partId: string;
  depth: number;
  icon: Component;
  name: string;
  detail?: string;
  flag?: Note['kind'];
}

function wordsOf({ kind, part }: Located): string {
  if (kind === 'antenna') return `${part.name} ${part.model}`;
  return kind === 'transmitter' ? `${part.name} ${part.operator} ${part.radio?.name ?? ''}` : part.name;
}

/** The open site's parts that match the search, with all that holds them and all that they hold. */
function partRows(
  siteId: string,
  site: Site,
  search: string,
  notes: readonly Pick<Note, 'kind' | 'partId'>[],
): TreeRow[] {
  const byOwner = new Map<string, Located[]>();
  for (const located of partsOf(site))
    (byOwner.get(located.ownerId) ?? byOwner.set(located.ownerId, []).get(located.ownerId)!).push(located);

  function below(ownerId: string, depth: number, above: string): TreeRow[] {
    return (byOwner.get(ownerId) ?? []).flatMap((located): TreeRow[] => {
      const { kind, part } = located;
      const words = `${above} ${wordsOf(located)}`;
      const children = below(part.id, depth + 1, words);
      if (search && children.length === 0 && !matches(words, search)) return [];
      const ids = [part.id, ...(kind === 'antenna' ? part.transmitters.map(({ id }) => id) : [])];
      const flag = (['gap', 'warning'] as const).find((level) =>
        notes.some((note) => note.kind === level && ids.includes(note.partId)),
      );
      const row = { siteId, partId: part.id, depth, icon: PART_KINDS[kind].icon, name: part.name, flag };
      // Transmitters are searched, but shown on their antenna.
      return kind === 'antenna' ? [{ ...row, detail: part.model }] : [row, ...children];
    });
  }
  return below('', 1, site.name);
}

export function rowsOf(
  found: readonly SiteSummary[],
  open: { id: string; site?: Site },
  search: string,
  notes: readonly Pick<Note, 'kind' | 'partId'>[],
): TreeRow[] {
  const siteRow = (siteId: string, name: string): TreeRow => ({ siteId, partId: '', depth: 0, icon: MapPin, name });
  const openRows = open.site ? [siteRow(open.id, open.site.name), ...partRows(open.id, open.site, search, notes)] : [];
  const rows = found.flatMap(({ id, name }) => (id === open.id ? openRows : [siteRow(id, name)]));
  // The list is cut short in a large database, and the open site may be past its end.
  return search || found.some(({ id }) => id === open.id) ? rows : [...openRows, ...rows];
}
