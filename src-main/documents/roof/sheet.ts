import type { Floor } from '../../engine/access/floors';
import { InputError } from '../../model/input/errors';
import { listed } from '../../model/quantities/format';
import { admittedTo, CAUTION_TEXTS, isAllWalkable, isSplit, type SurfaceAccess } from '../../model/results/access';
import { operatorName } from '../../model/results/shares';
import type { Status } from '../../model/results/verdict';
import { whatOf } from '../../model/results/verdict-text';
import { phoneOf, transmittersOf } from '../../model/site/site';
import type { ByClass } from '../../model/site/standard';
import { admits, refuseStrayAccess } from '../../model/site/surroundings';
import { across, bullets, type Content, heading, paragraph, space, stack } from '../drawing/flow';
import { BODY, letterhead, panel } from '../drawing/letterhead';
import type { Drawing, Page } from '../drawing/shapes';
import type { Report } from '../report';
import { VERDICT_COLOURS } from '../tables';
import { type Reading, roofFigure } from './drawing';

const FOR_WORKERS = {
  occupational: 'Keep out: over the limit even for trained workers',
  tenfold: 'Keep out: over ten times that limit',
};
const READINGS: ByClass<Reading> = {
  public: {
    exposureClass: 'public',
    walkable: 'You may walk here',
    keepOut: { public: 'Keep out: over the limit for the public', ...FOR_WORKERS },
  },
  occupational: { exposureClass: 'occupational', walkable: 'Trained workers may walk here', keepOut: FOR_WORKERS },
};
const HEIGHTS = [400, 360, 320, 280, 240, 200];

/** Those that carry a mast, then those that need a sign. */
export function roofsOf({ access, maintenance }: Report): Floor[] {
  const roofs = access().floors.filter(({ kind }) => kind === 'roof');
  const signed = new Set(maintenance().signs.map(({ areaId }) => areaId));
  const carrying = roofs.filter((roof) => access().carriesMast(roof));
  return [
    ...carrying,
    ...roofs.filter((roof) => !carrying.includes(roof) && roof.spaces.some(({ id }) => signed.has(id))),
  ];
}

function leadOf(surface: SurfaceAccess, carriesMast: boolean, places: SurfaceAccess[]): [Status, string] {
  const { closed, doubts, zones, fenced } = surface;
  const admitted = admittedTo(surface);
  const lead = carriesMast ? 'Radio antennas work here.' : 'Radio antennas nearby reach up here.';
  if (!admitted) {
    if (closed.occupational !== 'unknown') return ['over', `${lead} Do not go onto this roof before you have called.`];
    const causes = whatOf(doubts.occupational);
    return [
      'incomplete',
      `It is not yet known where this roof is safe. Call before you go up. It depends on ${causes}.`,
    ];
  }
  const shut = [
    zones[admitted].length > 0 && 'the striped areas',
    fenced.some(({ access }) => !admits(access, admitted)) && 'the areas behind barriers',
  ].filter((words) => words !== false);
  const platforms = places.filter((place) => !isAllWalkable(place, admitted)).map(({ name }) => name);
  const stayOut = [
    shut.length > 0 ? ` Stay out of ${shut.join(' and ')}.` : '',
    platforms.length > 0 ? ` Stay off ${listed(platforms)}.` : '',
    isSplit(surface, admitted) ? ' They cut the roof in two: you need a permit to cross.' : '',
  ].join('');
  if (admitted === 'occupational')
    return [
      'over',
      `${lead} Only workers trained in RF safety may go onto this roof. Anyone else needs a permit.${stayOut}`,
    ];
  return stayOut
    ? ['over', lead + stayOut]
    : ['compliant', 'Radio antennas work near here. You may walk on all of this roof, but not climb on it.'];
}

function whomToCall({ site }: Report): Content {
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

function pagesFor(report: Report, roof: Floor): Page[] {
  const { site, options } = report;
  const plan = report.access();
  const surface = plan.on(roof);
  const [status, words] = leadOf(surface, plan.carriesMast(roof), plan.placesOn(roof.id));
  const [ink, tint] = VERDICT_COLOURS[status];
  const rules = [
    'This drawing is for standing on the roof. On a ladder, a parapet or a machine you are higher, and it does not hold.',
    'Do not touch an antenna, stand in front of one, or climb a mast. You cannot see or hear whether it is on.',
    'To work in a striped area, call first. The power must be turned down, and you must have a permit.',
    'With a pacemaker or another implant, ask before you go up. If you feel warm or unwell, walk away and call.',
    ...(surface.wayInM ? [] : ['The roof access is not marked. Ask where it comes out before you go up.']),
    ...plan.cautions.map((caution) => CAUTION_TEXTS[caution]),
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
        roofFigure(report, surface, height, READINGS[admittedTo(surface) ?? 'public']),
        space(4),
        bullets(rules, BODY),
        heading('Whom to call', 11),
        whomToCall(report),
      ),
    ).pages;
  let pages: Page[] = [];
  for (const height of HEIGHTS) if ((pages = laid(height)).length === 1) break;
  return pages;
}

/** A page in plain words for each roof. */
export function roofSheets(report: Report): Drawing {
  if (transmittersOf(report.site).length === 0) throw new InputError('the site has no transmitter');
  const roofs = roofsOf(report);
  if (roofs.length === 0) throw new InputError('no roof carries a mast or is over a limit');
  refuseStrayAccess(roofs.map(({ building }) => building!));
  return {
    title: `${report.site.name}: before you go on the roof`,
    pages: roofs.flatMap((roof) => pagesFor(report, roof)),
  };
}
