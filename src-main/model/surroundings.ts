import { z } from 'zod';
import { field } from './fields';
import { crossesItself, ringAreaM2 } from './geometry';

export const ACCESS_KINDS = ['public', 'occupational', 'none'] as const;
export type Access = (typeof ACCESS_KINDS)[number];

const access = z.enum(ACCESS_KINDS).default('public');
const point = z.tuple([field.offsetM, field.offsetM]);

export const outlineSchema = z
  .array(point)
  .min(3, { abort: true })
  .max(2000, { abort: true })
  .refine((ring) => !crossesItself(ring), 'must not cross itself')
  .refine((ring) => Math.abs(ringAreaM2(ring)) > 1e-6, 'must enclose an area');

export const buildingSchema = z.strictObject({
  id: field.id,
  name: field.name,
  outlineM: outlineSchema,
  heightM: field.heightM,
  access,
});

export const placeSchema = z.strictObject({
  id: field.id,
  name: field.name,
  eastM: field.offsetM.default(0),
  northM: field.offsetM.default(0),
  floorM: field.levelM.default(0),
  access,
});

export type Building = z.output<typeof buildingSchema>;
export type Place = z.output<typeof placeSchema>;
