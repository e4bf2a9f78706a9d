import proj4 from 'proj4';
import { InputError, quoted } from '../../model/errors';
import type { Position } from '../../model/frame';
import type { Point } from '../../model/geometry';
import { NATIONAL_GRIDS, type NationalGrid } from '../../model/grids';

/** Projection parameters and datum shifts as the EPSG register gives them. The shifts are good to a metre or two. */
const DEFINITIONS: Record<NationalGrid, string> = {
  'EPSG:2056':
    '+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +x_0=2600000 +y_0=1200000 +ellps=bessel +towgs84=674.374,15.056,405.346,0,0,0,0',
  'EPSG:21781':
    '+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +x_0=600000 +y_0=200000 +ellps=bessel +towgs84=674.374,15.056,405.346,0,0,0,0',
  'EPSG:2154': '+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80',
  'EPSG:2180': '+proj=tmerc +lon_0=19 +k=0.9993 +x_0=500000 +y_0=-5300000 +ellps=GRS80',
  'EPSG:2193': '+proj=tmerc +lon_0=173 +k=0.9996 +x_0=1600000 +y_0=10000000 +ellps=GRS80',
  'EPSG:27700':
    '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
  'EPSG:28992':
    '+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000 +ellps=bessel +towgs84=565.417,50.3319,465.552,-0.398957,0.343988,-1.8774,4.0725',
  'EPSG:3006': '+proj=utm +zone=33 +ellps=GRS80',
  'EPSG:3067': '+proj=utm +zone=35 +ellps=GRS80',
  'EPSG:3857': 'EPSG:3857',
  'EPSG:5514':
    '+proj=krovak +lat_0=49.5 +lon_0=24.8333333333333 +alpha=30.2881397527778 +k=0.9999 +ellps=bessel +towgs84=570.8,85.7,462.8,4.998,1.587,5.261,3.56',
};

export const DEGREES = 'EPSG:4326';

/** Between a coordinate system's x and y, east and north, and WGS 84. */
export interface Grid {
  code: string;
  toPosition(point: Point): Position;
  fromPosition(position: Position): Point;
}

export function utmCode({ latitude, longitude }: Position): string {
  return `EPSG:${(latitude < 0 ? 32_700 : 32_600) + Math.min(60, Math.floor((longitude + 180) / 6) + 1)}`;
}

/** Takes an EPSG code, or a UTM zone written as `UTM 33N`. */
export function gridOf(name: string): Grid {
  const utm = /^utm ?(\d\d?) ?([ns])$/i.exec(name.trim());
  const number = utm
    ? (utm[2]!.toUpperCase() === 'S' ? 32_700 : 32_600) + Number(utm[1])
    : Number(/(\d+)$/.exec(name.trim())?.[1]);
  const code = /(wgs ?|crs)84$/i.test(name.trim()) ? DEGREES : `EPSG:${number}`;
  const zone = /^EPSG:(326|327|258)(0[1-9]|[1-5]\d|60)$/.exec(code);
  const definition = zone
    ? `+proj=utm +zone=${Number(zone[2])} ${zone[1] === '327' ? '+south' : ''} +ellps=WGS84`
    : code === DEGREES
      ? code
      : DEFINITIONS[code as NationalGrid];
  if (!definition)
    throw new InputError(
      `unknown coordinate system ${quoted(name)}: use ${DEGREES}, a zone such as UTM 33N, or ${Object.keys(NATIONAL_GRIDS).join(', ')}`,
    );
  const converter = proj4(definition, DEGREES);
  return {
    code,
    toPosition(point) {
      const [longitude = NaN, latitude = NaN] = converter.forward([...point]);
      return { latitude, longitude };
    },
    fromPosition: ({ latitude, longitude }) => converter.inverse([longitude, latitude]) as Point,
  };
}
