import { allAntennas, freeName } from '../state/parts';
import { STAND_OFF_M } from '../state/sectors';
import { isDirectional } from '$model/equipment/equipment';
import { along } from '$model/geometry/geometry';
import { attempt, InputError, quoted, within } from '$model/input/errors';
import { FieldError, validate } from '$model/input/validate';
import { type Antenna, antennaSchema, type Site, transmitterSchema, withNewIds } from '$model/site/site';
import { newTransmitter, toCentimetres } from '../state/actions';
import { rowsOf, type Column, type ColumnId, type Row } from './columns';

/** What is typed, filled or pasted into one row. One with no transmitter's id is a new row. */
export interface Entry {
  id?: string;
  cells: [Column, string][];
}

/** What an entry did, so that a paste can say how much it overwrote. */
export interface Entered {
  addedRows: number;
  replacedCells: number;
  replacedRows: number;
}

const textOf = ({ cells }: Entry, id: ColumnId): string => cells.find(([column]) => column.id === id)?.[1] ?? '';

/** Whether the antenna of a row is already as an entry describes it. */
function fits(site: Site, row: Row, { cells }: Entry): boolean {
  return cells.every(([column, text]) => {
    if (column.of !== 'antenna' || text === '' || column.read(row) === text) return true;
    if (!column.isNumber) return false;
    const trial = { ...row, antenna: { ...row.antenna, wireEndsM: undefined } };
    attempt(() => column.write(trial, text, site));
    return column.read(trial) === column.read(row);
  });
}

/**
 * A new row never changes an antenna that is there. It goes on the one that it names or describes, or else on a new one,
 * which takes after the last row's.
 */
function addRow(site: Site, last: Row | undefined, entry: Entry): string {
  const [name, mastName] = [textOf(entry, 'antenna'), textOf(entry, 'mast')];
  if (textOf(entry, 'power') && !textOf(entry, 'frequency')) throw new InputError('a new row needs its MHz');
  const candidates = name
    ? rowsOf(site).filter(({ mast, antenna }) => antenna.name === name && [mast.name, ''].includes(mastName))
    : last
      ? [last]
      : [];
  const found = candidates.find((row) => fits(site, row, entry));
  if (name && candidates.length > 0 && !found)
    throw new InputError(
      `the antenna ${quoted(name)} is there already, with other values; give the new row another name`,
    );
  if (site.masts.length === 0) throw new InputError('add a mast first');
  const mast = found?.mast ?? site.masts.find((each) => each.name === mastName) ?? last?.mast ?? site.masts[0]!;
  if (!last && !textOf(entry, 'gain') && !textOf(entry, 'model'))
    throw new InputError('the first antenna needs its gain or its model');
  const like = last
    ? withNewIds({ ...last.antenna, transmitters: [], confirmed: [] })
    : antennaSchema.parse({ name: 'A', gainDbi: 0, heightM: mast.heightM });
  const antenna =
    found?.antenna ??
    mast.antennas[mast.antennas.push({ ...like, name: name || freeName('A', allAntennas(site)) }) - 1]!;
  const transmitter = newTransmitter(site, mast, antenna.transmitters.at(-1));
  antenna.transmitters.push(transmitter);
  return transmitter.id;
}

/** As far from its mast's axis as the antenna that it took after, but on the side that it faces. */
function standOnOwnSide(antenna: Antenna): void {
  const outM = Math.hypot(antenna.eastM, antenna.northM) || (isDirectional(antenna.type) ? STAND_OFF_M : 0);
  Object.assign(antenna, toCentimetres(along([0, 0], antenna.azimuthDeg, outM)));
}

function check({ antenna, transmitter }: Row): void {
  try {
    validate(transmitterSchema, transmitter);
    validate(antennaSchema, { ...antenna, patterns: [], gainDbi: 0, transmitters: [] });
  } catch (error) {
    throw error instanceof FieldError ? new InputError(error.reason) : error;
  }
}

/** A model comes before its gain, and the gain and the loss before a radiated power is converted. */
const ORDER: Partial<Record<ColumnId, number>> = { antenna: -2, model: -1, power: 1 };

/** Writes the cells that differ from what they showed. Throws, naming the cell, at the first that makes no sense. */
export function enter(site: Site, entries: readonly Entry[], lastId: string | undefined): Entered {
  const rowOf = (id: string | undefined): Row | undefined =>
    rowsOf(site).find(({ transmitter }) => transmitter.id === id);
  const known = new Set(allAntennas(site).map(({ id }) => id));
  const differing = entries.map(({ id, cells }) =>
    id === undefined ? [] : cells.filter(([column, text]) => column.read(rowOf(id)!) !== text),
  );
  const given = new Map<string, string>();
  const entered: Entered = { addedRows: 0, replacedCells: 0, replacedRows: 0 };

  entries.forEach((entry, i) => {
    const id = entry.id ?? (lastId = addRow(site, rowOf(lastId), entry));
    // In a new row a blank cell says nothing, and a gain holds even if it is the antenna's.
    const cells = entry.id ? differing[i]! : entry.cells.filter(([, text]) => text !== '');
    let row = rowOf(id)!;
    const [shown, replaced] = [cells.map(([column]) => column.read(row)), entered.replacedCells];
    for (const [column, text] of cells.toSorted(([a], [b]) => (ORDER[a.id] ?? 0) - (ORDER[b.id] ?? 0))) {
      within(`${column.title} of ${row.transmitter.name}`, () => {
        const [key, before] = [`${row[column.of].id} ${column.id}`, row.antenna];
        if (column.read(row) !== text) column.write(row, text, site);
        check(row);
        if (column.id === 'antenna' || column.id === 'mast') row = rowOf(id)!;
        if (row.antenna !== before || !entry.id) return;
        if ((given.get(key) ?? text) !== text)
          throw new InputError(`another row gives ${quoted(given.get(key)!)} for the same antenna`);
        given.set(key, text);
      });
    }
    if (!entry.id) entered.addedRows++;
    else
      entered.replacedCells += cells.filter(([column], j) => shown[j] !== '' && column.read(row) !== shown[j]).length;
    if (entered.replacedCells > replaced) entered.replacedRows++;
  });
  for (const antenna of allAntennas(site)) if (!known.has(antenna.id) && !antenna.wireEndsM) standOnOwnSide(antenna);
  return entered;
}
