import type { PaperSize } from '../../model/app/export-options';
import { wordingFor, type Wording } from '../../model/messages/languages';
import { message } from '../../model/messages/message';
import { today } from '../../model/quantities/format';
import type { Firm } from '../../model/site/papers';
import { PRODUCER } from '../producer';
import { across, type Content, figure, meaning, paginate, paragraph, space, stack, table, together } from './flow';
import { wrap } from './fonts';
import { paperOf } from './paper';
import { picture } from './picture';
import { boxAt, type Drawing, INK, line, MUTED, rectangle, RULE, text } from './shapes';

export const BODY = { size: 9.5 };
export const SMALL = { size: 8, colour: MUTED };

export function prose(...paragraphs: string[]): Content {
  return stack(...paragraphs.map((words) => stack(paragraph(words, BODY), space(5))));
}

/** Prose that stays on the page of what it introduces. */
export function lead(...paragraphs: string[]): Content {
  return together(prose(...paragraphs), true);
}

/** Content on a tinted panel with a bar down its side. */
export function panel(colour: string, tint: string, content: Content): Content {
  const blocks: Content = (width) =>
    stack(
      space(7),
      content,
      space(7),
    )(width - 24).map((block) => ({
      ...block,
      draw: (x, y) => [
        rectangle(boxAt(x, y, width, block.height + 0.3), { fill: tint }),
        rectangle(boxAt(x, y, 4, block.height + 0.3), { fill: colour }),
        ...block.draw(x + 14, y),
      ],
    }));
  return meaning({ kind: 'panel', tint, content }, together(blocks));
}

/** Lines to write on, side by side, each with its caption beneath. */
export function blanks(captions: readonly string[], height = 40): Content {
  const [columns, rows] = [captions.map((title) => ({ title, boxed: true })), [captions.map(() => '')]];
  return meaning({ kind: 'table', columns, rows, size: 8, leastRowHeight: height }, (width) => [
    {
      height,
      draw: (x, y) =>
        captions.flatMap((caption, i) => {
          const [from, base] = [x + (i * (width + 14)) / captions.length, y + height - 12];
          return [
            line(
              [
                [from, base],
                [from + (width + 14) / captions.length - 14, base],
              ],
              { stroke: INK },
            ),
            text([from, base + 9], caption, { size: 7.5, colour: MUTED }),
          ];
        }),
    },
  ]);
}

export function firmHead(firm: Firm | undefined): Content {
  if (!firm || !(firm.name || firm.details || firm.logo)) return stack();
  const words = stack(paragraph(firm.name, { size: 10, bold: true }), paragraph(firm.details, SMALL));
  const logo = figure(firm.logo ? 38 : 0, (frame) =>
    firm.logo ? [picture(firm.logo, { ...frame, minX: frame.maxX - 150 }, 'right')] : [],
  );
  const rule = figure(12, ({ minX, maxX, minY }) => [
    line(
      [
        [minX, minY],
        [maxX, minY],
      ],
      { stroke: RULE },
    ),
  ]);
  return meaning(
    { kind: 'stack', contents: firm.logo ? [logo, words] : [words] },
    stack(across(2, [words, logo]), rule),
  );
}

/** Names and their values. Those with no value are left out. */
export function facts(rows: readonly [name: string, value: string | undefined][]): Content {
  return table(
    [{ title: '', width: 76, isNarrow: true }, { title: '' }],
    rows.flatMap(([name, value]) => (value ? [[{ text: name, colour: MUTED, size: 8 }, value]] : [])),
    9,
  );
}

/** An upright document with a title, and a footer on every page. */
export function letterhead(
  kind: string,
  subject: string,
  {
    paper,
    firm,
    client,
    wording = wordingFor('en', 'metric'),
  }: { paper: PaperSize; firm?: Firm; client?: string; wording?: Wording },
  margin: number,
  content: Content,
  mark = '',
): Drawing {
  const { width, height } = paperOf(paper, 'portrait');
  const area = boxAt(margin, margin - 10, width - 2 * margin, height - 2 * margin - 8);
  const title = stack(
    paragraph(kind.toUpperCase(), { size: 9, bold: true, colour: MUTED }),
    paragraph(subject, { size: 19, bold: true }),
    ...(client ? [paragraph(`${wording.label(message('label.client'))}: ${client}`, SMALL)] : []),
    space(8),
  );
  const pages = paginate(stack(firmHead(firm), title, content), area).map((shapes, i, all) => {
    const [y, style] = [area.maxY + 20, { size: 7, colour: MUTED }];
    const [first, ...rest] = wrap(`${kind}: ${subject}`, (area.maxX - area.minX) * 0.45, style);
    const footer = [
      line(
        [
          [area.minX, y - 10],
          [area.maxX, y - 10],
        ],
        { stroke: RULE },
      ),
      ...(wording.notice ? [text([area.minX, y + 10], wording.notice, style)] : []),
      text([area.minX, y], `${first}${rest.length > 0 ? '…' : ''}`, style),
      text(
        [area.maxX, y],
        [mark, PRODUCER, wording.date(today()), wording.each(message('page', { page: i + 1, pages: all.length }))[0]]
          .filter(Boolean)
          .join(' · '),
        {
          ...style,
          anchor: 'end',
        },
      ),
    ];
    return { width, height, shapes: [...shapes, ...footer] };
  });
  return { title: `${subject}: ${kind}`, pages };
}
