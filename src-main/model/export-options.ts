import { z } from 'zod';
import { field } from './fields';
import { UNIT_SYSTEMS } from './units';

export const EXPORT_FORMATS = ['pdf', 'geojson', 'json'] as const;
export const DOCUMENT_KINDS = ['plan'] as const;
export const PAPER_SIZES = ['a4', 'a3', 'letter', 'tabloid'] as const;

export const exportOptionsSchema = z.object({
  format: z.enum(EXPORT_FORMATS),
  document: z.enum(DOCUMENT_KINDS).default('plan'),
  paper: z.enum(PAPER_SIZES).default('a4'),
  /** The height of the plan's outlines; without it, their widest extent. */
  heightM: field.levelM.optional(),
  units: z.enum(UNIT_SYSTEMS).default('metric'),
});

export type ExportOptions = z.output<typeof exportOptionsSchema>;
export type ExportFormat = ExportOptions['format'];
export type PaperSize = ExportOptions['paper'];
