import { refuseGaps } from '../engine/scene/scene';
import { fileNameOf } from '../formats/files';
import { writeDxf } from '../formats/gis/dxf';
import { writeGeoJson } from '../formats/gis/geojson';
import { writeKml } from '../formats/gis/kml';
import { writeSiteFile } from '../formats/site-file';
import { writeCsv, writeXlsx } from '../formats/tables/write';
import { type NamedFile, zip } from '../formats/zip';
import { InputError } from '../model/errors';
import type { Calculation, ExportOptions, PageOptions } from '../model/export-options';
import { type Site, transmittersOf } from '../model/site';
import { permit } from './climb/permit';
import { signs } from './climb/signs';
import { missingCharacterWarnings, printable } from './drawing/fonts';
import { writePdf } from './drawing/pdf';
import { type Drawing, mapTexts, textsOf } from './drawing/shapes';
import { writeSvg } from './drawing/svg';
import { radioEvaluation } from './evaluation/radio';
import { siteEvaluation } from './evaluation/site';
import { planOf } from './features';
import { sitePlan } from './plan/plan';
import { noteLines, type Report, reportOf } from './report';
import { scheduleSheets, transmitterSheet } from './schedule';

export interface Exported {
  name: string;
  bytes: Uint8Array;
  warnings: string[];
}

export type SiteExport = { site: Site; options: ExportOptions };
export type CalculationExport = { calculation: Calculation; options: PageOptions };

/** A drawing with a transmitter missing would show its surroundings as clear. An evaluation can say that it is missing. */
function complete(report: Report): Report {
  refuseGaps(report.scene);
  return report;
}

async function drawingOf(report: Report): Promise<Drawing> {
  const { document, job } = report.options;
  if (document === 'evaluation') return siteEvaluation(report);
  if (document === 'permit' && !job) throw new InputError('a permit needs a job');
  if (document === 'permit' && transmittersOf(report.site).length === 0)
    throw new InputError('the site has no transmitter, so a permit would prove nothing');
  return document === 'permit' ? permit(complete(report), job!) : { plan: sitePlan, signs }[document](complete(report));
}

function fontWarnings({ pages }: Drawing): string[] {
  return missingCharacterWarnings(pages.flatMap((page) => textsOf(page.shapes)));
}

function nameOf({ site, options: { format, document, job } }: Report): string {
  const detail = document === 'permit' ? `permit ${job?.name}` : document;
  const suffix = { pdf: detail, svg: detail, csv: 'schedule', xlsx: 'schedule', zip: 'site pack' }[format as string];
  return `${fileNameOf(site.name)}${suffix ? ` - ${fileNameOf(suffix)}` : ''}.${format}`;
}

/** What one site's exports have in common, so that a pack makes each only once. */
interface Shared {
  drawings: Map<string, Promise<Drawing>>;
  kml?: string;
}

async function contentOf(report: Report, shared: Shared, warnings: string[]): Promise<Uint8Array | string> {
  const { format, document, job, coordinates } = report.options;
  const kml = (): string => (shared.kml ??= writeKml(planOf(complete(report), 'solids')));
  switch (format) {
    case 'pdf':
    case 'svg': {
      const key = `${document} ${job?.id}`;
      if (!shared.drawings.has(key)) shared.drawings.set(key, drawingOf(report));
      const drawing = await shared.drawings.get(key)!;
      if (format === 'svg') return writeSvg(drawing);
      warnings.push(...fontWarnings(drawing));
      return writePdf(drawing);
    }
    case 'geojson':
      return writeGeoJson(planOf(complete(report), 'outlines'));
    case 'dxf':
      return writeDxf(planOf(complete(report), 'outlines'), coordinates);
    case 'kml':
      return kml();
    case 'kmz':
      return zip([{ name: 'doc.kml', bytes: Buffer.from(kml()) }]);
    case 'csv':
      return writeCsv(transmitterSheet(report));
    case 'xlsx':
      return writeXlsx(scheduleSheets(report));
    case 'json':
      return writeSiteFile(report.site);
    case 'zip':
      return pack(report, shared, warnings);
  }
}

/** Every export of a site. One that is refused is named, with its cause, in a file of its own. */
async function pack(report: Report, shared: Shared, warnings: string[]): Promise<Uint8Array> {
  const parts: Partial<ExportOptions>[] = [
    ...(['plan', 'evaluation', 'signs'] as const).map((document) => ({ format: 'pdf' as const, document })),
    ...report.site.jobs.map((job) => ({ format: 'pdf' as const, document: 'permit' as const, job })),
    ...(['svg', 'dxf', 'geojson', 'kml', 'kmz', 'csv', 'xlsx', 'json'] as const).map((format) => ({
      format,
      document: 'plan' as const,
    })),
  ];
  const files: NamedFile[] = [];
  const missing: string[] = [];
  for (const part of parts) {
    const one = { ...report, options: { ...report.options, job: undefined, ...part } };
    try {
      files.push({ name: nameOf(one), bytes: Buffer.from(await contentOf(one, shared, warnings)) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      missing.push(`${nameOf(one)} is not in the pack: ${error.message}.`);
    }
  }
  warnings.push(...missing);
  return zip(
    missing.length > 0 ? [...files, { name: 'MISSING.txt', bytes: Buffer.from(`${missing.join('\n')}\n`) }] : files,
  );
}

/** The one way from a site to a file, for the window and the command line alike. */
export async function exportSite({ site, options }: SiteExport): Promise<Exported> {
  const report = reportOf(site, options);
  const warnings = options.format === 'json' ? [] : noteLines(report, ['gap', 'warning']);
  const bytes = Buffer.from(await contentOf(report, { drawings: new Map() }, warnings));
  return { name: nameOf(report), bytes, warnings: [...new Set(warnings)] };
}

export async function exportCalculation({ calculation, options }: CalculationExport): Promise<Exported> {
  const drawing = radioEvaluation(calculation, options);
  const { radio, name } = calculation.transmitter;
  return {
    name: `${fileNameOf(radio?.name ?? name)} - evaluation.pdf`,
    bytes: await writePdf(drawing),
    warnings: fontWarnings(drawing),
  };
}

/** The very pages that the PDF would have, each as SVG. */
export async function preview(
  request: SiteExport | CalculationExport,
): Promise<{ pages: string[]; warnings: string[] }> {
  const drawing =
    'site' in request
      ? await drawingOf(reportOf(request.site, request.options))
      : radioEvaluation(request.calculation, request.options);
  const pages = drawing.pages.map((page) =>
    writeSvg({ title: drawing.title, pages: [{ ...page, shapes: mapTexts(page.shapes, printable) }] }),
  );
  return { pages, warnings: fontWarnings(drawing) };
}
