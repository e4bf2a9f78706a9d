import type { Floor } from '../../engine/access/floors';
import { InputError } from '../../model/input/errors';
import { message, type Message } from '../../model/messages/message';
import { admittedTo, isAllWalkable, isSplit, type SurfaceAccess } from '../../model/results/access';
import type { LevelId } from '../../model/results/levels';
import type { Status } from '../../model/results/verdict';
import { phoneOf, transmittersOf } from '../../model/site/site';
import type { ByClass } from '../../model/site/standard';
import { admits, refuseStrayAccess } from '../../model/site/surroundings';
import { across, bullets, type Content, heading, paragraph, space, stack } from '../drawing/flow';
import { BODY, letterhead, panel } from '../drawing/letterhead';
import type { Drawing, Page } from '../drawing/shapes';
import { headingOf, type Report } from '../report';
import { VERDICT_COLOURS } from '../tables';
import { type Reading, roofFigure } from './drawing';

const keepOut = (level: LevelId): Message => message('key.keepOut', { limit: message(`limit.${level}`) });
const FOR_WORKERS = { occupational: keepOut('occupational'), tenfold: keepOut('tenfold') };
const READINGS: ByClass<Reading> = {
  public: {
    exposureClass: 'public',
    walkable: message('key.walk'),
    keepOut: { public: keepOut('public'), ...FOR_WORKERS },
  },
  occupational: { exposureClass: 'occupational', walkable: message('key.walkTrained'), keepOut: FOR_WORKERS },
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

function leadOf(surface: SurfaceAccess, carriesMast: boolean, places: SurfaceAccess[]): [Status, Message[]] {
  const { closed, zones, fenced } = surface;
  const admitted = admittedTo(surface);
  const lead = message(carriesMast ? 'sheet.here' : 'sheet.nearby');
  if (!admitted)
    return closed.occupational === 'unknown'
      ? ['incomplete', [message('sheet.unknown')]]
      : ['over', [lead, message('sheet.closed')]];
  const names = places.filter((place) => !isAllWalkable(place, admitted)).map(({ name }) => name);
  const rules = [
    admitted === 'occupational' && message('sheet.trained'),
    zones[admitted].length > 0 && message('sheet.striped'),
    fenced.some(({ access }) => !admits(access, admitted)) && message('sheet.barriers'),
    names.length > 0 && message('sheet.platforms', { names }),
    isSplit(surface, admitted) && message('sheet.split'),
  ].filter((rule) => rule !== false);
  return rules.length > 0 ? ['over', [lead, ...rules]] : ['compliant', [lead, message('sheet.all')]];
}

function whomToCall({ site, wording }: Report): Content {
  const operators = new Set(['', ...transmittersOf(site).map(({ transmitter }) => transmitter.operator)]);
  const lines = [...operators].map(
    (operator) => `${operator || wording.label(message('sheet.site'))}: ${phoneOf(site, operator) || '_'.repeat(18)}`,
  );
  return across(
    2,
    lines.map((words) => paragraph(words, { size: 10, bold: true })),
    6,
  );
}

function pagesFor(report: Report, roof: Floor): Page[] {
  const {
    site,
    wording: { say, label },
  } = report;
  const plan = report.access();
  const surface = plan.on(roof);
  const [status, words] = leadOf(surface, plan.carriesMast(roof), plan.placesOn(roof.id));
  const [ink, tint] = VERDICT_COLOURS[status];
  const rules = [
    ...(['rule.standing', 'rule.antennas', 'rule.permit', 'rule.implant'] as const),
    ...(surface.wayInM ? [] : ['rule.unmarked' as const]),
    ...plan.cautions.map((caution) => `caution.${caution}` as const),
    'rule.onlyRadio' as const,
  ].map((code) => say(message(code)));
  const laid = (height: number): Page[] =>
    letterhead(
      label(message('sheet.title')),
      roof.name,
      headingOf(report),
      40,
      stack(
        paragraph([site.name, site.address?.replace(/\s*\n\s*/g, ', ')].filter(Boolean).join(' · '), BODY),
        space(6),
        panel(ink, tint, paragraph(say(...words), { size: 12, bold: true, colour: ink })),
        space(8),
        roofFigure(report, surface, height, READINGS[admittedTo(surface) ?? 'public']),
        space(4),
        bullets(rules, BODY),
        heading(label(message('sheet.call')), 11),
        whomToCall(report),
      ),
    ).pages;
  // In two languages it takes two pages, and the drawing may then be large.
  for (const height of HEIGHTS) {
    const pages = laid(height);
    if (pages.length === 1) return pages;
  }
  return laid(HEIGHTS[0]!);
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
