import type { Feature } from '../../formats/gis/features';
import {
  along,
  type Box,
  boxOf,
  cornersOf,
  distanceM,
  middleOf,
  type Point,
  sizeOf,
} from '../../model/geometry/geometry';
import { formatRound, formatKeepOut } from '../../model/quantities/format';
import type { UnitSystem } from '../../model/quantities/units';
import { LEVEL_IDS, LEVELS } from '../../model/results/levels';
import type { Label } from '../drawing/labels';
import type { Viewport } from '../drawing/scale';
import { circle, line, type Shape } from '../drawing/shapes';

/** Lines on a drawing, and the labels that go with them. */
export interface Marks {
  shapes: Shape[];
  labels: Label[];
}

/** Drawn smaller than this, in points, a zone has no room for its dimensions. */
const SMALLEST = 28;
const MOST_OF_A_LEVEL = 4;

function joined(all: readonly Marks[]): Marks {
  return { shapes: all.flatMap(({ shapes }) => shapes), labels: all.flatMap(({ labels }) => labels) };
}

/** A radius and its length, for the largest circles of each level that stand apart. It leads out past the outer circle. */
export function circleDimensions(
  features: readonly Feature[],
  { toPage, pointsPerM }: Viewport,
  units: UnitSystem,
): Marks {
  const circles = features.flatMap(({ geometry, level, properties }) =>
    geometry.type === 'circle' ? { ...geometry, level: level!, antenna: properties.antenna } : [],
  );
  const largestFirst = circles
    .filter(({ radiusM }) => 2 * radiusM * pointsPerM >= SMALLEST)
    .sort((a, b) => b.radiusM - a.radiusM);
  return joined(
    LEVEL_IDS.flatMap((level, rank) => {
      const own = largestFirst.filter((each) => each.level === level);
      const apart = own.filter((each, i) =>
        own.slice(0, i).every((other) => distanceM(each.at, other.at) > other.radiusM / 2),
      );
      return apart.slice(0, MOST_OF_A_LEVEL).map(({ at, radiusM, antenna }): Marks => {
        const { ink, short } = LEVELS[level];
        const sideDeg = 55 + 70 * rank;
        const outerM = circles.find((other) => other.at.join() === at.join() && other.antenna === antenna)!.radiusM;
        const end = toPage(along(at, sideDeg, Math.max(radiusM, outerM) + 5 / pointsPerM));
        const words = `${short} R ${formatKeepOut(radiusM, units)}${own.length > 1 ? ` (${antenna})` : ''}`;
        return {
          shapes: [
            line([toPage(at), end], { stroke: ink, width: 0.5 }),
            circle(toPage(along(at, sideDeg, radiusM)), 1.7, { fill: ink }),
          ],
          labels: [{ at: end, text: words, sideDeg, style: { size: 8, bold: true, colour: ink } }],
        };
      });
    }),
  );
}

function dimensionLine(from: Point, to: Point, words: string, colour: string): Marks {
  const tick = ([x, y]: Point): Shape =>
    line(
      [
        [x - 2.5, y + 2.5],
        [x + 2.5, y - 2.5],
      ],
      { stroke: colour, width: 0.8 },
    );
  return {
    shapes: [line([from, to], { stroke: colour, width: 0.4 }), tick(from), tick(to)],
    labels: [{ at: middleOf(boxOf([from, to])), text: words, centred: true, style: { size: 7.5, bold: true, colour } }],
  };
}

/** The overall size of the largest zones: the public ones by dimension lines, the others in words. */
export function zoneDimensions(
  zones: readonly Feature[],
  { toPage, pointsPerM, shown }: Viewport,
  units: UnitSystem,
): Marks {
  const isShown = (box: Box): boolean =>
    box.minX > shown.minX && box.maxX < shown.maxX && box.minY > shown.minY && box.maxY < shown.maxY;
  return joined(
    zones.flatMap(({ geometry, level }) => {
      const { ink, short } = LEVELS[level!];
      const parts = (geometry.type === 'area' ? geometry.polygons : []).map(([outer]) => ({
        outer: outer!,
        box: boxOf(outer!),
      }));
      return parts
        .filter(({ box }) => isShown(box) && sizeOf(box) * pointsPerM >= SMALLEST)
        .slice(0, MOST_OF_A_LEVEL)
        .flatMap(({ outer, box }): Marks[] => {
          const [across, down] = [box.maxX - box.minX, box.maxY - box.minY].map((metres) =>
            formatRound(metres, units),
          ) as [string, string];
          const page = boxOf(cornersOf(box).map(toPage));
          if (level === 'public') {
            const [y, x] = [page.minY - 12, page.maxX + 12];
            return [
              dimensionLine([page.minX, y], [page.maxX, y], across, ink),
              dimensionLine([x, page.minY], [x, page.maxY], down, ink),
            ];
          }
          const at = toPage(outer.find(([, north]) => north === box.minY)!);
          return [
            {
              shapes: [],
              labels: [{ at, text: `${short}\n${across} × ${down}`, sideDeg: 180, style: { size: 6.5, colour: ink } }],
            },
          ];
        });
    }),
  );
}
