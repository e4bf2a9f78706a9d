import { z } from 'zod';
import { cached } from '../app/cache';
import { MOST_PATTERNS } from '../equipment/equipment';
import { type Pattern, patternSchema } from '../equipment/pattern';
import { attempt } from '../input/errors';
import { validate } from '../input/validate';
import { terrainSchema } from '../terrain/terrain';
import { type Mast, mastSchema, MOST_BUILDINGS, MOST_MASTS, type Site, siteSchema } from './site';
import { buildingSchema } from './surroundings';

const trusted = new WeakSet<object>();

/** For a site that the store has given, whose large parts were checked on their way in. */
export function takeAsValid({ masts, buildings, terrain }: Site): void {
  const patterns = masts.flatMap(({ antennas }) => antennas.flatMap(({ patterns }) => patterns));
  for (const part of [...patterns, ...buildings, ...(terrain ? [terrain] : [])]) trusted.add(part);
}

/** Checks each object once. Its result is remembered, for the input and for itself. */
function once<T extends object>(schema: z.ZodType<T>): (value: unknown) => T {
  const known = new WeakMap<object, T>();
  return (value) => {
    if (trusted.has(value as object)) return value as T;
    const result = known.get(value as object) ?? validate(schema, value);
    known.set(value as object, result).set(result, result);
    return result;
  };
}

const patternOf = once(patternSchema);
const patternsOf = once(
  z
    .array(z.unknown())
    .max(MOST_PATTERNS)
    .transform((each) => each.map(patternOf)),
);
const terrainOf = once(terrainSchema);
const buildingOf = once(buildingSchema);

const buildingsSchema = z
  .array(z.unknown())
  .max(MOST_BUILDINGS)
  .transform((each) => each.map(buildingOf));

const FLAT = [0, 90, 180, 270].map((angle): [number, number] => [angle, 0]);

/** All that the rest of the schema asks of an antenna's patterns is whether each states its gain. */
function standInFor(patterns: readonly Pattern[]): Pattern[] {
  const one = patterns.find(({ gainDbi }) => gainDbi === undefined) ?? patterns[0];
  return one ? [{ ...one, horizontal: FLAT, vertical: FLAT }] : [];
}

const outline = z.looseObject({
  buildings: z.custom<object>().default([]),
  masts: z.array(z.custom<object>()).max(MOST_MASTS).default([]),
});

const mastOutline = z.looseObject({
  antennas: z.array(z.looseObject({ patterns: z.unknown().default([]) })).default([]),
});

function mastOf(value: object): Mast {
  const given = validate(mastOutline, value);
  const patterns = given.antennas.map((antenna) => patternsOf(antenna.patterns));
  const mast = validate(mastSchema, {
    ...given,
    antennas: given.antennas.map((antenna, i) => ({ ...antenna, patterns: standInFor(patterns[i]!) })),
  });
  mast.antennas.forEach((antenna, i) => (antenna.patterns = patterns[i]!));
  return mast;
}

const [checkedMasts, checkedBuildings] = [new WeakMap<object, Mast>(), new WeakMap<object, Site['buildings']>()];

function quickly(value: unknown, isFixed: boolean): Site {
  const given = validate(outline, value);
  const { terrain, ...rest } = validate(siteSchema, { ...given, masts: [], buildings: [], terrain: undefined });
  const part = <T>(known: WeakMap<object, T>, value: object, check: (value: object) => T): T =>
    isFixed ? cached(known, value, () => check(value)) : check(value);
  return {
    ...rest,
    masts: given.masts.map((mast) => part(checkedMasts, mast, mastOf)),
    buildings: part(checkedBuildings, given.buildings, (list) => validate(buildingsSchema, list)),
    ...(given.terrain !== undefined && { terrain: terrainOf(given.terrain) }),
  };
}

/**
 * As `validate(siteSchema, value)`, but quick for a site that shares its patterns, terrain and buildings with one that was checked
 * before. Those must not have been changed in place. With `isFixed`, nothing in the site or in the result ever is, so the
 * masts and the list of buildings are shared too.
 */
export function revalidate(value: unknown, { isFixed = false } = {}): Site {
  // Only the whole schema knows the path to a fault.
  return attempt(() => quickly(value, isFixed)).value ?? validate(siteSchema, value);
}
