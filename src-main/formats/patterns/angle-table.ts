import { cached } from '../../model/app/cache';
import { envelopeOf } from '../../model/equipment/cuts';
import { sum } from '../../model/geometry/geometry';
import { attempt, InputError } from '../../model/input/errors';
import { message, type Message } from '../../model/messages/message';
import { fromDb, parseQuantity, toDb } from '../../model/quantities/units';
import { withoutFolder } from '../file-names';
import { directionAt, LEVEL_DEG, patternOf } from './directions';
import { readGain } from './msi';
import { aroundCircle, type Line, type RawPattern, type Sample } from './samples';
import { type Plane, planesIn, turned } from './table-angles';
import { type Block, blocksOf } from './table-blocks';
import { scaled } from './table-values';

// A table of angles and values, in any layout. What its heading and its name say decides. Where they leave the zero or the
// scale open, the cut covers every reading; where they leave the plane open, that is an unresolved input.

const ANGLE = /angle|deg|°|azim|elev|theta|phi|bearing|depress|radial/i;
const VALUE = /gain|field|db|loss|atten|power|erp|%|dir|abs/i;
const NO_VALUE = /phase|ax\w* ?ratio|^ax/i;
const TOTAL = /(?<![a-z])tot|abs ?\((gain|dir|grlz)/i;

/** One column of values, or several that go on from each other. */
interface Series {
  samples: Sample[];
  block: Block;
  header: string;
  angleHeader: string;
  /** Of its pair of columns, where the table has no headers. */
  order: number;
}

const columnOf = ({ rows }: Block, index: number): number[] => rows.flatMap((row) => row[index] ?? []);

function isOrdered(angles: readonly number[]): boolean {
  const steps = angles.slice(1).map((angle, i) => angle - angles[i]!);
  const turns = Math.min(...[1, -1].map((way) => steps.filter((step) => way * step <= 0).length));
  return turns <= 1 && angles.every((angle) => Math.abs(angle) <= 360);
}

function angleColumns(block: Block): number[] {
  const { headers } = block;
  const isAngle = (header: string, i: number): boolean =>
    header
      ? ANGLE.test(header) && !VALUE.test(header) && !NO_VALUE.test(header) && (i < 2 || isOrdered(columnOf(block, i)))
      : headers.length === 4 && i === 2;
  const found = [...headers.keys()].filter((i) => i === 0 || isAngle(headers[i]!, i));
  // "Angle, Azimuth, Elevation" has one column of angles.
  return found.filter((i) => i === 0 || (i < headers.length - 1 && (i > 1 || !found.includes(2))));
}

/** Two leading columns of angles, of which both vary. */
function isGrid(block: Block): boolean {
  const planes = block.headers.slice(0, 2).flatMap(planesIn);
  return (
    angleColumns(block).includes(1) &&
    new Set(planes).size === 2 &&
    [0, 1].every((i) => new Set(columnOf(block, i)).size > 1)
  );
}

/** Bare field ratios are SPLAT's. */
export function isAngleTable(lines: readonly Line[]): boolean {
  return Boolean(
    blocksOf(lines)?.every((block) => {
      const { heading, rows } = block;
      if (isGrid(block)) return true;
      const angles = angleColumns(block)
        .map((i) => columnOf(block, i))
        .filter((each) => new Set(each).size > 1);
      const span = sum(angles.map((each) => sum(each.slice(1).map((angle, i) => Math.abs(angle - each[i]!)))));
      const isSplat =
        heading.length === 0 &&
        /\s/.test(lines[1]!.text) &&
        rows.slice(1).every(([, value]) => value! >= 0 && value! <= 1.1);
      return !isSplat && angles.every(isOrdered) && span >= (ANGLE.test(heading.join()) ? 80 : 170);
    }),
  );
}

function valueColumns(block: Block): number[] {
  const angles = angleColumns(block);
  const values = [...block.headers.keys()].filter((i) => !angles.includes(i) && !NO_VALUE.test(block.headers[i]!));
  const totals = values.filter((i) => TOTAL.test(block.headers[i]!));
  if (values.length === 0) throw new InputError('it has angles, but no column of gain or field');
  return totals.length > 0 ? totals : values;
}

function seriesOf(block: Block): Series[] {
  const angles = angleColumns(block).filter((i) => new Set(columnOf(block, i)).size > 1);
  const found = new Map<unknown, Series>();
  for (const index of valueColumns(block)) {
    const at = angles.findLast((each) => each < index) ?? angles[0]!;
    const [header, angleHeader] = [block.headers[index]!, block.headers[at]!];
    const samples = block.rows.flatMap((row): Sample[] => (row.length > index ? [[row[at]!, row[index]!]] : []));
    const goesOn = header !== '' && at > 0 && block.rows[0]![at] !== block.rows[0]![0];
    const key = goesOn || (header !== '' && at === 0 && angles.length > 1) ? `${angleHeader} ${header}` : index;
    cached(found, key, () => ({ samples: [], block, header, angleHeader, order: found.size })).samples.push(...samples);
  }
  return [...found.values()];
}

/** By its column of angles, then its own header, the heading and the file's name. */
function planeOf({ angleHeader, header, block, order }: Series, count: number, fileName: string): Plane | undefined {
  for (const text of [angleHeader, header, ...block.heading.toReversed(), fileName]) {
    const planes = planesIn(text);
    if (planes.length === 1 && (count === 1 || block.headers.some(Boolean))) return planes[0];
    if (planes.length === 2 && count === 2) return planes[order];
  }
  return undefined;
}

/** A figure that a line of the heading gives, as `Gain: 9.5 dBi` or `gain_max_dBi 9.5`. */
function stated(heading: readonly string[], name: string, units: string): string | undefined {
  const pattern = new RegExp(`${name}[^\\d+-]{0,24}?(?<number>[-+]?\\d+(?:[.,]\\d+)?)\\s*(?<unit>${units})?`, 'i');
  const match = heading.map((text) => pattern.exec(text)).find((each) => each && new RegExp(units, 'i').test(each[0]));
  return match
    ? `${match.groups!.number} ${match.groups!.unit ?? new RegExp(units, 'i').exec(match[0])![0]}`
    : undefined;
}

function readGrid(block: Block): RawPattern {
  const [first] = planesIn(block.headers[0]!);
  const [up, around] = first === 'vertical' ? [0, 1] : [1, 0];
  const [index] = valueColumns(block) as [number];
  const { ways, peak, warning } = scaled(
    block.rows.map((row) => [0, row[index]!]),
    [block.headers[index]!, ...block.heading.toReversed()],
  );
  const others = valueColumns(block)
    .slice(1)
    .filter((i) => peak && /db[id]/i.test(block.headers[i]!));
  const [isTheta, isPhi] = [/theta/i.test(block.headers[up]!), /phi/i.test(block.headers[around]!)];
  const pattern = patternOf(
    block.rows.map((row, i) => {
      // Polarisations that are given apart add.
      const gain =
        others.length > 0
          ? toDb(sum([index, ...others].map((each) => fromDb(row[each]!))))
          : (peak?.value ?? 0) - ways[0]![1][i]![1];
      return directionAt(isTheta ? row[up]! : 90 - row[up]!, (isPhi ? 1 : -1) * row[around]!, gain);
    }),
  );
  const warnings = [...pattern.warnings, ...(warning ? [warning] : [])];
  return { ...pattern, warnings, gainDbi: peak && readGain(`${pattern.gainDbi} ${peak.unit}`.trim(), warnings) };
}

function readCuts(blocks: readonly Block[], fileName: string): RawPattern {
  const heading = blocks.flatMap((block) => block.heading);
  const warnings: Message[] = [];
  const reference = stated(heading, 'reference', 'db[id]');
  const peaks: number[] = [];
  const all = blocks.flatMap((block) => {
    const series = seriesOf(block);
    const planes = series.map((each) => planeOf(each, series.length, fileName));
    if (series.length > 1 && planes.includes(undefined) && !series.every(({ header }) => VALUE.test(header)))
      throw new InputError(
        'it has several columns of values, and no headings that say which is horizontal and which vertical',
      );
    return series.map(({ samples, header, angleHeader }, i) => {
      const values = reference
        ? samples.map(([angle, value]): Sample => [angle, value + parseQuantity('gain', reference)])
        : samples;
      const { ways, peak, warning } = scaled(values, [
        ...(reference ? ['dBi'] : []),
        header,
        ...block.heading.toReversed(),
      ]);
      if (peak) peaks.push(readGain(`${peak.value} ${peak.unit}`.trim(), warnings));
      const guess = samples.every(([angle]) => Math.abs(angle) <= 90) ? 'vertical' : 'horizontal';
      const words = `${angleHeader} ${ANGLE.test(angleHeader) && planesIn(angleHeader).length > 0 ? heading.filter((text) => /far field pattern data|rotation|beam ?tilt/i.test(text)).join() : heading.join(' ')}`;
      const readingsIn = (plane: Plane): { name: string; plane: Plane; samples: Sample[]; warnings: Message[] }[] =>
        ways.flatMap(([scale, losses]) => {
          const cut = turned(plane, losses, words);
          return cut.ways.map(([zero, each]) => ({
            name: [!planes[i] && `${plane} cut`, scale, zero].filter(Boolean).join('; '),
            plane,
            samples: each,
            warnings: cut.warnings,
          }));
        });
      const plane = planes[i] ?? guess;
      const own = readingsIn(plane);
      warnings.push(
        ...(warning ? [warning] : []),
        ...own[0]!.warnings,
        ...(planes[i] ? [] : [message('guessed.plane', { cut: plane })]),
      );
      const others = planes[i]
        ? []
        : (attempt(() => readingsIn(plane === 'vertical' ? 'horizontal' : 'vertical')).value ?? []);
      // Gains and losses together would cover everything, so those are left to the user.
      return {
        plane,
        covered: warning?.code === 'gainsOrLosses' ? own.slice(0, own.length / 2) : own,
        readings: [...own, ...others],
      };
    });
  });
  const cutOf = (plane: Plane, some: { plane: Plane; samples: Sample[] }[]): Sample[] => {
    const cuts = some.filter((each) => each.plane === plane).map(({ samples }) => aroundCircle(samples, plane));
    return cuts.length > 0 ? envelopeOf(cuts) : [];
  };
  const cutsOf = (some: { plane: Plane; samples: Sample[] }[]): Pick<RawPattern, Plane> => ({
    horizontal: cutOf('horizontal', some),
    vertical: cutOf('vertical', some),
  });
  // One choice applies to every column that has it.
  const names = [...new Set(all.flatMap(({ readings }) => readings.map(({ name }) => name)))];
  const whole = names.filter((name) => name && !names.some((other) => other !== name && other.includes(name)));
  const readings = whole.map((name) => ({
    name: name[0]!.toUpperCase() + name.slice(1),
    ...cutsOf(all.flatMap((each) => each.readings.find((reading) => name.includes(reading.name)) ?? each.covered)),
  }));
  const cuts = cutsOf(all.flatMap(({ covered }) => covered));
  const gain =
    stated(heading, 'gain', 'db[id]') ?? /gain[^(]{0,20}\(([-+]?[\d.]+ ?db[id])\)/i.exec(heading.join())?.[1];
  const gains = [...peaks, ...(gain ? [readGain(gain, warnings)] : [])];
  const slantDeg = Number(/elevation angle *= *(-?[\d.]+)/i.exec(heading.join())?.[1] ?? 0);
  const gainDbi = gains.length > 0 ? Math.max(...gains) : undefined;
  if (!gain && gainDbi !== undefined && cuts.vertical.length === 0 && Math.abs(slantDeg) > LEVEL_DEG)
    warnings.push(message('gainUnknown', { gainDbi }));
  return {
    ...cuts,
    gainDbi,
    warnings: [...new Map(warnings.map((each) => [each.code, each])).values()],
    readings: readings.length > 1 ? readings : undefined,
  };
}

/** A pattern for each frequency that its headings name. */
export function readAngleTable(lines: readonly Line[], path: string): RawPattern[] {
  const byFrequency = new Map<string | undefined, Block[]>();
  let frequency: string | undefined;
  for (const block of blocksOf(lines)!) {
    frequency = stated(block.heading, 'freq', '[kmg]hz') ?? frequency;
    cached(byFrequency, frequency, () => []).push(block);
  }
  return [...byFrequency].map(([text, blocks]) => ({
    ...(isGrid(blocks[0]!) ? readGrid(blocks[0]!) : readCuts(blocks, withoutFolder(path))),
    frequencyMhz: (text && attempt(() => parseQuantity('frequency', text)).value) || undefined,
  }));
}
