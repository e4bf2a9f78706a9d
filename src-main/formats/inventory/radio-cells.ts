import { namedBand, numberedBand } from '../../model/equipment/band-names';
import { InputError, quoted } from '../../model/input/errors';
import type { Mapping } from '../../model/input/mapping';
import { validate } from '../../model/input/validate';
import { plainText } from '../../model/quantities/numbers';
import {
  type Band,
  findUnit,
  parseBand,
  parseQuantity,
  type PowerKind,
  type Reading,
  splitPowerKind,
  splitUnit,
} from '../../model/quantities/units';
import { field } from '../../model/site/fields';
import type { Cells } from './cell-reader';
import { isNothing } from './cells';
import { type Column, type Columns, powerKindOf } from './columns';
import { perMhzIn } from '../../model/input/header-words';

export type ListedBand = Band & { isNominal: boolean };

export interface ListedPower {
  watts: number;
  kind: PowerKind;
  /** Set if it is for so much bandwidth. */
  perMhz?: number;
}

const BARE_SYSTEM = /^(?:[2-5]G|(?:[2-5]G ?)?[a-z][a-z -]{1,30})$/i;
const MOST_BANDS = 12;
/** As the answer about a frequency's unit: the numbers are those of 3GPP bands. */
export const BAND_NUMBERS = 'band';

/** A system that is named where a frequency should be, with no band in its name: LTE. */
export function bareSystemIn(cells: Cells, mapping: Mapping): string | undefined {
  const system = BARE_SYSTEM.exec(cells.raw('frequency'))?.[0];
  return system && (mapping.defaults.frequency || !namedBand(system)) ? system : undefined;
}

export function holdsBandNumbers({ header, unit }: Column): boolean {
  return !unit && /(lte|nr|3gpp|utra).?band|band.?(no|number)/i.test(header);
}

function bandOf(text: string, reading: Reading): ListedBand {
  const isNumber = reading.unit === BAND_NUMBERS && /^\d+$/.test(text);
  const named = (isNumber ? numberedBand(Number(text)) : undefined) ?? namedBand(text);
  // The numbers end below 300, and nominal frequencies begin above it.
  if (!named && isNumber && Number(text) < 300) throw new InputError(`there is no band ${quoted(text)}`);
  const band = named ?? parseBand(text, reading.unit === BAND_NUMBERS ? { ...reading, unit: 'MHz' } : reading);
  validate(field.frequencyMhz, band.frequencyMhz);
  return { ...band, isNominal: named !== undefined };
}

/** One band, or several as in `700/850`, `1.8/2.1 GHz` and `B2+B66`. */
export function bandsIn(text: string, reading: Reading): ListedBand[] {
  const parts = plainText(text.slice(0, 200)).split(/ ?(?:[/&;]|(?<!\de)\+|, |,(?=[a-z])| and ) ?/i);
  if (parts.length > MOST_BANDS) throw new InputError(`it names over ${MOST_BANDS} bands`);
  const unit = findUnit('frequency', splitUnit(parts.at(-1)!)[1]);
  // In "B2/66" and "LTE 700/1900" the later numbers are of the first one's kind.
  const prefix = namedBand(parts[0]!) && parts[0]!.replace(/\d+\D*$/, '');
  return parts.map((part, i) =>
    bandOf(i > 0 && prefix && /^\d+$/.test(part) ? prefix + part : part, { ...reading, unit: unit ?? reading.unit }),
  );
}

const PER = /\s*(\/| per ).*$/i;

function perOf(text: string): number | undefined {
  return PER.test(text) ? perMhzIn(PER.exec(text)![0]) : undefined;
}

export function powerIn(
  cells: Cells,
  id: 'power' | 'secondPower',
  columns: Columns,
  mapping: Mapping,
): ListedPower | undefined {
  return cells.read(id, (text, reading, isDefault) => {
    const [unitCell = '', kindCell = ''] = (['powerUnit', 'powerKind'] as const).map((each) =>
      isDefault || isNothing(cells.raw(each)) ? '' : cells.raw(each),
    );
    const column = isDefault ? undefined : columns[id];
    const [[rest, ownKind], [unitText, unitKind]] = [splitPowerKind(text), splitPowerKind(unitCell)];
    const perMhz = perOf(rest) ?? perOf(unitText) ?? column?.perMhz;
    const [amount, unit] = [rest, unitText].map((each) => (perOf(each) ? each.replace(PER, '') : each));
    if (unit && !findUnit('power', unit)) throw new InputError(`unknown unit ${quoted(unitCell)}`);
    if (kindCell && !powerKindOf(kindCell)) throw new InputError(`unknown kind of power ${quoted(kindCell)}`);
    // Where the header and the row disagree, the higher reading is taken.
    const units = unit ? [unit, column?.unit ?? unit] : [reading.unit];
    const watts = Math.max(...units.map((each) => parseQuantity('power', amount!, { ...reading, unit: each })));
    if (watts < 0) throw new InputError('must not be negative');
    const stated = ownKind ?? unitKind ?? powerKindOf(kindCell);
    return {
      watts,
      perMhz,
      kind: stated ?? (column && (column.powerKind ?? mapping.powerKind)) ?? 'transmitter',
    };
  });
}
