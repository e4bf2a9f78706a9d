import { type Command, Option } from 'commander';
import { extname, resolve } from 'node:path';
import { writeOutput } from '../formats/files';
import { InputError } from '../model/errors';
import {
  DOCUMENT_KINDS,
  EXPORT_FORMATS,
  type ExportFormat,
  exportOptionsSchema,
  PAPER_SIZES,
} from '../model/export-options';
import { validate } from '../model/validate';
import { heightOption, jsonOption, loadSite, unitsOption } from './inputs';
import { print, warn } from './output';

const EXTENSIONS = EXPORT_FORMATS.map((format) => `.${format}`).join(' ');

function formatOf(path: string): ExportFormat {
  const format = EXPORT_FORMATS.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (!format) throw new InputError(`--out: ${path} must end in one of ${EXTENSIONS}`);
  return format;
}

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write a document, a GIS file or the site file')
    .argument('<site>', 'a site file')
    .requiredOption('--out <file>', `its extension picks the format: ${EXTENSIONS}`)
    .addOption(new Option('--document <kind>', 'which PDF').choices(DOCUMENT_KINDS).default('plan'))
    .addOption(new Option('--paper <size>', 'paper size').choices(PAPER_SIZES).default('a4'))
    .addOption(heightOption())
    .addOption(unitsOption())
    .addOption(jsonOption())
    .action(async (path: string, flags: { out: string; height?: number; json?: boolean }) => {
      const options = validate(exportOptionsSchema, { ...flags, heightM: flags.height, format: formatOf(flags.out) });
      const site = loadSite(path);
      const { exportSite } = await import('../documents/export');
      const { bytes, warnings } = await exportSite({ site, options }).catch((error: unknown) => {
        throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
      });
      writeOutput(flags.out, bytes);
      print(flags, { out: resolve(flags.out), warnings }, () => [`Wrote ${flags.out}`]);
      warn(warnings);
    });
}
