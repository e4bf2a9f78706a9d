import { cached } from '../../model/app/cache';
import { formatPosition } from '../../model/geometry/coordinates';
import { toPoint } from '../../model/geometry/frame';
import {
  clamp,
  distanceToRingM,
  insideRing,
  type Point,
  type Point3,
  type Ring,
  ringAreaM2,
} from '../../model/geometry/geometry';
import { union } from '../../model/geometry/polygons';
import { InputError, quoted } from '../../model/input/errors';
import { listed, plural } from '../../model/quantities/format';
import { round } from '../../model/quantities/numbers';
import {
  heightByChoice,
  heightFromTags,
  heightIn,
  type HeightOffer,
  type HeightScale,
  likelyScale,
} from '../../model/site/building-height';
import { MAX_OFFSET_M } from '../../model/site/fields';
import {
  type Building,
  buildingSchema,
  NEW_PLACE_RADIUS_M,
  outlineSchema,
  type Place,
  placeSchema,
} from '../../model/site/surroundings';
import { groundAmslM, groundOf, type Landscape } from '../../model/terrain/ground';
import { groundAlong, standBuildings } from '../../model/terrain/buildings';
import type { Coordinate, Found, Setting } from './found';
import { readFeatures } from './read-features';
import { shapeKey } from './reconcile';

export interface Surroundings {
  buildings: Building[];
  places: Place[];
  warnings: string[];
  /** For the site's open points: outlines that could not be mended. */
  missing: string[];
  offers: HeightOffer[];
  /** How far from the origin the nearest thing is that the radius left out. */
  leftOutFromM?: number;
}

export interface Choices {
  /** What is further from the site's origin is left out. */
  withinM?: number;
  height?: { attribute: string; scale: HeightScale };
}

const MOST_CORNERS = 2000;
const MOST_COURTYARDS = 200;
/** A model whose foot is further than this from the terrain counts from another sea level, or from none. */
const SAME_GROUND_M = 3;
const MOST_OFFERS = 8;
const STOREY = /^(floor|level|storey|story|etage|stockwerk)$/i;

function nameOf({ properties }: Found, fallback: string): string {
  const text = (key: string | undefined): string =>
    key !== undefined && ['string', 'number'].includes(typeof properties[key]) ? String(properties[key]).trim() : '';
  const named = Object.keys(properties).find((key) => /^((bldg|building)_?)?(name|nom|naam)$/i.test(key) && text(key));
  return (text('name') || text(named) || `${text('addr:street')} ${text('addr:housenumber')}`.trim() || fallback).slice(
    0,
    200,
  );
}

const IDENTIFIER = /^(@?id|osm_?(way_?)?id|gml_?id|uuid|egid|bin|toid|identificatie|(bldg|building)_?id)$/i;

/** What the file says of a feature, to know it again by. */
function sourceOf(found: Found, values: Record<string, string | number>): Building['source'] {
  const id = Object.entries(found.properties).find(([key, value]) => IDENTIFIER.test(key) && value)?.[1];
  return {
    ...(id !== undefined && { ref: String(id).slice(0, 200) }),
    ...(nameOf(found, '') && { name: nameOf(found, '') }),
    ...values,
  };
}

/** An outline as it is, or the parts of one that crosses itself, thinned if it has too many corners. */
function mended(points: readonly Point[]): Ring[] {
  const ring = points.filter((point, i) => point.join() !== points[(i + 1) % points.length]!.join());
  if (outlineSchema.safeParse(ring).success) return [ring];
  const step = Math.ceil(ring.length / MOST_CORNERS);
  const thinned = ring.filter((_, i) => i % step === 0);
  const parts = thinned.length < 3 ? [] : union([[thinned]]).map(([outer]) => outer!);
  return parts.filter((part) => Math.abs(ringAreaM2(part)) > 0.01 && outlineSchema.safeParse(part).success);
}

function heightOf({ properties, isInFeet }: Found, { height }: Choices): Pick<Building, 'heightM' | 'heightAssumed'> {
  const chosen = height && heightByChoice(properties[height.attribute], height.scale);
  return chosen ?? heightFromTags(properties, isInFeet);
}

/** The height that puts a roof at its stated level above the sea, where the terrain can tell. */
function heightOnTerrain(
  { topAmslM, footAmslM }: Found,
  outline: Ring,
  site: Landscape,
): Pick<Building, 'heightM'> | undefined {
  const ground = site.terrain && groundOf(site);
  if (topAmslM === undefined || !ground || outline.some((corner) => ground.hasGap(...corner))) return undefined;
  const { groundM, lowestM } = groundAlong(ground, outline);
  const heightM = round(topAmslM - ground.datumM - groundM, 2);
  const isSameGround = footAmslM === undefined || Math.abs(footAmslM - ground.datumM - lowestM) < SAME_GROUND_M;
  return isSameGround && heightM > 1 && heightM < 2000 ? { heightM } : undefined;
}

const MOST_FACES = 500;

/** Of a roof with more faces than a site can search quickly, only the eaves are kept. */
function pitchOf(faces: Point3[][] | undefined, heightM: number): Pick<Building, 'eavesM' | 'roofFacesM'> {
  if (!faces) return {};
  const depthM = faces.flat().reduce((most, [, , depth]) => Math.max(most, depth), 0);
  return { eavesM: Math.max(0, round(heightM - depthM, 2)), ...(faces.length <= MOST_FACES && { roofFacesM: faces }) };
}

/** A roof whose level above the sea is known keeps it, though its height counts from the building that it stands on. */
function keepLevels(levelled: ReadonlySet<Building>, all: Building[], site: Landscape): void {
  const ground = groundOf(site)!;
  // Copies are placed, as a building is placed on the terrain only once.
  standBuildings(
    ground,
    all.map((building) => ({ ...building })),
  ).forEach(({ groundM }, i) => {
    const building = all[i]!;
    if (!levelled.has(building)) return;
    const byM = groundAlong(ground, building.outlineM).groundM - groundM!;
    for (const key of ['heightM', 'eavesM'] as const)
      if (building[key] !== undefined) building[key] = Math.max(0, round(building[key] + byM, 2));
  });
}

/** The attributes that could settle heights which are assumed. */
function offersFor(sources: Map<Building, Found>): HeightOffer[] {
  const offers = new Map<string, HeightOffer>();
  for (const [{ id, heightAssumed }, { properties, isInFeet }] of sources) {
    for (const [attribute, value] of heightAssumed ? Object.entries(properties) : []) {
      const likely = attribute === 'render_height' ? undefined : likelyScale(attribute);
      if (!likely || heightIn(value, likely) === undefined) continue;
      const scale = isInFeet && likely === 'm' ? 'ft' : likely;
      cached(offers, attribute, () => ({ attribute, scale, values: {} })).values[id] = String(value);
    }
  }
  const all = [...offers.values()].slice(0, MOST_OFFERS);
  // A lone count of storeys is in use already.
  return all.length === 1 && all[0]!.scale === 'storeys' ? [] : all;
}

/** Outlines become buildings and points become places, all open to the public. What is not used is counted. */
export function surroundingsOf(
  features: readonly Found[],
  origin: Landscape & { buildings?: Building[] },
  choices: Choices = {},
): Surroundings {
  const all = features.filter(({ coordinates }) => coordinates.length > 0);
  const usable = all.filter(({ kind }) => kind !== 'line');
  if (usable.length === 0)
    throw new InputError(`it holds no outline and no point${all.length > 0 ? ', only open lines' : ''}`);
  const { withinM = MAX_OFFSET_M, height } = choices;
  if (height && !usable.some(({ properties }) => height.attribute in properties))
    throw new InputError(
      `it has no attribute ${quoted(height.attribute)}; it has ${listed(Object.keys(usable[0]!.properties).map(quoted), 12) || 'none'}`,
    );
  const [sources, levelled, places] = [new Map<Building, Found>(), new Set<Building>(), [] as Place[]];
  const [faulty, adrift]: [string[], string[]] = [[], []];
  let lastWhole: Found | undefined;
  let [far, beyond, repaired, leftOutFromM] = [0, 0, 0, Infinity];
  const inSite = (ring: Coordinate[]): Point[] =>
    ring.map(
      ([longitude, latitude]) => toPoint(origin, { latitude, longitude }).map((metres) => round(metres, 3)) as Point,
    );
  for (const found of usable) {
    const points = inSite(found.coordinates);
    const apartM = points.length > 1 ? distanceToRingM([0, 0], points) : Math.hypot(...points[0]!);
    if (!points.every((point) => Math.hypot(...point) <= MAX_OFFSET_M)) far++;
    else if (apartM > withinM) [beyond, leftOutFromM] = [beyond + 1, Math.min(leftOutFromM, apartM)];
    else if (found.kind === 'point') {
      const { heightM, heightAssumed } = heightOf(found, choices);
      const [name, [eastM, northM]] = [nameOf(found, `Place ${places.length + 1}`), points[0]!];
      const storey = Object.entries(found.properties).find(([key]) => STOREY.test(key))?.[1];
      const statedM = heightAssumed ? heightIn(storey, 'storeys') : heightM;
      const groundM = groundAmslM(origin, points[0]!);
      const overGroundM =
        found.topAmslM === undefined || groundM === null
          ? undefined
          : clamp(round(found.topAmslM - groundM, 2), 0, 5000);
      const floorM = statedM ?? overGroundM ?? 0;
      if (found.topAmslM !== undefined && (statedM ?? overGroundM) === undefined) adrift.push(name);
      places.push(
        placeSchema.parse({
          name,
          eastM,
          northM,
          floorM,
          radiusM: NEW_PLACE_RADIUS_M,
          source: sourceOf(found, { floorM, shape: shapeKey([[eastM, northM]]) }),
        }),
      );
    } else {
      const [name, outlines] = [nameOf(found, `Building ${sources.size + 1}`), mended(points)];
      const holes = (found.courtyards ?? []).flatMap((ring) => mended(inSite(ring)));
      for (const outlineM of outlines) {
        const courtyardsM = holes
          .filter((ring) => ring.some((corner) => insideRing(corner, outlineM)))
          .slice(0, MOST_COURTYARDS);
        const onTerrain = heightOnTerrain(found, outlineM, origin);
        const height = onTerrain ?? heightOf(found, choices);
        const building = buildingSchema.parse({
          name,
          outlineM,
          ...(courtyardsM.length > 0 && { courtyardsM }),
          ...height,
          source: sourceOf(found, { heightM: height.heightM, shape: shapeKey(outlineM) }),
          ...pitchOf(
            found.roofFaces?.map((face) => inSite(face).map((corner, i): Point3 => [...corner, round(face[i]![2], 2)])),
            height.heightM,
          ),
        });
        sources.set(building, found);
        if (onTerrain) levelled.add(building);
      }
      // The upright walls of a solid are outlines with no area, and have a roof beside them.
      if (outlines.length > 0) lastWhole = found;
      const isWall =
        lastWhole?.properties === found.properties ||
        found.coordinates.some(([, , z], i, each) => z !== each[i - 1]?.[2] && i > 0);
      if (outlines.length === 0 && !isWall) faulty.push(name);
      if (outlines.length > 1) repaired++;
    }
  }
  if (far === usable.length) {
    const [longitude, latitude] = usable[0]!.coordinates[0]!;
    throw new InputError(
      `all of it is over 50 km from the site; it lies near ${formatPosition({ latitude, longitude })}`,
    );
  }
  const buildings = [...sources.keys()];
  if (levelled.size > 0) keepLevels(levelled, [...(origin.buildings ?? []), ...buildings], origin);
  const assumed = buildings.filter(({ heightAssumed }) => heightAssumed).length;
  const onGround = places.filter(({ floorM }) => floorM === 0).length - adrift.length;
  const lost = faulty.length > 0 && `${plural(faulty.length, 'faulty outline')}: ${listed(faulty)}`;
  const missing = [
    lost && `a file's buildings are short of ${lost}`,
    adrift.length > 0 && `the height of ${listed(adrift)} is given above the sea, and its floor stands at 0`,
  ];
  const warnings = [
    adrift.length > 0 &&
      `The height of ${listed(adrift)} is above the sea. The site is incomplete until that is dealt with.`,
    assumed > 0 && `The height of ${plural(assumed, 'building')} is assumed.`,
    onGround > 0 && `${plural(onGround, 'place')} had no height, and stand at ground level.`,
    all.length > usable.length && `Left out ${plural(all.length - usable.length, 'open line')}.`,
    far > 0 && `Left out ${plural(far, 'feature')} over 50 km from the site.`,
    beyond > 0 && `Left out ${plural(beyond, 'feature')} over ${withinM} m from the site.`,
    repaired > 0 && `Split ${plural(repaired, 'outline')} that crossed themselves.`,
    lost && `Left out ${lost}.`,
  ].filter((warning) => warning !== false);
  return {
    buildings,
    places,
    warnings,
    missing: missing.filter((text) => text !== false).map((text) => text.slice(0, 500)),
    offers: offersFor(sources),
    ...(beyond > 0 && { leftOutFromM }),
  };
}

export function readSurroundings(
  bytes: Uint8Array,
  origin: Landscape,
  {
    name = '',
    others = [],
    grid,
    ...choices
  }: Choices & Partial<Pick<Setting, 'others' | 'grid'>> & { name?: string } = {},
): Surroundings {
  const warnings: string[] = [];
  const read = surroundingsOf(readFeatures({ name, bytes }, { origin, others, grid, warnings }), origin, choices);
  return { ...read, warnings: [...warnings, ...read.warnings] };
}
