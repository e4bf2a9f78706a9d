import { gapsOf, refuseGaps } from '../engine/scene/scene';
import { fileNameOf } from '../formats/files';
import { writeDxf } from '../formats/gis/dxf';
import { writeGeoJson } from '../formats/gis/geojson';
import { writeKml } from '../formats/gis/kml';
import { writeSiteFile } from '../formats/site-file';
import { writeCsv, writeXlsx } from '../formats/tables/write';
import { type NamedFile, zip, zipWithout } from '../formats/zip';
import { cached } from '../model/app/cache';
import type { Calculation, ExportOptions, PageOptions } from '../model/app/export-options';
import { attemptAsync, InputError } from '../model/input/errors';
import { today } from '../model/quantities/format';
import { sliceWarnings } from '../model/results/slice';
import { type Site } from '../model/site/site';
import { type Job, type Permits, withPermits } from '../model/site/work';
import { outageRequests } from './climb/outage';
import { permit } from './climb/permit';
import { signs, signWarnings } from './climb/signs';
import { dataPreview } from './data-preview';
import { missingCharacterWarnings, printable } from './drawing/fonts';
import { firmHead, letterhead } from './drawing/letterhead';
import { writePdf } from './drawing/pdf';
import { type Drawing, mapTexts, textsOf } from './drawing/shapes';
import { writeSvg } from './drawing/svg';
import { radioEvaluation } from './evaluation/radio';
import { siteEvaluation } from './evaluation/site';
import { planOf } from './features';
import { fingerprintOf } from './fingerprint';
import { sitePlan } from './plan/plan';
import { noteLines, type Report, reportOf } from './report';
import { jobDrawing } from './roof/job-figures';
import { roofSheets, roofsOf } from './roof/sheet';
import { scheduleSheets, transmitterSheet } from './schedule';

export interface Exported {
  name: string;
  bytes: Uint8Array;
  warnings: string[];
  /** The permits that it holds, by their jobs' ids. */
  permits?: Permits;
}

export type SiteExport = { site: Site; options: ExportOptions };
export type CalculationExport = { calculation: Calculation; options: PageOptions };

const EVALUATION = 'RF exposure (MPE) evaluation';

/** A drawing with a transmitter missing would show its surroundings as clear. An evaluation can say that it is missing. */
function complete(report: Report): Report {
  refuseGaps(report.scene);
  return report;
}

async function drawingOf(report: Report): Promise<Drawing> {
  const { document, format, job } = report.options;
  if (document === 'evaluation' || format === 'docx')
    return letterhead(EVALUATION, report.site.name, report.options, 50, await siteEvaluation(report));
  if (document === 'roof') return job ? jobDrawing(complete(report), job) : roofSheets(complete(report));
  if (document === 'plan' || document === 'signs') return { plan: sitePlan, signs }[document](complete(report));
  if (!job) throw new InputError(`${document === 'permit' ? 'a permit' : 'an outage request'} needs a job`);
  return { permit, outage: outageRequests }[document](complete(report), job);
}

function bytesOf(content: Uint8Array | string): Uint8Array {
  return typeof content === 'string' ? Buffer.from(content) : content;
}

function fontWarnings({ pages }: Drawing): string[] {
  return missingCharacterWarnings(pages.flatMap((page) => textsOf(page.shapes)));
}

function nameOf({ site, options: { format, document, job } }: Report): string {
  const detail = job && document !== 'plan' ? `${document} ${job.name}` : document;
  const suffix = { pdf: detail, svg: detail, docx: 'evaluation', csv: 'schedule', xlsx: 'schedule', zip: 'site pack' }[
    format as string
  ];
  return `${fileNameOf(site.name)}${suffix ? ` - ${fileNameOf(suffix)}` : ''}.${format}`;
}

/** What one site's exports have in common, so that a pack makes each only once. */
interface Shared {
  drawings: Map<string, Promise<Drawing>>;
  kml?: string;
  permits: Permits;
}

async function contentOf(report: Report, shared: Shared, warnings: string[]): Promise<Uint8Array | string> {
  const { format, document, job, coordinates } = report.options;
  const kml = (): string => (shared.kml ??= writeKml(planOf(complete(report), 'solids')));
  switch (format) {
    case 'pdf':
    case 'svg': {
      const drawing = await cached(shared.drawings, `${document} ${job?.id}`, () => drawingOf(report));
      if (document === 'signs') warnings.push(...signWarnings(report.site));
      if (document === 'permit')
        shared.permits[job!.id] = { fingerprint: fingerprintOf(report.site, report.scene, job!), date: today() };
      if (format === 'svg') return writeSvg(drawing);
      warnings.push(...fontWarnings(drawing));
      return writePdf(drawing);
    }
    case 'docx': {
      const [{ writeDocx }, { firm, paper }] = [await import('./drawing/word'), report.options];
      const content = await siteEvaluation(report);
      return writeDocx({ kind: EVALUATION, subject: report.site.name, head: firmHead(firm), content }, paper);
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
      return writeSiteFile(withPermits(report.site, shared.permits), report.options.family);
    case 'zip':
      return pack(report, shared, warnings);
  }
}

/** A roof sheet or an outage request is left out where there is no call for one. */
async function partsOf(report: Report): Promise<Report[]> {
  const isComplete = gapsOf(report.scene).length === 0;
  const needsOutage = (job: Job): Promise<boolean> =>
    report.plan(job).then(
      ({ plan }) => plan.length > 0,
      () => false,
    );
  const parts: Partial<ExportOptions>[] = [
    ...(['plan', 'evaluation', 'signs'] as const).map((document) => ({ document })),
    ...(isComplete && roofsOf(report).length > 0 ? [{ document: 'roof' as const }] : []),
  ];
  for (const job of report.site.jobs)
    parts.push(
      { document: 'permit', job },
      ...((await needsOutage(job)) ? [{ document: 'outage' as const, job }] : []),
    );
  for (const format of ['svg', 'dxf', 'geojson', 'kml', 'kmz', 'csv', 'xlsx', 'json'] as const)
    parts.push({ format, document: 'plan' });
  return parts.map((part) => ({ ...report, options: { ...report.options, format: 'pdf', job: undefined, ...part } }));
}

/** Every export of a site. */
async function pack(report: Report, shared: Shared, warnings: string[]): Promise<Uint8Array> {
  const files: NamedFile[] = [];
  const missing: string[] = [];
  for (const one of await partsOf(report)) {
    const { value, refusal } = await attemptAsync(() => contentOf(one, shared, warnings));
    if (value === null) missing.push(`${nameOf(one)} is not in the pack: ${refusal}.`);
    else files.push({ name: nameOf(one), bytes: bytesOf(value) });
  }
  warnings.push(...missing);
  return zipWithout(files, missing);
}

/** The one way from a site to a file, for the window and the command line alike. */
export async function exportSite({ site, options }: SiteExport): Promise<Exported> {
  const report = reportOf(site, options);
  const warnings =
    options.format === 'json' ? [] : [...sliceWarnings(site, report.slice), ...noteLines(report, ['gap', 'warning'])];
  const permits: Permits = {};
  const bytes = bytesOf(await contentOf(report, { drawings: new Map(), permits }, warnings));
  return { name: nameOf(report), bytes, warnings: [...new Set(warnings)], permits };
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

async function pagesOf({ site, options }: SiteExport): Promise<Drawing> {
  const report = reportOf(site, options);
  if (['pdf', 'svg', 'docx'].includes(options.format)) return drawingOf(report);
  return dataPreview(report, nameOf(report), options.format === 'zip' ? (await partsOf(report)).map(nameOf) : []);
}

/** The very pages that the PDF would have, or what a data file would hold, each as SVG. */
export async function preview(
  request: SiteExport | CalculationExport,
): Promise<{ pages: string[]; warnings: string[] }> {
  const drawing = 'site' in request ? await pagesOf(request) : radioEvaluation(request.calculation, request.options);
  const pages = drawing.pages.map((page) =>
    writeSvg({ title: drawing.title, pages: [{ ...page, shapes: mapTexts(page.shapes, printable) }] }),
  );
  return { pages, warnings: fontWarnings(drawing) };
}
