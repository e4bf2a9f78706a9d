import { z } from 'zod';
import { InputError } from '../input/errors';
import { figures, formatPercent } from '../quantities/format';
import { findUnit, FREE_SPACE_OHMS, parseQuantity, splitUnit } from '../quantities/units';
import { field } from './fields';
import type { ExposureClass } from './standard';
import { imageSchema } from './surroundings';

const DENSITY_UNITS = ['W/m²', 'mW/cm²', 'µW/cm²'] as const;
const ratio = z.number().min(0).max(1000).optional();

/** What a meter showed at a point: a field, or with a shaped probe a share of one limit. */
export const readingSchema = z
  .strictObject({
    id: field.id,
    name: field.name,
    eastM: field.offsetM,
    northM: field.offsetM,
    upM: field.levelM,
    fieldVm: z.number().min(0).max(100_000).optional(),
    publicRatio: ratio,
    occupationalRatio: ratio,
    /** The unit that `fieldVm` was entered in, if it was a power density. */
    unit: z.enum(DENSITY_UNITS).optional(),
    /** Taken while nothing of the site was on the air, whatever is now. */
    beforeBuilding: z.boolean().optional(),
  })
  .refine(
    ({ fieldVm, publicRatio, occupationalRatio }) =>
      [fieldVm, publicRatio, occupationalRatio].filter((each) => each !== undefined).length === 1,
    { path: ['fieldVm'], error: 'is required, or else one of publicRatio and occupationalRatio' },
  );

export const photoSchema = z.strictObject({
  id: field.id,
  image: imageSchema,
  caption: z.string().max(500).default(''),
  /** The id of the part that it shows; empty for the site. */
  targetId: z.string().max(64).default(''),
});

export type MeterReading = z.output<typeof readingSchema>;
export type Photo = z.output<typeof photoSchema>;
export type Measured = Pick<MeterReading, 'fieldVm' | 'publicRatio' | 'occupationalRatio' | 'unit'>;

/** A reading beside what the site as it stands should give there, in the reading's own terms. */
export interface Compared {
  reading: MeterReading;
  predicted: Measured;
  /** `above` is within what a meter may err by, and `far above` is not. One from before building is the `background`. */
  finding: 'below' | 'above' | 'far above' | 'background';
}

export function formatField(fieldVm: number): string {
  return `${figures(fieldVm, fieldVm < 100 ? 2 : 3)} V/m`;
}

export function formatMeasured({ fieldVm, publicRatio, occupationalRatio, unit }: Measured): string {
  if (fieldVm !== undefined && unit)
    return `${figures(fieldVm ** 2 / FREE_SPACE_OHMS / parseQuantity('density', `1 ${unit}`), 3)} ${unit}`;
  if (fieldVm !== undefined) return `${figures(fieldVm, 3)} V/m`;
  return publicRatio === undefined
    ? `${formatPercent(occupationalRatio!)} occupational`
    : `${formatPercent(publicRatio)} public`;
}

/** `3 V/m`, `0.2 mW/cm²` or `12 % public`. A number alone could be any of them, and is refused. */
export function parseMeasured(text: string): Measured {
  const none = { fieldVm: undefined, publicRatio: undefined, occupationalRatio: undefined, unit: undefined };
  const [, share, words] = /^(.*%)(.*)$/.exec(text) ?? [];
  if (share === undefined) {
    if (!/\p{L}/u.test(text)) throw new InputError('give its unit: V/m, W/m², mW/cm², % public or % occupational');
    const fieldVm = /v\s*\/\s*m/i.test(text)
      ? parseQuantity('number', text.replace(/v\s*\/\s*m/i, ''))
      : Math.sqrt(FREE_SPACE_OHMS * parseQuantity('density', text));
    return { ...none, fieldVm, unit: DENSITY_UNITS.find((unit) => unit === findUnit('density', splitUnit(text)[1])) };
  }
  const limit: ExposureClass | undefined = /pub|gen|uncon/i.test(words!)
    ? 'public'
    : /occ|work|contr/i.test(words!)
      ? 'occupational'
      : undefined;
  if (!limit) throw new InputError('say of which limit: % public or % occupational');
  return { ...none, [`${limit}Ratio`]: parseQuantity('fraction', share) };
}
