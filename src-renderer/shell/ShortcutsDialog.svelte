<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import { SHORTCUTS } from './commands';

  const OTHERS = [
    ['Arrows, + and −', 'Move and zoom the map'],
    ['Arrows, Shift+arrows', 'Turn and move the 3-D view. Enter selects, Home resets'],
    ['Space, Enter', 'With a tool: click the middle of the map; close the outline'],
    ['Ctrl+click, Shift+arrows', 'Select several parts'],
    ['Shift+F10', "The selection's menu"],
    ['Ctrl+C', 'Copy the selection'],
    ['Ctrl+V', 'Paste parts, or spreadsheet rows'],
  ];

  const { onclose }: { onclose: () => void } = $props();
  const control = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+';
</script>

<Dialog title="Keyboard shortcuts" {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <dl tabindex="0">
    {#each [...SHORTCUTS, ...OTHERS] as [keys, does] (keys)}
      <dt><kbd>{keys!.replace('Ctrl+', control)}</kbd></dt>
      <dd>{does}</dd>
    {/each}
  </dl>
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 5px 16px;
    margin: 0;
  }

  dd {
    margin: 0;
  }

  kbd {
    padding: 1px 6px;
    border: 1px solid var(--rule);
    border-radius: 4px;
    font: inherit;
    font-size: 12px;
  }
</style>
