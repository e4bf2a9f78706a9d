import {
  type Box,
  boxAround,
  boxOf,
  cornersOf,
  distanceM,
  grown,
  middleOf,
  type MultiPolygon,
  overlap,
  type Point,
  sizeOf,
} from '../../model/geometry/geometry';
import { difference, intersection } from '../../model/geometry/polygons';
import { formatOfLimit, listed } from '../../model/quantities/format';
import { LEVEL_IDS } from '../../model/results/levels';
import { standingIn } from '../../model/results/slice';
import { type AreaResult, classOf, failingAreas, ratioIn } from '../../model/results/verdict';
import { type Building, footprintOf } from '../../model/site/surroundings';
import { across, type Content, heading, space, stack, together } from '../drawing/flow';
import { prose } from '../drawing/letterhead';
import { viewportFor } from '../drawing/scale';
import { ALERT, INK, type Paint, polygon } from '../drawing/shapes';
import { siteFeatures, zoneFeatures } from '../features';
import { barrierSymbol, legendRow, levelRow, swatch } from '../plan/legend';
import { accessSymbol, signSymbol, worstSpotSymbol } from '../plan/symbols';
import { planView, SMALLEST_NAMED } from '../plan/view';
import type { Report } from '../report';
import { framed } from './drawings';
import { hostsOf, keyAreas, ownMasts } from './findings';
import { groundCurve } from './ground-curve';

const STEPS = [0, 0.01, 0.05, 0.2, 0.5];
const STEP_WORDS = ['Under 1 %', '1 to 5 %', '5 to 20 %', '20 to 50 %', '50 to 100 %'];
/** An unknown must not look safe, so a surface with an unresolved input is not green. */
const FILLS = {
  known: ['#f7fcf5', '#e2f3da', '#bfe4b4', '#86cb86', '#41a662'],
  unknown: ['#f7f7f7', '#e6e6e6', '#cfcfcf', '#adadad', '#858585'],
};
const MOST_ROOFS = 6;
const HEIGHT = 258;
const LEAST_GROUND_M = 25;

const paintOf = (fill: string, isOverPicture: boolean): Paint => ({ fill, fillOpacity: isOverPicture ? 0.5 : 1 });
const spotOf = ({ worstAt }: AreaResult): Point => [worstAt.eastM, worstAt.northM];

function keyBuildings(report: Report): Building[] {
  const ids = [...keyAreas(report).map(([, area]) => area), ...failingAreas(report.verdict())].map(
    ({ surfaceId }) => surfaceId,
  );
  return report.site.buildings.filter(({ id }) => ids.includes(id));
}

function mapOf(report: Report, areas: AreaResult[], extent: Box, roof?: Building): Content {
  const {
    site,
    options: { units, images },
  } = report;
  const [slice, underlays] = [standingIn(areas[0]!), images ? site.underlays : []];
  const isUnknown = areas.some(({ status }) => status === 'incomplete');
  const caption = isUnknown
    ? 'An input is unresolved, so the exposure here may be higher than shown.'
    : areas.every(({ access }) => access === 'none')
      ? 'Nobody has access to this roof.'
      : '';
  const map = framed(HEIGHT, caption, (frame) => {
    const view = viewportFor(extent, frame, 30, units);
    const surface: MultiPolygon = [roof ? footprintOf(roof) : [cornersOf(view.shown)]];
    const sampled = grown(boxOf(surface[0]![0]!), sizeOf(extent) / 30);
    const zones = report.zones(slice);
    const bands = [surface, ...report.contours(slice, sampled, STEPS.slice(1))].map((polygons) =>
      difference(intersection(polygons, surface), zones.public),
    );
    const ground = bands.map((polygons, i) =>
      polygon(
        [...polygons, ...(bands[i + 1] ?? [])].flat().map((ring) => ring.map(view.toPage)),
        paintOf(FILLS[isUnknown ? 'unknown' : 'known'][i]!, underlays.length > 0),
      ),
    );
    const features = [
      ...zoneFeatures(
        { ...zones, ...Object.fromEntries(LEVEL_IDS.map((id) => [id, intersection(zones[id], surface)])) },
        slice,
      ),
      ...siteFeatures(report).filter(
        ({ kind, properties }) =>
          kind !== 'circle' &&
          kind !== 'work-zone' &&
          (roof || kind !== 'sign' || properties.post === 'ground' || properties.post === 'fence'),
      ),
    ];
    const reached = areas.filter((area) => area.access !== 'none' && overlap(boxOf([spotOf(area)]), view.shown));
    const access = roof?.wayInM && view.toPage(roof.wayInM);
    const extra = {
      shapes: [
        ...reached.flatMap((area) => worstSpotSymbol(view.toPage(spotOf(area)), area.status === 'compliant')),
        ...(access ? accessSymbol(access) : []),
      ],
      labels: [
        ...reached.map((area) => ({
          at: view.toPage(spotOf(area)),
          text: formatOfLimit(ratioIn(area), `${classOf(area.access)} limit`),
          sideDeg: 100,
          style: { size: 7.5, bold: true, colour: area.status === 'compliant' ? INK : ALERT },
        })),
        ...(roof ? [] : keyBuildings(report)).flatMap(({ name, outlineM }) => {
          const box = boxOf(outlineM);
          return sizeOf(box) * view.pointsPerM < SMALLEST_NAMED
            ? { at: view.toPage(middleOf(box)), text: name, style: { size: 7 } }
            : [];
        }),
        ...(access ? [{ at: access, text: 'Roof access', style: { size: 7.5 } }] : []),
      ],
    };
    return planView({ features, underlays, units, extra, ground, isMap: true }, view);
  });
  return stack(heading(roof ? `${roof.name}: roof` : 'Ground', 10), map);
}

export function exposureMaps(report: Report): Content {
  const { site, verdict } = report;
  const { areas } = verdict();
  const hosts = hostsOf(site);
  const roofs = site.buildings
    .map((roof) => ({ roof, own: areas.filter(({ kind, surfaceId }) => kind === 'roof' && surfaceId === roof.id) }))
    .map((each) => ({ ...each, ratio: Math.max(0, ...each.own.map(ratioIn)) }))
    .filter(({ roof, own, ratio }) => own.length > 0 && (hosts.includes(roof) || ratio >= STEPS[1]!))
    .sort((a, b) => Number(hosts.includes(b.roof)) - Number(hosts.includes(a.roof)) || b.ratio - a.ratio);
  const grounds = areas.filter(({ kind }) => kind === 'ground');
  const worst = grounds.reduce((most, area) => (area.publicRatio > most.publicRatio ? area : most));
  const feet = (ownMasts(site).length > 0 ? ownMasts(site) : site.masts).map(({ eastM, northM }): Point => [
    eastM,
    northM,
  ]);
  const middle = middleOf(boxOf(feet));
  const named = keyBuildings(report);
  const builtM = Math.max(
    LEAST_GROUND_M,
    ...[...feet, ...named.flatMap(({ outlineM }) => outlineM)].map((point) => distanceM(middle, point)),
  );
  const worstM = 1.3 * distanceM(middle, spotOf(worst));
  // A slight worst spot that is far away is left to the curve.
  const radiusM = worst.publicRatio < STEPS[2]! && worstM > 3 * builtM ? 2 * builtM : Math.max(builtM, worstM);
  const fills = FILLS[areas.every(({ status }) => status === 'incomplete') ? 'unknown' : 'known'];
  const key = [
    ...STEP_WORDS.map((words, i) =>
      legendRow(`${words} of the public limit`, swatch({ fill: fills[i]!, stroke: '#c5ccd6' })),
    ),
    ...LEVEL_IDS.map(levelRow),
    legendRow('Worst spot', (at) => worstSpotSymbol(at, true)),
    legendRow('Sign, numbered as under Measures', signSymbol),
    ...(site.fences.some(({ proposed }) => proposed) ? [legendRow('Proposed barrier', barrierSymbol)] : []),
  ];
  const hasRemovals = report.scene.sources.some(({ carrier }) => carrier.transmitter.status === 'removed');
  const both = hasRemovals
    ? ' The maps count existing and proposed equipment at once, so they may read higher than either state.'
    : '';
  const rest = roofs.slice(MOST_ROOFS).map(({ roof }) => roof.name);
  return stack(
    together(
      stack(
        prose('The exposure of a person standing on each surface, from all transmitters together.' + both),
        across(3, key, 2),
        space(2),
      ),
      true,
    ),
    ...roofs.slice(0, MOST_ROOFS).map(({ roof, own }) => mapOf(report, own, boxOf(roof.outlineM), roof)),
    ...(rest.length > 0 ? [prose(`Lower, and not drawn: the roofs of ${listed(rest, 20)}.`)] : []),
    mapOf(report, grounds, boxAround(middle, radiusM)),
    groundCurve(report, middle, Math.max(2.5 * radiusM, 2 * worstM, 100), worst),
  );
}
