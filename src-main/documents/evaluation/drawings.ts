import { inSection } from '../../model/geometry/elevation';
import {
  bearingDeg,
  type Box,
  boxOf,
  compassName,
  cornersOf,
  distanceM,
  edgesOf,
  nearestOnSegment,
  type Point,
} from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import { formatOfLimit, listed } from '../../model/quantities/format';
import { LEVEL_IDS } from '../../model/results/levels';
import { sliceName, sliceWarnings } from '../../model/results/slice';
import { type AreaResult, ratioIn, worstArea } from '../../model/results/verdict';
import { whereIn } from '../../model/results/verdict-text';
import { formatMeasured } from '../../model/site/survey';
import { across, type Content, figure, paragraph, space, stack, together } from '../drawing/flow';
import { prose, SMALL } from '../drawing/letterhead';
import { grid, scaleBar, viewportFor } from '../drawing/scale';
import { circle, INK, type Paint, polygon, rectangle, RULE, type Shape } from '../drawing/shapes';
import { siteFeatures, zoneFeatures } from '../features';
import { elevationView } from '../plan/elevation';
import { legendRow, levelRow, swatch } from '../plan/legend';
import { AREA_PAINTS, levelPaint, worstSpotSymbol } from '../plan/symbols';
import { extentOfZones, planView } from '../plan/view';
import type { Report } from '../report';

export function framed(height: number, caption: string, draw: (frame: Box) => Shape[]): Content {
  return stack(
    together(
      stack(
        figure(height, (frame) => [...draw(frame), rectangle(frame, { stroke: RULE })]),
        space(3),
        ...(caption ? [paragraph(caption, SMALL)] : []),
      ),
    ),
    space(8),
  );
}

/** The plan, and the elevation of the mast nearest to the worst spot. */
export function drawings(report: Report): Content {
  const {
    site,
    slice,
    options: { units, images },
  } = report;
  const features = [
    ...zoneFeatures(report.zones(), slice),
    ...siteFeatures(report).filter(({ kind }) => kind !== 'circle'),
  ];
  const plan = framed(
    330,
    [
      `The site from above. Zones are of all antennas together, ${sliceName(site, slice, units)}, so most of a zone may be overhead. S marks a sign.`,
      ...sliceWarnings(site, slice),
    ].join(' '),
    (frame) => {
      const view = viewportFor(extentOfZones(features), frame, 30, units);
      const readings = (site.readings ?? []).map((reading) => ({
        reading,
        at: view.toPage([reading.eastM, reading.northM]),
      }));
      const extra = {
        shapes: readings.map(({ at }) => circle(at, 2.5, { stroke: INK, width: 1.2 })),
        labels: readings.map(({ reading, at }) => ({
          at,
          text: `${reading.name}: ${formatMeasured(reading)}`,
          style: { size: 7 },
        })),
      };
      return planView(
        { features, underlays: images ? site.underlays : [], units, extra, isMap: site.masts.length > 1 },
        view,
      );
    },
  );
  const { eastM, northM } = worstArea(report.verdict()).worstAt;
  const apartM = ({ mastId }: { mastId: string }): number => {
    const mast = site.masts.find(({ id }) => id === mastId)!;
    return distanceM([eastM, northM], [mast.eastM, mast.northM]);
  };
  const elevations = [...report.maintenance().masts]
    .sort((a, b) => apartM(a) - apartM(b))
    .slice(0, 1)
    .map((survey) => {
      const { name } = site.masts.find(({ id }) => id === survey.mastId)!;
      return framed(
        240,
        `${name} from the side, along its strongest beam. The grid counts from the ground, and the labels from its foot.`,
        (frame) => [elevationView(report, frame, survey).shape],
      );
    });
  return stack(plan, together(across(2, LEVEL_IDS.map(levelRow), 2), elevations.length > 0), ...elevations);
}

/** From this share of its limit, a building's wall is drawn. */
const NEAR = 0.5;
const MOST_WALLS = 8;
const STEPS: [ratio: number, words: string, paint: Paint][] = [
  [NEAR, 'Over half the limit', { stroke: '#56606e', width: 0.6, dash: [1, 2], fill: '#f3ead0' }],
  [1, 'Exceeds the applicable limit', levelPaint('public')],
];

/** A cut through a building's worst spot, along the wall that is nearest to it. */
function wall({ site, scene, insideSection, options: { units } }: Report, area: AreaResult): Content {
  const space = scene.spaces.find(({ id }) => id === area.id)!;
  const [{ outlineM }, through] = [space.shell!, [area.worstAt.eastM, area.worstAt.northM] as Point];
  const apartM = (edge: [Point, Point]): number => distanceM(through, nearestOnSegment(through, edge));
  const edge = edgesOf(outlineM).reduce((best, other) => (apartM(other) < apartM(best) ? other : best));
  const section = { through, bearingDeg: bearingDeg(...edge), wholeDepth: false };
  const face = boxOf(edge.map((end, i): Point => [inSection(section, end)[0], i === 0 ? space.fromM : space.toM]));
  const caption = `${space.shell!.name}, ${whereIn(site, area, units)}: ${formatOfLimit(ratioIn(area), 'limit')} at the marked spot. ${compassName(section.bearingDeg).replace(/^./, (letter) => letter.toUpperCase())} is to the right.`;
  return framed(196, caption, (frame) => {
    const view = viewportFor(face, { ...frame, maxY: frame.maxY - 36 }, 14, units);
    const zones = STEPS.map(([ratio, , paint]) =>
      polygon(
        intersection(insideSection({ area, section, window: face, ratio }), [[cornersOf(face)]])
          .flat()
          .map((ring) => ring.map(view.toPage)),
        paint,
      ),
    );
    return [
      ...grid(view, units),
      polygon([cornersOf(face).map(view.toPage)], AREA_PAINTS.building),
      ...zones,
      ...worstSpotSymbol(view.toPage([0, area.worstAt.upM]), area.compliant),
      ...scaleBar({ ...view, frame: { ...frame, minX: frame.minX - 24, maxY: frame.maxY + 12 } }, units).shapes,
    ];
  });
}

export function walls(report: Report): Content | undefined {
  const near = report
    .verdict()
    .areas.filter((area) => area.kind === 'inside' && ratioIn(area) >= NEAR)
    .sort((a, b) => ratioIn(b) - ratioIn(a));
  if (near.length === 0) return undefined;
  const rest = near.slice(MOST_WALLS).map(({ title }) => title);
  return stack(
    together(
      stack(
        prose(
          'Each building in which someone could be at half the limit or more, cut through its worst spot along the nearest wall.',
        ),
        across(
          2,
          STEPS.map(([, words, paint]) => legendRow(words, swatch(paint))),
          2,
        ),
      ),
      true,
    ),
    across(
      2,
      near.slice(0, MOST_WALLS).map((area) => wall(report, area)),
    ),
    ...(rest.length > 0 ? [prose(`Lower, and not drawn: ${listed(rest, 20)}.`)] : []),
  );
}
