import { type JobPlan, underPlan } from '../../engine/climb/climb';
import { isBounded } from '../../engine/scene/scene';
import { stancesAt } from '../../engine/zones/slices';
import { planZones, standingOutline } from '../../engine/zones/zones';
import { boxOf, type Box, cornersOf, type MultiPolygon, type Point } from '../../model/geometry/geometry';
import { difference, intersection, union } from '../../model/geometry/polygons';
import { stepsBetween } from '../../model/quantities/numbers';
import { byLevel, LEVEL_IDS, type LevelId, LEVELS } from '../../model/results/levels';
import { type Building, footprintOf } from '../../model/site/surroundings';
import type { Job } from '../../model/site/work';
import type { Ground } from '../../model/terrain/ground';
import { stood } from '../../model/terrain/standing';
import { across, type Content, figure, space, stack, together } from '../drawing/flow';
import { viewportFor } from '../drawing/scale';
import { ALERT, boxAt, circle, INK, line, PAPER, polygon, rectangle, RULE, type Shape } from '../drawing/shapes';
import { fixedFeatures } from '../features';
import { legendRow, swatch } from '../plan/legend';
import { AREA_PAINTS } from '../plan/symbols';
import { planView } from '../plan/view';
import type { Report } from '../report';
import { wayAcross } from './way';

/** A surface from above, as it is for someone who stands on it. */
export interface RoofPlan {
  extent: Box;
  zones: Record<LevelId, MultiPolygon>;
  /** Empty where nothing can be promised. */
  walkable: MultiPolygon;
  wayIn?: Point;
  workZone?: MultiPolygon;
  way?: Point[];
}

const WALKABLE = { fill: '#dcf2e2', stroke: '#17693a', width: 0.6 };
/** Dark enough not to pass for walkable in black and white. */
const NOT_COVERED = { fill: '#9aa3af' };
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

function wayInSymbol(at: Point): Shape[] {
  return [circle(at, 6, { fill: INK }), circle(at, 2.6, { fill: PAPER })];
}

/** Without what stands on it and is higher. */
function surfaceOf({ site }: Report, roof: Building): MultiPolygon {
  return difference(
    [footprintOf(roof)],
    stood(site)
      .buildings.filter(({ heightM }) => heightM > roof.heightM)
      .map(footprintOf),
  );
}

/** For anyone, with everything on and every doubt at its worst. `roof` has its level, as `stood` gives it. */
export function roofPlanOf(report: Report, roof: Building, isKnown: boolean): RoofPlan {
  const [slice, surface] = [{ kind: 'standing', floorM: roof.heightM } as const, surfaceOf(report, roof)];
  const { scene } = report;
  const isSure = scene.doubts.every(({ scope }) => scope.kind !== 'stronger');
  const all = isSure ? report.zones(slice) : planZones({ ...scene, radiators: scene.worstCase }, { slice });
  return {
    extent: boxOf(roof.outlineM),
    zones: byLevel((_, id) => intersection(all[id], surface)),
    walkable: isKnown ? difference(surface, all.public) : [],
    wayIn: roof.wayInM,
  };
}

/** What a job's workers stand on, and the part of it that the job's plan has proved. */
export interface JobFloor {
  roof?: Building;
  floorM: number;
  ground?: Ground;
  workZone?: MultiPolygon;
  /** Where the way ends, if not in the work zone. No way is given unless all of it is clear. */
  goal?: MultiPolygon;
  /** What is over the limit higher up, where one must climb. */
  alsoOver?: MultiPolygon;
}

/** For a job's workers, under its plan. */
export function floorPlanOf(
  report: Report,
  job: Job,
  { plan, feasible }: JobPlan,
  { roof, workZone, goal = workZone, alsoOver = [], ...level }: JobFloor,
): RoofPlan {
  const { scene } = report;
  const outline = stancesAt(scene, { kind: 'standing', floorM: level.floorM, onGround: Boolean(level.ground) }).flatMap(
    (stance) => standingOutline(scene.rules, underPlan(scene, plan), stance, job.exposureClass, 1 - job.margin),
  );
  // The plan has proved the work zone more finely than an outline is drawn.
  const over = union([...(feasible && workZone ? difference(outline, workZone) : outline), ...alsoOver]);
  const surface = roof && surfaceOf(report, roof);
  const walkable = surface && feasible && isBounded(scene) ? difference(surface, over) : [];
  const isOpen = goal && (goal === workZone || intersection(over, goal).length === 0);
  return {
    extent: boxOf([...(roof?.outlineM ?? over.flat(2)), ...(workZone ?? []).flat(2)]),
    zones: byLevel((_, id) => (id !== job.exposureClass ? [] : surface ? intersection(over, surface) : over)),
    walkable,
    wayIn: roof?.wayInM,
    workZone,
    way: isOpen ? roof?.wayInM && wayAcross(walkable, roof.wayInM, goal) : undefined,
  };
}

/** Nothing for a job on a mast. */
export function jobPlanOf(report: Report, job: Job, planned: JobPlan): RoofPlan | undefined {
  const area = report.scene.workAreas.find(({ id }) => id === job.targetId);
  if (!area) return undefined;
  const {
    region: workZone,
    fromM: floorM,
    ground,
  } = area.prisms.reduce((top, prism) => (prism.fromM > top.fromM ? prism : top));
  const roof = stood(report.site).buildings.find(
    ({ id, heightM }) => area.buildingIds.includes(id) && heightM === floorM,
  );
  return floorPlanOf(report, job, planned, { roof, floorM, ground, workZone });
}

/** The drawing, with its key in plain words under it. */
export function roofFigure(
  report: Report,
  plan: RoofPlan,
  height: number,
  words: Partial<Record<LevelId, string>>,
): Content {
  const { zones, walkable, wayIn, workZone, way } = plan;
  const drawing = figure(height, (frame) => {
    const view = viewportFor(plan.extent, frame, 40, report.options.units);
    const onPage = (polygons: MultiPolygon): Point[][] => polygons.flat().map((ring) => ring.map(view.toPage));
    const extra = {
      shapes: [
        ...(workZone ? [polygon(onPage(workZone), WORK_ZONE)] : []),
        ...(way ? [line(way.map(view.toPage), WAY)] : []),
        ...(wayIn ? wayInSymbol(view.toPage(wayIn)) : []),
      ],
      labels: wayIn ? [{ at: view.toPage(wayIn), text: 'Way in', sideDeg: 90, style: { size: 9, bold: true } }] : [],
    };
    const features = fixedFeatures(report).filter(({ kind }) =>
      ['building', 'fence', 'mast', 'antenna'].includes(kind),
    );
    const ground = [
      ...features.flatMap(({ kind, geometry }) =>
        kind === 'building' && geometry.type === 'area' ? polygon(onPage(geometry.polygons), NOT_COVERED) : [],
      ),
      ...(walkable.length > 0 ? [polygon(onPage(walkable), WALKABLE)] : []),
      ...LEVEL_IDS.flatMap((id) =>
        keepOut(
          zones[id].map((rings) => onPage([rings])),
          id,
        ),
      ),
    ];
    return [
      ...planView({ features, underlays: [], units: report.options.units, extra, ground, isPlain: true }, view),
      rectangle(frame, { stroke: RULE }),
    ];
  });
  const key = [
    walkable.length > 0 && legendRow('You may walk here', swatch(WALKABLE)),
    ...LEVEL_IDS.map(
      (id) =>
        zones[id].length > 0 &&
        legendRow(words[id]!, ([x, y]) => keepOut([[cornersOf(boxAt(x - 10, y - 4, 20, 9))]], id)),
    ),
    walkable.length > 0 &&
      report.site.buildings.length > 1 &&
      legendRow('Another roof: this drawing says nothing of it', swatch(NOT_COVERED)),
    wayIn && legendRow('The way in', wayInSymbol),
    workZone && legendRow('The work zone', swatch(WORK_ZONE)),
    way &&
      legendRow(workZone ? 'The way to it' : 'The way to the mast', ([x, y]) => [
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
