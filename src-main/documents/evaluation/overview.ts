import {
  type Box,
  boxOf,
  cornersOf,
  distanceM,
  edgesOf,
  grown,
  middleOf,
  overlap,
  type Point,
  type Point3,
  type Ring,
  ringAreaM2,
  sizeOf,
} from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import { LEVEL_IDS, LEVELS, type LevelId } from '../../model/results/levels';
import { failingAreas } from '../../model/results/verdict';
import { centreOf } from '../../model/site/site';
import { type Building, footprintOf } from '../../model/site/surroundings';
import { placedOnTerrain } from '../../model/terrain/standing';
import { across, type Content, figure, paragraph, space, stack, together } from '../drawing/flow';
import { SMALL } from '../drawing/letterhead';
import { INK, line, MUTED, polygon, rectangle, RULE, type Shape } from '../drawing/shapes';
import { legendRow, swatch } from '../plan/legend';
import { levelPaint, worstSpotSymbol } from '../plan/symbols';
import type { Report } from '../report';

// The site in three dimensions, as flat shapes painted from the back to the front, so that it needs no graphics card.

const HEIGHT = 250;
const GROUND_LINES = 12;
/** The eye is to the south-south-east, and this far above the horizon. */
const [TURN, RISE] = [0.5, 0.5];
const WORDS: Record<LevelId, string> = {
  public: 'Exceeds the public limit',
  occupational: 'Exceeds the occupational limit',
  tenfold: 'Exceeds ten times the occupational limit',
};

const depthOf = ([east, north]: Point): number => north * Math.cos(TURN) - east * Math.sin(TURN);

function seen([east, north, up]: Point3): Point {
  return [
    east * Math.cos(TURN) + north * Math.sin(TURN),
    -depthOf([east, north]) * Math.sin(RISE) - up * Math.cos(RISE),
  ];
}

function block(
  rings: Ring[],
  { lowestM = 0, heightM }: Building & { lowestM?: number },
  toPage: (point: Point3) => Point,
): Shape[] {
  const edge = { stroke: MUTED, width: 0.4 };
  const walls = rings
    .flatMap(edgesOf)
    .sort((a, b) => depthOf(middleOf(boxOf(b))) - depthOf(middleOf(boxOf(a))))
    .map(([from, to]) => {
      const corners: Point3[] = [
        [...from, lowestM],
        [...to, lowestM],
        [...to, heightM],
        [...from, heightM],
      ];
      const isLit = Math.abs(from[0] - to[0]) > 0.7 * distanceM(from, to);
      return polygon([corners.map(toPage)], { ...edge, fill: isLit ? '#dfe3e8' : '#c5ccd6' });
    });
  return [
    ...walls,
    polygon(
      rings.map((ring) => ring.map((corner) => toPage([...corner, heightM]))),
      { ...edge, fill: '#f6f7f9' },
    ),
  ];
}

function scene(report: Report, frame: Box): Shape[] {
  const [site, solids] = [placedOnTerrain(report.site), report.solids()];
  const own = site.masts.filter(({ neighbour }) => !neighbour);
  const core: Point3[] = [
    ...own.flatMap(({ eastM, northM, baseM, heightM, groundM = 0 }) =>
      [groundM, baseM + heightM].map((upM): Point3 => [eastM, northM, upM]),
    ),
    ...solids.public.flatMap(({ polygons, toM }) =>
      polygons.flatMap(([outer]) => cornersOf(boxOf(outer!))).map((corner): Point3 => [...corner, toM]),
    ),
  ];
  const plan = boxOf(core.map(([east, north]): Point => [east, north]));
  const around = grown(plan, Math.max(12, sizeOf(plan) / 3));
  const groundAt = (point: Point): Point3 => [...point, site.ground?.at(...point) ?? 0];
  const parts = site.buildings
    .filter(({ outlineM }) => overlap(boxOf(outlineM), around))
    .flatMap((building) =>
      intersection([footprintOf(building)], [[cornersOf(around)]]).map((rings) => ({ building, rings })),
    );
  const view = boxOf(
    [
      ...core,
      ...cornersOf(around).map(groundAt),
      ...parts.flatMap(({ building, rings }) => rings[0]!.map((corner): Point3 => [...corner, building.heightM])),
    ].map(seen),
  );
  const scale = Math.min(
    (frame.maxX - frame.minX - 16) / (view.maxX - view.minX),
    (HEIGHT - 16) / (view.maxY - view.minY),
  );
  const toPage = (point: Point3): Point =>
    seen(point).map((value, axis) => middleOf(frame)[axis]! + scale * (value - middleOf(view)[axis]!)) as Point;

  const steps = Array.from({ length: GROUND_LINES + 1 }, (_, i) => i / GROUND_LINES);
  const node = (u: number, v: number): Point =>
    toPage(groundAt([around.minX + u * (around.maxX - around.minX), around.minY + v * (around.maxY - around.minY)]));
  const ground = steps
    .flatMap((u) => [steps.map((v) => node(u, v)), steps.map((v) => node(v, u))])
    .map((points) => line(points, { stroke: '#c9d3c0', width: 0.5 }));
  // What stands on a larger building is painted just after it.
  const orderOf = ({ rings }: (typeof parts)[number]): number => {
    const host = parts.find(
      (other) =>
        Math.abs(ringAreaM2(other.rings[0]!)) > Math.abs(ringAreaM2(rings[0]!)) &&
        intersection([other.rings], [rings]).length > 0,
    );
    return host ? orderOf(host) - 0.001 : depthOf(middleOf(boxOf(rings[0]!)));
  };
  const blocks = parts
    .map((part) => ({ ...part, order: orderOf(part) }))
    .sort((a, b) => b.order - a.order)
    .flatMap(({ building, rings }) => block(rings, building, toPage));
  const zones = LEVEL_IDS.flatMap((level) =>
    solids[level].flatMap(({ polygons, fromM, toM }) =>
      [fromM, toM].map((upM) =>
        polygon(
          polygons.flat().map((ring) => ring.map((corner) => toPage([...corner, upM]))),
          { fill: LEVELS[level].tint, fillOpacity: 0.3, ...(upM === toM && { stroke: LEVELS[level].ink, width: 0.3 }) },
        ),
      ),
    ),
  );
  const masts = own.flatMap((mast) => [
    line(
      [mast.baseM, mast.baseM + mast.heightM].map((upM) => toPage([mast.eastM, mast.northM, upM])),
      { stroke: INK, width: 1 },
    ),
    ...mast.antennas.map((antenna) => {
      const [east, north, up] = centreOf(mast, antenna);
      return line(
        [-0.5, 0.5].map((half) => toPage([east, north, up + half * (antenna.lengthM ?? 0.6)])),
        { stroke: INK, width: 2 },
      );
    }),
  ]);
  const spots = failingAreas(report.verdict()).flatMap(({ worstAt }) =>
    worstSpotSymbol(toPage([worstAt.eastM, worstAt.northM, worstAt.upM])),
  );
  return [
    { kind: 'clip', box: frame, shapes: [...ground, ...blocks, ...zones, ...masts, ...spots] },
    rectangle(frame, { stroke: RULE }),
  ];
}

export function overviewFigure(report: Report): Content {
  const key = [
    ...LEVEL_IDS.filter((id) => report.solids()[id].length > 0).map((id) =>
      legendRow(WORDS[id], swatch(levelPaint(id))),
    ),
    ...(failingAreas(report.verdict()).length > 0
      ? [legendRow('Worst spot of an area that exceeds its limit', worstSpotSymbol)]
      : []),
  ];
  return together(
    stack(
      figure(HEIGHT, (frame) => scene(report, frame)),
      space(3),
      paragraph('The keep-out zones from the south-east. A zone matters only where a person can get into it.', SMALL),
      space(4),
      across(2, key, 2),
    ),
  );
}
