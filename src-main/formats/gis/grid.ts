import proj4 from 'proj4';
import type { Position } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { METRES_PER_FOOT } from '../../model/quantities/units';

export const DEGREES = 'EPSG:4326';

/** Between a coordinate system's x and y, east and north, and WGS 84. */
export interface Grid {
  code: string;
  toPosition(point: Point): Position;
  fromPosition(position: Position): Point;
  /** In degrees: how far a position is outside the area that the system is meant for. */
  outsideDeg(position: Position): number;
  /** Whether its own surveyors write the northing first, and call it X. */
  isNorthFirst: boolean;
  isInFeet: boolean;
  /** Metres to one of its heights, if it has a vertical part that says. */
  heightUnitM?: number;
}

/** A point that a projection cannot reach comes back as no number, whether the library says so or throws. */
function converted(convert: () => number[]): Point {
  try {
    const [x = NaN, y = NaN] = convert();
    return [x, y];
  } catch {
    return [NaN, NaN];
  }
}

export function unitIn(name = ''): number | undefined {
  return /f(oo|ee)?t/i.test(name) ? METRES_PER_FOOT : /^m(et|$)/i.test(name) ? 1 : undefined;
}

/** From a PROJ string or well-known text. */
export function gridFrom(code: string, definition: string): Grid {
  const converter = proj4(definition, DEGREES);
  // Some systems count west and south.
  const hasOwnAxes = /\+axis=[ws]/.test(definition);
  return {
    code,
    toPosition(point) {
      const [longitude, latitude] = converted(() => converter.forward([...point], hasOwnAxes));
      return { latitude, longitude };
    },
    fromPosition: ({ latitude, longitude }) => converted(() => converter.inverse([longitude, latitude], hasOwnAxes)),
    outsideDeg: () => 0,
    isNorthFirst: false,
    heightUnitM: unitIn(/\+vunits=(\S+)/.exec(definition)?.[1]),
    isInFeet: /\+units=(us-)?ft|UNIT\["[^"]*foot/i.test(definition),
  };
}

/** The UTM zone of a position, or that so many zones east of it. */
export function utmGrid({ latitude, longitude }: Position, eastward = 0): Grid {
  const zone = ((Math.min(59, Math.floor((longitude + 180) / 6)) + eastward + 60) % 60) + 1;
  const code = `EPSG:${(latitude < 0 ? 32_700 : 32_600) + zone}`;
  return gridFrom(code, `+proj=utm +zone=${zone} ${latitude < 0 ? '+south' : ''} +ellps=WGS84`);
}
