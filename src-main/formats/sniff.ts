import { attempt } from '../model/input/errors';
import { LIMITS } from '../model/input/size-limits';
import { isAsciiGrid, isTerrainName } from '../model/terrain/file-names';
import { isPatternText } from './patterns/read';
import { decodeText } from './text';
import { fullAllowance, isZip, type NamedFile, namesIn, unzip } from './zip';

export type FileKind = 'site' | 'pattern' | 'surroundings' | 'drawing' | 'image' | 'companion' | 'table' | 'terrain';

/** The kinds that go into a site that is already there. */
export const OF_A_SITE: FileKind[] = ['surroundings', 'drawing', 'image', 'companion'];

const HEAD_BYTES = 64_000;

function headOf(bytes: Uint8Array): string {
  return attempt(() => decodeText(bytes.subarray(0, HEAD_BYTES)).text).value ?? '';
}

/** What a file is, by its content where that tells and by its name where not. Its own reader has the last word. */
export function kindOf({ name, bytes }: NamedFile): FileKind {
  if (isTerrainName(name) && !/\.asc$/i.test(name)) return 'terrain';
  if (/\.(png|jpe?g)$/i.test(name)) return 'image';
  if (/\.(pgw|pngw|jgw|jpgw|wld|shx|dbf|prj|cpg|sbn|sbx|qix|qmd|qpj|shp\.xml)$/i.test(name)) return 'companion';
  if (/\.dxf$/i.test(name) && bytes[0] !== 0x41) return 'drawing';
  if (/\.(geojson(l|s|seq)?|ndjson|jsonl|kml|kmz|gpx|shp)$/i.test(name)) return 'surroundings';
  const entries = isZip(bytes) ? namesIn(bytes) : [];
  if (entries.some((entry) => /\.(shp|kml|geojson)$/i.test(entry))) return 'surroundings';
  if (entries.some((entry) => entry.startsWith('xl/'))) return 'table';
  const head = isZip(bytes) ? '' : headOf(bytes);
  if (isAsciiGrid(head) || entries.some((entry) => /\.(hgt|asc|xyz)$/i.test(entry))) return 'terrain';
  if (isPatternText(head)) return 'pattern';
  if (/\.(csv|tsv|txt|xlsx?|xls[mb]|ods)$/i.test(name) && !/"keepout-site"/.test(head)) return 'table';
  if (/"(FeatureCollection|coordinates|CityJSON|CityObjects)"|<(kml|gpx)\b/.test(head)) return 'surroundings';
  return /"keepout-site"/.test(head) || /\.(json|keepout)$/i.test(name) ? 'site' : 'pattern';
}

/** The site files in an archive, such as a site pack or an export of many sites. Nothing if it has none. */
export function siteFilesIn(file: NamedFile, depth = 1, allowance = fullAllowance()): NamedFile[] | undefined {
  const mayHold = isZip(file.bytes) && namesIn(file.bytes).some((name) => /\.(json|keepout|zip)$/i.test(name));
  const entries = (mayHold && depth <= LIMITS.zipDepth && attempt(() => unzip(file.bytes, allowance)).value) || [];
  const found = entries.flatMap((entry) =>
    isZip(entry.bytes)
      ? (siteFilesIn(entry, depth + 1, allowance) ?? [])
      : /\.(json|keepout)$/i.test(entry.name) && headOf(entry.bytes).includes('"keepout-site"')
        ? entry
        : [],
  );
  return found.length > 0 ? found : undefined;
}
