import { z } from 'zod';
import { field } from './fields';
import { EXPOSURE_CLASSES } from './standard';
import { outlineSchema } from './surroundings';

/** How far from the climbing route any part of a climber gets, unless a job says otherwise. */
export const USUAL_REACH_M = 0.75;

export const CONTROLS = ['adjustable', 'on-off', 'untouchable'] as const;
export const CONTROL_NAMES: Record<(typeof CONTROLS)[number], string> = {
  adjustable: 'Can be turned down',
  'on-off': 'On or off only',
  untouchable: 'Must stay on',
};

/** A named stretch of a mast, by the heights of the feet above the mast's foot. */
export const mastZoneSchema = z
  .strictObject({ id: field.id, name: field.name, fromM: field.heightM, toM: field.heightM, notes: field.notes })
  .refine(({ fromM, toM }) => toM >= fromM, { path: ['toM'], error: 'must not be below its lower end' });

/** A named patch of the roof, or the ground, that it lies on. */
export const roofZoneSchema = z.strictObject({
  id: field.id,
  name: field.name,
  outlineM: outlineSchema,
  /** The name of the one roof or place that it is on, or `Ground`. Without it, every level in the outline is meant. */
  level: field.name.optional(),
  notes: field.notes,
});

const moment = z
  .string()
  .regex(/^\d{4}-\d\d-\d\d(T\d\d:\d\d)?$/, 'must be as 2027-03-01 or 2027-03-01T08:00')
  .optional();

export const jobSchema = z.strictObject({
  id: field.id,
  name: field.name,
  /** The id of a mast, an antenna or a work zone. */
  targetId: z.string().max(64),
  /** On a mast: how high the feet go. Without it, to the top. */
  toM: field.heightM.optional(),
  reachM: z.number().min(0).max(10).default(USUAL_REACH_M),
  exposureClass: z.enum(EXPOSURE_CLASSES).default('occupational'),
  /** The share of the limit that is kept in hand. */
  margin: z.number().min(0).max(0.95).default(0),
  notes: field.notes,
  /** When its permit holds, in local time, as 2027-03-01T08:00. */
  validFrom: moment,
  validUntil: moment,
  workers: z.string().max(1000).optional(),
  issuer: z.string().max(200).optional(),
  /** The last permit that was saved. */
  permit: z.strictObject({ fingerprint: z.string().max(64), date: z.string().max(30) }).optional(),
});

export const contactSchema = z.strictObject({ operator: field.label, phone: field.label });

export type MastZone = z.output<typeof mastZoneSchema>;
export type RoofZone = z.output<typeof roofZoneSchema>;
export type Job = z.output<typeof jobSchema>;

/** Permits that have been issued, by their jobs' ids. */
export type Permits = Record<string, NonNullable<Job['permit']>>;

export function withPermits<Some extends { jobs: Job[] }>(site: Some, permits: Permits): Some {
  return { ...site, jobs: site.jobs.map((job) => (permits[job.id] ? { ...job, permit: permits[job.id] } : job)) };
}
