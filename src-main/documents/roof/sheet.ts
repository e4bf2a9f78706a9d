import { isBounded } from '../../engine/scene/scene';
import { insidePolygons } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { operatorName } from '../../model/results/shares';
import { whatOf } from '../../model/results/verdict-text';
import { type Mast, phoneOf, transmittersOf } from '../../model/site/site';
import { type Building, covers } from '../../model/site/surroundings';
import type { Job } from '../../model/site/work';
import { stood } from '../../model/terrain/standing';
import { across, bullets, type Content, drawBlocks, heading, heightOf, paragraph, space, stack } from '../drawing/flow';
import { BODY, letterhead, panel } from '../drawing/letterhead';
import type { Drawing, Page } from '../drawing/shapes';
import type { Report } from '../report';
import { VERDICT_COLOURS } from '../tables';
import { jobPlanOf, roofFigure, roofPlanOf } from './drawing';

const KEEP_OUT = {
  public: 'Keep out: over the limit for the public',
  occupational: 'Keep out: over the limit even for trained workers',
  tenfold: 'Keep out: over ten times that limit',
};
const HEIGHTS = [400, 360, 320, 280, 240, 200];

function carries(roof: Building, masts: readonly Mast[]): boolean {
  return masts.some(({ eastM, northM, baseM }) => baseM >= roof.heightM - 0.05 && covers(roof, [eastM, northM]));
}

/** Those that carry a mast, and those on which someone could be over the public limit. */
export function roofsOf({ site, verdict }: Report): Building[] {
  const { buildings, masts } = stood(site);
  const over = new Set(
    verdict().areas.flatMap(({ kind, surfaceId, publicRatio }) =>
      kind === 'roof' && publicRatio > 1 ? surfaceId : [],
    ),
  );
  const carrying = buildings.filter((roof) => carries(roof, masts));
  return [...carrying, ...buildings.filter((roof) => over.has(roof.id) && !carrying.includes(roof))];
}

function whomToRing({ site }: Report): Content {
  const operators = new Set(['', ...transmittersOf(site).map(({ transmitter }) => transmitter.operator)]);
  const lines = [...operators].map(
    (operator) => `${operator ? operatorName(operator) : 'The site'}: ${phoneOf(site, operator) || '_'.repeat(22)}`,
  );
  return across(
    2,
    lines.map((words) => paragraph(words, { size: 10, bold: true })),
    6,
  );
}

function pagesFor(report: Report, roof: Building): Page[] {
  const { site, scene, options } = report;
  const doubts = scene.doubts.filter(({ scope }) =>
    scope.kind === 'height' ? scope.buildingId === roof.id : scope.kind !== 'stronger' && scope.kind !== 'ground',
  );
  const isKnown = isBounded(scene) && doubts.length === 0;
  const plan = roofPlanOf(report, roof, isKnown);
  const lead = carries(roof, stood(site).masts) ? 'Radio antennas work here.' : 'Radio antennas nearby reach up here.';
  const isShut = plan.walkable.length === 0 || (plan.wayIn && insidePolygons(plan.wayIn, plan.zones.public));
  const [status, words] = !isKnown
    ? ([
        'incomplete',
        `It is not yet known where this roof is safe. Ring before you go up. It depends on ${whatOf(doubts.map(({ note }) => note))}.`,
      ] as const)
    : isShut
      ? (['over', `${lead} Do not go onto this roof before you have rung.`] as const)
      : plan.zones.public.length > 0
        ? (['over', `${lead} Stay out of the striped areas.`] as const)
        : ([
            'compliant',
            'Radio antennas work near here. You may walk on all of this roof, but not climb on it.',
          ] as const);
  const [ink, tint] = VERDICT_COLOURS[status];
  const rules = [
    'This drawing is for standing on the roof. On a ladder, a parapet or a machine you are higher, and it does not hold.',
    'Do not touch an antenna, stand in front of one, or climb a mast. You cannot see or hear whether it is on.',
    'To work in a striped area, ring first. The power must be turned down, and you must have a permit.',
    'With a pacemaker or another implant, ask before you go up. If you feel warm or unwell, walk away and ring.',
    ...(plan.wayIn ? [] : ['The way in is not marked. Ask where it comes out before you go up.']),
    'The drawing is about radio waves only. It does not show edges, skylights or other hazards.',
  ];
  const laid = (height: number): Page[] =>
    letterhead(
      'Before you go on the roof',
      roof.name,
      options,
      40,
      stack(
        paragraph([site.name, site.address?.replace(/\s*\n\s*/g, ', ')].filter(Boolean).join(' · '), BODY),
        space(6),
        panel(ink, tint, paragraph(words, { size: 12, bold: true, colour: ink })),
        space(8),
        roofFigure(report, plan, height, KEEP_OUT),
        space(4),
        bullets(rules, BODY),
        heading('Whom to ring', 11),
        whomToRing(report),
      ),
    ).pages;
  let pages: Page[] = [];
  for (const height of HEIGHTS) if ((pages = laid(height)).length === 1) break;
  return pages;
}

/** A page in plain words for each roof. */
export function roofSheets(report: Report): Drawing {
  const roofs = roofsOf(report);
  if (transmittersOf(report.site).length === 0) throw new InputError('the site has no transmitter');
  if (roofs.length === 0) throw new InputError('no roof carries a mast or is over a limit');
  return {
    title: `${report.site.name}: before you go on the roof`,
    pages: roofs.flatMap((roof) => pagesFor(report, roof)),
  };
}

export function jobWords({ exposureClass }: Job, isPlanned: boolean): Record<string, string> {
  return { [exposureClass]: isPlanned ? 'Keep out, even under this permit' : 'Over the limit at full power' };
}

/** A roof job's drawing alone, for planning it in the window. */
export async function jobDrawing(report: Report, job: Job): Promise<Drawing> {
  const planned = await report.plan(job);
  const plan = jobPlanOf(report, job, planned);
  if (!plan) throw new InputError('that job is not on a roof');
  const [width, margin] = [620, 12];
  const blocks = roofFigure(report, plan, 480, jobWords(job, planned.feasible))(width - 2 * margin);
  return {
    title: job.name,
    pages: [{ width, height: heightOf(blocks) + 2 * margin, shapes: drawBlocks(blocks, margin, margin) }],
  };
}
