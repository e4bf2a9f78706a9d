import { cached } from '../model/app/cache';
import type { Pattern } from '../model/equipment/pattern';
import { InputError, within } from '../model/input/errors';
import { refuseOversize } from '../model/input/size-limits';
import { newId } from '../model/site/fields';
import { revalidate } from '../model/site/revalidate';
import { type Site, withNewIds } from '../model/site/site';
import { refuseManyPixels } from './images';
import { isRecord, parseJson } from './json';
import { decodeText, encodingWarnings } from './text';

const FORMAT = 'keepout-site';
const VERSION = 1;

export interface SiteFile {
  site: Site;
  warnings: string[];
  /** The terrain that it names, which is not yet in the site. */
  terrainFile?: string;
}

/** Gives the patterns in the file that a site file names. */
export type PatternLoader = (path: string) => Pattern[];

function listAt(owner: unknown, key: string): unknown[] {
  return isRecord(owner) && Array.isArray(owner[key]) ? owner[key] : [];
}

/** Replaces each antenna's `patternFile` by the patterns in it. */
function embedPatterns(body: unknown, load: PatternLoader): void {
  const loaded = new Map<string, Pattern[]>();
  listAt(body, 'masts').forEach((mast, m) =>
    listAt(mast, 'antennas').forEach((antenna, a) => {
      if (!isRecord(antenna) || antenna.patternFile === undefined) return;
      const path = antenna.patternFile;
      within(`masts[${m}].antennas[${a}].patternFile`, () => {
        if (typeof path !== 'string' || path === '') throw new InputError('must be the name of a file');
        if (!loaded.has(path)) loaded.set(path, load(path));
        antenna.patterns = [...listAt(antenna, 'patterns'), ...loaded.get(path)!];
      });
      delete antenna.patternFile;
    }),
  );
}

/** Antennas of one model get one list of patterns between them. */
function sharePatterns(body: unknown): void {
  const known = new Map<string, unknown>();
  for (const antenna of listAt(body, 'masts').flatMap((mast) => listAt(mast, 'antennas'))) {
    if (!isRecord(antenna) || listAt(antenna, 'patterns').length === 0) continue;
    const key = JSON.stringify(antenna.patterns);
    antenna.patterns = cached(known, key, () => antenna.patterns);
  }
}

/** A transmitter whose ERP is given need not state its power. */
function allowErpAlone(body: unknown): void {
  const antennas = listAt(body, 'masts').flatMap((mast) => listAt(mast, 'antennas'));
  for (const transmitter of antennas.flatMap((antenna) => listAt(antenna, 'transmitters')))
    if (isRecord(transmitter) && (transmitter.erpHorizontalW ?? transmitter.erpVerticalW) !== undefined)
      transmitter.powerW ??= null;
}

export function siteFromJson(json: unknown, load: PatternLoader): Site {
  if (!isRecord(json)) throw new InputError('a site file holds one JSON object');
  const { format, version, ...body } = json;
  if (format !== FORMAT) throw new InputError(`format: must be "${FORMAT}"`);
  if (typeof version === 'number' && version > VERSION) {
    throw new InputError(`version: ${version} is from a newer Keepout; this one reads version ${VERSION}`);
  }
  if (version !== VERSION) throw new InputError(`version: must be ${VERSION}`);
  embedPatterns(body, load);
  sharePatterns(body);
  allowErpAlone(body);
  return withNewIds(revalidate(body));
}

export function readSiteFile(bytes: Uint8Array, load: PatternLoader): SiteFile {
  const decoded = decodeText(bytes);
  const json = parseJson(decoded.text);
  const { terrainFile, ...rest } = isRecord(json) ? json : {};
  if (terrainFile !== undefined && (typeof terrainFile !== 'string' || terrainFile === ''))
    throw new InputError('terrainFile: must be the name of a file');
  const site = siteFromJson(isRecord(json) ? rest : json, load);
  for (const { image } of [...site.underlays, ...(site.photos ?? [])]) refuseManyPixels(image);
  return { site, warnings: encodingWarnings(decoded), terrainFile };
}

/** `family` links the files of a site's alternatives, where they are exported together. */
export function siteToJson(site: Site, family?: string, patternAs = (pattern: Pattern): unknown => pattern): object {
  // Only a part that a job or a photo is for keeps an id, and that is numbered afresh, so the same site always gives the same file.
  const targets = new Map(
    [...new Set([...site.jobs, ...(site.photos ?? [])].map(({ targetId }) => targetId).filter(Boolean))].map(
      (id, i) => [id, `part-${i + 1}`],
    ),
  );
  const outward = (key: string, value: unknown): unknown =>
    key === 'id' || key === 'targetId'
      ? targets.get(value as string)
      : ['neighbourChoices', 'alternativeTo', 'listed'].includes(key)
        ? undefined
        : key === 'patterns'
          ? (value as Pattern[]).map(patternAs)
          : value;
  const body: object = JSON.parse(JSON.stringify(revalidate(site), outward));
  return { format: FORMAT, version: VERSION, ...body, ...(family && { alternativeTo: family }) };
}

/** Pairs of numbers stay on one line. A line break never stands unescaped in a JSON string, so no name can match. */
function laidOut(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(/\[\n +([-\d.e]+),\n +([-\d.e]+)\n +\]/g, '[$1, $2]');
}

export function writeSiteFile(site: Site, family?: string): string {
  // Patterns are nearly all of a site, and antennas share them, so each is laid out once and a mark stands in for it.
  const [mark, numbers] = [newId(), new Map<Pattern, number>()];
  const outline = laidOut(siteToJson(site, family, (each) => `${mark}${cached(numbers, each, () => numbers.size)}`));
  const [patterns, texts] = [[...numbers.keys()], new Map<string, string>()];
  const text = `${outline}\n`.replace(new RegExp(`( +)"${mark}(\\d+)"`, 'g'), (line, indent: string, number: string) =>
    cached(texts, line, () => laidOut(patterns[Number(number)]).replace(/^/gm, indent)),
  );
  within('the site file could not be read back, so it is not written', () => refuseOversize(Buffer.byteLength(text)));
  return text;
}
