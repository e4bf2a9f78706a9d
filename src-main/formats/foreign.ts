import { InputError } from '../model/input/errors';
import type { NamedFile } from './zip';

const TO_OUTLINES = 'export it as GeoJSON, KML or a Shapefile';
const TO_IMAGE = 'save it as PNG or JPEG';

/** Files that people bring and that cannot be read: by their first bytes, or failing that by their names. */
// prettier-ignore
const FOREIGN: [start: RegExp | undefined, extension: RegExp | undefined, what: string, advice: string][] = [
  [/^%PDF/, undefined, 'a PDF document', 'save a plan as PNG or JPEG, and ask a maker for the pattern file'],
  [/^AC10\d\d/, undefined, 'an AutoCAD DWG drawing', 'save it as DXF'],
  [/^AutoCAD Binary DXF/, undefined, 'a binary DXF drawing', 'save it as ASCII DXF'],
  [/^PMTiles/, /^mbtiles$/, 'a map', 'add it under Maps'],
  [/^SQLite format 3.{53}GP/s, /^gpkg$/, 'a GeoPackage', TO_OUTLINES],
  [/^SQLite format 3/, undefined, 'an SQLite database', 'restore it if it is a backup, or export its table as CSV'],
  [/^(II[*+]\0|MM\0[*+])/, undefined, 'a TIFF image', TO_IMAGE],
  [/^(GIF8|RIFF.{4}WEBP|.{4}ftyp(hei|avif|mif))/s, /^(bmp|svg|jp2|ecw|sid)$/, 'an image of another kind', TO_IMAGE],
  [/^LASF/, undefined, 'a LAS point cloud', 'derive outlines or a terrain grid from it'],
  [/^ISO-10303-21/, /^(rvt|skp|dgn|3dm)$/, 'a building or CAD model', 'export a plan as DXF'],
  [/^.{4,20}OSMHeader|<osm\b/s, undefined, 'OpenStreetMap data', TO_OUTLINES],
  [/<(\w+:)?CityModel\b|opengis\.net\/gml/, /^gml$/, 'GML', TO_OUTLINES],
  [undefined, /^(tab|mif|fgb|parquet|qgz|qgs|gdbtable)$/, "a GIS program's own file", TO_OUTLINES],
  [/^(7z\xbc\xaf|Rar!)/, undefined, 'a 7-Zip or RAR archive', 'unpack it first'],
  [/^\{\\rtf/, /^(docx?|odt|pptx?|odp|pages)$/, 'a text or slide document', 'copy its table into a spreadsheet'],
  [undefined, /^numbers$/, 'a Numbers spreadsheet', 'export it as XLSX or CSV'],
  [/^(CM|CE)\b[^]*\nGW[ \t,]/, /^(ez|maa)$/, "an antenna's wire model", 'run it, and import the NEC-2 output'],
];

/** Refuses a file of a kind that is known and not read, and says what it is. */
export function refuseForeign({ name, bytes }: NamedFile): void {
  const head = Buffer.from(bytes.subarray(0, 1000)).toString('latin1');
  const extension = /\.(\w+)$/.exec(name)?.[1]!.toLowerCase() ?? '';
  const [, , what, advice] = FOREIGN.find(([start, named]) => named?.test(extension) || start?.test(head)) ?? [];
  if (what) throw new InputError(`it is ${what}, which is not read here: ${advice}`);
}
