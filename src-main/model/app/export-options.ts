import { z } from 'zod';
import { UNIT_SYSTEMS } from '../quantities/units';
import { field } from '../site/fields';
import { firmSchema } from '../site/papers';
import { transmitterSchema } from '../site/site';
import { STANDARD_IDS } from '../site/standard';
import { jobSchema } from '../site/work';

/** By their file extensions. `zip` is the site pack. */
export const EXPORT_FORMATS = [
  'pdf',
  'svg',
  'docx',
  'dxf',
  'geojson',
  'kml',
  'kmz',
  'csv',
  'xlsx',
  'json',
  'zip',
] as const;
export const DOCUMENT_KINDS = ['plan', 'evaluation', 'permit', 'signs', 'roof', 'outage'] as const;
/** The parts of an evaluation that may be left out. Its findings, unresolved inputs and conditions may not. */
export const SECTION_NAMES = {
  site: 'Site and limits',
  maps: 'Exposure maps',
  drawings: 'Drawings',
  results: 'Results by area',
  calculation: 'Calculation',
  boundaries: 'Compliance boundaries',
  equipment: 'Equipment',
  patterns: 'Patterns',
  method: 'Method',
  survey: 'Site survey',
};
export type SectionId = keyof typeof SECTION_NAMES;
export const SECTION_IDS = Object.keys(SECTION_NAMES) as SectionId[];
export const PAPER_SIZES = ['a4', 'a3', 'letter', 'tabloid'] as const;
export const DXF_COORDINATES = ['site', 'utm'] as const;

export const pageOptionsSchema = z.object({
  paper: z.enum(PAPER_SIZES).default('a4'),
  units: z.enum(UNIT_SYSTEMS).default('metric'),
});

export const exportOptionsSchema = pageOptionsSchema.extend({
  format: z.enum(EXPORT_FORMATS),
  document: z.enum(DOCUMENT_KINDS).default('plan'),
  /** The height of the plan's outlines; without it, their maximum extent. */
  heightM: field.levelM.optional(),
  coordinates: z.enum(DXF_COORDINATES).default('site'),
  /** Whether the site's plans and photos are drawn beneath the plan. */
  images: z.boolean().default(true),
  /** For a permit or an outage request. With `roof`, it gives that job's drawing alone. */
  job: jobSchema.optional(),
  firm: firmSchema.optional(),
  sections: z.array(z.enum(SECTION_IDS)).default(SECTION_IDS),
  /** Of the papers that are used on site: as `es`, or `en,es` for both. */
  language: z
    .string()
    .regex(/^[a-z-]+(,[a-z-]+)?$/i, 'must be one code, as es, or two, as en,es')
    .default('en'),
  /** For a site file: what it shares with those of the site's alternatives. */
  family: z.string().max(64).optional(),
});

/** One radio and a choice of antennas, with no site. */
export const calculationSchema = z.object({
  transmitter: transmitterSchema,
  antennas: z
    .array(z.object({ name: field.name, description: field.label, gainDbi: field.gainDbi }))
    .min(1)
    .max(200),
  standard: z.enum(STANDARD_IDS).default('fcc'),
  reflection: field.reflection.default(1),
  author: field.label,
});

export type PageOptions = z.output<typeof pageOptionsSchema>;
export type ExportOptions = z.output<typeof exportOptionsSchema>;
export type ExportFormat = ExportOptions['format'];
export type PaperSize = ExportOptions['paper'];
export type Calculation = z.output<typeof calculationSchema>;
