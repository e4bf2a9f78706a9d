import { searchKey } from '../app/search';
import { attempt } from '../input/errors';
import { findUnit, METRES_PER_FOOT, parseQuantity } from '../quantities/units';
import { ASSUMED_HEIGHT_M, type Building } from './surroundings';

type Tags = Record<string, unknown>;
type Height = Pick<Building, 'heightM' | 'heightAssumed'>;

/** What an attribute's numbers count, in metres. */
export const HEIGHT_SCALES = { m: 1, ft: METRES_PER_FOOT, storeys: 3 };
export type HeightScale = keyof typeof HEIGHT_SCALES;

const HEIGHT = /^(?:building[:_]?|render_)?height[ _]?\(?(m|met(?:er|re)s|ft|feet)?\)?$/i;
const HEIGHT_UNIT =
  /^((building[:_]?)?(height|hgt|ht|h|z|vert(ical)?)[:_ ]?)?(units?|uom)$|^(units?|uom)[:_ ]?(of_)?height$/i;
const HEIGHT_DATUM = /^(height|hgt|ht|h|z)[:_ ]?(ref\w*|datum|type)$/i;
const SEA = /\b(a?msl|asl|sea|absolute)\b/i;
const STOREYS = /^(?!.*(min|roof|under)).*(^|[:_])(levels|floors|storeys)$/i;
const LIKELY_HEIGHT =
  /height|hgt|hohe|hoehe|hauteur|hoogte|altura|altezza|vyska|wysok|hojde|hoyde|korkeus|высота|(^|[^a-z])(h|ht)([^a-z]|$)/;
const LIKELY_STOREYS =
  /stor(e?ys?|ies)|floors|num_?fl|levels|etage|geschoss|piani|plantas|pisos|bouwla|podlaz|kondygn|этаж/;
/** These are of the ground, of a lower part, or above the sea. */
const OTHER_LEVEL = /min|base|ground|under|eave|trauf|sea|amsl|abs|nap|ngf|maaiveld|roof:|source|acc|prec/;

/** What an attribute seems to hold, if it may give a building's height. */
export function likelyScale(key: string): HeightScale | undefined {
  const name = searchKey(key);
  if (OTHER_LEVEL.test(name.replace(/above_?ground/, ''))) return undefined;
  if (LIKELY_STOREYS.test(name)) return 'storeys';
  return LIKELY_HEIGHT.test(name) ? (/ft|feet/.test(name) ? 'ft' : 'm') : undefined;
}

export function heightIn(value: unknown, scale: HeightScale): number | undefined {
  const text = String(value);
  const { value: metres } = attempt(() =>
    scale === 'storeys'
      ? parseQuantity('number', text) * HEIGHT_SCALES.storeys
      : parseQuantity('length', text, { unit: scale }),
  );
  return metres !== null && metres > 0 && metres <= 2000 ? metres : undefined;
}

/** What tile sets put where the map has no height: 5 m in OpenMapTiles, and 3 m in Mapbox's. */
function isStandIn(tags: Tags, heightM: number): boolean {
  return (heightM === 5 && 'render_height' in tags && !('height' in tags)) || (heightM === 3 && 'extrude' in tags);
}

/**
 * A building's height from the tags that maps use. One from a count of storeys, from an attribute that only seems to
 * be a height, or from nothing, is marked as assumed.
 */
export function heightFromTags(tags: Tags, mayBeFeet = false): Height {
  const under = (scaleOf: (key: string) => HeightScale | false | undefined): number | undefined =>
    Object.entries(tags).flatMap(
      ([key, value]) => (scaleOf(key) && heightIn(value, scaleOf(key) as HeightScale)) || [],
    )[0];
  // A bare "units" may count a building's flats.
  const [unitKey, unitText] =
    Object.entries(tags).find(([key, value]) => HEIGHT_UNIT.test(key) && /\p{L}/u.test(String(value ?? ''))) ?? [];
  const beside =
    unitKey && findUnit('length', String(unitText).replace(/^(us|intl?|international)[ _-]?(survey)?[ _-]?|\.$/gi, ''));
  const isAboveSea = Object.entries(tags).some(([key, value]) => HEIGHT_DATUM.test(key) && SEA.test(String(value)));
  for (const [key, value] of Object.entries(tags).filter(([each]) => !isAboveSea && HEIGHT.test(each))) {
    const own = HEIGHT.exec(key)![1] ?? beside;
    const { value: heightM } = attempt(() =>
      parseQuantity('length', String(value), { unit: own ?? (mayBeFeet ? 'ft' : 'm') }),
    );
    if (heightM === null || heightM <= 0 || heightM > 2000) continue;
    const isUnsure = !own && /^[\d.,]+$/.test(String(value)) && (mayBeFeet || unitKey !== undefined);
    return { heightM, heightAssumed: isUnsure || isStandIn(tags, heightM) };
  }
  // A count of storeys has no unit to be wrong about.
  const likely =
    under((key) => STOREYS.test(key) && 'storeys') ??
    under((key) => likelyScale(key) === 'storeys' && 'storeys') ??
    (isAboveSea ? undefined : under(likelyScale));
  return { heightM: likely ?? ASSUMED_HEIGHT_M, heightAssumed: true };
}

/** From an attribute that the user has chosen. A height from storeys is still an assumed one. */
export function heightByChoice(value: unknown, scale: HeightScale): Height | undefined {
  const heightM = heightIn(value, scale);
  return heightM === undefined ? undefined : { heightM, heightAssumed: scale === 'storeys' };
}

/** An attribute of imported buildings that may hold their heights, with its value for each by id. */
export interface HeightOffer {
  attribute: string;
  scale: HeightScale;
  values: Record<string, string>;
}
