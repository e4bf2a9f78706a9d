import {
  type Box,
  boxOf,
  cornersOf,
  grown,
  type MultiPolygon,
  overlap,
  type Point,
  type Ring,
} from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import { message, type Message } from '../../model/messages/message';
import { stepsBetween } from '../../model/quantities/numbers';
import { isAllWalkable, type JobSurface, type SurfaceAccess } from '../../model/results/access';
import { LEVEL_IDS, type LevelId, LEVELS } from '../../model/results/levels';
import type { ExposureClass } from '../../model/site/standard';
import { admits } from '../../model/site/surroundings';
import { across, type Content, figure, space, stack, together } from '../drawing/flow';
import { viewportFor } from '../drawing/scale';
import { ALERT, boxAt, circle, INK, line, type Paint, polygon, rectangle, RULE, type Shape } from '../drawing/shapes';
import { fixedFeatures } from '../features';
import { barrierSymbol, legendRow, swatch } from '../plan/legend';
import { accessSymbol, AREA_PAINTS } from '../plan/symbols';
import { planView } from '../plan/view';
import type { Report } from '../report';

/** A surface of the access plan, with the part of a job that is on it. */
export type Drawn = SurfaceAccess & Partial<JobSurface>;

/** Whose drawing it is, and the words of its key. A level without words is left out. */
export interface Reading {
  exposureClass: ExposureClass;
  walkable: Message;
  keepOut: Partial<Record<LevelId, Message>>;
  /** The ids of the surfaces that a permit opens. */
  permitted?: string[];
}

const WALKABLE = { fill: '#dcf2e2', stroke: '#17693a', width: 0.6 };
/** Dark enough not to pass for walkable in black and white. */
const NOT_COVERED = { fill: '#9aa3af' };
const FENCED = { fill: '#d5d9df', stroke: INK, width: 0.6 };
const PUBLIC_EDGE = { stroke: LEVELS.public.colour, width: 1.2, dash: [2, 2] };
/** The key explains what lies this near to the surface, and so may be in the picture. */
const NEAR_M = 10;
const PLATFORM = { fill: '#f2b8b2', stroke: ALERT, width: 1.4 };
const WAY = { stroke: INK, width: 1.8, dash: [5, 3] };
const WORK_ZONE = { ...AREA_PAINTS['work-zone'], width: 1.8 };

/** Stripes tell a keep-out area from a walkable one in black and white, and are closer for each higher level. */
function keepOut(polygons: MultiPolygon, level: LevelId): Shape[] {
  if (polygons.length === 0) return [];
  const { minX, minY, maxX, maxY } = boxOf(polygons.flat(2));
  const [apart, height] = [{ public: 7, occupational: 4, tenfold: 2.2 }[level], maxY - minY];
  const stripes = stepsBetween(minX - height, maxX, apart).map((x): Point[][] => [
    [
      [x, maxY],
      [x + 1.2, maxY],
      [x + 1.2 + height, minY],
      [x + height, minY],
    ],
  ]);
  return [
    polygon(polygons.flat(), { fill: level === 'public' ? '#fdeae8' : LEVELS[level].tint }),
    polygon(intersection(stripes, polygons).flat(), { fill: ALERT }),
    polygon(polygons.flat(), { stroke: ALERT, width: 1.4 }),
  ];
}

/** All of a roof. Of open ground, only what the job needs. */
function extentOf({ kind, region, zones, work = [], routes = [] }: Drawn, { exposureClass }: Reading): Box {
  const own = [...work.flat(2), ...routes.flat()];
  const shown = kind === 'ground' ? zones[exposureClass] : region;
  return grown(boxOf([...shown.flat(2), ...own]), kind === 'roof' ? 0 : 2);
}

/** The drawing, with its key in plain words under it. */
export function roofFigure(report: Report, surface: Drawn, height: number, reading: Reading): Content {
  const { say, label } = report.wording;
  const row = (said: Message, symbol: Parameters<typeof legendRow>[1]): Content => legendRow(say(said), symbol);
  const { zones, wayInM, work = [], routes = [] } = surface;
  const { exposureClass, keepOut: words } = reading;
  const walkable = surface.walkable[exposureClass];
  const levels = LEVEL_IDS.filter((id) => words[id] && zones[id].length > 0);
  const fenced = surface.fenced.flatMap(({ access, region }) => (admits(access, exposureClass) ? [] : region));
  const publicEdge = walkable.length > 0 && !words.public ? zones.public : [];
  const platforms = report
    .access()
    .placesOn(surface.id)
    .filter((place) => !isAllWalkable(place, exposureClass) && !reading.permitted?.includes(place.id));
  const near = grown(extentOf(surface, reading), NEAR_M);
  const isNear = ({ outlineM }: { outlineM: Ring }): boolean => overlap(near, boxOf(outlineM));
  const drawing = figure(height, (frame) => {
    const view = viewportFor(extentOf(surface, reading), frame, 40, report.options.units);
    const onPage = (polygons: MultiPolygon): Point[][] => polygons.flat().map((ring) => ring.map(view.toPage));
    const area = (polygons: MultiPolygon, paint: Paint): Shape[] =>
      polygons.length > 0 ? [polygon(onPage(polygons), paint)] : [];
    const extra = {
      shapes: [
        ...platforms.flatMap(({ at, region }) =>
          region.length > 0 ? area(region, PLATFORM) : [circle(view.toPage(at), 5, PLATFORM)],
        ),
        ...area(work, WORK_ZONE),
        ...routes.map((route) => line(route.map(view.toPage), WAY)),
        ...(wayInM ? accessSymbol(view.toPage(wayInM)) : []),
      ],
      labels: [
        ...(wayInM ? [{ at: wayInM, text: label(message('key.access')) }] : []),
        ...platforms.map(({ at, name }) => ({ at, text: label(message('key.stayOff', { name })) })),
      ].map(({ at, text }) => ({ at: view.toPage(at), text, sideDeg: 90, style: { size: 9, bold: true } })),
    };
    const features = fixedFeatures(report).filter(({ kind }) =>
      ['building', 'fence', 'mast', 'antenna'].includes(kind),
    );
    const ground = [
      ...features.flatMap(({ kind, geometry }) =>
        kind === 'building' && geometry.type === 'area' ? area(geometry.polygons, NOT_COVERED) : [],
      ),
      ...area(fenced, FENCED),
      ...area(walkable, WALKABLE),
      ...area(publicEdge, PUBLIC_EDGE),
      ...levels.flatMap((id) =>
        keepOut(
          zones[id].map((rings) => onPage([rings])),
          id,
        ),
      ),
    ];
    return [
      ...planView(
        {
          features,
          underlays: [],
          units: report.options.units,
          extra,
          ground,
          isPlain: true,
          scaleWord: label(message('label.scale')),
        },
        view,
      ),
      rectangle(frame, { stroke: RULE }),
    ];
  });
  const key = [
    walkable.length > 0 && row(reading.walkable, swatch(WALKABLE)),
    ...levels.map((id) => row(words[id]!, ([x, y]) => keepOut([[cornersOf(boxAt(x - 10, y - 4, 20, 9))]], id))),
    publicEdge.length > 0 && row(message('key.untrained'), swatch(PUBLIC_EDGE)),
    report.site.fences.some((fence) => fence.proposed && isNear(fence)) && row(message('key.barrier'), barrierSymbol),
    platforms.length > 0 && row(message('key.platform'), swatch(PLATFORM)),
    fenced.length > 0 && row(message('key.fenced'), swatch(FENCED)),
    walkable.length > 0 &&
      report.site.buildings.some((other) => other.id !== surface.id && isNear(other)) &&
      row(message('key.otherRoof'), swatch(NOT_COVERED)),
    walkable.length === 0 && surface.kind === 'roof' && row(message('key.call'), swatch(NOT_COVERED)),
    wayInM && row(message('key.access'), accessSymbol),
    work.length > 0 && row(message('key.work'), swatch(WORK_ZONE)),
    routes.length > 0 &&
      row(message('key.route'), ([x, y]) => [
        line(
          [
            [x - 10, y],
            [x + 10, y],
          ],
          WAY,
        ),
      ]),
  ];
  return together(
    stack(
      drawing,
      space(6),
      across(
        2,
        key.filter((row) => typeof row === 'function'),
        2,
      ),
    ),
  );
}
