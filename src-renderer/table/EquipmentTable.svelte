<!-- The site's equipment, a row a transmitter. -->
<script lang="ts">
  import { ArrowDownToLine } from '@lucide/svelte';
  import { on } from 'svelte/events';
  import 'tabulator-tables/dist/css/tabulator.min.css';
  import { useApp } from '../state/app';
  import { columnsFor, rowsOf } from './columns';
  import { enter } from './entries';
  import { Grid } from './grid';
  import './grid.css';

  type Events = { keydown: KeyboardEvent; copy: ClipboardEvent; paste: ClipboardEvent };

  const { editor, session, library, messages } = useApp();
  let element = $state<HTMLElement>();
  let grid = $state.raw<Grid>();

  $effect(() => {
    const made = new Grid(
      element!,
      columnsFor(session.units, () => library.antennas),
      {
        onenter: (entries, lastId) =>
          void messages.attempt('enter that', () =>
            editor.edit('Edit the table', (site) => enter(site, entries, lastId)),
          ),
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
  <span class="muted ellipsis grow">Type with any unit. Rows pasted past the end are added.</span>
  <button class="quiet" title="Ctrl+D" onclick={() => grid?.fillDown()}><ArrowDownToLine />Fill down</button>
</div>
<div class="equipment"><div bind:this={element}></div></div>

<style>
  .bar {
    padding-right: 8px;
    white-space: nowrap;
  }
</style>
