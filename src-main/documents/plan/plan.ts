import type { Feature } from '../../formats/gis/features';
import {
  type Box,
  boxOf,
  cornersOf,
  grown,
  mergeBoxes,
  overlap,
  type Point,
  sizeOf,
} from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import { formatLength, formatOfLimit } from '../../model/quantities/format';
import { sliceName, sliceWarnings, standingIn } from '../../model/results/slice';
import { type AreaResult, classOf, ratioIn } from '../../model/results/verdict';
import { headline, whereIn } from '../../model/results/verdict-text';
import { reflectionText } from '../../model/site/method';
import { usesPattern } from '../../model/site/methods';
import { ACCESS_NAMES, footprintOf } from '../../model/site/surroundings';
import { placedOnTerrain } from '../../model/terrain/standing';
import { bullets, type Content, heading, paginate, paragraph, space, stack, table } from '../drawing/flow';
import { paperOf } from '../drawing/paper';
import { scaleText, type Viewport, viewportFor } from '../drawing/scale';
import { ALERT, boxAt, type Drawing, INK, MUTED, polygon, rectangle, text } from '../drawing/shapes';
import { groundText } from '../evaluation/conditions';
import { siteFeatures, zoneFeatures } from '../features';
import { noteLines, type Report } from '../report';
import { antennaTable, areaTable, coloursOf, columnsOf, keepOutCells, signTable, transmitterTable } from '../tables';
import type { Marks } from './dimensions';
import { elevationSheet } from './elevation';
import { legend, legendRow } from './legend';
import { layoutOf, pagesOf, type Sheet, type SheetLayout, sideColumn } from './sheet';
import { worstSpotSymbol } from './symbols';
import { extentOf, extentOfZones, type PlanContent, planView } from './view';

const SMALL = { size: 7.5 };
const NOTE = { ...SMALL, colour: MUTED };
const MARGIN = 34;
/** A group of zones that is drawn smaller than this on the overview, in points, gets a detail view. */
const SMALLEST_LEGIBLE = 190;

interface Context {
  report: Report;
  layout: SheetLayout;
  /** All but the zones. */
  features: Feature[];
  content(features: Feature[], extra?: Marks): PlanContent;
}

function summary(report: Report): Content {
  const { site, slice, options } = report;
  const [verdict, notes] = [report.verdict(), noteLines(report).length];
  const circles = !usesPattern(site)
    ? ' A circle is one antenna alone in the open, by the far-field formula of FCC OET Bulletin 65; a zone also includes the near field.'
    : '';
  return stack(
    heading('Verdict', 9),
    paragraph(`${headline(verdict)}.`, {
      size: 8,
      bold: true,
      colour: coloursOf(verdict)[0],
    }),
    heading('Basis', 9),
    paragraph(
      `Zones are of all antennas together, ${sliceName(site, slice, options.units)}. ${reflectionText(site)}${circles} ${groundText(site, options.units)} Distances are rounded up.`,
      NOTE,
    ),
    ...sliceWarnings(site, slice).map((words) => paragraph(words, { ...SMALL, bold: true })),
    space(5),
    ...(notes > 0
      ? [paragraph(`Read the ${notes > 1 ? `${notes} notes` : 'note'} in the schedule.`, { ...SMALL, bold: true })]
      : []),
  );
}

/** Boxes around the groups of zones that the overview shows too small. */
function detailBoxes(features: readonly Feature[], { pointsPerM }: Viewport): Box[] {
  const outlines = features.flatMap(({ kind, level, geometry }) =>
    kind === 'zone' && level === 'public' && geometry.type === 'area' ? geometry.polygons : [],
  );
  const groups = mergeBoxes(outlines.map(([outer]) => boxOf(outer!)).map((box) => grown(box, sizeOf(box) / 8)));
  return groups.filter((box) => sizeOf(box) * pointsPerM < SMALLEST_LEGIBLE);
}

function overviewAndDetails({ report, layout, features: fixed, content }: Context): Sheet[] {
  const { units } = report.options;
  const features = [...zoneFeatures(report.zones(), report.slice), ...fixed];
  const view = viewportFor(extentOfZones(features), layout.drawing, MARGIN, units);
  const details = detailBoxes(features, view);
  const frames = details.map((box) => grown(box, 4 / view.pointsPerM));
  const marks: Marks = {
    shapes: frames.map((box) => polygon([cornersOf(box).map(view.toPage)], { stroke: INK, width: 0.4 })),
    labels: frames.map((box, i) => ({ at: view.toPage([box.maxX, box.maxY]), text: `Detail ${i + 1}`, style: NOTE })),
  };
  const rows = report.antennas.map((entry) => [entry.antenna.name, ...keepOutCells(entry, report)]);
  const circles = features.some(({ kind }) => kind === 'circle')
    ? [heading('Keep-out circles', 9), table(columnsOf(['Antenna'], ['Public', 'Occupational']), rows, 7.5)]
    : [];
  const column = sideColumn(
    layout,
    stack(legend(features), ...circles, summary(report)),
    stack(legend(features), summary(report)),
  );
  const overview = {
    title: 'Plan',
    scale: scaleText(view.scale, units),
    shapes: [...planView(content(features, marks), view), ...column],
  };

  const across = details.length > 1 ? 2 : 1;
  const { minX, minY, maxX, maxY } = layout.drawing;
  const [width, height] = [(maxX - minX) / across, (maxY - minY) / across];
  const sheets = Array.from({ length: Math.ceil(details.length / across ** 2) }, (_, sheet): Sheet => {
    const shapes = details.slice(sheet * across ** 2, (sheet + 1) * across ** 2).flatMap((box, i) => {
      const frame = boxAt(minX + (i % across) * width, minY + Math.floor(i / across) * height, width, height);
      const title = text([frame.minX + 32, frame.minY + 14], `Detail ${sheet * across ** 2 + i + 1}`, {
        size: 9,
        bold: true,
      });
      return [
        ...planView(content(features), viewportFor(box, frame, MARGIN, units)),
        rectangle(frame, { stroke: INK }),
        title,
      ];
    });
    return { title: 'Details', scale: 'As shown', shapes: [...shapes, ...sideColumn(layout, legend(features))] };
  });
  return [overview, ...sheets];
}

/** A surface on which a standing person can be over the public limit, with the zones for that person. */
function surfaceSheet(
  { report, layout, features: fixed, content }: Context,
  areas: AreaResult[],
  zones: Feature[],
): Sheet {
  const {
    site,
    options: { units },
  } = report;
  const { surfaceId, floorM, kind, title } = areas[0]!;
  const roof = site.buildings.find(({ id }) => id === surfaceId);
  const groundM = placedOnTerrain(site).buildings.find(({ id }) => id === surfaceId)?.groundM ?? 0;
  const extent = roof ? boxOf(roof.outlineM) : extentOf(zones);
  const view = viewportFor(extent, layout.drawing, MARGIN, units);
  const onSurface = zones.flatMap((zone): Feature[] => {
    if (!roof || zone.geometry.type !== 'area') return [zone];
    const polygons = intersection(zone.geometry.polygons, [footprintOf(roof)]);
    return polygons.length > 0 ? [{ ...zone, geometry: { type: 'area', polygons } }] : [];
  });
  const features = [...onSurface, ...fixed.filter(({ kind }) => kind !== 'circle')].filter(
    (feature) => feature.geometry.type === 'point' || overlap(extentOf([feature]), view.shown),
  );
  const spotOf = ({ worstAt }: AreaResult): Point => view.toPage([worstAt.eastM, worstAt.northM]);
  const reached = areas.filter(({ access }) => access !== 'none');
  const marks: Marks = {
    shapes: reached.flatMap((area) => worstSpotSymbol(spotOf(area), area.compliant)),
    labels: reached.map((area) => ({
      at: spotOf(area),
      text: formatOfLimit(ratioIn(area), `${classOf(area.access)} limit`),
      sideDeg: 100,
      style: { size: 8, bold: true, colour: area.compliant ? INK : ALERT },
    })),
  };
  const results = areas.flatMap((area) => [
    heading(area.title, 9),
    paragraph(
      `Access: ${ACCESS_NAMES[area.access].toLowerCase()}. At worst ${[...new Set([formatOfLimit(area.publicRatio, 'public limit'), formatOfLimit(area.occupationalRatio, 'occupational')])].join(' and ')}, ${whereIn(site, area, units)}.`,
      SMALL,
    ),
  ]);
  const basis = paragraph(
    `Zones are for a person standing ${kind === 'ground' ? 'on the ground' : `${formatLength(floorM - groundM, units)} above the ground`}, from foot to head, with the surface's reflection${kind === 'inside' ? ', before any loss in walls or roof' : ''}. That is why they are wider than a circle in the open.`,
    NOTE,
  );
  const key = stack(
    legend(features),
    legendRow('Worst spot', (at) =>
      worstSpotSymbol(
        at,
        areas.every(({ compliant }) => compliant),
      ),
    ),
  );
  return {
    title: kind === 'inside' || kind === 'foot' ? title : `Standing on ${roof?.name ?? 'the ground'}`,
    scale: scaleText(view.scale, units),
    shapes: [
      ...planView(content(features, marks), view),
      ...sideColumn(layout, stack(key, ...results, space(8), basis), stack(key, basis)),
    ],
  };
}

function surfaceSheets(context: Context): Sheet[] {
  const { zones, verdict } = context.report;
  const areas = verdict().areas.filter(
    ({ kind, access }) => kind !== 'place' && (kind !== 'inside' || access !== 'none'),
  );
  const keyOf = ({ kind, surfaceId }: AreaResult): string => `${kind} ${surfaceId}`;
  return [...new Set(areas.filter(({ publicRatio }) => publicRatio > 1).map(keyOf))].map((key) => {
    const own = areas.filter((area) => keyOf(area) === key);
    const slice = standingIn(own[0]!);
    return surfaceSheet(context, own, zoneFeatures(zones(slice), slice));
  });
}

function schedule({ report, layout }: Context): Sheet[] {
  const notes = [...noteLines(report), ...report.site.notes.split('\n').filter(Boolean)];
  const parts: [string, Content, boolean][] = [
    ['Antennas', antennaTable(report, 8), report.antennas.length > 0],
    ['Transmitters', transmitterTable(report, 8), report.antennas.length > 0],
    ['Where people can be', areaTable(report, 8), report.antennas.length > 0],
    ['Signs', signTable(report, 8), report.maintenance().signs.length > 0],
    ['Notes', bullets(notes, { size: 8 }), notes.length > 0],
  ];
  const content = stack(
    ...parts.flatMap(([title, part, isThere]) => (isThere ? [heading(title, 10), part, space(4)] : [])),
  );
  return paginate(content, grown(layout.body, -14))
    .filter((shapes) => shapes.length > 0)
    .map((shapes) => ({ title: 'Antenna schedule', scale: '–', shapes }));
}

export function sitePlan(report: Report): Drawing {
  const { site, options } = report;
  const layout = layoutOf(paperOf(options.paper, 'landscape'));
  const context: Context = {
    report,
    layout,
    // Under the detailed model a circle would only hide the zone that replaces it; the schedule still lists its radius.
    features: siteFeatures(report).filter(({ kind }) => kind !== 'circle' || !usesPattern(site)),
    content: (features, extra) => ({
      features,
      extra,
      underlays: options.images ? site.underlays : [],
      units: options.units,
    }),
  };
  const elevations = report.maintenance().masts.map((bands) => elevationSheet(report, layout, bands));
  const sheets = [...overviewAndDetails(context), ...surfaceSheets(context), ...elevations, ...schedule(context)];
  return { title: `${site.name}: RF exposure site plan`, pages: pagesOf(report, layout, sheets) };
}
