import type { Sheet } from '../formats/tables/write';
import { gainFor } from '../model/equipment/equipment';
import { NO_TRANSMITTER } from '../model/input/mapping';
import { LENGTH_UNITS } from '../model/quantities/format';
import { round, roundUp } from '../model/quantities/numbers';
import { resultWord } from '../model/results/verdict-text';
import { methodOf } from '../model/site/method';
import { hasProposal } from '../model/site/scenarios';
import { powered, type Transmitter } from '../model/site/site';
import { noteLines, type Report } from './report';

type Value = Sheet['rows'][number][number];
type Entry = Report['antennas'][number] & { transmitter?: Transmitter };

/** A row a transmitter, under headers that the importer reads without being asked anything. */
export function transmitterSheet({ site, antennas, options }: Report): Sheet {
  const { unit, metres } = LENGTH_UNITS[options.units];
  const length = (value: number | undefined): Value => (value === undefined ? null : round(value / metres, 6));
  const keep = (value: number | undefined): Value => (value === undefined ? null : roundUp(value / metres, 2));
  const columns: [string, (entry: Entry) => Value][] = [
    ['Site', () => site.name],
    ['Latitude', () => site.latitude],
    ['Longitude', () => site.longitude],
    ['Mast', ({ mast }) => mast.name],
    ['Antenna', ({ antenna }) => antenna.name],
    ['Transmitter', ({ transmitter }) => transmitter?.name ?? NO_TRANSMITTER],
    ['Operator', ({ transmitter }) => transmitter?.operator],
    ['Model', ({ antenna }) => antenna.model],
    ['Antenna type', ({ antenna }) => antenna.type],
    [`Height (${unit})`, ({ antenna }) => length(antenna.heightM)],
    ['Azimuth (deg)', ({ antenna }) => antenna.azimuthDeg],
    ['Downtilt (deg)', ({ antenna }) => antenna.downtiltDeg],
    ['Frequency (MHz)', ({ transmitter }) => transmitter?.frequencyMhz],
    ['Frequency to (MHz)', ({ transmitter }) => transmitter?.frequencyMaxMhz],
    ['Power (W)', ({ transmitter }) => transmitter?.powerW],
    ['Gain (dBi)', ({ antenna, transmitter }) => (transmitter ? gainFor(antenna, transmitter) : antenna.gainDbi)],
    ['Tolerance (dB)', ({ transmitter }) => transmitter?.toleranceDb],
    ['Loss (dB)', ({ transmitter }) => transmitter?.lossDb],
    ['Duty (%)', ({ transmitter }) => transmitter && round(100 * transmitter.duty, 8)],
    ['Count', ({ transmitter }) => transmitter?.count],
    [`Public distance (${unit})`, ({ result }) => keep(result.radiiM?.public)],
    [`Occupational distance (${unit})`, ({ result }) => keep(result.radiiM?.occupational)],
    [`Mast height (${unit})`, ({ mast }) => length(mast.heightM)],
    [`Mast base (${unit})`, ({ mast }) => length(mast.baseM)],
    [`Mast east (${unit})`, ({ mast }) => length(mast.eastM)],
    [`Mast north (${unit})`, ({ mast }) => length(mast.northM)],
    [`Offset east (${unit})`, ({ antenna }) => length(antenna.eastM)],
    [`Offset north (${unit})`, ({ antenna }) => length(antenna.northM)],
    [`Length (${unit})`, ({ antenna }) => length(antenna.lengthM)],
    [`Diameter (${unit})`, ({ antenna }) => length(antenna.diameterM)],
    ['Standard', () => site.standard],
    ['Belongs to neighbour', ({ mast }) => mast.neighbour],
  ];
  columns.push(['Limits and method', () => JSON.stringify(methodOf(site))]);
  if (hasProposal(site)) columns.push(['Existing or proposed', ({ transmitter }) => transmitter?.status]);
  if (site.missing.length > 0) columns.push(['Incomplete', () => 'yes']);
  const entries = antennas.flatMap((entry): Entry[] =>
    entry.antenna.transmitters.length > 0
      ? entry.antenna.transmitters.map((transmitter) => ({
          ...entry,
          transmitter: powered(entry.antenna, transmitter),
        }))
      : [entry],
  );
  return {
    name: 'Transmitters',
    rows: [columns.map(([title]) => title), ...entries.map((entry) => columns.map(([, valueOf]) => valueOf(entry)))],
  };
}

export function scheduleSheets(report: Report): Sheet[] {
  const areas = report
    .verdict()
    .areas.map((area) => [
      area.title,
      area.access,
      roundUp(100 * area.publicRatio, 1),
      roundUp(100 * area.occupationalRatio, 1),
      resultWord(area),
    ]);
  return [
    transmitterSheet(report),
    { name: 'Areas', rows: [['Area', 'Access', 'Public limit (%)', 'Occupational limit (%)', 'Result'], ...areas] },
    { name: 'Notes', rows: [['Note'], ...noteLines(report).map((note) => [note])] },
  ];
}
