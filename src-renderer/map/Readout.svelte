<!-- The exposure under the pointer, and who causes most of it. -->
<script lang="ts">
  import { formatLength, formatPercent } from '$model/quantities/format';
  import { groundOf } from '$model/terrain/ground';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { about } from '../state/drafts';
  import { Live } from '../state/live.svelte';

  const MOST_SHARES = 3;

  const { view, editor, session, results } = useApp();
  const spot = new Live(
    () => results.shown && view.pointer && { site: results.shown, slice: results.slice, point: view.pointer },
    (json) => answer(about(json, api.results.spot.$post)),
    () => editor.id,
  );
  const atLeast = $derived(results.mayBeHigher ? 'at least ' : '');
</script>

{#if spot.value && spot.value.shares.length > 0}
  {@const { at, shares, public: forPublic, occupational } = spot.value}
  <section class="card small" aria-label="Under the pointer" aria-busy={spot.stale}>
    <p class="row">
      <span class="grow">Public limit</span><strong class:error={forPublic > 1}>
        {atLeast}{formatPercent(forPublic)}
      </strong>
    </p>
    <p class="row">
      <span class="grow">Occupational</span><strong class:error={occupational > 1}>
        {atLeast}{formatPercent(occupational)}
      </strong>
    </p>
    <p class="muted where">
      {results.slice.kind === 'height' ? 'At' : 'Worst at'}
      {formatLength(at[2] - ((editor.site && groundOf(editor.site)?.at(at[0], at[1])) ?? 0), session.units, 1)} above ground
    </p>
    {#each shares.slice(0, MOST_SHARES) as share (share.transmitterId)}
      <p class="row muted">
        <span class="grow ellipsis">{share.antenna} / {share.transmitter}</span>{formatPercent(share.public)}
      </p>
    {/each}
  </section>
{/if}

<style>
  section {
    width: 196px;
    padding: 6px 9px;
    font-variant-numeric: tabular-nums;
  }

  .where {
    margin-bottom: 3px;
    padding-bottom: 3px;
    border-bottom: 1px solid var(--rule);
  }
</style>
