import registerText from 'epsg-index/all.json?raw';
import datums from 'proj4/lib/constants/Datum.js';
import { type Position, wrapLongitude } from '../../model/geometry/frame';
import { attempt, InputError, quoted } from '../../model/input/errors';
import { DEGREES, type Grid, gridFrom, unitIn } from './grid';
import { isKeywordPrj, readKeywordPrj } from './keyword-prj';

// The EPSG register of coordinate systems. It is large, so only the readers that need it load this file.

interface Entry {
  code: string;
  kind: string;
  name: string;
  wkt: string | null;
  proj4: string | null;
  bbox: [north: number, west: number, south: number, east: number] | null;
}

let parsed: Record<string, Entry> | undefined;

function register(): Record<string, Entry> {
  return (parsed ??= JSON.parse(registerText) as Record<string, Entry>);
}

/** Ellipsoids that are only used with datums within a metre or two of WGS 84. */
const MODERN = /GRS.?(19)?80|(?<!to)WGS.?(19)?84|CGCS.?2000|6378137\b/i;

const squashed = (name: string): string =>
  name
    .replace(/^(D|GCS)_|datum|Reseau_National/gi, '')
    .replace(/[^a-z\d]/gi, '')
    .toLowerCase();
const datumIn = (wkt: string | null): string => squashed(/DATUM\["([^"]*)"/.exec(wkt ?? '')?.[1] ?? '');

let shifts: Map<string, string> | undefined;

/** A datum's shift to WGS 84, by its name or that of its geographic system. */
function shiftOf(name: string): string | undefined {
  shifts ??= new Map(
    Object.values(register()).flatMap(({ kind, code, name: own, wkt }) => {
      const shift = kind === 'CRS-GEOGCRS' && datums[`EPSG_${code}`]?.towgs84;
      return shift ? [datumIn(wkt), squashed(own)].map((key) => [key, shift] as const) : [];
    }),
  );
  return name ? shifts.get(name) : undefined;
}

function outsideDeg({ bbox }: Entry, { latitude, longitude }: Position): number {
  const [north, west, south, east] = bbox ?? [90, -180, -90, 180];
  const halfSpan = ((east < west ? east + 360 : east) - west) / 2;
  const by = Math.max(
    0,
    latitude - north,
    south - latitude,
    Math.abs(wrapLongitude(longitude - west - halfSpan)) - halfSpan,
  );
  return Number.isNaN(by) ? Infinity : by;
}

function unusable(name: string, cause: string): InputError {
  return new InputError(`the coordinate system ${quoted(name)} ${cause}: convert the file to WGS 84`);
}

function built(code: string, definition: string): Grid {
  try {
    return gridFrom(code, definition);
  } catch {
    throw unusable(code, 'has a projection that cannot be computed');
  }
}

/** Correction grids are not shipped, so a datum is shifted as a whole. */
function gridOfEntry(entry: Entry): Grid {
  const { code, kind, name, wkt } = entry;
  const bare = entry.proj4!.replace(/\+nadgrids=("[^"]*"|[^@\s]\S*)|\+geoidgrids=\S+/g, '');
  const shift = shiftOf(squashed(name.split(/ [/+] /)[0]!)) ?? shiftOf(datumIn(wkt));
  if (!shift && !MODERN.test(bare) && !bare.includes('+towgs84')) throw unusable(name, 'has no known shift to WGS 84');
  return {
    ...built(`EPSG:${code}`, shift ? `${bare.replace(/\+(towgs84|datum)=\S+/g, '')} +towgs84=${shift}` : bare),
    outsideDeg: (position) => outsideDeg(entry, position),
    // The register's text leaves out the axes of such a system.
    isNorthFirst: kind === 'CRS-PROJCRS' && wkt !== null && !wkt.includes('AXIS['),
  };
}

const isFlat = ({ kind, proj4 }: Entry): boolean => Boolean(proj4) && /PROJ|GEOG|COMPOUND/.test(kind);

/** Takes an EPSG code, or a UTM zone written as `UTM 33N`. */
export function gridOf(name: string): Grid {
  const text = name.trim();
  if (/(wgs ?|crs)84$|(^|\D)4326$/i.test(text)) return gridFrom(DEGREES, DEGREES);
  const utm = /^utm ?(\d\d?) ?([ns])$/i.exec(text);
  const number = utm
    ? Number(utm[1]) <= 60 && (utm[2]!.toUpperCase() === 'S' ? 32_700 : 32_600) + Number(utm[1])
    : (/EPSG\D{1,3}(?:[\d.]+:)?(\d{4,6})/i.exec(text) ?? /(\d+)$/.exec(text))?.[1];
  const entry = register()[String(Number(number) === 900_913 ? 3857 : Number(number))];
  if (!entry || !isFlat(entry))
    throw new InputError(`unknown coordinate system ${quoted(name)}: give an EPSG code, or a zone such as UTM 33N`);
  return gridOfEntry(entry);
}

/** From a `.prj` file, which may have a vertical system too. */
export function gridOfText(text: string): Grid {
  if (isKeywordPrj(text)) {
    const { definition, heightUnitM } = readKeywordPrj(text);
    return { ...built('its own system', definition), heightUnitM };
  }
  const [flat = '', vertical] = text.split(/,\s*VERT(?:_?CS|CRS)\[/);
  if (vertical === undefined) return gridOfWkt(text);
  const heightUnitM = unitIn(/UNIT\["([^"]*)"/.exec(vertical)?.[1]);
  return { ...gridOfWkt(flat.replace(/^\s*(COMPD_CS|COMPOUNDCRS)\["[^"]*",\s*/, '')), heightUnitM };
}

function gridOfWkt(wkt: string): Grid {
  const code = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]\s*$/.exec(wkt)?.[1];
  if (code && register()[code]) return gridOf(code);
  const name = /^\s*\w+\["([^"]*)"/.exec(wkt)?.[1];
  if (name === undefined) throw new InputError('it does not describe a coordinate system');
  const shift =
    shiftOf(datumIn(wkt)) ?? shiftOf(squashed(/GEOGCS\["([^"]*)"/.exec(wkt)?.[1] ?? '').replace(/19(\d\d)$/, '$1'));
  if (!shift && !MODERN.test(wkt) && !wkt.includes('TOWGS84')) throw unusable(name, 'has no known shift to WGS 84');
  if (!shift || wkt.includes('TOWGS84')) return built(name, wkt);
  return built(name, wkt.replace(/SPHEROID\[[^[\]]*(\[[^\]]*\])?\]/, `$&,TOWGS84[${shift}]`));
}

/** The projected systems that are meant for a position. */
export function gridsAt(position: Position): Grid[] {
  return Object.values(register())
    .filter((entry) => entry.kind === 'CRS-PROJCRS' && entry.proj4 && outsideDeg(entry, position) === 0)
    .flatMap((entry) => attempt(() => gridOfEntry(entry)).value ?? []);
}
