import {
  type CellComponent,
  type ColumnDefinition,
  EditModule,
  FormatModule,
  FrozenColumnsModule,
  InteractionModule,
  KeybindingsModule,
  ResizeColumnsModule,
  ResizeTableModule,
  SelectRangeModule,
  SortModule,
  Tabulator,
} from 'tabulator-tables';
import type { Column, Row } from './columns';
import { type Entry, fromClipboard, toClipboard } from './entries';

Tabulator.registerModule([
  EditModule,
  FormatModule,
  FrozenColumnsModule,
  InteractionModule,
  KeybindingsModule,
  ResizeColumnsModule,
  ResizeTableModule,
  SelectRangeModule,
  SortModule,
]);

interface Listeners {
  /** `lastId` is the last row's, after which new ones take. */
  onenter(entries: Entry[], lastId: string): void;
  onselect(ids: string[]): void;
}

type Cells = Record<string, string> & { id: string };

const collator = new Intl.Collator(undefined, { numeric: true });

/** A grid with a spreadsheet's habits. It changes nothing itself: it reports entries, and shows the rows that it is given. */
export class Grid {
  readonly #table: Tabulator;
  readonly #columns: Column[];
  readonly #listeners: Listeners;
  #work: Promise<unknown>;
  #shown: Cells[] = [];

  constructor(element: HTMLElement, columns: Column[], listeners: Listeners) {
    [this.#columns, this.#listeners] = [columns, listeners];
    const table = (this.#table = new Tabulator(element, {
      height: '100%',
      layout: 'fitData',
      selectableRange: 1,
      selectableRangeColumns: false,
      editTriggerEvent: 'dblclick',
      editorEmptyValue: '',
      placeholder: 'No transmitter yet. Add an antenna to a mast.',
      columns: columns.map(({ title, isNumber }, i): ColumnDefinition => ({
        title,
        field: `c${i}`,
        editor: 'input',
        editorParams: { selectContents: true, elementAttributes: { 'aria-label': title } },
        hozAlign: isNumber ? 'right' : 'left',
        sorter: (a: string, b: string) =>
          isNumber ? (parseFloat(a) || 0) - (parseFloat(b) || 0) : collator.compare(a, b),
      })),
    }));
    this.#work = new Promise((resolve) => table.on('tableBuilt', () => resolve(undefined)));
    table.on('cellEdited', (cell) => {
      const text = String(cell.getValue()).trim();
      cell.restoreOldValue();
      this.#enter([{ id: (cell.getData() as Cells).id, cells: [[this.#columnOf(cell), text]] }]);
    });
    table.on('cellClick', () => listeners.onselect(this.#range().ids));
  }

  show(rows: Row[]): void {
    const next = rows.map((row): Cells => ({
      ...Object.fromEntries(this.#columns.map((column, i) => [`c${i}`, column.read(row)])),
      id: row.transmitter.id,
    }));
    const before = new Map(this.#shown.map((cells) => [cells.id, JSON.stringify(cells)]));
    const isSameRows = next.length === before.size && next.every(({ id }) => before.has(id));
    const changed = next.filter((cells) => before.get(cells.id) !== JSON.stringify(cells));
    this.#shown = next;
    if (isSameRows && changed.length === 0) return;
    const table = this.#table;
    this.#work = this.#work.then(() =>
      isSameRows ? table.updateData(structuredClone(changed)) : table.replaceData(structuredClone(next)),
    );
  }

  close(): void {
    void this.#work.then(() => this.#table.destroy());
  }

  #columnOf(cell: CellComponent): Column {
    return this.#columns[Number(cell.getField().slice(1))]!;
  }

  #ids(): string[] {
    return this.#table.getRows('active').map((row) => (row.getData() as Cells).id);
  }

  #range(): { ids: string[]; columns: Column[]; texts: string[][] } {
    const [range] = this.#shown.length > 0 ? this.#table.getRanges() : [];
    const rows = range?.getRows().map((row) => row.getData() as Cells) ?? [];
    const fields = range?.getColumns().map((column) => column.getField()) ?? [];
    return {
      ids: rows.map(({ id }) => id),
      columns: fields.map((field) => this.#columns[Number(field.slice(1))]!),
      texts: rows.map((cells) => fields.map((field) => cells[field]!)),
    };
  }

  #enter(entries: Entry[]): void {
    if (entries.length > 0) this.#listeners.onenter(entries, this.#ids().at(-1)!);
  }

  #fill(textAt: (column: number) => string): void {
    const { ids, columns } = this.#range();
    this.#enter(ids.map((id) => ({ id, cells: columns.map((column, i) => [column, textAt(i)]) })));
  }

  /** The first row of the range into the rest of it. */
  fillDown(): void {
    const [first] = this.#range().texts;
    this.#fill((i) => first![i]!);
  }

  /** The range, under its headers if it is the whole table. */
  copy(): string {
    const { ids, columns, texts } = this.#range();
    const isWhole = ids.length === this.#shown.length && columns.length === this.#columns.length;
    return toClipboard([...(isWhole ? [columns.map(({ title }) => title)] : []), ...texts]);
  }

  /** From the range's first cell on, or under the columns that its first row names. What is smaller than the range repeats. */
  paste(text: string): void {
    const [range, all, pasted] = [this.#range(), this.#ids(), fromClipboard(text)];
    if (range.ids.length === 0 || pasted.length === 0) return;
    const named = pasted[0]!.map((cell) => this.#columns.find(({ title }) => title === cell));
    const hasHeaders = pasted.length > 1 && named.every(Boolean);
    const rows = pasted.slice(hasHeaders ? 1 : 0);
    const first = this.#columns.indexOf(range.columns[0]!);
    const width = rows[0]!.length === 1 ? range.columns.length : rows[0]!.length;
    const columns = hasHeaders ? (named as Column[]) : this.#columns.slice(first, first + width);
    if (columns.length < rows[0]!.length)
      throw new Error(`it has ${width} columns, and only ${columns.length} are left from here`);
    const count = range.ids.length % rows.length === 0 ? range.ids.length : rows.length;
    this.#enter(
      Array.from({ length: count }, (_, i): Entry => {
        const cells = rows[i % rows.length]!;
        return {
          id: all[all.indexOf(range.ids[0]!) + i],
          cells: columns.map((column, j) => [column, cells[rows[0]!.length === 1 ? 0 : j] ?? '']),
        };
      }),
    );
  }

  /** Says whether the key was the grid's. */
  press({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const [rows, hasControl] = [this.#table.getRows('active'), (ctrlKey || metaKey) && !altKey];
    const [range] = rows.length > 0 ? this.#table.getRanges() : [];
    if (!range) return false;
    if (hasControl && key === 'd') this.fillDown();
    else if (hasControl && key === 'a') range.setBounds(rows[0]!.getCells()[0]!, rows.at(-1)!.getCells().at(-1)!);
    else if (key === 'Delete' || key === 'Backspace') this.#fill(() => '');
    else if (key === 'F2' || (key.length === 1 && !hasControl)) {
      const cell = range.getRows()[0]!.getCell(range.getColumns()[0]!);
      cell.edit();
      const input = cell.getElement().querySelector('input');
      if (input && key !== 'F2') input.value = key;
    } else return false;
    return true;
  }
}
