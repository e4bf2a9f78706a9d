<script lang="ts">
  import type { Fix } from '$api';
  import type { AreaResult } from '$model/results/verdict';
  import type { Site } from '$model/site/site';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { about } from '../state/drafts';
  import { Live } from '../state/live.svelte';
  import Callout from '../ui/Callout.svelte';
  import Section from '../ui/Section.svelte';

  const { site, area }: { site: Site; area: AreaResult } = $props();
  const { editor, session, results, messages } = useApp();
  const areaId = $derived(area.id);
  const fixes = new Live(
    () => (editor.isPreviewing ? undefined : { site, areaId, units: session.units }),
    (json, signal) => answer(about(json, api.results.fixes.$post, signal)),
    () => areaId,
  );

  function apply({ title, changed }: Fix): void {
    void messages.attempt('apply the fix', () =>
      editor.edit(title, (draft) => {
        // What was computed also holds the neighbours' parts, which are not this site's to keep.
        draft.masts = draft.masts.map((mast) => changed.masts.find(({ id }) => id === mast.id) ?? mast);
        draft.fences = changed.fences.filter(
          ({ id, neighbour }) => !neighbour || draft.fences.some((own) => own.id === id),
        );
      }),
    );
  }
</script>

<Section title="What would fix {area.title}">
  {#if fixes.error}
    <Callout tone="bad">{fixes.error}</Callout>
  {:else if !fixes.value || fixes.stale}
    <progress aria-label="Looking for fixes" aria-busy="true"></progress>
  {:else}
    {#each fixes.value as fix (fix.kind)}
      <div class="fix">
        <div class="row">
          <strong class="grow">{fix.title}</strong>
          <button aria-label="Apply: {fix.title}" onclick={() => apply(fix)}>Apply</button>
        </div>
        <p class="muted small">{fix.details.join(' ')}</p>
        <p class="muted small">Then: {fix.outcome}.</p>
      </div>
    {:else}
      <p class="muted">
        {results.gaps.length > 0
          ? 'Fixes are offered once every transmitter can be computed.'
          : "No change to this site's heights, azimuths, tilts, powers or fences was found that brings it within the limit."}
      </p>
    {/each}
  {/if}
</Section>

<style>
  .fix {
    padding: 6px 8px;
    border: 1px solid var(--rule);
    border-radius: 6px;
  }
</style>
