import type { MastBands } from '../../engine/climb/bands';
import { antennaInSection, groundInSection, personAt, surroundingsInSection } from '../../model/geometry/elevation';
import { type Box, boxOf, cornersOf, grown, type Point, wrapDeg } from '../../model/geometry/geometry';
import { formatLength, formatPercent } from '../../model/quantities/format';
import { formatStay, formatStretch, highestStepText, STAY_CONDITIONS } from '../../model/results/climb';
import { LEVEL_IDS, LEVELS } from '../../model/results/levels';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Mast } from '../../model/site/site';
import { USUAL_REACH_M } from '../../model/site/work';
import { placedOnTerrain } from '../../model/terrain/standing';
import { antennaLabels, bandedMast } from '../climb/mast-drawing';
import { heading, paragraph, space, stack, table } from '../drawing/flow';
import { placeLabels } from '../drawing/labels';
import { grid, labelArea, scaleBar, scaleText } from '../drawing/scale';
import { INK, line, MUTED, PAPER, polygon, type Shape } from '../drawing/shapes';
import type { Report } from '../report';
import { columnsOf } from '../tables';
import { elevationFrame } from './elevation-frame';
import { levelRow } from './legend';
import { type Sheet, type SheetLayout, sideColumn } from './sheet';
import { AREA_PAINTS, levelPaint } from './symbols';

const NOTE = { size: 7.5, colour: MUTED };

/** A structure up to this tall is a frame or a short pole. */
const FRAME_M = 5;

export function isClimbed({ heightM, workZones }: Mast): boolean {
  return heightM > FRAME_M || workZones.length > 0;
}

/** A mast from the side, cut along the beam of its strongest antenna, with its bands and the zones around it. */
export function elevationView(
  report: Report,
  drawing: Box,
  survey: MastBands,
): { shape: Shape; scale: number; bearingDeg: number; name: string } {
  const { bands, mastId } = survey;
  const {
    antennas,
    options: { units },
  } = report;
  const site = placedOnTerrain(report.site);
  const mast = site.masts.find(({ id }) => id === mastId)!;
  const [strongest] = antennas
    .filter((at) => at.mast.id === mastId)
    .sort((a, b) => (b.result.radiiM?.public ?? 0) - (a.result.radiiM?.public ?? 0));
  const section = {
    through: [mast.eastM, mast.northM] as Point,
    bearingDeg: strongest?.antenna.azimuthDeg ?? 90,
    wholeDepth: false,
  };
  const bodies = mast.antennas.map((antenna) => antennaInSection(section, mast, antenna));
  const box = boxOf([[-1, mast.baseM], [1, mast.baseM + mast.heightM + PERSON_HEIGHT_M], ...bodies.flat()]);
  const { view, notices } = elevationFrame(report, section, { box, groundM: mast.groundM ?? 0 }, drawing);
  const { toPage, frame } = view;
  const zones = report.section(section, view.shown);
  const { buildings, places } = surroundingsInSection(site, section);
  const pageAt = (heightM: number): Point => toPage([0, mast.baseM + heightM]);
  const banded = bandedMast(mast, isClimbed(mast) ? bands : [], pageAt, units);
  const furniture = [scaleBar(view, units), ...notices];
  const person = (at: Point): Shape => polygon([personAt(at).map(toPage)], { fill: INK });
  const profile = groundInSection(site, section, view.shown.minX, view.shown.maxX).map(toPage);
  const roofs = buildings.filter(({ isCut }) => isCut).map(({ box }) => box);
  const hasFloor = (alongM: number): boolean =>
    roofs.some(({ minX, maxX, maxY }) => minX < alongM && alongM < maxX && Math.abs(maxY - mast.baseM) < 0.5);
  const asideM = Math.max(1, 16 / view.pointsPerM);
  const besideM = mast.baseM === (mast.groundM ?? 0) ? asideM : [asideM, -asideM, 0.5, -0.5].find(hasFloor);
  const standing: Point[] =
    besideM === undefined
      ? []
      : [[besideM, mast.baseM === mast.groundM ? groundInSection(site, section, besideM, besideM)[0]![1] : mast.baseM]];
  const names = [
    ...mast.workZones.map((zone) => ({
      at: pageAt((zone.fromM + zone.toM) / 2),
      text: `${zone.name}, ${formatStretch(zone, units)}`,
      sideDeg: 70,
      style: NOTE,
    })),
    ...places.map(({ place, at }) => ({ at: toPage(at), text: place.name, sideDeg: 180, style: NOTE })),
  ];
  const shapes = [
    ...buildings
      .filter(({ isCut }) => isCut)
      .map(({ box }) => polygon([cornersOf(box).map(toPage)], AREA_PAINTS.building)),
    ...LEVEL_IDS.map((id) =>
      polygon(
        zones[id].flat().map((ring) => ring.map(toPage)),
        levelPaint(id, 0.9),
      ),
    ),
    polygon([[...profile, [frame.maxX, frame.maxY], [frame.minX, frame.maxY]]], { fill: PAPER }),
    ...grid(view, units),
    line(profile, { stroke: INK, width: 0.9 }),
    ...banded.shapes,
    ...bodies.map((ends) => line(ends.map(toPage), { stroke: INK, width: 2.6 })),
    ...[...standing, ...places.map(({ at }) => at)].map(person),
    ...placeLabels(
      [...banded.labels, ...antennaLabels(mast, pageAt, units), ...names],
      labelArea(view),
      [
        ...furniture.map((each) => each.box),
        grown(
          boxOf(
            bodies
              .flat()
              .map(toPage)
              .concat([pageAt(0), pageAt(mast.heightM)]),
          ),
          4,
        ),
      ],
      zones.occupational.map(([outer]) => [outer!.map(toPage)]),
    ),
    ...furniture.flatMap((each) => each.shapes),
  ];
  return {
    shape: { kind: 'clip', box: frame, shapes },
    scale: view.scale,
    bearingDeg: section.bearingDeg,
    name: mast.name,
  };
}

export function elevationSheet(report: Report, layout: SheetLayout, survey: MastBands): Sheet {
  const [{ bands }, { units }] = [survey, report.options];
  const { shape, scale, bearingDeg, name } = elevationView(report, layout.drawing, survey);
  const rows = [...bands]
    .reverse()
    .map((band) => [
      `${LEVELS[band.level].signalWord}\n${formatStretch(band, units)}`,
      `${formatPercent(band.peakRatio)}\n${formatStay(band)}`,
    ]);
  const steps = stack(
    heading('Climbing at full power', 9),
    paragraph(`Trained workers: ${highestStepText(survey, 'occupational', units)}.`, { size: 7.5, bold: true }),
    paragraph(`Anyone else: ${highestStepText(survey, 'public', units)}.`, { size: 7.5 }),
    space(4),
  );
  const cut = `Zones are cut on a bearing of ${Math.round(wrapDeg(bearingDeg))}°, which runs to the right.`;
  const basis = paragraph(
    `Height ranges are above the mast's foot, within ${formatLength(USUAL_REACH_M, units)} of the climbing route. ${cut} ${bands.some(({ stay }) => stay) ? STAY_CONDITIONS : ''}`,
    NOTE,
  );
  const legend = stack(heading('Legend', 9), ...LEVEL_IDS.map(levelRow));
  const listing =
    rows.length === 0 ? [] : [table(columnsOf(['Height range'], ['Occupational limit']), rows, 7), space(6)];
  const isFrame = !isClimbed(report.site.masts.find(({ id }) => id === survey.mastId)!);
  return {
    title: `Elevation of ${name}`,
    scale: scaleText(scale, units),
    shapes: [
      shape,
      ...sideColumn(
        layout,
        isFrame ? stack(legend, paragraph(cut, NOTE)) : stack(legend, steps, ...listing, basis),
        stack(steps, ...listing, basis),
        stack(legend, steps, basis),
      ),
    ],
  };
}
