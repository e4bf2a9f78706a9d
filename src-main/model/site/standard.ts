import { z } from 'zod';
import { field } from './fields';

export const STANDARD_IDS = ['fcc', 'icnirp-1998', 'icnirp-2020', 'eu', 'canada-sc6', 'arpansa'] as const;
export type StandardId = (typeof STANDARD_IDS)[number];

export const STANDARD_NAMES: Record<StandardId, string> = {
  fcc: 'FCC 47 CFR 1.1310',
  'icnirp-1998': 'ICNIRP 1998',
  'icnirp-2020': 'ICNIRP 2020',
  eu: 'EU 1999/519/EC, 2013/35/EU',
  'canada-sc6': 'Canada Safety Code 6',
  arpansa: 'ARPANSA RPS S-1',
};

export const EXPOSURE_CLASSES = ['public', 'occupational'] as const;
export type ExposureClass = (typeof EXPOSURE_CLASSES)[number];
export type ByClass<T> = Record<ExposureClass, T>;

export function byClass<T>(valueOf: (exposureClass: ExposureClass) => T): ByClass<T> {
  return { public: valueOf('public'), occupational: valueOf('occupational') };
}

const limitRowSchema = z.strictObject({
  fromMhz: field.frequencyMhz,
  toMhz: field.frequencyMhz,
  publicWm2: z.number().min(1e-6).max(1e5),
  occupationalWm2: z.number().min(1e-6).max(1e5),
});

/** A user's own limits: a percentage of the site's `standard`, or of the table `bands` where one is given. */
export const customStandardSchema = z.strictObject({
  name: field.name,
  percent: z.number().min(0.001).max(1000).default(100),
  bands: z
    .array(
      limitRowSchema
        .refine((band) => band.toMhz > band.fromMhz, { path: ['toMhz'], error: 'must be above fromMhz' })
        .refine((band) => band.occupationalWm2 >= band.publicWm2, {
          path: ['occupationalWm2'],
          error: 'must not be below the public limit',
        }),
    )
    .min(1)
    .max(100)
    .optional(),
});
export type CustomStandard = z.output<typeof customStandardSchema>;

export interface StandardChoice {
  standard: StandardId;
  customStandard?: CustomStandard;
}

export function standardName({ standard, customStandard: own }: StandardChoice): string {
  if (!own) return STANDARD_NAMES[standard];
  const base = own.bands ? 'own table' : STANDARD_NAMES[standard];
  return `${own.name} (${own.percent === 100 ? base : `${own.percent} % of ${base}`})`;
}

/** An FCC report is in mW/cm². */
export function densityUnitOf({ standard }: StandardChoice): 'W/m²' | 'mW/cm²' {
  return standard === 'fcc' ? 'mW/cm²' : 'W/m²';
}
