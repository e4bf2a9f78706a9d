import { cutFrom, envelopeOf, lossAt } from '../../model/equipment/cuts';
import type { Cut } from '../../model/equipment/pattern';
import { clamp } from '../../model/geometry/geometry';
import { InputError, quoted, within } from '../../model/input/errors';
import { message } from '../../model/messages/message';
import { round } from '../../model/quantities/numbers';
import { DIPOLE_GAIN_DBI, parseQuantity } from '../../model/quantities/units';
import {
  aroundCircle,
  fieldRatioLossDb,
  gapIn,
  type Line,
  numbersOn,
  type RawPattern,
  type Sample,
  withMirroredBack,
} from './samples';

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
  for (const given of lines) {
    const line = { ...given, text: given.text.replace(/[\s,]*!.*/, '') };
    if (line.text === '') continue;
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

/** An envelope gives only its corners, and often only one side. */
function filledIn(corners: Sample[], name: string): Cut {
  const isOneSide =
    corners.every(([angle]) => angle >= 0 && angle <= 180) || corners.every(([angle]) => angle <= 0 && angle >= -180);
  const cut = aroundCircle(
    isOneSide
      ? corners.flatMap(([angle, loss]): Sample[] => [
          [angle, loss],
          [-angle, loss],
        ])
      : corners,
    name,
  );
  return cut.length < 3 ? cut : aroundCircle([...cut, ...cutFrom((angle) => lossAt(cut, angle))], name);
}

/** The cuts of one plane as losses: at each angle, that of the strongest polarisation. */
function lossesOf(blocks: readonly Block[], unit: string, isVertical: boolean, isEnvelope: boolean): Sample[] {
  const name = isVertical ? 'vertical' : 'horizontal';
  const copolar = blocks.filter(({ polarisation }) => new Set(polarisation.split('/')).size === 1);
  const cuts = (copolar.length > 0 ? copolar : blocks).map(({ rows }) => {
    // The format's vertical angles are positive upward.
    const given = rows.map(([angle, value]): Sample => [
      isVertical ? -angle : angle,
      unit === 'LIN' ? fieldRatioLossDb(value) : -value,
    ]);
    const samples = isVertical && given.every(([angle]) => Math.abs(angle) <= 90) ? withMirroredBack(given) : given;
    return isEnvelope ? filledIn(samples, name) : aroundCircle(samples, name);
  });
  // One with a gap is passed on as it is, to be refused.
  return cuts.length === 0 ? [] : (cuts.find((cut) => gapIn(cut)) ?? envelopeOf(cuts));
}

/** The gains at the bottom, the middle and the top of the band, as far as they are stated. */
function gainsOf(tags: Map<string, string>, toDbi: (value: number) => number): { atMhz: number; gainDbi: number }[] {
  const [low = NaN, high = NaN] = ['LOWFRQ', 'HGHFRQ'].map((tag) => parseFloat(tags.get(tag) ?? ''));
  return Object.entries({ MDGAIN: (low + high) / 2, LWGAIN: low, HGGAIN: high }).flatMap(([tag, atMhz]) =>
    tags.get(tag) ? { atMhz, gainDbi: within(tag, () => toDbi(parseQuantity('decibels', tags.get(tag)!))) } : [],
  );
}

/** No less than the gain in the middle of the band, and rising from there to that at an edge. */
function gainAt(gains: ReturnType<typeof gainsOf>, frequencyMhz = NaN): number | undefined {
  const [first] = gains;
  const rising = gains.map(({ atMhz, gainDbi }) => {
    const share = clamp((frequencyMhz - first!.atMhz) / (atMhz - first!.atMhz), 0, 1);
    return Number.isNaN(share) ? gainDbi : round(first!.gainDbi + share * (gainDbi - first!.gainDbi), 6);
  });
  return first && Math.max(...rising);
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
  const gains = gainsOf(tags, (value) => toDbi(value, gainUnit));
  const isEnvelope = /envelope|rpe/i.test(tags.get('PATTYP') ?? '');

  const patterns = [...new Set(blocks.map(({ frequency }) => frequency))].map((frequency): RawPattern => {
    const frequencyMhz = frequency ? within('PATFRE', () => parseQuantity('frequency', frequency)) : undefined;
    const stated = gainAt(gains, frequencyMhz);
    const plane = (...names: string[]): Block[] =>
      blocks.filter((block) => block.frequency === frequency && names.includes(block.plane));
    const [horizontal, vertical] = [
      lossesOf(plane('H', 'AZ'), cutUnit, false, isEnvelope),
      lossesOf(plane('V', 'EL'), cutUnit, true, isEnvelope),
    ];
    const peak = [...horizontal, ...vertical].reduce((highest, [, loss]) => Math.max(highest, -loss), -Infinity);
    const mislabelled = cutUnit === 'DBR' && peak > HIGHEST_RELATIVE_DB;
    const isAbsolute = mislabelled || cutUnit === 'DBI' || cutUnit === 'DBD';
    const relative = (samples: Sample[]): Sample[] =>
      samples.map(([angle, loss]) => [angle, isAbsolute ? loss + peak : loss]);
    return {
      name: tags.get('MODNUM'),
      gainDbi: isAbsolute ? Math.max(stated ?? -Infinity, toDbi(peak, mislabelled ? gainUnit : cutUnit)) : stated,
      frequencyMhz,
      horizontal: relative(horizontal),
      vertical: relative(vertical),
      warnings: mislabelled ? [message('absoluteGain.declared', { peak })] : [],
    };
  });
  // An edge of the band whose gain is above its nearest pattern's gets a copy of that pattern.
  const edges = gains.slice(1).flatMap(({ atMhz, gainDbi }) => {
    const off = ({ frequencyMhz = NaN }: RawPattern): number => Math.abs(frequencyMhz - atMhz);
    const [nearest] = [...patterns].sort((a, b) => off(a) - off(b));
    return nearest && off(nearest) > 0 && gainDbi > nearest.gainDbi!
      ? { ...nearest, frequencyMhz: atMhz, gainDbi }
      : [];
  });
  return [...patterns, ...edges];
}
