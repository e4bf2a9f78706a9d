import { refuseGaps } from '../engine/sources';
import { writeGeoJson } from '../formats/gis/geojson';
import { writeSiteFile } from '../formats/site-file';
import type { ExportOptions } from '../model/export-options';
import { noteText } from '../model/note';
import type { Site } from '../model/site';
import { missingCharacterWarnings } from './drawing/fonts';
import { writePdf } from './drawing/pdf';
import { textsOf } from './drawing/shapes';
import { planOf } from './features';
import { sitePlan } from './plan/plan';
import { reportOf } from './report';

export interface Exported {
  bytes: Uint8Array;
  warnings: string[];
}

/** The one way from a site to a file, for the window and the command line alike. */
export async function exportSite({ site, options }: { site: Site; options: ExportOptions }): Promise<Exported> {
  if (options.format === 'json') return { bytes: Buffer.from(writeSiteFile(site)), warnings: [] };
  // A drawing with a transmitter missing would show its surroundings as clear.
  refuseGaps(site);
  const report = reportOf(site, options);
  const warnings = report.assessment.notes.filter(({ kind }) => kind !== 'estimate').map(noteText);
  if (options.format === 'geojson') return { bytes: Buffer.from(writeGeoJson(planOf(report))), warnings };
  const drawing = sitePlan(report);
  const texts = drawing.pages.flatMap((page) => textsOf(page.shapes));
  return { bytes: await writePdf(drawing), warnings: [...warnings, ...missingCharacterWarnings(texts)] };
}
