<!-- Shows the help of whichever field beside it has the focus or the pointer. Screen readers get it from the field. -->
<script lang="ts">
  import { on } from 'svelte/events';

  let text = $state('');

  function follow(line: HTMLElement): () => void {
    const helpAt = (element: unknown): string | undefined =>
      element instanceof Element && line.parentElement!.contains(element)
        ? element.closest<HTMLElement>('[data-help]')?.dataset.help
        : undefined;
    const stops = ['focusin', 'pointerover'].map((type) =>
      on(line.parentElement!, type, ({ target }) => (text = helpAt(target) ?? helpAt(document.activeElement) ?? '')),
    );
    return () => stops.forEach((stop) => stop());
  }
</script>

<p class="muted small" aria-hidden="true" {@attach follow}>
  {text || 'Fields take any unit: 42 dBm, 4.6 dBd, 1.8 GHz, 100 ft.'}
</p>

<style>
  p {
    flex: none;
    height: var(--help-height, 46px);
    padding: 6px 12px;
    overflow: hidden;
    border-top: 1px solid var(--rule);
    background: var(--sunken);
  }
</style>
