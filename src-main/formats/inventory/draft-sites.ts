import { cached } from '../../model/app/cache';
import type { AntennaEntry } from '../../model/equipment/catalogue';
import type { Position } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { attempt } from '../../model/input/errors';
import type { ColumnQuestion, Mapping, Question } from '../../model/input/mapping';
import { listed, plural } from '../../model/quantities/format';
import { groundAmslM } from '../../model/terrain/ground';
import type { Terrain } from '../../model/terrain/terrain';
import type { Cell } from '../tables/table';
import { Drafter, isNowhere, NOWHERE, type SiteDraft } from './drafts';
import type { Layout } from './layout';
import { leftOut, type OpenQuestion, positionInDoubt, unsettled } from './left-out';
import { placeReader } from './places';
import { type RowReader, rowReader } from './records';
import { likelySwapped } from './swapped';

export interface Drafted {
  sites: SiteDraft[];
  /** Each with its number and its cause. */
  badRows: string[];
  /** The names of the sites that no row gives a usable position. */
  unplaced: string[];
  /** Whether X could be the easting or the northing. */
  isAxisOpen: boolean;
  warnings: string[];
}

/** A question with no answer, and the rows that it bears on. */
export interface Open {
  question: Question | ColumnQuestion;
  touches(cells: readonly Cell[]): boolean;
}

type Row = Layout['table']['rows'][number];

function positionWarnings(sites: readonly SiteDraft[]): string[] {
  const astray = sites.length > 0 ? likelySwapped(sites) : [];
  const atZero = sites.filter(isNowhere);
  // A site in the wrong place is computed without its neighbours.
  for (const site of astray) site.missing.push(positionInDoubt('its latitude and longitude may be swapped'));
  for (const site of atZero) site.missing.push(positionInDoubt('0°, 0° is probably a placeholder'));
  const names = (some: readonly SiteDraft[]): string => listed(some.map(({ name }) => name));
  return [
    ...(astray.length > 0 ? [`Latitude and longitude may be swapped for ${names(astray)}.`] : []),
    ...(atZero.length > 0 ? [`The position of ${names(atZero)} is 0°, 0°, which is probably a placeholder.`] : []),
  ];
}

function sectorOf(row: RowReader, azimuthDeg: number): RowReader {
  return {
    ...row,
    number: (id) => (id === 'azimuth' ? azimuthDeg : row.number(id)),
    text: (id) =>
      row.text(id) &&
      (id === 'antenna' || id === 'transmitter' ? `${row.text(id)!.slice(0, 190)} ${azimuthDeg}°` : row.text(id)),
  };
}

export function draftSites(
  layout: Layout,
  mapping: Mapping,
  catalogue: readonly AntennaEntry[],
  open: readonly Open[],
  terrainAt?: (position: Position) => Terrain | undefined,
): Drafted {
  const drafter = new Drafter(catalogue);
  const grounds = new Map<unknown, number | undefined>();
  const [readerOf, placeOf] = [rowReader(layout, mapping, (row) => grounds.get(row)), placeReader(layout, mapping)];
  const doubts = new Map<string, string[]>();
  const asked = new Map<SiteDraft, Set<unknown>>();
  const bad: { row: Row; text: string }[] = [];
  const waiting: { row: Row; name: string; cause: string | null }[] = [];
  let isAxisOpen = false;

  const doubtIn = (row: Row) => (text: string) => void cached(doubts, text, () => []).push(row.label);
  const isFirst = (site: SiteDraft, key: unknown): boolean =>
    !cached(asked, site, () => new Set()).has(key) && Boolean(asked.get(site)!.add(key));
  /** A site that has lost a row must not pass for complete. Gives the record of it. */
  function lose(row: Row, cause: string, sites: readonly SiteDraft[]): OpenQuestion {
    const text = `${row.label}: ${cause}`;
    bad.push({ row, text });
    const record = leftOut(text, attempt(() => readerOf(row).text('antenna')).value ?? undefined);
    for (const site of sites) site.missing.push(record);
    return record;
  }
  function add(row: Row, reader: RowReader, site: SiteDraft, offsetM: Point): void {
    const { value: antenna, refusal } = attempt(() => {
      if (terrainAt && (site.terrain ??= terrainAt(site))) {
        const foot: Point = [
          offsetM[0] + (reader.number('mastEast') ?? 0),
          offsetM[1] + (reader.number('mastNorth') ?? 0),
        ];
        grounds.set(row, groundAmslM(site, foot) ?? undefined);
      }
      const azimuths = reader.azimuths();
      if (azimuths.length < 2) return drafter.add(reader, site, offsetM, doubtIn(row));
      doubtIn(row)('A row has several azimuths, and each is taken as an antenna with the whole of its power');
      return azimuths.map((azimuthDeg) => drafter.add(sectorOf(reader, azimuthDeg), site, offsetM, doubtIn(row)))[0];
    });
    if (refusal) lose(row, refusal, [site]);
    for (const { question, touches } of open) {
      if (!touches(row.cells) || !isFirst(site, question)) continue;
      site.missing.push(unsettled(question, antenna?.name));
      if ('needs' in question && question.needs && question.column === layout.columns.height?.header)
        site.isHeightAsked = true;
    }
  }

  let last: SiteDraft[] = [];
  let strays: OpenQuestion[] = [];
  /** A row with no site's name and no position may be of the site before it. With figures in it, also of the one after. */
  function loseStray(row: Row, cause: string): void {
    const record = lose(row, cause, last);
    if (row.cells.some((cell) => /^[-+]?\d/.test(String(cell)))) strays.push(record);
  }
  const slipped: { row: Row; name: string; cause: string }[] = [];
  for (const row of layout.table.rows) {
    const reader = readerOf(row);
    const { value: named, refusal: nameless } = attempt(() => reader.text('site'));
    const name = named ?? undefined;
    const { value: place, refusal: cause } = attempt(() => placeOf(reader));
    if (row.cells.length > layout.headers.length || (row.width ?? 0) > layout.width) {
      const tooMany = `it has ${row.width ?? row.cells.length} cells under ${layout.headers.length} headers`;
      if (name === undefined) loseStray(row, tooMany);
      else slipped.push({ row, name, cause: tooMany });
    } else if (place) {
      const { site, offsetM } = drafter.siteFor(name, place, doubtIn(row));
      if (site !== last[0]) site.missing.push(...strays);
      [last, strays] = [[site], []];
      isAxisOpen ||= place.isAxisOpen === true;
      if (place.isAxisOpen && isFirst(site, 'axis'))
        site.missing.push(positionInDoubt('X is taken as the northing, and could be the easting'));
      if (place.isAstray && isFirst(site, 'astray'))
        site.missing.push(positionInDoubt('it is far from where its grid is used'));
      add(row, reader, site, offsetM);
    } else if (name === undefined) loseStray(row, nameless ?? cause ?? 'it has no position');
    else waiting.push({ row, name, cause });
  }

  const warnings = positionWarnings(drafter.sites);
  const unplaced = new Set<SiteDraft>();
  const isAnyPlaced = drafter.sites.length > 0;
  function keepUnplaced(row: Row, name: string, cause: string): SiteDraft {
    const { site } = drafter.siteFor(name, { position: NOWHERE }, doubtIn(row));
    if (!unplaced.has(site)) site.missing.push(positionInDoubt(`${row.label}: ${cause}`));
    unplaced.add(site);
    return site;
  }
  const placedAs = (name: string): SiteDraft[] => drafter.sitesNamed(name).filter((site) => !unplaced.has(site));
  for (const { row, name, cause } of waiting) {
    const [namesakes, why] = [placedAs(name), cause ?? 'it has no position'];
    // A name with one cell beside it at most is a heading or a total, and no site.
    const isSite = isAnyPlaced && (cause !== null || row.cells.filter((cell) => cell !== '').length > 2);
    if (namesakes.length === 1 && !cause) add(row, readerOf(row), namesakes[0]!, [0, 0]);
    else if (namesakes.length === 0 && isSite) add(row, readerOf(row), keepUnplaced(row, name, why), [0, 0]);
    else lose(row, why, namesakes);
  }
  for (const { row, name, cause } of slipped)
    lose(
      row,
      cause,
      placedAs(name).length > 0 || !isAnyPlaced ? placedAs(name) : [keepUnplaced(row, name, 'its cells have slipped')],
    );

  const names = [...unplaced].map(({ name }) => name);
  if (names.length > 0)
    warnings.push(`No usable position is given for ${listed(names)}: kept at 0°, 0°, as not known.`);
  for (const [text, rows] of doubts)
    warnings.push(`${text} (${rows.length > 4 ? `${plural(rows.length, 'row')}, from ${rows[0]}` : rows.join(', ')}).`);
  const badRows = bad.sort((a, b) => a.row.line - b.row.line).map(({ text }) => text);
  return { sites: drafter.sites, badRows, unplaced: names, isAxisOpen, warnings };
}
