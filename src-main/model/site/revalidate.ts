import { z } from 'zod';
import { type Pattern, patternSchema } from '../equipment/pattern';
import { attempt } from '../input/errors';
import { validate } from '../input/validate';
import { terrainSchema } from '../terrain/terrain';
import { MOST_BUILDINGS, type Site, siteSchema } from './site';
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
const patternsOf = once(z.array(z.unknown()).transform((each) => each.map(patternOf)));
const terrainOf = once(terrainSchema);
const buildingOf = once(buildingSchema);

const FLAT = [0, 90, 180, 270].map((angle): [number, number] => [angle, 0]);

const outline = z.looseObject({
  buildings: z.array(z.unknown()).max(MOST_BUILDINGS).default([]),
  masts: z
    .array(z.looseObject({ antennas: z.array(z.looseObject({ patterns: z.unknown().default([]) })).default([]) }))
    .default([]),
});

function quickly(value: unknown): Site {
  const given = validate(outline, value);
  const light = (pattern: Pattern): Pattern => ({ ...pattern, horizontal: FLAT, vertical: FLAT });
  const site = validate(siteSchema, {
    ...given,
    buildings: [],
    terrain: undefined,
    masts: given.masts.map((mast) => ({
      ...mast,
      antennas: mast.antennas.map((antenna) => ({ ...antenna, patterns: patternsOf(antenna.patterns).map(light) })),
    })),
  });
  site.masts.forEach(({ antennas }, m) =>
    antennas.forEach((antenna, a) => (antenna.patterns = patternsOf(given.masts[m]!.antennas[a]!.patterns))),
  );
  const { terrain, ...rest } = site;
  return {
    ...rest,
    buildings: given.buildings.map(buildingOf),
    ...(given.terrain !== undefined && { terrain: terrainOf(given.terrain) }),
  };
}

/**
 * As `validate(siteSchema, value)`, but quick for a site that shares its patterns, terrain and buildings with one that was checked
 * before. Those must not have been changed in place.
 */
export function revalidate(value: unknown): Site {
  // Only the whole schema knows the path to a fault.
  return attempt(() => quickly(value)).value ?? validate(siteSchema, value);
}
