import { type Command, Option } from 'commander';
import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { writeOutput } from '../formats/files';
import {
  DOCUMENT_KINDS,
  DXF_COORDINATES,
  EXPORT_FORMATS,
  type ExportFormat,
  exportOptionsSchema,
  SECTION_IDS,
  SECTION_NAMES,
} from '../model/app/export-options';
import { SITE_EXTENSION } from '../model/app/session';
import { InputError, quoted, within, withinAsync } from '../model/input/errors';
import { validate } from '../model/input/validate';
import { wordingFor } from '../model/messages/languages';
import type { Firm } from '../model/site/papers';
import { heightOption, jsonOption, loadSite, paperOption, unitsOption } from './inputs';
import { jobFrom, type JobOptions, withJobOptions } from './job-options';
import { print, warn } from './output';

const EXTENSIONS = [...EXPORT_FORMATS, SITE_EXTENSION].map((format) => `.${format}`).join(' ');

interface Flags extends JobOptions {
  out: string;
  document: string;
  height?: number;
  sections?: string[];
  language: string;
  db?: string;
  json?: boolean;
}

function formatOf({ out, document }: Flags): ExportFormat {
  const extension = extname(out).toLowerCase().slice(1);
  const format = extension === SITE_EXTENSION ? 'json' : EXPORT_FORMATS.find((known) => known === extension);
  if (!format) throw new InputError(`--out: ${out} must end in one of ${EXTENSIONS}`);
  if (format === 'docx' && document !== 'evaluation')
    throw new InputError('--document: only the evaluation is written as .docx');
  if (document !== 'plan' && !['pdf', 'svg', 'docx'].includes(format))
    throw new InputError(`--document: ${document} is written as .pdf or .svg, not .${format}`);
  return format;
}

function sectionsIn(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  const unknown = names.find((name) => !(name in SECTION_NAMES));
  if (unknown !== undefined)
    throw new InputError(`--sections: ${quoted(unknown)} is none of ${SECTION_IDS.join(', ')}`);
  return names;
}

/** For flags that the chosen document has no use for. */
function idleFlags({ document, sections, language }: Flags, format: ExportFormat): string[] {
  return [
    format !== 'zip' && sections && document !== 'evaluation' && '--sections applies only to --document evaluation.',
    format !== 'zip' &&
      language !== 'en' &&
      ['plan', 'evaluation'].includes(document) &&
      '--language applies only to signs, roof sheets, permits and outage requests. This file is in English.',
  ].filter((text) => typeof text === 'string');
}

async function firmIn(path: string): Promise<Firm> {
  if (!existsSync(path)) throw new InputError(`--db: ${path} does not exist`);
  const store = (await import('../store/store')).openStore(path);
  try {
    return store.settings().firm;
  } finally {
    store.close();
  }
}

export function addExport(program: Command): void {
  const command = program
    .command('export')
    .description('write a document, a GIS or CAD file, a schedule, the site file, or a pack of them all')
    .argument('<site>', 'a site file')
    .requiredOption('--out <file>', `its extension picks the format: ${EXTENSIONS}`)
    .addOption(new Option('--document <kind>', 'which PDF or SVG').choices(DOCUMENT_KINDS).default('plan'))
    .addOption(paperOption())
    .addOption(heightOption())
    .addOption(new Option('--coordinates <system>', 'of a DXF').choices(DXF_COORDINATES).default('site'))
    .option(
      '--language <codes>',
      'of signs, roof sheets, permits and outage requests: es, fr or de, or en,es for both. Translations are model-translated and unreviewed',
      'en',
    )
    .option('--sections <names>', `of an evaluation, with commas between: ${SECTION_IDS.join(', ')}`, sectionsIn)
    .option('--no-images', "leave the site's plans and photos off the plan")
    .option('--db <file>', "head the documents with the firm's details that this database keeps")
    .addOption(unitsOption())
    .addOption(jsonOption());
  withJobOptions(command.optionsGroup('For a permit or an outage request:')).action(
    async (path: string, flags: Flags) => {
      if (/\.docx$/i.test(flags.out) && command.getOptionValueSource('document') === 'default')
        flags.document = 'evaluation';
      const format = formatOf(flags);
      if (resolve(path) === resolve(flags.out)) throw new InputError('--out: it is the site file itself');
      within('--language', () => wordingFor(flags.language, 'metric'));
      const site = await loadSite(path);
      const firm = flags.db === undefined ? undefined : await firmIn(flags.db);
      const { exportSite } = await import('../documents/export');
      const { bytes, warnings } = await withinAsync(path, () => {
        const job = ['permit', 'outage'].includes(flags.document) ? jobFrom(site, flags) : undefined;
        return exportSite({
          site,
          options: validate(exportOptionsSchema, { ...flags, heightM: flags.height, format, job, firm }),
        });
      });
      warnings.push(...idleFlags(flags, format));
      writeOutput(flags.out, bytes);
      print(flags, { out: resolve(flags.out), warnings }, () => [`Wrote ${flags.out}`]);
      warn(warnings);
    },
  );
}
