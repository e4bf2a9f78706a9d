import { type Influence, influenceOf } from '../engine/scene/neighbours';
import { searchKey, searchTextOf } from '../model/app/search';
import { newId } from '../model/site/fields';
import { difference } from '../model/site/patch';
import { mapImages, type Antenna, type Site } from '../model/site/site';
import type { Db } from './database';
import type { Images } from './images';
import { camelCase, hashOf, type RowTable, rowTable, type Values } from './rows';

export interface StoredSite {
  id: string;
  /** Changes with every write, so that an edit made on an older copy can be told. */
  revision: string;
  site: Site;
}

export interface SiteSummary {
  id: string;
  name: string;
  latitude: number;
  longitude: number;
}

export type Listed = SiteSummary &
  Influence & { revision: string; /** Its name in the list that it came from. */ listedAs: string | null };

export interface Sites {
  read(id: string): StoredSite | undefined;
  /** The same, from memory if it is the fixed site that was written last. It must not be changed. */
  readToReplace(id: string): StoredSite | undefined;
  revision(id: string): string | undefined;
  /** Replaces the site, and those of its lists that differ from what is stored; null deletes it. */
  write(id: string, site: Site | null, stored: Site | undefined, isFixed?: boolean): void;
  /** The first, by name, of those in which every word of the query occurs, and how many there are. */
  search(query: string): { sites: SiteSummary[]; total: number };
  influences(): Listed[];
}

const MOST_LISTED = 200;

interface PartTable {
  table: string;
  /** The key under which its rows name their owner, where that is not the site itself. */
  ownerKey?: string;
  /** Values whose NULL means something other than absence. */
  nulls?: Values;
  parts?: PartTable[];
}

/** Each list in a site is the table of the same name. */
const PARTS: PartTable[] = [
  {
    table: 'masts',
    parts: [
      { table: 'work_zones', ownerKey: 'mastId' },
      {
        table: 'antennas',
        ownerKey: 'mastId',
        parts: [{ table: 'transmitters', ownerKey: 'antennaId', nulls: { powerW: null } }],
      },
    ],
  },
  { table: 'buildings' },
  { table: 'places' },
  { table: 'fences' },
  { table: 'underlays' },
  { table: 'roof_zones' },
  { table: 'jobs' },
];

interface OpenPart extends PartTable {
  key: string;
  rows: RowTable;
  parts: OpenPart[];
}

function openParts(db: Db, tables: PartTable[] = []): OpenPart[] {
  return tables.map((part) => ({
    ...part,
    key: camelCase(part.table),
    rows: rowTable(db, part.table, 'site_id'),
    parts: openParts(db, part.parts),
  }));
}

function insertTree(rows: RowTable, values: Values, parts: OpenPart[], siteId: string): void {
  rows.insert(Object.fromEntries(Object.entries(values).filter(([key]) => !parts.some((part) => part.key === key))));
  for (const part of parts) {
    const owner = part.ownerKey ? { [part.ownerKey]: values.id } : {};
    (values[part.key] as Values[]).forEach((child, position) =>
      insertTree(part.rows, { ...child, ...owner, siteId, position }, part.parts, siteId),
    );
  }
}

function attachParts(owners: Values[], parts: OpenPart[], id: string): void {
  for (const { key, rows, ownerKey = 'siteId', nulls, parts: below } of parts) {
    const lists = new Map(owners.map((owner) => [owner.id, (owner[key] = [] as Values[])]));
    // SQLite would sort them by copying every row.
    const inOrder = rows.select(id).sort((a, b) => Number(a.position) - Number(b.position));
    const children = inOrder.map((row) => {
      const { [ownerKey]: ownerId, siteId, position, ...values } = row;
      const child = { ...nulls, ...values };
      lists.get(ownerId)!.push(child);
      return child;
    });
    attachParts(children, below, id);
  }
}

/** With hashes for patterns, which are most of a site. */
function comparable(site: Site): Values {
  const hashed = (antenna: Antenna): Values => ({ ...antenna, patterns: hashOf(antenna.patterns) });
  return { ...site, masts: site.masts.map((mast) => ({ ...mast, antennas: mast.antennas.map(hashed) })) };
}

export function openSites(db: Db, images: Images): Sites {
  const rows = rowTable(db, 'sites', 'id');
  const parts = openParts(db, PARTS);
  const matching = 'FROM sites WHERE NOT EXISTS (SELECT 1 FROM json_each(?) WHERE instr(search_text, value) = 0)';
  const search = db.prepare<[string], SiteSummary>(
    `SELECT id, name, latitude, longitude ${matching} ORDER BY name COLLATE NOCASE LIMIT ${MOST_LISTED}`,
  );
  const count = db.prepare<[string], number>(`SELECT count(*) ${matching}`).pluck();
  const influences = db.prepare<[], Listed>(
    "SELECT id, revision, name, latitude, longitude, eirp_w AS eirpW, spread_m AS spreadM, listed_json ->> 'name' AS listedAs FROM sites",
  );
  const revision = db.prepare<[string], string>('SELECT revision FROM sites WHERE id = ?').pluck();
  const read = db.transaction((id: string): StoredSite | undefined => {
    const [row] = rows.select(id);
    if (!row) return undefined;
    attachParts([row], parts, id);
    const { id: _id, revision, searchText, eirpW, spreadM, ...site } = row;
    return { id, revision: revision as string, site: site as Site };
  });
  let written: StoredSite | undefined;
  return {
    revision: (id) => revision.get(id),
    read,
    readToReplace: (id) => (written && written.revision === revision.get(id) ? written : read(id)),
    write(id, given, stored, isFixed) {
      if (!given) return rows.remove(id);
      const site = mapImages(given, images.keep);
      const values: Values = { ...site, id, revision: newId(), searchText: searchTextOf(site), ...influenceOf(site) };
      const [before, after] = stored ? [stored, site].map(comparable) : [];
      for (const part of stored ? parts : []) {
        if (difference(before![part.key], after![part.key])) part.rows.remove(id);
        else values[part.key] = [];
      }
      insertTree(rows, values, parts, id);
      written = isFixed ? { id, revision: values.revision as string, site } : undefined;
    },
    influences: () => influences.all(),
    search(query) {
      const words = JSON.stringify(searchKey(query).split(' '));
      const sites = search.all(words);
      return { sites, total: sites.length < MOST_LISTED ? sites.length : count.get(words)! };
    },
  };
}
