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
import type { Entry } from './entries';
import { entriesFrom, toClipboard, type Range } from './paste';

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
  onenter(entries: Entry[], lastId: string | undefined, isPaste: boolean): void;
  onselect(ids: string[]): void;
}

type Cells = Record<string, string> & { id: string };

/** The id of the blank row after the last. */
const NEW_ROW = 'new';
const collator = new Intl.Collator(undefined, { numeric: true });

/** A grid with a spreadsheet's habits. It changes nothing itself: it reports entries, and shows the rows that it is given. */
export class Grid {
  readonly #table: Tabulator;
  readonly #columns: Column[];
  readonly #listeners: Listeners;
  #work: Promise<unknown>;
  #shown: Cells[] = [];
  /** After a paste into the new row, the next paste must not land on what it added. */
  #staysOnNewRow = false;
  /** What the last change pasted as new rows. Pasting it again is a slip. */
  #added: string | undefined;
  #pasted = '';

  constructor(element: HTMLElement, columns: Column[], listeners: Listeners) {
    [this.#columns, this.#listeners] = [columns, listeners];
    const table = (this.#table = new Tabulator(element, {
      height: '100%',
      layout: 'fitData',
      selectableRange: 1,
      selectableRangeColumns: false,
      editTriggerEvent: 'dblclick',
      editorEmptyValue: '',
      rowFormatter: (row) => row.getElement().classList.toggle('new-row', (row.getData() as Cells).id === NEW_ROW),
      columns: columns.map(({ title, isNumber }, i): ColumnDefinition => ({
        title,
        field: `c${i}`,
        editor: 'input',
        editorParams: { selectContents: true, elementAttributes: { 'aria-label': title } },
        hozAlign: isNumber ? 'right' : 'left',
        sorter(a: string, b: string, aRow, bRow, _, direction) {
          const [one, other] = [aRow, bRow].map((row) => Number((row.getData() as Cells).id === NEW_ROW)) as [
            number,
            number,
          ];
          if (one + other > 0) return (one - other) * (direction === 'asc' ? 1 : -1);
          return isNumber ? (parseFloat(a) || 0) - (parseFloat(b) || 0) : collator.compare(a, b);
        },
      })),
    }));
    this.#work = new Promise((resolve) => table.on('tableBuilt', () => resolve(undefined)));
    table.on('cellEdited', (cell) => {
      const text = String(cell.getValue()).trim();
      cell.restoreOldValue();
      const { id } = cell.getData() as Cells;
      if (id !== NEW_ROW || text)
        this.#enter([{ id: id === NEW_ROW ? undefined : id, cells: [[this.#columnOf(cell), text]] }]);
    });
    // The table also moves its range by itself, when its rows are replaced.
    const follow = (): void =>
      void setTimeout(
        () => element.isConnected && listeners.onselect(this.#range().ids.filter((id) => id !== undefined)),
      );
    element.addEventListener('mouseup', ({ target }) => (target as Element).closest('.tabulator-cell') && follow());
    element.addEventListener('keyup', ({ key }) => /^(Arrow|Tab|Home|End|Page)/.test(key) && follow());
    element.addEventListener('click', ({ target }) => {
      if ((target as Element).matches('.tabulator-tableholder, .tabulator-table')) this.#goTo(Infinity, 0);
    });
  }

  show(rows: Row[]): void {
    const next = [...rows, undefined].map((row): Cells => ({
      ...Object.fromEntries(this.#columns.map((column, i) => [`c${i}`, row ? column.read(row) : ''])),
      id: row?.transmitter.id ?? NEW_ROW,
    }));
    const before = new Map(this.#shown.map((cells) => [cells.id, JSON.stringify(cells)]));
    const isSameRows = next.length === before.size && next.every(({ id }) => before.has(id));
    const changed = next.filter((cells) => before.get(cells.id) !== JSON.stringify(cells));
    this.#shown = next;
    if (isSameRows && changed.length === 0) return;
    const table = this.#table;
    this.#added = undefined;
    this.#work = this.#work.then(async () => {
      if (isSameRows) return table.updateData(structuredClone(changed));
      const [range] = before.size > 0 ? table.getRanges() : [];
      const [row, column] = [range?.getTopEdge() ?? Infinity, range?.getLeftEdge() ?? 0];
      const [focused, staysOnNewRow] = [document.activeElement as HTMLElement, this.#staysOnNewRow];
      const hadKeys = table.element.contains(focused);
      this.#staysOnNewRow = false;
      if (staysOnNewRow) this.#added = this.#pasted;
      await table.replaceData(structuredClone(next));
      this.#goTo(staysOnNewRow ? Infinity : row, column);
      // New rows take the focus, wherever it was.
      if (hadKeys || !table.element.contains(document.activeElement)) return;
      (document.activeElement as HTMLElement).blur();
      focused.focus();
    });
  }

  /** Selects one cell. Past the end, it is in the new row. */
  #goTo(row: number, column: number): void {
    const rows = this.#table.getRows('active');
    const cell = rows[Math.min(row, rows.length - 1)]!.getCells()[column]!;
    this.#table.getRanges()[0]?.setBounds(cell, cell);
  }

  close(): void {
    void this.#work.then(() => this.#table.destroy());
  }

  #columnOf(cell: CellComponent): Column {
    return this.#columns[Number(cell.getField().slice(1))]!;
  }

  #ids(): string[] {
    return this.#table
      .getRows('active')
      .map((row) => (row.getData() as Cells).id)
      .filter((id) => id !== NEW_ROW);
  }

  #range(): Range & { texts: string[][] } {
    const [range] = this.#shown.length > 0 ? this.#table.getRanges() : [];
    const rows = range?.getRows().map((row) => row.getData() as Cells) ?? [];
    const fields = range?.getColumns().map((column) => column.getField()) ?? [];
    return {
      ids: rows.map(({ id }) => (id === NEW_ROW ? undefined : id)),
      columns: fields.map((field) => this.#columns[Number(field.slice(1))]!),
      texts: rows.filter(({ id }) => id !== NEW_ROW).map((cells) => fields.map((field) => cells[field]!)),
    };
  }

  #enter(entries: Entry[], isPaste = false): void {
    if (entries.length > 0) this.#listeners.onenter(entries, this.#ids().at(-1), isPaste);
  }

  #fill(textAt: (column: number) => string): void {
    const { ids, columns } = this.#range();
    this.#enter(ids.filter(Boolean).map((id) => ({ id, cells: columns.map((column, i) => [column, textAt(i)]) })));
  }

  /** The first row of the range into the rest of it. */
  fillDown(): void {
    const [first] = this.#range().texts;
    this.#fill((i) => first![i]!);
  }

  /** The range, under its headers if it is the whole table. */
  copy(): string {
    const { columns, texts } = this.#range();
    const isWhole = texts.length === this.#ids().length && columns.length === this.#columns.length;
    return toClipboard([...(isWhole ? [columns.map(({ title }) => title)] : []), ...texts]);
  }

  paste(text: string): void {
    const entries = entriesFrom(text, this.#range(), this.#ids(), this.#columns);
    if (text === this.#added && entries.every(({ id }) => id === undefined)) return;
    [this.#pasted, this.#staysOnNewRow] = [text, entries.some(({ id }) => id === undefined)];
    this.#enter(entries, true);
  }

  /** Says whether the key was the grid's. */
  press({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const [rows, hasControl] = [this.#table.getRows('active'), (ctrlKey || metaKey) && !altKey];
    const [range] = rows.length > 0 ? this.#table.getRanges() : [];
    if (!range) return false;
    if (hasControl && key === 'd') this.fillDown();
    else if (hasControl && key === 'a')
      range.setBounds(rows[0]!.getCells()[0]!, (rows.at(-2) ?? rows[0]!).getCells().at(-1)!);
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
