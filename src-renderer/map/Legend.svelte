<!-- Says what the outlines are, and at which level, and lets the user choose. -->
<script lang="ts">
  import { LEVEL_IDS, LEVELS } from '$model/results/levels';
  import type { Site } from '$model/site/site';
  import { useApp } from '../state/app';
  import HeatScale from './HeatScale.svelte';
  import LevelPicker from './LevelPicker.svelte';

  const STATES = [
    ['existing', 'Existing'],
    ['proposed', 'Proposed'],
    ['both', 'Compare'],
  ] as const;

  const { site }: { site: Site } = $props();
  const { view, results } = useApp();
  const { zones } = results;
</script>

<section class="card stack small" aria-label="Legend">
  {#if results.hasProposal}
    <div class="row states" role="group" aria-label="State of the site">
      {#each STATES as [state, name] (state)}
        <button class="quiet grow" aria-pressed={view.scenario === state} onclick={() => (view.scenario = state)}>
          {name}
        </button>
      {/each}
    </div>
  {/if}
  <!-- Its choices follow the verdict. Outside a form, each change would have a browser's autofill read every field again. -->
  <form onsubmit={(event) => event.preventDefault()}><LevelPicker {site} /></form>
  {#if view.level.kind !== 'height'}
    <p class="muted">
      {view.level.kind === 'widest' ? 'With reflection where people can be' : "With the surface's reflection"}
    </p>
  {/if}
  <ul>
    {#each LEVEL_IDS as id (id)}
      <li class="row level-{id}">
        <span class="swatch"></span><span class="grow">{LEVELS[id].short}</span>
        {#if results.failure}
          <span class="error">unknown</span>
        {:else if zones.value?.isRough}
          <span class="muted" aria-busy="true">rough</span>
        {:else if zones.stale || !zones.value}
          <span class="muted" aria-busy="true">updating…</span>
        {:else if results.gaps.length > 0}
          <span class="error">incomplete</span>
        {:else if zones.value[id].length === 0 && results.verdict.stale}
          <span class="muted" aria-busy="true">updating…</span>
        {:else if zones.value[id].length === 0}
          <span class="muted">{results.mayBeHigher ? 'uncertain' : 'none here'}</span>
        {/if}
      </li>
    {/each}
    {#if results.hasProposal && view.scenario === 'both'}
      <li class="row">
        <span class="before"></span><span class="grow">Public, as it stands</span>
        {#if results.zonesBefore.value?.public.length === 0}<span class="muted" aria-busy={results.zonesBefore.stale}>
            none here
          </span>{/if}
      </li>
    {/if}
  </ul>
  {#if view.layers.heat}<HeatScale />{/if}
  <div class="row layers">
    <label class="row">
      <input type="checkbox" bind:checked={() => view.showsCircles(site), (on) => (view.layers.circles = on)} />Circles
    </label>
    <label class="row"><input type="checkbox" bind:checked={view.layers.heat} />Heat map</label>
    <label class="row"><input type="checkbox" bind:checked={view.layers.signs} />Signs</label>
  </div>
</section>

<style>
  section {
    gap: 5px;
    width: 226px;
    padding: 7px 8px;
  }

  form {
    display: contents;
  }

  .states {
    gap: 0;
  }

  .states button {
    justify-content: center;
    min-height: 24px;
    padding: 0;
  }

  .before {
    width: 20px;
    border-top: 2px dotted var(--text);
  }

  .layers {
    gap: 8px;
    white-space: nowrap;
  }

  label {
    gap: 4px;
  }

  input {
    margin: 0;
  }
</style>
