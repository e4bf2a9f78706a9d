<!-- How an area's figure is made up, as the evaluation shows it. -->
<script lang="ts">
  import {
    BASIS_NAMES,
    differenceText,
    PLAIN_KEY,
    plainTable,
    TERMS_KEY,
    termsTable,
    type TextTable,
  } from '$model/results/term-tables';
  import type { AreaResult } from '$model/results/verdict';
  import type { Site } from '$model/site/site';
  import { densityUnitOf } from '$model/site/standard';
  import { answer, api } from '../state/client';
  import { about } from '../state/drafts';
  import { Live } from '../state/live.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { site, area, onclose }: { site: Site; area: AreaResult; onclose: () => void } = $props();
  const calculation = new Live(
    () => ({ site, area }),
    (json) => answer(about(json, api.results.calculation.$post)),
  );
</script>

{#snippet laid({ headers, rows, total }: TextTable, label: string)}
  <table class="small" aria-label={label}>
    <thead>
      <tr>
        {#each headers as header, i (i)}<th class:number={i > 0}>{header}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each [...rows, total] as row, line (line)}
        <tr class:total={row === total}>
          {#each row as cell, i (i)}<td class:number={i > 0}>{cell}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/snippet}

<Dialog title="Calculation for {area.title}" large {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <div class="stack page" tabindex="0" aria-busy={calculation.stale}>
    {#if calculation.value}
      {@const [{ basis, exposureClass }, unit] = [calculation.value, densityUnitOf(site)]}
      <p>Shares are of the {exposureClass} limit. The figure is {BASIS_NAMES[basis]}.</p>
      {@render laid(termsTable(calculation.value, unit), 'Terms')}
      <p class="muted small">{TERMS_KEY}</p>
      {@render laid(plainTable(calculation.value, unit), 'OET 65')}
      <p class="muted small">{PLAIN_KEY}</p>
      <p>{differenceText(calculation.value)}</p>
    {:else if calculation.error}
      <Callout tone="bad">{calculation.error}</Callout>
    {/if}
  </div>
</Dialog>

<style>
  .page {
    flex: auto;
    padding: 16px;
    overflow: auto;
  }

  .total {
    font-weight: 600;
  }
</style>
