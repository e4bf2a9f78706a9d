<!-- The site's equipment, a row a transmitter. -->
<script lang="ts">
  import { ArrowDownToLine } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { on } from 'svelte/events';
  import 'tabulator-tables/dist/css/tabulator.min.css';
  import { addWithWarnings } from '../shell/selection';
  import { useApp } from '../state/app';
  import { plural } from '$model/quantities/format';
  import { columnsFor, rowsOf } from './columns';
  import { enter, type Entered, type Entry } from './entries';
  import { Grid } from './grid';
  import './grid.css';

  type Events = { keydown: KeyboardEvent; copy: ClipboardEvent; paste: ClipboardEvent };

  const app = useApp();
  const { editor, session, library, messages } = app;
  let element = $state<HTMLElement>();
  let grid = $state.raw<Grid>();

  const [PASTE, UNDO_PASTE] = ['Paste into the table', 'Undo the paste'];

  function write(entries: Entry[], lastId: string | undefined, isPaste: boolean): void {
    let entered: Entered | undefined;
    editor.edit(isPaste ? PASTE : 'Edit the table', (site) => (entered = enter(site, entries, lastId)));
    messages.withdraw(UNDO_PASTE);
    const { addedRows, replacedCells, replacedRows } = entered!;
    const added = addedRows > 0 ? ` Added ${plural(addedRows, 'row')}.` : '';
    if (isPaste && replacedCells > 0)
      messages.show(
        'warning',
        `Overwrote ${plural(replacedCells, 'cell')} in ${plural(replacedRows, 'row')}.${added}`,
        [],
        { label: UNDO_PASTE, run: () => library.travel('undo') },
      );
    else if (isPaste && added) messages.done(added.trim());
  }

  $effect(() => {
    if (session.history.undo !== PASTE) untrack(() => messages.withdraw(UNDO_PASTE));
    return () => untrack(() => element?.isConnected || messages.withdraw(UNDO_PASTE));
  });

  $effect(() => {
    const made = new Grid(
      element!,
      columnsFor(session.units, () => library.antennas),
      {
        onenter: (entries, lastId, isPaste) =>
          addWithWarnings(app, 'enter that', () => write(entries, lastId, isPaste)),
        onselect(ids) {
          const rows = rowsOf(editor.site!).filter(({ transmitter }) => ids.includes(transmitter.id));
          editor.selectAll([...new Set(rows.map(({ antenna }) => antenna.id))]);
        },
      },
    );
    grid = made;
    return () => made.close();
  });
  $effect(() => void (editor.edited && grid?.show(rowsOf(editor.edited))));

  // Before the window's own shortcuts, and not while a cell is being typed in.
  $effect(() => {
    const listen = <Name extends keyof Events>(name: Name, handle: (event: Events[Name]) => unknown): (() => void) =>
      on(
        window,
        name,
        (event) => {
          const focused = document.activeElement;
          if (!element!.contains(focused) || focused!.matches('input') || handle(event as Events[Name]) === false)
            return;
          event.preventDefault();
          event.stopPropagation();
        },
        { capture: true },
      );
    const stops = [
      listen('keydown', (event) => grid!.press(event)),
      listen('copy', ({ clipboardData }) => clipboardData?.setData('text/plain', grid!.copy())),
      listen('paste', ({ clipboardData }) =>
        messages.attempt('paste', () => grid!.paste(clipboardData?.getData('text/plain') ?? '')),
      ),
    ];
    return () => stops.forEach((stop) => stop());
  });
</script>

<div class="row bar small">
  <span class="muted ellipsis grow">Type with any unit. Type or paste into the last row to add transmitters.</span>
  <button class="quiet" title="Ctrl+D" onclick={() => grid?.fillDown()}><ArrowDownToLine />Fill down</button>
</div>
<div class="equipment"><div bind:this={element}></div></div>

<style>
  .bar {
    padding-right: 8px;
    white-space: nowrap;
  }
</style>
