import type { AntennaEntry } from '../../model/catalogue';
import { InputError } from '../../model/errors';
import { listed, plural } from '../../model/format';
import type { FieldId, Mapping, Question } from '../../model/mapping';
import { readTables } from '../tables/read';
import { Drafter, type SiteDraft } from './drafts';
import { leftOut, positionInDoubt } from './left-out';
import { type Layout, layoutOf } from './layout';
import { questionsOf } from './questions';
import { rowReader } from './records';
import { likelySwapped } from './swapped';

export interface Inventory {
  sheets: string[];
  headers: string[];
  /** The first rows, as text. */
  sample: string[][];
  rowCount: number;
  /** The header that each field is read from. */
  columns: Partial<Record<FieldId, string>>;
  questions: Question[];
  /** Whether any column or default gives a position. */
  isPlaced: boolean;
  /** Empty until it is placed and every question is answered. */
  sites: SiteDraft[];
  /** Each with its number and its cause. */
  badRows: string[];
  warnings: string[];
}

const SAMPLE_ROWS = 5;

function draft(
  layout: Layout,
  mapping: Mapping,
  catalogue: readonly AntennaEntry[],
): Pick<Inventory, 'sites' | 'badRows' | 'warnings'> {
  const drafter = new Drafter(catalogue);
  const readerOf = rowReader(layout, mapping);
  const doubts = new Map<string, string[]>();
  const bad: { text: string; antenna?: string; name?: string; site?: SiteDraft }[] = [];
  for (const row of layout.table.rows) {
    const reader = readerOf(row);
    const doubt = (text: string): unknown => (doubts.get(text) ?? doubts.set(text, []).get(text)!).push(row.label);
    let site: SiteDraft | undefined;
    try {
      if (row.cells.length > layout.headers.length || (row.width ?? 0) > layout.width)
        throw new InputError(`it has ${row.width ?? row.cells.length} cells under ${layout.headers.length} headers`);
      const found = drafter.siteFor(reader, doubt);
      site = found.site;
      drafter.add(reader, site, found.offsetM, doubt);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const name = reader.text('site');
      bad.push({
        text: `${row.label}: ${error.message}`,
        antenna: reader.text('antenna'),
        name,
        site: site ?? drafter.siteNamed(name),
      });
    }
  }
  // A site that has lost a row must not pass for complete.
  for (const { text, antenna, name, site } of bad)
    (site ?? (name === undefined ? undefined : drafter.siteNamed(name)))?.missing.push(leftOut(text, antenna));

  const { sites } = drafter;
  const astray = sites.length > 0 ? likelySwapped(sites) : [];
  const unplaced = sites.filter(({ latitude, longitude }) => latitude === 0 && longitude === 0);
  // A site in the wrong place is computed without its neighbours.
  for (const site of astray) site.missing.push(positionInDoubt('its latitude and longitude may be swapped'));
  for (const site of unplaced) site.missing.push(positionInDoubt('0°, 0° is probably a placeholder'));
  const [swapped, atZero] = [astray, unplaced].map((each) => each.map(({ name }) => name)) as [string[], string[]];
  const warnings = [
    ...(swapped.length > 0 ? [`Latitude and longitude may be swapped for ${listed(swapped)}.`] : []),
    ...(atZero.length > 0 ? [`The position of ${listed(atZero)} is 0°, 0°, which is probably a placeholder.`] : []),
    ...[...doubts].map(
      ([text, rows]) =>
        `${text} (${rows.length > 4 ? `${plural(rows.length, 'row')}, from ${rows[0]}` : rows.join(', ')}).`,
    ),
  ];
  return { sites, badRows: bad.map(({ text }) => text), warnings };
}

/** Reads an antenna list as far as the mapping allows. */
export async function readInventory({
  bytes,
  mapping,
  catalogue,
}: {
  bytes: Uint8Array;
  mapping: Mapping;
  catalogue: readonly AntennaEntry[];
}): Promise<Inventory> {
  const { tables, warnings } = await readTables(bytes, mapping.encoding);
  const layout = layoutOf(tables, mapping);
  const { headers, columns, table } = layout;
  const questions = questionsOf(layout, mapping);
  const has = (id: FieldId): boolean => Boolean(columns[id] ?? mapping.defaults[id]);
  const isPlaced = (has('latitude') && has('longitude')) || Boolean(columns.x && columns.y) || has('position');
  const drafted =
    isPlaced && questions.every(({ answered }) => answered)
      ? draft(layout, mapping, catalogue)
      : { sites: [], badRows: [], warnings: [] };
  return {
    ...drafted,
    sheets: tables.map(({ name }) => name),
    headers,
    sample: table.rows
      .slice(0, SAMPLE_ROWS)
      .map(({ cells }) => headers.map((_, i) => String(cells[i] ?? '').slice(0, 80))),
    rowCount: table.rows.length,
    columns: Object.fromEntries(Object.entries(columns).map(([id, { header }]) => [id, header])),
    questions,
    isPlaced,
    warnings: [...warnings, ...drafted.warnings, ...layout.warnings],
  };
}
