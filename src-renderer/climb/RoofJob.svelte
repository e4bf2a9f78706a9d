<!-- A job on a roof, on that roof's drawing: its zone, the way to it, and what stays over the limit under its plan. -->
<script lang="ts">
  import type { Job } from '$model/site/work';
  import PageImage from '../documents/PageImage.svelte';
  import { useApp } from '../state/app';
  import { api, outcome } from '../state/client';
  import { Live } from '../state/live.svelte';
  import { sentence } from '../state/messages.svelte';
  import Callout from '../ui/Callout.svelte';

  const { job }: { job: Job } = $props();
  const { results, session } = useApp();
  const drawing = new Live(
    () =>
      results.site && {
        site: results.site,
        options: { format: 'svg', document: 'roof', job, units: session.units } as const,
      },
    (json) => outcome(api.exports.preview.$post({ json })),
    () => job.id,
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<section aria-label="The roof" tabindex="0">
  {#if drawing.error}
    <Callout tone="bad">{sentence(`The roof cannot be drawn, as ${drawing.error}`)}</Callout>
  {:else if drawing.value}
    <PageImage svg={drawing.value.pages[0]!} label="The roof under the plan" isStale={drawing.stale} />
  {:else}
    <progress aria-label="Drawing the roof" aria-busy="true"></progress>
  {/if}
</section>

<style>
  section {
    flex: 1;
    padding: 12px;
    overflow: auto;
    background: var(--sunken);
  }
</style>
