import { summarise } from '../../engine/antenna/checks';
import { inBand } from '../../engine/antenna/datasheet';
import { cached } from '../../model/app/cache';
import { lossAt } from '../../model/equipment/cuts';
import { ANTENNA_TYPE_NAMES, patternsFor } from '../../model/equipment/equipment';
import { figures, formatBand, formatLength, listed } from '../../model/quantities/format';
import type { UnitSystem } from '../../model/quantities/units';
import { type Antenna, type Transmitter, transmittersOf } from '../../model/site/site';
import { type Content, heading, paragraph, space, stack, table } from '../drawing/flow';
import { SMALL } from '../drawing/letterhead';
import type { Report } from '../report';
import { columnsOf, electricalTiltText, transmitterTable } from '../tables';
import { radioTable } from './method';

const SIZE = 7.5;
const NOT_STATED = '–';

const degrees = (value: number | undefined): string => (value === undefined ? NOT_STATED : `${figures(value, 3)}°`);

function sizeText({ lengthM, widthM, depthM, diameterM }: Antenna, units: UnitSystem): string {
  const sides = diameterM ? [diameterM] : [lengthM, widthM, depthM].flatMap((metres) => metres || []);
  const shown = sides.map((metres) => (units === 'us' ? figures(metres / 0.0254, 3) : figures(metres, 3)));
  return sides.length > 0 ? `${diameterM ? 'Ø ' : ''}${shown.join(' × ')} ${units === 'us' ? 'in' : 'm'}` : NOT_STATED;
}

/** What the pattern files or the datasheet give for one band. */
function beamCells(antenna: Antenna, transmitter: Transmitter): string[] {
  const [spec, files] = [inBand(antenna, transmitter, []), patternsFor(antenna, transmitter)];
  const [filed] = files.map(summarise);
  const backDb = filed ? lossAt(files[0]!.horizontal, filed.peakAzimuthDeg + 180) : spec.frontToBackDb;
  const steering = [
    spec.steerSideDeg && `±${degrees(spec.steerSideDeg)}`,
    spec.steerUpDeg && `${degrees(spec.steerUpDeg)} up`,
    spec.steerDownDeg && `${degrees(spec.steerDownDeg)} down`,
  ];
  return [
    degrees(filed?.horizontalBeamwidthDeg ?? spec.horizontalBeamwidthDeg),
    degrees(filed?.verticalBeamwidthDeg ?? spec.verticalBeamwidthDeg),
    backDb === undefined ? NOT_STATED : `${figures(backDb, 3)} dB`,
    electricalTiltText(antenna, [transmitter]),
    [filed ? 'Pattern file' : 'Datasheet', steering.some(Boolean) && `steers ${steering.filter(Boolean).join(', ')}`]
      .filter(Boolean)
      .join('; '),
  ];
}

function bandTable({ antennas }: Report): Content {
  const alike = new Map<string, { cells: string[]; names: Set<string> }>();
  for (const { antenna, result } of antennas)
    for (const transmitter of antenna.transmitters) {
      const gainDbi = result.workings.find(({ transmitterId }) => transmitterId === transmitter.id)?.gainDbi;
      const cells = [
        formatBand(transmitter),
        gainDbi === undefined ? NOT_STATED : `${figures(gainDbi)} dBi`,
        ...beamCells(antenna, transmitter),
      ];
      cached(alike, String([antenna.model, cells]), () => ({ cells, names: new Set<string>() })).names.add(
        antenna.name,
      );
    }
  const figureColumns = [
    'Frequency',
    'Gain',
    'Horizontal beamwidth',
    'Vertical beamwidth',
    'Front-to-back ratio',
    'Electrical downtilt',
  ];
  return table(
    [...columnsOf(['Antennas'], figureColumns), { title: 'From' }],
    [...alike.values()].map(({ cells, names }) => [listed([...names], 12), ...cells]),
    SIZE,
  );
}

export function equipment(report: Report): Content {
  const {
    site,
    antennas,
    options: { units },
  } = report;
  const radios = new Map(
    transmittersOf(site).flatMap(({ transmitter: { radio } }) =>
      radio ? [[JSON.stringify(radio), radio] as const] : [],
    ),
  );
  const rows = antennas.map(({ mast, antenna }) => [
    mast.neighbour ? `${mast.name} (${mast.neighbour})` : mast.name,
    antenna.name,
    antenna.model || ANTENNA_TYPE_NAMES[antenna.type],
    sizeText(antenna, units),
    ...[antenna.heightM, mast.baseM + antenna.heightM].map((metres) => formatLength(metres, units, 1)),
    degrees(antenna.azimuthDeg),
    degrees(antenna.downtiltDeg),
  ]);
  return stack(
    ...[...radios.values()].map(radioTable),
    heading('Antennas', 10),
    table(
      columnsOf(
        ['Structure', 'Antenna', 'Model'],
        ['Size', 'Centre above foot', 'Centre above ground', 'Azimuth', 'Mechanical downtilt'],
      ),
      rows,
      SIZE,
    ),
    space(8),
    bandTable(report),
    space(3),
    paragraph(
      'Sizes are length × width × depth. A dash marks a figure that is not stated, for which a conservative estimate is used.',
      SMALL,
    ),
    heading('Transmitters', 10),
    transmitterTable(report, 7),
    space(3),
    paragraph('ERP and EIRP are mean values, after the tolerance, the feeder loss and the duty.', SMALL),
  );
}
