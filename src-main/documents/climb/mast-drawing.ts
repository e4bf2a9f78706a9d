import type { Box, Point } from '../../model/geometry/geometry';
import { wordingFor, type Wording } from '../../model/messages/languages';
import { message } from '../../model/messages/message';
import { formatLength, listed } from '../../model/quantities/format';
import type { UnitSystem } from '../../model/quantities/units';
import { type Band, formatStretch } from '../../model/results/climb';
import { LEVELS } from '../../model/results/levels';
import type { Mast } from '../../model/site/site';
import type { Label } from '../drawing/labels';
import { boxAt, INK, line, rectangle, type Shape } from '../drawing/shapes';
import type { Marks } from '../plan/dimensions';
import { levelPaint } from '../plan/symbols';

const HALF_WIDTH = 3.5;

/** A mast with its bands on it. `pageAt` gives the page's point for a height above its foot. */
export function bandedMast(
  mast: Mast,
  bands: readonly Band[],
  pageAt: (heightM: number) => Point,
  units: UnitSystem,
  { each, number }: Wording = wordingFor('en', units),
): Marks {
  const between = (fromM: number, toM: number, half: number): Box => {
    const [[x, top], [, bottom]] = [pageAt(toM), pageAt(fromM)];
    return boxAt(x - half, top, 2 * half, Math.max(0.8, bottom - top));
  };
  const shapes: Shape[] = [
    ...bands.map(({ level, fromM, toM }) =>
      rectangle(between(fromM, toM, HALF_WIDTH), { ...levelPaint(level, 0.7, 1), fill: LEVELS[level].colour }),
    ),
    line([pageAt(0), pageAt(mast.heightM)], { stroke: INK, width: 1.6 }),
  ];
  const labels = bands.map((band): Label => {
    const [x, y] = pageAt((band.fromM + band.toM) / 2);
    const { ink } = LEVELS[band.level];
    return {
      at: [x - HALF_WIDTH, y],
      text: `${each(message(`word.${band.level}`))[0]} ${number(formatStretch(band, units))}`,
      sideDeg: 270,
      style: { size: 7, bold: true, colour: ink },
    };
  });
  return { shapes, labels };
}

/** One label for the antennas at each height. */
export function antennaLabels(
  mast: Mast,
  pageAt: (heightM: number) => Point,
  units: UnitSystem,
  { number }: Wording = wordingFor('en', units),
): Label[] {
  return [...new Set(mast.antennas.map(({ heightM }) => heightM))].map((heightM) => {
    const names = mast.antennas.filter((antenna) => antenna.heightM === heightM).map(({ name }) => name);
    return {
      at: pageAt(heightM),
      text: `${listed(names, 6)}, ${number(formatLength(heightM, units, 1))}`,
      sideDeg: 90,
      style: { size: 7 },
    };
  });
}
