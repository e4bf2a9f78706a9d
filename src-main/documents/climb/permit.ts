import { type MastBands } from '../../engine/climb/bands';
import { type JobPlan } from '../../engine/climb/climb';
import { formatPosition } from '../../model/geometry/coordinates';
import { boxOf, grown, type Point } from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import { figures, formatEachPower, formatLength, formatOfLimit, listed, plural } from '../../model/quantities/format';
import type { UnitSystem } from '../../model/quantities/units';
import { CAUTION_TEXTS, type JobSurface, type SurfaceAccess } from '../../model/results/access';
import { dutyConditions, formatCeiling, highestStepText } from '../../model/results/climb';
import { operatorName } from '../../model/results/shares';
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
import { noteLines, type Report } from '../report';
import { jobFigures, surfaceName, surfacesToDraw } from '../roof/job-figures';
import { columnsOf, VERDICT_COLOURS } from '../tables';
import { BLANK, faceOf, feasiblePlan, periodText } from './job';
import { antennaLabels, bandedMast } from './mast-drawing';

const DRAWING = { width: 230, height: 235 };

/** The mast at full power, with the job's route beside it. */
function mastFigure(units: UnitSystem, mast: Mast, { bands }: MastBands, feetM: number, x: number, y: number): Shape[] {
  const frame = boxAt(x, y, DRAWING.width, DRAWING.height - 14);
  const topM = Math.max(mast.heightM + PERSON_HEIGHT_M, ...mast.antennas.map(({ heightM }) => heightM));
  const pageAt = (heightM: number): Point => [x + 118, frame.maxY - 2 - (heightM / topM) * (frame.maxY - y - 10)];
  const aside = (heightM: number, by: number): Point => [pageAt(heightM)[0] + by, pageAt(heightM)[1]];
  const banded = bandedMast(mast, bands, pageAt, units);
  const limit = {
    at: aside(feetM, 12),
    text: `Feet up to ${formatCeiling(feetM, units)}`,
    sideDeg: 90,
    style: { size: 8, bold: true },
  };
  return [
    line([aside(0, -50), aside(0, 50)], { stroke: INK }),
    ...banded.shapes,
    ...mast.antennas.map(({ heightM }) => line([aside(heightM, -6), aside(heightM, 6)], { stroke: INK, width: 1.2 })),
    line([aside(0, 10), aside(feetM, 10), aside(feetM, 14)], { stroke: INK, width: 0.9, dash: [2, 2] }),
    ...placeLabels([limit, ...banded.labels, ...antennaLabels(mast, (heightM) => aside(heightM, 10), units)], frame, [
      grown(boxOf([aside(0, 0), aside(topM, 9)]), 3),
    ]).shapes,
    text([x + 118, y + DRAWING.height - 3], `${mast.name.slice(0, 30)} at full power`, {
      size: 7,
      colour: MUTED,
      anchor: 'middle',
    }),
  ];
}

function alarm(words: string): Content {
  return stack(panel(...VERDICT_COLOURS.over, paragraph(words, { size: 11, bold: true, colour: ALERT })), space(6));
}

/** What a permit says first of a keep-out area on the way to the work. */
function warningsOf({ exposureClass }: Job, surfaces: readonly (SurfaceAccess & JobSurface)[]): Content {
  return stack(
    ...surfaces
      .filter(({ zones }) => zones[exposureClass].length > 0)
      .map((surface) => {
        const advice = surface.isUnmarked
          ? 'Its access is not marked, so no route is given. Do not start unless you can reach the work without entering a striped area.'
          : surface.routes.length > 0
            ? 'Keep to the route on the drawing.'
            : 'Stay out of the striped areas on the drawing.';
        return alarm(`Part of ${surfaceName(surface)} is over the limit even under this permit. ${advice}`);
      }),
  );
}

const upperFirst = (words: string): string => words[0]!.toUpperCase() + words.slice(1);

function overview(report: Report, job: Job, planned: JobPlan, fingerprint: string): Content {
  const {
    site,
    options: { units },
  } = report;
  const { title, mastId, feetM, atWork, after, notes, surfaces } = planned;
  const mast = site.masts.find(({ id }) => id === mastId);
  const survey = mast && report.bands(mast, job.reachM);
  const listing = facts([
    ['Site', `${site.name}\n${site.address || formatPosition(site)}`],
    ['Work', title],
    ['Holds', periodText(job)],
    ['Workers', job.workers || BLANK],
    [
      'Covers',
      mast
        ? `Feet up to ${formatCeiling(feetM, units)}, within ${formatLength(job.reachM, units)} of the route`
        : surfaces.some(({ routes }) => routes.length > 0)
          ? 'The work zone, and the marked route to it'
          : 'The work zone',
    ],
    [
      'Limit',
      `${job.exposureClass === 'public' ? 'Untrained' : 'Trained'} workers: ${job.exposureClass} limit of ${standardName(site)}${job.margin > 0 ? `, less ${figures(100 * job.margin)} %` : ''}`,
    ],
    ['Route,\nat full power', survey && highestStepText(survey, job.exposureClass, units)],
    ['Work position,\nat full power', upperFirst(formatOfLimit(atWork, 'limit'))],
    ['Under this permit', `At most ${formatOfLimit(after!, 'limit')}`],
    ['Notes', [notes, job.notes].filter(Boolean).join(' ').replace(/\s+/g, ' ')],
    ['Site contact', phoneOf(site, '')],
    ['Fingerprint', fingerprint],
  ]);
  if (!survey) return listing;
  return (width) => {
    const blocks = listing(width - DRAWING.width - 10);
    const beside = blocks.filter((_, i) => heightOf(blocks.slice(0, i + 1)) < 2 * DRAWING.height);
    const draw = (x: number, y: number): Shape[] => [
      ...drawBlocks(beside, x, y),
      ...mastFigure(units, mast, survey, feetM, x + width - DRAWING.width, y),
    ];
    return [{ height: Math.max(DRAWING.height, heightOf(beside)), draw }, ...blocks.slice(beside.length)];
  };
}

function lockOut({ site }: Report, { plan }: JobPlan): Content {
  const all = transmittersOf(site).map(({ transmitter, antenna }) => ({ ...transmitter, antenna: antenna.name }));
  const rows = plan.map(({ transmitterId, transmitter, antenna, operator, permittedW }): TableCell[] => {
    const { powerW, count } = all.find(({ id }) => id === transmitterId)!;
    const permitted = {
      text: permittedW > 0 ? formatEachPower(count, permittedW) : 'OFF',
      bold: true,
      size: 11,
      colour: permittedW > 0 ? INK : ALERT,
    };
    return [
      `${transmitter} on ${antenna}\n${faceOf(site, transmitterId)}`,
      `${operatorName(operator)}\n${(operator && phoneOf(site, operator)) || 'Phone:'}`,
      formatEachPower(count, powerW),
      permitted,
    ];
  });
  const byHand = [
    ['Locked by', 58],
    ['Time', 28],
    ['Remote control disabled', 0],
    ['Restored by', 58],
  ].map(([title, width]) => ({ title: String(title), width: Number(width), boxed: true }));
  const unchanged = all.filter(({ id }) => !plan.some(({ transmitterId }) => transmitterId === id));
  const others = [...new Set(unchanged.map(({ operator }) => operator))].map((operator) => [
    [operatorName(operator), operator && phoneOf(site, operator)].filter(Boolean).join('\n'),
    unchanged
      .filter((each) => each.operator === operator)
      .map(({ name, antenna, powerW, count }) => `${name} on ${antenna}: ${formatEachPower(count, powerW)}`)
      .join(', '),
  ]);
  return stack(
    heading(
      plan.length > 0
        ? `Turn down and lock ${plural(plan.length, 'transmitter')}`
        : 'No transmitter needs turning down',
      11,
    ),
    ...(plan.length > 0
      ? [
          table(
            [...columnsOf(['Transmitter', 'Operator'], ['Normal', 'Permitted']), ...byHand],
            rows,
            8.5,
            plan.length > 16 ? 0 : 28,
          ),
        ]
      : []),
    ...(others.length > 0
      ? [heading('These stay on, at no more than their normal power', 9), table(columnsOf(['', ''], []), others, 8)]
      : []),
  );
}

function step(words: string, captions: string[]): Content {
  return (width) =>
    blanks(
      captions,
      31,
    )(width * 0.5).map((block) => ({
      ...block,
      draw: (x, y) => [
        rectangle(boxAt(x, y + 9, 11, 11), { stroke: INK, width: 0.9 }),
        text([x + 18, y + 18], words, { size: 9, bold: true }),
        ...block.draw(x + width * 0.5, y),
      ],
    }));
}

export async function permit(report: Report, job: Job): Promise<Drawing> {
  const { site, scene, options } = report;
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
    dutyConditions(planned.duties),
    ...report.access().cautions.map((caution) => CAUTION_TEXTS[caution]),
    ...antennaConditions(scene),
    ...noteLines(report, ['warning']),
  ].filter(Boolean);
  const warning =
    'A calculation does not prove that a transmitter is off. The usual accident is power coming back during the work: lock out, disable remote control, wear a monitor, and leave if it sounds.';
  const content = stack(
    panel(...VERDICT_COLOURS.over, paragraph(warning, { size: 9.5, bold: true })),
    space(6),
    warningsOf(job, surfaces),
    ...(passed.length > 0
      ? [alarm(`This permit lets you pass ${listed(passed)}, but only on the route and at the work.`)]
      : []),
    overview(report, job, planned, fingerprint),
    jobFigures(report, job, surfaces, 250),
    lockOut(report, planned),
    space(4),
    bullets(['This permit is void once any antenna, power or limit at the site changes.', ...conditions], SMALL),
    together(
      stack(
        step('Issued by', [job.issuer || 'Name', 'Signature', 'Date']),
        step('Checked with a monitor before starting', ['Name', 'Time', 'Reading']),
        step('All clear: everyone is down and away', ['Name', 'Time']),
        step('Power restored by', ['Name', 'Time']),
      ),
    ),
  );
  return letterhead(planned.mastId ? 'Permit to climb' : 'Permit to work', job.name, options, 40, content, fingerprint);
}
