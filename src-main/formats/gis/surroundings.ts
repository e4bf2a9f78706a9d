import { heightFromTags } from '../../model/building-height';
import { formatPosition } from '../../model/coordinates';
import { InputError } from '../../model/errors';
import { MAX_OFFSET_M } from '../../model/fields';
import { listed, plural } from '../../model/format';
import { type Position, toPoint } from '../../model/frame';
import type { Point } from '../../model/geometry';
import { round } from '../../model/numbers';
import { type Building, buildingSchema, NEW_PLACE_RADIUS_M, type Place, placeSchema } from '../../model/surroundings';
import { type Found, readFeatures } from './read-features';

export interface Surroundings {
  buildings: Building[];
  places: Place[];
  warnings: string[];
}

function nameOf({ properties }: Found, fallback: string): string {
  const text = (key: string): string =>
    ['string', 'number'].includes(typeof properties[key]) ? String(properties[key]).trim() : '';
  return (
    text('name') ||
    text('Name') ||
    text('NAME') ||
    `${text('addr:street')} ${text('addr:housenumber')}`.trim() ||
    fallback
  ).slice(0, 200);
}

/** Outlines become buildings and points become places, all open to the public. What is not used is counted. */
export function readSurroundings(bytes: Uint8Array, origin: Position): Surroundings {
  const all = readFeatures(bytes).filter(({ coordinates }) => coordinates.length > 0);
  const usable = all.filter(({ kind }) => kind !== 'line');
  if (usable.length === 0)
    throw new InputError(`it holds no outline and no point${all.length > 0 ? ', only open lines' : ''}`);
  const result: Surroundings = { buildings: [], places: [], warnings: [] };
  const faulty: string[] = [];
  let far = 0;
  for (const found of usable) {
    const points = found.coordinates.map(
      ([longitude, latitude]) => toPoint(origin, { latitude, longitude }).map((metres) => round(metres, 3)) as Point,
    );
    if (points.some((point) => Math.hypot(...point) > MAX_OFFSET_M)) far++;
    else if (found.kind === 'point') {
      const { heightM, heightAssumed } = heightFromTags(found.properties);
      const [eastM, northM] = points[0]!;
      result.places.push(
        placeSchema.parse({
          name: nameOf(found, `Place ${result.places.length + 1}`),
          eastM,
          northM,
          floorM: heightAssumed ? 0 : heightM,
          radiusM: NEW_PLACE_RADIUS_M,
        }),
      );
    } else {
      const name = nameOf(found, `Building ${result.buildings.length + 1}`);
      const outlineM = points.filter((point, i) => point.join() !== points[(i + 1) % points.length]!.join());
      const { data, error } = buildingSchema.safeParse({ name, outlineM, ...heightFromTags(found.properties) });
      if (data) result.buildings.push(data);
      else
        faulty.push(
          `${name} (${error.issues[0]!.code === 'custom' ? error.issues[0]!.message : `${outlineM.length} corners`})`,
        );
    }
  }
  if (far === usable.length) {
    const [longitude, latitude] = usable[0]!.coordinates[0]!;
    throw new InputError(
      `all of it is over 50 km from the site; it lies near ${formatPosition({ latitude, longitude })}`,
    );
  }
  const assumed = result.buildings.filter(({ heightAssumed }) => heightAssumed).length;
  const onGround = result.places.filter(({ floorM }) => floorM === 0).length;
  result.warnings = [
    assumed > 0 && `The height of ${plural(assumed, 'building')} is assumed.`,
    onGround > 0 && `${plural(onGround, 'place')} had no height, and stand at ground level.`,
    all.length > usable.length && `Left out ${plural(all.length - usable.length, 'open line')}.`,
    far > 0 && `Left out ${plural(far, 'feature')} over 50 km from the site.`,
    faulty.length > 0 && `Left out ${plural(faulty.length, 'faulty outline')}: ${listed(faulty)}.`,
  ].filter((warning) => warning !== false);
  return result;
}
