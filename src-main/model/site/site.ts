import { z } from 'zod';
import { cached } from '../app/cache';
import { antennaSpecSchema, gainFor, hasGain, radioSchema } from '../equipment/equipment';
import { connectorPowerW, UNIT_SYSTEMS } from '../quantities/units';
import { spotHeightSchema, terrainSchema } from '../terrain/terrain';
import { field, newId } from './fields';
import { revisionSchema } from './papers';
import { customStandardSchema, STANDARD_IDS } from './standard';
import { buildingSchema, fenceSchema, placeSchema, surfaceSchema, underlaySchema } from './surroundings';
import { photoSchema, readingSchema } from './survey';
import { contactSchema, CONTROLS, jobSchema, mastZoneSchema, roofZoneSchema } from './work';

export const transmitterSchema = z
  .strictObject({
    id: field.id,
    name: field.name,
    frequencyMhz: field.frequencyMhz,
    frequencyMaxMhz: field.frequencyMhz.optional(),
    /** At the transmitter's connector. Null says that it is not known, which makes the site incomplete. */
    powerW: field.powerW.nullable(),
    /** As a licence states them. Together they stand for the power, unless `powerW` is more. */
    erpHorizontalW: field.powerW.optional(),
    erpVerticalW: field.powerW.optional(),
    toleranceDb: field.toleranceDb.default(0),
    lossDb: field.lossDb.default(0),
    duty: field.duty.default(1),
    /** `slow`: its duty may come as one burst. `fast`: as with TDD, any second of it holds the same share. */
    keying: z.enum(['slow', 'fast']).default('slow'),
    /** Its duty is the factor for a panel that spreads its power among steered beams. */
    massiveMimo: z.boolean().optional(),
    count: field.count.default(1),
    operator: field.label,
    /** `removed` is there now, and to go. */
    status: z.enum(['existing', 'proposed', 'removed']).default('existing'),
    /** The antenna's gain in this transmitter's band, where that differs from the antenna's own figure. */
    gainDbi: field.gainDbi.optional(),
    /** What a power-down plan may do to it. */
    control: z.enum(CONTROLS).default('adjustable'),
    radio: radioSchema.optional(),
    listed: field.listed,
    channelSpacingKhz: z.number().positive().max(1e7).optional(),
  })
  .refine(({ frequencyMhz, frequencyMaxMhz = frequencyMhz }) => frequencyMaxMhz >= frequencyMhz, {
    path: ['frequencyMaxMhz'],
    error: 'must not be below frequencyMhz',
  });

const wireEnd = z.tuple([z.number().min(-1000).max(1000), z.number().min(-1000).max(1000), field.levelM]);

export const antennaSchema = z
  .strictObject({
    id: field.id,
    name: field.name,
    model: field.label,
    heightM: field.heightM,
    eastM: field.offsetM.default(0),
    northM: field.offsetM.default(0),
    azimuthDeg: field.bearingDeg.default(0),
    downtiltDeg: field.tiltDeg.default(0),
    ...antennaSpecSchema.shape,
    /** Of a wire or a V: east and north of the mast's axis, and up from its foot. */
    wireEndsM: z.tuple([wireEnd, wireEnd]).optional(),
    /** It is meant to be inside its building. */
    indoor: z.boolean().default(false),
    /** Its figures came from a list, so one that looks like a placeholder or a wrong unit is an unresolved input. */
    imported: z.boolean().default(false),
    listed: field.listed,
    /** The keys of doubts about it that someone has checked and found groundless. */
    confirmed: z.array(z.string().max(500)).max(500).default([]),
    transmitters: z.array(transmitterSchema).max(200).default([]),
  })
  .refine(hasGain, { path: ['gainDbi'], error: 'is required unless the pattern states it, or every band does' })
  .refine(({ shape, wireEndsM }) => !wireEndsM || shape === undefined || shape === 'wire' || shape === 'vee', {
    path: ['wireEndsM'],
    error: 'is only for a wire or a V',
  });

export const mastSchema = z.strictObject({
  id: field.id,
  name: field.name,
  heightM: field.heightM,
  eastM: field.offsetM.default(0),
  northM: field.offsetM.default(0),
  baseM: field.levelM.default(0),
  /** The name of the other site that it belongs to, if it is here only because it is near. */
  neighbour: field.name.optional(),
  /** Whose its new transmitters are. */
  operator: z.string().max(200).optional(),
  /** Of a neighbour's mast, from its own site's terrain. It counts where this site's has no data. */
  groundAmslM: z.number().min(-2000).max(9000).optional(),
  /** Whether the structure itself radiates, as an AM tower does. Left out, that is judged from its transmitters. */
  isAntenna: z.boolean().optional(),
  /** The climbing route: so far out from the axis, on the face toward this bearing. */
  ladderOffsetM: z.number().min(0).max(100).default(0),
  ladderBearingDeg: field.bearingDeg.default(0),
  workZones: z.array(mastZoneSchema).max(200).default([]),
  antennas: z.array(antennaSchema).max(1000).default([]),
});

const MOST_MISSING = 200;
const MORE_MISSING = 'more inputs than are listed here: go through the whole site before clearing this';

/** The records without repeats. Where there are too many, one that no import settles stands for the rest. */
export function missingOf(records: readonly string[]): string[] {
  const each = [...new Set(records)];
  if (each.length <= MOST_MISSING) return each;
  return [...each.filter((text) => text !== MORE_MISSING).slice(0, MOST_MISSING - 1), MORE_MISSING];
}

export const MOST_MASTS = 1000;
export const MOST_BUILDINGS = 5000;
export const MOST_FENCES = 500;

export const siteSchema = z.strictObject({
  name: field.name,
  latitude: field.latitude,
  longitude: field.longitude,
  standard: z.enum(STANDARD_IDS).default('fcc'),
  customStandard: customStandardSchema.optional(),
  model: z.enum(['circle', 'pattern']).default('circle'),
  reflection: field.reflection.default(1),
  surfaceReflection: field.reflection.default(2.56),
  /** Of the ground. */
  surface: surfaceSchema,
  /** From distant stations, as a ratio to the public limit. It is added everywhere. */
  ambientPublicRatio: z.number().min(0).max(100).optional(),
  /** `body` averages over a standing person's height, where the standard allows it. */
  averaging: z.enum(['peak', 'body']).default('peak'),
  /** Set on a new site until it gets the detailed method, or someone chooses its method. */
  choosesMethod: z.boolean().optional(),
  /** What the window shows it in, where that is not the user's usual choice. */
  units: z.enum(UNIT_SYSTEMS).optional(),
  notes: field.notes,
  terrain: terrainSchema.optional(),
  /** They shape the ground where there is no terrain. */
  spotHeights: z.array(spotHeightSchema).max(50).optional(),
  masts: z.array(mastSchema).max(MOST_MASTS).default([]),
  buildings: z.array(buildingSchema).max(MOST_BUILDINGS).default([]),
  places: z.array(placeSchema).max(5000).default([]),
  fences: z.array(fenceSchema).max(MOST_FENCES).default([]),
  underlays: z.array(underlaySchema).max(20).default([]),
  roofZones: z.array(roofZoneSchema).max(200).default([]),
  jobs: z.array(jobSchema).max(500).default([]),
  /** Whom to call, by operator. The entry with no operator is the site's own contact, which is printed on signs. */
  contacts: z.array(contactSchema).max(500).default([]),
  /** Where the user has moved proposed signs, by their keys. */
  signPositions: z.record(z.string().max(500), z.tuple([field.offsetM, field.offsetM, field.levelM])).default({}),
  /** What is known to be missing from the site's data, as after an import. Any entry makes it incomplete. */
  missing: z.array(z.string().max(500)).max(MOST_MISSING).default([]),
  /** What each of those is about, where an import made it, so that a later import can settle it. */
  missingCodes: z
    .array(z.strictObject({ text: z.string().max(500), code: z.string().max(64), antenna: field.name.optional() }))
    .max(MOST_MISSING)
    .optional(),
  author: field.label,
  drawingRevision: field.label,
  client: z.string().max(200).optional(),
  address: z.string().max(500).optional(),
  /** The author's own words, before and after the evaluation. */
  openingText: z.string().max(10_000).optional(),
  closingText: z.string().max(10_000).optional(),
  revisions: z.array(revisionSchema).max(100).optional(),
  readings: z.array(readingSchema).max(1000).optional(),
  photos: z.array(photoSchema).max(100).optional(),
  /** Sites that are near enough to matter, and whose transmitters are not among the masts. */
  omittedNeighbours: z.array(field.name).max(1000).default([]),
  listed: field.listed,
  /** What it has in common with the other designs for one place: the id of the first of them. */
  alternativeTo: z.string().max(64).optional(),
  /** By the ids of other stored sites: whether the user counts each. */
  neighbourChoices: z.record(z.string().max(64), z.boolean()).default({}),
});

export type Transmitter = z.output<typeof transmitterSchema>;
export type Antenna = z.output<typeof antennaSchema>;
export type Mast = z.output<typeof mastSchema>;
export type Site = z.output<typeof siteSchema>;

/** A neighbour's is named with its site. */
export function mastName({ name, neighbour }: Pick<Mast, 'name' | 'neighbour'>): string {
  return neighbour ? `${name} (${neighbour})` : name;
}

export function antennasOf(site: Pick<Site, 'masts'>): { mast: Mast; antenna: Antenna }[] {
  return site.masts.flatMap((mast) => mast.antennas.map((antenna) => ({ mast, antenna })));
}

/** The transmitter with the power at its connector that its ERP needs, if that is more than it states. */
export function powered(antenna: Antenna, transmitter: Transmitter): Transmitter {
  const { erpHorizontalW, erpVerticalW, powerW, lossDb } = transmitter;
  if ((erpHorizontalW ?? erpVerticalW) === undefined) return transmitter;
  const erpW = (erpHorizontalW ?? 0) + (erpVerticalW ?? 0);
  return {
    ...transmitter,
    powerW: Math.max(powerW ?? 0, connectorPowerW(erpW, 'erp', gainFor(antenna, transmitter), lossDb)),
  };
}

/** Each with its power as `powered` gives it. */
export function transmittersOf(site: Site): { mast: Mast; antenna: Antenna; transmitter: Transmitter }[] {
  return antennasOf(site).flatMap((at) =>
    at.antenna.transmitters.map((transmitter) => ({ ...at, transmitter: powered(at.antenna, transmitter) })),
  );
}

/** An antenna's centre in the site's frame. */
export function centreOf(mast: Mast, antenna: Antenna): [eastM: number, northM: number, upM: number] {
  return [mast.eastM + antenna.eastM, mast.northM + antenna.northM, mast.baseM + antenna.heightM];
}

/** A copy in which every part has a new id, and none is from a list. Jobs in it follow their targets, and antennas that shared patterns still do. */
export function withNewIds<T extends object>(part: T): T {
  const renamed = new Map<unknown, string>();
  const renewed = (id: unknown): string => cached(renamed, id, () => newId());
  const patterns = new Map<unknown, unknown>();
  const targeting: Record<string, unknown>[] = [];
  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) {
      if (!value[0]?.horizontal) return value.map(copy);
      return cached(patterns, value, () => value.map(copy));
    }
    const entries = Object.entries(value).filter(([key, inner]) => inner !== undefined && key !== 'listed');
    const made = Object.fromEntries(entries.map(([key, inner]) => [key, key === 'id' ? renewed(inner) : copy(inner)]));
    if ('targetId' in made) targeting.push(made);
    return made;
  }
  const whole = copy(part);
  for (const job of targeting) job.targetId = renamed.get(job.targetId) ?? '';
  return whole as T;
}

export function phoneOf({ contacts }: Site, operator: string): string {
  return contacts.find((contact) => contact.operator === operator)?.phone ?? '';
}

/** The site with each of its images in another form. */
export function mapImages(site: Site, change: (image: string) => string): Site {
  const changed = <Part extends { image: string }>(part: Part): Part => ({ ...part, image: change(part.image) });
  return { ...site, underlays: site.underlays.map(changed), ...(site.photos && { photos: site.photos.map(changed) }) };
}
