import { along, type Point } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { listed } from '../../model/quantities/format';
import type { LevelId } from '../../model/results/levels';
import { LOWEST_STEP_M, type Sign, signDistance, signPlace, signStyle } from '../../model/results/signs';
import { whereIn } from '../../model/results/verdict-text';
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

const LIMITS: Record<LevelId, string> = {
  public: 'the limit for the public',
  occupational: 'the limit for workers',
  tenfold: 'ten times the limit for workers',
};
/** A distance holds only in the area that its sign stands for. */
const AREAS: Partial<Record<Sign['post'], string>> = {
  roof: 'on this roof',
  door: 'in this building',
  fence: 'behind this fence',
};

/** Which part of a roof or a building is meant, as its antennas may be out of sight or next door. */
function partOf({ site, options, verdict }: Report, { post, areaId }: Sign): string {
  const area = verdict().areas.find(({ id }) => id === areaId);
  if (!area || (post !== 'roof' && post !== 'door')) return '';
  const where = whereIn(site, area, options.units);
  if (post === 'door') return ` They are highest here: ${where}.`;
  const roof = site.buildings.find(({ id }) => id === area.surfaceId);
  const hasOthers =
    roof && site.masts.some(({ eastM, northM }) => distanceToBuildingM(roof, [eastM, northM]) > BRACKET_M);
  return ` They are highest ${where}.${hasOthers ? ' Antennas that are not on this roof count too.' : ''}`;
}

function actionOn({ level, post, entry, highestStepM = 0 }: Sign): string {
  const powerDown = 'until the power is turned down and locked out.';
  if (post === 'door') return 'Call to have the power turned down before anyone goes there.';
  if (post === 'band') return `Climb no further ${powerDown}`;
  if (post === 'foot') {
    if (level === 'public') return 'Only people trained in RF safety may climb.';
    return highestStepM < LOWEST_STEP_M
      ? `Nobody may climb ${powerDown}`
      : `Only people trained in RF safety may climb, with a monitor. They go no higher ${powerDown}`;
  }
  if (post === 'ground')
    return level === 'public' ? 'Only people trained in RF safety may go further.' : `Go no further ${powerDown}`;
  if (entry === 'none') return `Nobody may enter ${powerDown}`;
  const stayOut = post === 'roof' ? 'stay out of the keep-out areas on the roof sheet' : 'keep clear of the antennas';
  if (entry === 'public') return `You may enter, but ${stayOut}.`;
  return `Only people trained in RF safety may enter.${level === 'public' ? '' : ` They must ${stayOut}.`}`;
}

function wordsOn(report: Report, sign: Sign): [hazard: string, action: string] {
  const { level, post, keepFor } = sign;
  if (level === 'danger')
    return [
      'This mast is the antenna. Touching it can cause severe burns or death.',
      'No entry until the transmitter is switched off and locked out.',
    ];
  if (level === 'information')
    return ['Radio antennas are in use here.', 'Obey all signs. Ask before working near an antenna.'];
  if (post === 'antenna')
    return [
      'This antenna transmits radio-frequency energy.',
      'Do not touch it. Obey all other signs here, which may give a greater distance.',
    ];
  const also = level !== 'public' && keepFor === 'public' ? ', as well as that for the public' : '';
  const hazard = `Radio-frequency fields ${AREAS[post] ?? 'here'} may be over ${LIMITS[level]}${also}.${partOf(report, sign)}`;
  return [hazard, actionOn(sign)];
}

function sourceOf({ site }: Report): string {
  const operators = new Set(transmittersOf(site).flatMap(({ transmitter }) => transmitter.operator || []));
  return `Source: antennas of ${operators.size > 0 ? listed([...operators], 4) : site.name}`;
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
  const { site, options } = report;
  const { width, height } = paperOf(options.paper, 'portrait');
  const scale = width / DESIGN_WIDTH;
  const { signalWord, colour, textColour } = signStyle(sign.level);
  const frame = boxAt(26 * scale, 26 * scale, width - 52 * scale, height - 68 * scale);
  const inner = frame.maxX - frame.minX - 50 * scale;
  const wordSize = Math.min(92 * scale, (100 * inner) / textWidth(signalWord, { size: 100, bold: true }));
  const [hazard, action] = wordsOn(report, sign);
  const top = frame.minY + 362 * scale;
  const body = (shrink: number): ReturnType<ReturnType<typeof stack>> => {
    const centred = (words: string, size: number, bold: boolean): ReturnType<typeof stack> =>
      stack(
        paragraph(words, { size: size * scale * shrink, bold, anchor: 'middle', colour: BLACK }),
        space(15 * scale * shrink),
      );
    return stack(
      centred(hazard, 24, false),
      centred(signDistance(sign, options.units), 35, true),
      centred(action, 20, false),
      centred(sourceOf(report), 15, false),
      centred(`Contact: ${contactOf(site) || '_'.repeat(32)}`, 19, true),
    )(inner);
  };
  const blocks = [1, 0.9, 0.8, 0.7, 0.5].map(body).find((laid) => heightOf(laid) < frame.maxY - top) ?? body(0.4);
  const caption = paragraph(`${where} · ${site.name} · ${standardName(site)}`, {
    size: 7 * scale,
    colour: MUTED,
  })(frame.maxX - frame.minX);
  const shapes = [
    rectangle({ ...frame, maxY: frame.minY + 128 * scale }, { fill: colour, stroke: BLACK, width: 2 * scale }),
    text([width / 2, frame.minY + 64 * scale + 0.36 * wordSize], signalWord, {
      size: wordSize,
      bold: true,
      anchor: 'middle',
      colour: textColour,
    }),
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
  const wordsOf = (sign: Sign): string => [...wordsOn(report, sign), signDistance(sign, units)].join(' ');
  const pages = [...new Set(proposed.map(wordsOf))].map((words) => {
    const places = proposed.flatMap((sign, i) =>
      wordsOf(sign) === words ? `S${i + 1}, ${signPlace(sign, units)}` : [],
    );
    return signPage(
      report,
      proposed.find((sign) => wordsOf(sign) === words)!,
      `${places.length > 1 ? `Print ${places.length}: ` : ''}${listed(places, 3)}`,
    );
  });
  return { title: `${report.site.name}: RF signs`, pages };
}
