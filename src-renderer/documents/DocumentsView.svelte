<script lang="ts">
  import { useApp } from '../state/app';
  import Calculator from './Calculator.svelte';
  import { KINDS } from './kinds';
  import SiteDocument from './SiteDocument.svelte';

  const { view, editor, results } = useApp();
  const kind = $derived(editor.site && KINDS[view.document]);
</script>

<nav class="stack" aria-label="Documents">
  <h2 class="muted small">Of this site</h2>
  {#each Object.entries(KINDS) as [id, { name }] (id)}
    <button
      class="quiet"
      disabled={!editor.site}
      aria-current={kind !== undefined && view.document === id}
      onclick={() => (view.document = id)}
    >
      {name}
    </button>
  {/each}
  <h2 class="muted small">With no site</h2>
  <button class="quiet" aria-current={!kind} onclick={() => (view.document = 'calculator')}>Quick calculator</button>
</nav>
{#if !kind}
  <Calculator />
{:else if results.site}
  <SiteDocument site={results.site} {kind} />
{/if}

<style>
  nav {
    flex: none;
    gap: 1px;
    width: 232px;
    padding: 0 6px;
    border-right: 1px solid var(--rule);
  }

  h2 {
    padding: 12px 10px 4px;
  }

  button {
    justify-content: start;
  }
</style>
