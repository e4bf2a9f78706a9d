import { InputError, quoted, within } from '../../model/errors';
import { DIPOLE_GAIN_DBI, parseQuantity } from '../../model/units';
import { fieldRatioLossDb, type Line, numbersOn, type RawPattern, type Sample, withMirroredBack } from './samples';

const TAG = /^([a-z]{5}[a-z\d]):[\s,;]*(.*)$/i;
/** Relative values that rise above this are not relative. */
const HIGHEST_RELATIVE_DB = 1;

interface Block {
  frequency: string;
  plane: string;
  polarisation: string;
  declared?: number;
  rows: Sample[];
}

export function isNsma(lines: readonly Line[]): boolean {
  return lines.some(({ text }) => /^PATCUT:/i.test(text));
}

function readBlocks(lines: readonly Line[]): { tags: Map<string, string>; blocks: Block[] } {
  const tags = new Map<string, string>();
  const blocks: Block[] = [];
  for (const line of lines) {
    const [, name, value = ''] = TAG.exec(line.text) ?? [];
    const [tag, block] = [name?.toUpperCase(), blocks.at(-1)];
    if (tag === 'ENDFIL') break;
    if (tag) tags.set(tag, value);
    if (tag === 'PATCUT')
      blocks.push({ frequency: tags.get('PATFRE') ?? '', plane: value.toUpperCase(), polarisation: '', rows: [] });
    else if (block && tag === 'POLARI') block.polarisation = value.toUpperCase();
    else if (block && tag === 'NUPOIN') block.declared = Number(value);
    else if (block && !tag)
      block.rows.push(
        numbersOn(line, line.text.split(',').length === 3 && !/[;\t]/.test(line.text) ? 3 : 2).slice(0, 2) as Sample,
      );
  }
  const short = blocks.find(({ declared, rows }) => declared !== undefined && rows.length < declared);
  if (short) throw new InputError(`a cut announces ${short.declared} points, but ${short.rows.length} follow`);
  return { tags, blocks };
}

/** The cuts of one plane as losses. Of several polarisations `toCut` keeps the strongest at each angle. */
function lossesOf(blocks: readonly Block[], unit: string, isVertical: boolean): Sample[] {
  const copolar = blocks.filter(({ polarisation }) => new Set(polarisation.split('/')).size === 1);
  const used = copolar.length > 0 ? copolar : blocks;
  if (used.some(({ rows }) => rows.some(([angle], i) => angle !== used[0]!.rows[i]?.[0]))) {
    throw new InputError('its polarisations are sampled at different angles, which cannot be combined');
  }
  // The format's vertical angles are positive upward.
  const samples = used.flatMap(({ rows }) =>
    rows.map(([angle, value]): Sample => [
      isVertical ? -angle : angle,
      unit === 'LIN' ? fieldRatioLossDb(value) : -value,
    ]),
  );
  return isVertical && samples.every(([angle]) => Math.abs(angle) <= 90) ? withMirroredBack(samples) : samples;
}

/** NSMA, also TIA/EIA-804-B: tagged lines, with a block for each cut, frequency and polarisation. */
export function readNsma(lines: readonly Line[]): RawPattern[] {
  const { tags, blocks } = readBlocks(lines);
  const [gainUnit = '', cutUnit = ''] = (tags.get('GUNITS') ?? '')
    .toUpperCase()
    .split('/')
    .map((unit) => unit.trim());
  if (!['DBI', 'DBD'].includes(gainUnit) || !['DBR', 'DBI', 'DBD', 'LIN'].includes(cutUnit)) {
    throw new InputError(`GUNITS: ${quoted(tags.get('GUNITS') ?? '')} does not name the units, as DBI/DBR does`);
  }
  const toDbi = (value: number, unit: string): number => value + (unit === 'DBD' ? DIPOLE_GAIN_DBI : 0);
  const stated = tags.get('MDGAIN')
    ? within('MDGAIN', () => toDbi(parseQuantity('decibels', tags.get('MDGAIN')!), gainUnit))
    : undefined;

  return [...new Set(blocks.map(({ frequency }) => frequency))].map((frequency) => {
    const plane = (...names: string[]): Block[] =>
      blocks.filter((block) => block.frequency === frequency && names.includes(block.plane));
    const [horizontal, vertical] = [
      lossesOf(plane('H', 'AZ'), cutUnit, false),
      lossesOf(plane('V', 'EL'), cutUnit, true),
    ];
    const peak = [...horizontal, ...vertical].reduce((highest, [, loss]) => Math.max(highest, -loss), -Infinity);
    const mislabelled = cutUnit === 'DBR' && peak > HIGHEST_RELATIVE_DB;
    const isAbsolute = mislabelled || cutUnit === 'DBI' || cutUnit === 'DBD';
    const relative = (samples: Sample[]): Sample[] =>
      samples.map(([angle, loss]) => [angle, isAbsolute ? loss + peak : loss]);
    return {
      name: tags.get('MODNUM'),
      gainDbi: isAbsolute ? Math.max(stated ?? -Infinity, toDbi(peak, mislabelled ? gainUnit : cutUnit)) : stated,
      frequencyMhz: frequency ? within('PATFRE', () => parseQuantity('frequency', frequency)) : undefined,
      horizontal: relative(horizontal),
      vertical: relative(vertical),
      warnings: mislabelled
        ? [`GUNITS declares relative dB, but the values peak at +${peak}: they are read as absolute gain.`]
        : [],
    };
  });
}
