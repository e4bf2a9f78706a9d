import { type MastBands } from '../../engine/climb/bands';
import { type JobPlan } from '../../engine/climb/climb';
import { formatPosition } from '../../model/geometry/coordinates';
import { boxOf, grown, type Point } from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import type { Wording } from '../../model/messages/languages';
import { message, figure, type Code } from '../../model/messages/message';
import { formatEachPower, formatLength, formatPercent } from '../../model/quantities/format';
import type { JobSurface, SurfaceAccess } from '../../model/results/access';
import { dutyCondition, formatCeiling, highestStep } from '../../model/results/climb';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { type Mast, phoneOf, transmittersOf } from '../../model/site/site';
import { standardName } from '../../model/site/standard';
import { admits } from '../../model/site/surroundings';
import type { Job } from '../../model/site/work';
import {
  bullets,
  type Content,
  drawBlocks,
  heading,
  heightOf,
  paragraph,
  space,
  stack,
  table,
  type TableCell,
  together,
} from '../drawing/flow';
import { placeLabels } from '../drawing/labels';
import { blanks, facts, letterhead, panel, SMALL } from '../drawing/letterhead';
import { ALERT, boxAt, type Drawing, INK, line, MUTED, rectangle, type Shape, text } from '../drawing/shapes';
import { antennaConditions } from '../evaluation/conditions';
import { fingerprintOf } from '../fingerprint';
import { headingOf, noteLines, type Report } from '../report';
import { jobFigures, surfaceName, surfacesToDraw } from '../roof/job-figures';
import { columnsOf, VERDICT_COLOURS } from '../tables';
import { BLANK, faceOf, feasiblePlan, operatorIn, periodText } from './job';
import { antennaLabels, bandedMast } from './mast-drawing';

const DRAWING = { width: 230, height: 235 };

/** The mast at full power, with the job's route beside it. */
function mastFigure(
  { wording, options: { units } }: Report,
  mast: Mast,
  { bands }: MastBands,
  feetM: number,
  x: number,
  y: number,
): Shape[] {
  const frame = boxAt(x, y, DRAWING.width, DRAWING.height - 14);
  const topM = Math.max(mast.heightM + PERSON_HEIGHT_M, ...mast.antennas.map(({ heightM }) => heightM));
  const pageAt = (heightM: number): Point => [x + 118, frame.maxY - 2 - (heightM / topM) * (frame.maxY - y - 10)];
  const aside = (heightM: number, by: number): Point => [pageAt(heightM)[0] + by, pageAt(heightM)[1]];
  const banded = bandedMast(mast, bands, pageAt, units, wording);
  const limit = {
    at: aside(feetM, 12),
    text: wording.each(message('permit.upTo', { height: figure(formatCeiling(feetM, units)) }))[0]!,
    sideDeg: 90,
    style: { size: 8, bold: true },
  };
  return [
    line([aside(0, -50), aside(0, 50)], { stroke: INK }),
    ...banded.shapes,
    ...mast.antennas.map(({ heightM }) => line([aside(heightM, -6), aside(heightM, 6)], { stroke: INK, width: 1.2 })),
    line([aside(0, 10), aside(feetM, 10), aside(feetM, 14)], { stroke: INK, width: 0.9, dash: [2, 2] }),
    ...placeLabels(
      [limit, ...banded.labels, ...antennaLabels(mast, (heightM) => aside(heightM, 10), units, wording)],
      frame,
      [grown(boxOf([aside(0, 0), aside(topM, 9)]), 3)],
    ),
    text(
      [x + 118, y + DRAWING.height - 3],
      wording.each(message('permit.atFull', { mast: mast.name.slice(0, 30) }))[0]!,
      {
        size: 7,
        colour: MUTED,
        anchor: 'middle',
      },
    ),
  ];
}

function alarm(words: string): Content {
  return stack(panel(...VERDICT_COLOURS.over, paragraph(words, { size: 11, bold: true, colour: ALERT })), space(6));
}

/** What a permit says first of a keep-out area on the way to the work. */
function warningsOf(
  { say }: Wording,
  { exposureClass }: Job,
  surfaces: readonly (SurfaceAccess & JobSurface)[],
): Content {
  return stack(
    ...surfaces
      .filter(({ zones }) => zones[exposureClass].length > 0)
      .map((surface) => {
        const advice = surface.isUnmarked
          ? 'permit.noRoute'
          : surface.routes.length > 0
            ? 'permit.keepToRoute'
            : 'sheet.striped';
        return alarm(say(message('permit.part', { surface: surfaceName(surface) }), message(advice)));
      }),
  );
}

function overview(report: Report, job: Job, planned: JobPlan, fingerprint: string): Content {
  const {
    site,
    wording,
    options: { units },
  } = report;
  const { say } = wording;
  const { work, mastId, feetM, atWork, after, notes, surfaces } = planned;
  const mast = site.masts.find(({ id }) => id === mastId);
  const survey = mast && report.bands(mast, job.reachM);
  const limit = message(`permit.${job.exposureClass}`, { standard: standardName(site) });
  const covers = mast
    ? message('permit.coversMast', {
        height: figure(formatCeiling(feetM, units)),
        reach: figure(formatLength(job.reachM, units)),
      })
    : message(surfaces.some(({ routes }) => routes.length > 0) ? 'permit.coversRoute' : 'permit.coversZone');
  const rows: [Extract<Code, `label.${string}`>, string | undefined][] = [
    ['label.site', `${site.name}\n${site.address || formatPosition(site)}`],
    ['label.work', say(work)],
    ['label.valid', periodText(wording, job)],
    ['label.workers', job.workers || BLANK],
    ['label.covers', say(covers)],
    ['label.limit', say(job.margin > 0 ? message('permit.margin', { limit, percent: 100 * job.margin }) : limit)],
    ['label.mastAtFull', survey && say(highestStep(survey, job.exposureClass, units))],
    ['label.workAtFull', say(message('ofLimit', { percent: figure(formatPercent(atWork)) }))],
    ['label.underPermit', say(message('atMostOfLimit', { percent: figure(formatPercent(after!)) }))],
    ['label.notes', [notes, job.notes].filter(Boolean).join(' ').replace(/\s+/g, ' ')],
    ['label.contact', phoneOf(site, '')],
    ['label.checksum', fingerprint],
  ];
  const listing = facts(rows.map(([code, value]) => [say(message(code)).replaceAll(', ', ',\n'), value]));
  if (!survey) return listing;
  return (width) => {
    const blocks = listing(width - DRAWING.width - 10);
    const beside = blocks.filter((_, i) => heightOf(blocks.slice(0, i + 1)) < 2 * DRAWING.height);
    const draw = (x: number, y: number): Shape[] => [
      ...drawBlocks(beside, x, y),
      ...mastFigure(report, mast, survey, feetM, x + width - DRAWING.width, y),
    ];
    return [{ height: Math.max(DRAWING.height, heightOf(beside)), draw }, ...blocks.slice(beside.length)];
  };
}

function lockOut({ site, wording }: Report, { plan }: JobPlan): Content {
  const { say, label, each: inEach, number } = wording;
  const named = (code: Extract<Code, `label.${string}`>): string => say(message(code));
  const power = (count: number, watts: number | null): string => number(formatEachPower(count, watts));
  const all = transmittersOf(site).map(({ transmitter, antenna }) => ({ ...transmitter, antenna: antenna.name }));
  const rows = plan.map(({ transmitterId, transmitter, antenna, operator, permittedW }): TableCell[] => {
    const { powerW, count } = all.find(({ id }) => id === transmitterId)!;
    const permitted = {
      text: permittedW > 0 ? power(count, permittedW) : say(message('off')),
      bold: true,
      size: 11,
      colour: permittedW > 0 ? INK : ALERT,
    };
    return [
      `${inEach(message('work.on', { transmitter, antenna }))[0]}\n${say(faceOf(site, transmitterId))}`,
      `${operatorIn(wording, operator)}\n${(operator && phoneOf(site, operator)) || `${label(message('label.phone'))}:`}`,
      power(count, powerW),
      permitted,
    ];
  });
  const byHand = [
    [named('label.lockedBy'), 58],
    [named('label.time'), 28],
    [named('label.remote'), 0],
    [named('label.restoredBy'), 58],
  ].map(([title, width]) => ({ title: String(title), width: Number(width), boxed: true }));
  const unchanged = all.filter(({ id }) => !plan.some(({ transmitterId }) => transmitterId === id));
  const others = [...new Set(unchanged.map(({ operator }) => operator))].map((operator) => [
    [operatorIn(wording, operator), operator && phoneOf(site, operator)].filter(Boolean).join(', '),
    unchanged
      .filter((each) => each.operator === operator)
      .map(
        ({ name, antenna, powerW, count }) =>
          `${inEach(message('work.on', { transmitter: name, antenna }))[0]}: ${power(count, powerW)}`,
      )
      .join('; '),
  ]);
  return stack(
    heading(label(message('permit.turnDown', { count: plan.length })), 11),
    ...(plan.length > 0
      ? [
          table(
            [
              ...columnsOf(
                [named('label.transmitter'), named('label.operator')],
                [named('label.normal'), named('label.permitted')],
              ),
              ...byHand,
            ],
            rows,
            8.5,
            plan.length > 16 ? 0 : 28,
          ),
        ]
      : []),
    ...(others.length > 0
      ? [heading(label(message('permit.stayOn')), 9), table(columnsOf(['', ''], []), others, 8)]
      : []),
  );
}

function step(words: string[], captions: string[]): Content {
  return (width) =>
    blanks(
      captions,
      31,
    )(width * 0.5).map((block) => ({
      ...block,
      draw: (x, y) => [
        rectangle(boxAt(x, y + 9, 11, 11), { stroke: INK, width: 0.9 }),
        ...words.map((row, i) => text([x + 18, y + 18 + 10 * i], row, { size: 9, bold: true })),
        ...block.draw(x + width * 0.5, y),
      ],
    }));
}

export async function permit(report: Report, job: Job): Promise<Drawing> {
  const { site, scene, wording } = report;
  const { say, label, each } = wording;
  const captions = (...codes: ('name' | 'signature' | 'date' | 'time' | 'reading')[]): string[] =>
    codes.map((code) => label(message(`label.${code}`)));
  const planned = await feasiblePlan(report, job);
  const fingerprint = fingerprintOf(site, scene, job);
  const surfaces = await surfacesToDraw(report, job);
  const passed = surfaces.flatMap(({ fenced, walkable }) =>
    fenced
      .filter(
        ({ access, region }) =>
          !admits(access, job.exposureClass) && intersection(region, walkable[job.exposureClass]).length > 0,
      )
      .map(({ name }) => name),
  );
  const conditions = [
    message('permit.void'),
    dutyCondition(planned.duties),
    ...report.access().cautions.map((caution) => message(`caution.${caution}`)),
  ].flatMap((condition) => (condition ? say(condition) : []));
  const technical = [...antennaConditions(scene), ...noteLines(report, ['warning'])];
  const content = stack(
    panel(...VERDICT_COLOURS.over, paragraph(say(message('permit.warning')), { size: 9.5, bold: true })),
    space(6),
    warningsOf(wording, job, surfaces),
    ...(passed.length > 0 ? [alarm(say(message('permit.pass', { names: passed })))] : []),
    overview(report, job, planned, fingerprint),
    jobFigures(report, job, surfaces, 250),
    lockOut(report, planned),
    space(4),
    bullets(conditions, SMALL),
    together(
      stack(
        step(each(message('permit.issued')), [job.issuer || captions('name')[0]!, ...captions('signature', 'date')]),
        step(each(message('permit.checked')), captions('name', 'time', 'reading')),
        step(each(message('permit.clear')), captions('name', 'time')),
        step(each(message('permit.restored')), captions('name', 'time')),
      ),
    ),
    ...(technical.length > 0 ? [heading(label(message('permit.english')), 9), bullets(technical, SMALL)] : []),
  );
  return letterhead(
    label(message(planned.mastId ? 'permit.climb' : 'permit.work')),
    job.name,
    headingOf(report),
    40,
    content,
    fingerprint,
  );
}
