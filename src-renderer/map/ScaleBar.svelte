<script lang="ts">
  import { LENGTH_UNITS } from '$model/quantities/format';
  import { niceStep } from '$model/quantities/numbers';
  import { useApp } from '../state/app';
  import { gridStep } from './layers/grid';

  const WIDEST_PX = 130;
  const LARGE_UNITS = { metric: { unit: 'km', metres: 1000 }, us: { unit: 'mi', metres: 1609.344 } };

  const { metresPerPixel, withGrid }: { metresPerPixel: number; withGrid: boolean } = $props();
  const { session } = useApp();
  const widestM = $derived(WIDEST_PX * metresPerPixel);
  const { unit, metres } = $derived((widestM > 2000 ? LARGE_UNITS : LENGTH_UNITS)[session.units]);
  const length = $derived(niceStep(widestM / metres));
  const grid = $derived(withGrid && gridStep(metresPerPixel, session.units));
</script>

{#if Number.isFinite(length)}
  <div class="row small">
    {#if grid}<span class="muted">Grid {grid} {LENGTH_UNITS[session.units].unit}</span>{/if}
    <span class="bar" data-testid="scale-bar" style:width="{(length * metres) / metresPerPixel}px">
      {length}
      {unit}
    </span>
  </div>
{/if}

<style>
  div {
    gap: 10px;
    padding: 2px 6px 4px;
    border-radius: 5px;
    background: color-mix(in srgb, var(--panel) 85%, transparent);
  }

  .bar {
    border: solid var(--text);
    border-width: 0 1px 2px;
    line-height: 16px;
    text-align: center;
    white-space: nowrap;
  }
</style>
