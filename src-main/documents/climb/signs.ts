import { along, type Point } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { message, type Code, type Message } from '../../model/messages/message';
import { listed } from '../../model/quantities/format';
import { LOWEST_STEP_M, placeOfSign, type Sign, signCommand, signStyle } from '../../model/results/signs';
import { worstSpotOf } from '../../model/results/verdict-text';
import { phoneOf, type Site, transmittersOf } from '../../model/site/site';
import { standardName } from '../../model/site/standard';
import { BRACKET_M, distanceToBuildingM } from '../../model/site/surroundings';
import { drawBlocks, heightOf, paragraph, space, stack } from '../drawing/flow';
import { textWidth } from '../drawing/fonts';
import { paperOf } from '../drawing/paper';
import {
  boxAt,
  circle,
  type Drawing,
  line,
  MUTED,
  type Page,
  polygon,
  rectangle,
  type Shape,
  text,
} from '../drawing/shapes';
import type { Report } from '../report';

const BLACK = '#000000';
/** The layout is for a sheet this wide, and is scaled to the paper. */
const DESIGN_WIDTH = 595;

/** Which part of a roof or a building is meant, as its antennas may be out of sight or next door. */
function partOf({ site, options, verdict }: Report, { post, areaId }: Sign): Message[] {
  const area = verdict().areas.find(({ id }) => id === areaId);
  const where = area && (post === 'roof' || post === 'door') && worstSpotOf(site, area, options.units);
  if (!where) return [];
  const roof = post === 'roof' && site.buildings.find(({ id }) => id === area.surfaceId);
  const hasOthers =
    roof && site.masts.some(({ eastM, northM }) => distanceToBuildingM(roof, [eastM, northM]) > BRACKET_M);
  return [message('sign.highest', { where }), ...(hasOthers ? [message('sign.others')] : [])];
}

function actionOn({ level, post, entry, highestStepM = 0 }: Sign): Extract<Code, `act.${string}`>[] {
  if (post === 'door') return ['act.call'];
  if (post === 'band') return ['act.climbNoFurther'];
  if (post === 'foot')
    return [
      level === 'public'
        ? 'act.trainedClimb'
        : highestStepM < LOWEST_STEP_M
          ? 'act.nobodyClimbs'
          : 'act.trainedClimbPart',
    ];
  if (post === 'ground') return [level === 'public' ? 'act.trainedGoOn' : 'act.goNoFurther'];
  if (entry === 'none') return ['act.nobodyEnters'];
  const stayOut = post === 'roof' ? 'act.seeSheet' : 'act.keepClear';
  return entry === 'public'
    ? ['act.mayEnter', stayOut]
    : level === 'public'
      ? ['act.trainedEnter']
      : ['act.trainedEnter', stayOut];
}

function wordsOn(report: Report, sign: Sign): [hazard: Message[], action: Message[]] {
  const { level, post } = sign;
  if (level === 'danger') return [[message('sign.live')], [message('act.switchOff')]];
  if (level === 'information') return [[message('sign.inUse')], [message('act.obey')]];
  if (post === 'antenna') return [[message('sign.antenna')], [message('act.doNotTouch')]];
  const hazard = message(post === 'roof' || post === 'door' || post === 'fence' ? `sign.${post}` : 'sign.here', {
    limit: message(`limit.${level}`),
  });
  return [[hazard, ...partOf(report, sign)], actionOn(sign).map((code) => message(code))];
}

function sourceOf({ site }: Report): Message {
  const operators = new Set(transmittersOf(site).flatMap(({ transmitter }) => transmitter.operator || []));
  return message('sign.source', { names: operators.size > 0 ? [...operators] : [site.name] });
}

/** The site's own number, or else those of its operators. */
function contactOf(site: Site): string {
  const operators = new Set(transmittersOf(site).map(({ transmitter }) => transmitter.operator));
  const lines = [...operators].flatMap((name) => (phoneOf(site, name) ? `${name} ${phoneOf(site, name)}` : []));
  return phoneOf(site, '') || lines.slice(0, 3).join(', ');
}

export function signWarnings(site: Site): string[] {
  return contactOf(site) ? [] : ["The signs name no contact. Enter the site's phone number, or write it on each sign."];
}

/** The triangle for non-ionising radiation: an antenna with waves to both sides. */
function rfSymbol([x, y]: Point, size: number): Shape[] {
  const at = (right: number, down: number): Point => [x + right * size, y + down * size];
  const source = at(0, 0.1);
  const wave = (side: number, radius: number): Shape =>
    line(
      Array.from({ length: 17 }, (_, i) => along(source, side * (52 + 4.75 * i), radius * size)),
      { stroke: BLACK, width: size * 0.022 },
    );
  return [
    polygon([[at(0, -0.44), at(0.5, 0.426), at(-0.5, 0.426)]], { fill: '#ffd100', stroke: BLACK, width: size * 0.05 }),
    circle(source, size * 0.036, { fill: BLACK }),
    polygon([[source, at(0.06, 0.37), at(-0.06, 0.37)]], { fill: BLACK }),
    ...[-1, 1].flatMap((side) => [0.085, 0.14, 0.195].map((radius) => wave(side, radius))),
  ];
}

function signPage(report: Report, sign: Sign, where: string): Page {
  const { site, options, wording } = report;
  const { say, label } = wording;
  const { width, height } = paperOf(options.paper, 'portrait');
  const scale = width / DESIGN_WIDTH;
  const { colour, textColour } = signStyle(sign.level);
  const signalWords = wording.each(message(`word.${sign.level}`));
  const frame = boxAt(26 * scale, 26 * scale, width - 52 * scale, height - 68 * scale);
  const inner = frame.maxX - frame.minX - 50 * scale;
  const wordSize = Math.min(
    (signalWords.length > 1 ? 52 : 92) * scale,
    ...signalWords.map((word) => (100 * inner) / textWidth(word, { size: 100, bold: true })),
  );
  const [hazard, action] = wordsOn(report, sign);
  const top = frame.minY + 362 * scale;
  const body = (shrink: number): ReturnType<ReturnType<typeof stack>> => {
    const centred = (words: string, size: number, bold: boolean): ReturnType<typeof stack> =>
      stack(
        paragraph(words, { size: size * scale * shrink, bold, anchor: 'middle', colour: BLACK }),
        space(15 * scale * shrink),
      );
    return stack(
      centred(say(...hazard), 24, false),
      centred(say(signCommand(sign, options.units)), 35, true),
      centred(say(...action), 20, false),
      centred(say(sourceOf(report)), 15, false),
      centred(`${label(message('sign.contact'))}: ${contactOf(site) || '_'.repeat(32)}`, 19, true),
    )(inner);
  };
  const blocks = [1, 0.9, 0.8, 0.7, 0.6, 0.5].map(body).find((laid) => heightOf(laid) < frame.maxY - top) ?? body(0.4);
  const caption = paragraph(
    [where, site.name, site.client, options.firm?.name, standardName(site), wording.notice].filter(Boolean).join(' · '),
    {
      size: 7 * scale,
      colour: MUTED,
    },
  )(frame.maxX - frame.minX);
  const shapes = [
    rectangle({ ...frame, maxY: frame.minY + 128 * scale }, { fill: colour, stroke: BLACK, width: 2 * scale }),
    ...signalWords.map((word, i) =>
      text([width / 2, frame.minY + 64 * scale + (0.36 + 1.05 * (i - (signalWords.length - 1) / 2)) * wordSize], word, {
        size: wordSize,
        bold: true,
        anchor: 'middle',
        colour: textColour,
      }),
    ),
    ...rfSymbol([width / 2, frame.minY + 248 * scale], 215 * scale),
    ...drawBlocks(blocks, frame.minX + 25 * scale, (top + frame.maxY - heightOf(blocks)) / 2),
    rectangle(frame, { stroke: BLACK, width: 4 * scale }),
    ...drawBlocks(caption, frame.minX, frame.maxY + 6 * scale),
  ];
  return { width, height, shapes };
}

/** A page for each different sign, which says where its copies go. */
export function signs(report: Report): Drawing {
  const proposed = report.maintenance().signs;
  if (proposed.length === 0) throw new InputError('the site has no transmitter, so it needs no sign');
  const { units } = report.options;
  const wordsOf = (sign: Sign): string => JSON.stringify([sign.level, wordsOn(report, sign), signCommand(sign, units)]);
  const pages = [...new Set(proposed.map(wordsOf))].map((words) => {
    const places = proposed.flatMap((sign, i) =>
      wordsOf(sign) === words ? `S${i + 1}, ${report.wording.each(placeOfSign(sign, units))[0]}` : [],
    );
    return signPage(
      report,
      proposed.find((sign) => wordsOf(sign) === words)!,
      `${places.length > 1 ? `${report.wording.each(message('sign.print', { count: places.length }))[0]}: ` : ''}${listed(places, 3)}`,
    );
  });
  return { title: `${report.site.name}: RF signs`, pages };
}
