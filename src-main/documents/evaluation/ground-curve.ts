import type { Point } from '../../model/geometry/geometry';
import { figures, LENGTH_UNITS } from '../../model/quantities/format';
import { niceStep, stepsBetween } from '../../model/quantities/numbers';
import type { AreaResult } from '../../model/results/verdict';
import type { Content } from '../drawing/flow';
import { ALERT, INK, line, MUTED, RULE, text } from '../drawing/shapes';
import type { Report } from '../report';
import { framed } from './drawings';

const AXIS = { size: 7, colour: MUTED };

export function groundCurve(report: Report, from: Point, toM: number, worst: AreaResult): Content {
  const { unit, metres } = LENGTH_UNITS[report.options.units];
  const profile = report.groundProfile(from, toM, worst);
  const highest = Math.max(1e-6, ...profile.map(([, ratio]) => 100 * ratio));
  const step = niceStep(highest / 3);
  const top = step * Math.ceil((1.05 * highest) / step);
  const caption =
    'Exposure on the ground against distance from the middle of the site, in the worst direction at each distance.';
  return framed(150, caption, ({ minX, minY, maxX, maxY }) => {
    const [left, right, high, low] = [minX + 44, maxX - 22, minY + 22, maxY - 20];
    const at = (distanceM: number, percent: number): Point => [
      left + ((right - left) * distanceM) / toM,
      low - ((low - high) * percent) / top,
    ];
    return [
      text([minX + 8, minY + 13], 'Share of the public limit', { size: 7.5, bold: true }),
      ...stepsBetween(0, 1.001 * top, step).flatMap((percent) => [
        line([at(0, percent), at(toM, percent)], { stroke: RULE, width: 0.4 }),
        text([left - 4, at(0, percent)[1] + 2.5], `${figures(percent)} %`, { ...AXIS, anchor: 'end' }),
      ]),
      ...stepsBetween(0, toM / metres, niceStep(toM / metres / 5)).map((mark) =>
        text([at(mark * metres, 0)[0], low + 11], `${mark} ${unit}`, { ...AXIS, anchor: 'middle' }),
      ),
      ...(top >= 100
        ? [
            line([at(0, 100), at(toM, 100)], { stroke: ALERT, dash: [4, 2] }),
            text([right, at(0, 100)[1] - 3], 'Limit', { ...AXIS, colour: ALERT, anchor: 'end' }),
          ]
        : []),
      line(
        profile.map(([distanceM, ratio]) => at(distanceM, 100 * ratio)),
        { stroke: INK, width: 1.2 },
      ),
    ];
  });
}
