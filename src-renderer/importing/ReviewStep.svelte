<script lang="ts">
  import type { Binding } from '../ui/binding';
  import type { TablePreview } from '$api';
  import { sum } from '$model/geometry/geometry';
  import type { Corrections } from '$model/input/review';
  import { listed, plural } from '$model/quantities/format';
  import SitesMap from '../portfolio/SitesMap.svelte';
  import Callout from '../ui/Callout.svelte';
  import Matches from './Matches.svelte';

  const { preview, corrections }: { preview: TablePreview; corrections: Binding<Corrections> } = $props();
  const { sites, review, badRows, badRowCount, rowWarnings, unusedColumns } = $derived(preview);
  const open = $derived([...preview.questions, ...preview.columnQuestions].filter(({ answered }) => !answered));
  const count = (outcome: string): number => sites.filter((site) => site.outcome === outcome).length;
</script>

<div class="review">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <section class="stack" aria-label="What would be stored" tabindex="0">
    <p>
      <strong>
        {plural(sites.length, 'site')} with {plural(sum(sites.map(({ transmitters }) => transmitters)), 'transmitter')}:
      </strong>
      {count('new')} new, {count('changed')} changed, {count('unchanged')} unchanged. Nothing is stored yet.
    </p>
    {#if badRowCount > 0}
      <Callout tone="bad">
        <strong>{plural(badRowCount, 'row')} cannot be read.</strong> A site that loses one is marked incomplete.
        <ul>
          {#each badRows as row, i (i)}<li>{row}</li>{/each}
        </ul>
        {#if badRowCount > badRows.length}The command line lists them all.{/if}
      </Callout>
    {/if}
    {#if open.length > 0}
      <Callout tone="bad">
        <strong>{plural(open.length, 'question')} left open</strong>, about {listed(
          open.map(({ column }) => column),
          8,
        )}. The sites concerned are marked incomplete until you import again with an answer.
      </Callout>
    {/if}
    {#each rowWarnings as warning, i (i)}<Callout tone="warn">{warning}</Callout>{/each}
    {#if unusedColumns.length > 0}<Callout tone="plain">Not used: {listed(unusedColumns, 8)}.</Callout>{/if}
    {#if review.length > 0}<Matches {preview} {corrections} />{/if}
  </section>
  <SitesMap pins={sites.map((site) => ({ ...site, tone: 'plain' }))} />
</div>

<style>
  .review {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  section {
    width: 46%;
    padding: 12px 16px;
    overflow: auto;
    border-right: 1px solid var(--rule);
  }
</style>
