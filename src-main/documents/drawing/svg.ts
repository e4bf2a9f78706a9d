import { element, type Element, xmlDocument } from '../../formats/markup';
import { sum } from '../../model/geometry/geometry';
import { round } from '../../model/quantities/numbers';
import { type Drawing, INK, type Page, type Paint, PAPER, POINTS_PER_MM, type Shape } from './shapes';

const GAP_BETWEEN_PAGES = 20;
const short = (value: number): number => round(value, 3);

function painted({
  stroke,
  width = 0.5,
  dash = [],
  fill = 'none',
  fillOpacity,
}: Paint): Record<string, string | number | undefined> {
  return {
    stroke,
    'stroke-width': stroke && width,
    'stroke-dasharray': dash.join(' ') || undefined,
    fill,
    'fill-opacity': fillOpacity,
  };
}

function elementOf(shape: Shape): Element {
  switch (shape.kind) {
    case 'path': {
      const d = shape.lines
        .map((points) => `M${points.map((point) => point.map(short).join(' ')).join('L')}${shape.closed ? 'Z' : ''}`)
        .join('');
      return element('path', { d, ...painted(shape) });
    }
    case 'circle':
      return element('circle', {
        cx: short(shape.at[0]),
        cy: short(shape.at[1]),
        r: short(shape.radius),
        ...painted(shape),
      });
    case 'text': {
      const { at, size, bold, colour = INK, anchor } = shape;
      return element(
        'text',
        {
          x: short(at[0]),
          y: short(at[1]),
          'font-size': size,
          'font-weight': bold ? 600 : undefined,
          'text-anchor': anchor,
          fill: colour,
        },
        shape.text,
      );
    }
    case 'image': {
      const { at, width, height, turnDeg, opacity, address } = shape;
      const transform = `translate(${at.map(short).join(' ')}) rotate(${turnDeg})`;
      return element('image', {
        x: -width / 2,
        y: -height / 2,
        width,
        height,
        transform,
        opacity,
        preserveAspectRatio: 'none',
        href: address,
      });
    }
    case 'clip': {
      // An inner svg clips what it holds, and needs no id that could clash with another page's.
      const { minX: x, minY: y, maxX, maxY } = shape.box;
      const [width, height] = [maxX - x, maxY - y];
      return element(
        'svg',
        { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` },
        ...shape.shapes.map(elementOf),
      );
    }
  }
}

/** All the pages, one below the other, at their true size. */
export function writeSvg({ title, pages }: Drawing): string {
  const topOf = (count: number): number => sum(pages.slice(0, count).map(({ height }) => height + GAP_BETWEEN_PAGES));
  const [width, height] = [Math.max(...pages.map((page) => page.width)), topOf(pages.length) - GAP_BETWEEN_PAGES];
  const group = (page: Page, i: number): Element =>
    element(
      'g',
      { transform: `translate(0 ${short(topOf(i))})` },
      element('rect', { width: page.width, height: page.height, fill: PAPER }),
      ...page.shapes.map(elementOf),
    );
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: `${short(width / POINTS_PER_MM)}mm`,
    height: `${short(height / POINTS_PER_MM)}mm`,
    viewBox: `0 0 ${short(width)} ${short(height)}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'fill-rule': 'evenodd',
    'stroke-linejoin': 'round',
  };
  return xmlDocument(element('svg', attributes, element('title', {}, title), ...pages.map(group)));
}
