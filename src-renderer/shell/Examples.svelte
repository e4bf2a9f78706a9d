<script lang="ts">
  import { EXAMPLE_IDS, EXAMPLES } from '$model/site/examples';
  import { useApp } from '../state/app';
  import Section from '../ui/Section.svelte';

  const { library, view } = useApp();
</script>

<Section title="Or open an example">
  {#each EXAMPLE_IDS as id (id)}
    <button onclick={() => ((view.newSite = undefined), library.addExample(id))}>
      <strong>{EXAMPLES[id].title}</strong>
      <span class="muted small">{EXAMPLES[id].summary}</span>
    </button>
  {/each}
</Section>

<style>
  button {
    flex-direction: column;
    align-items: start;
    gap: 0;
    padding: 8px 10px;
    text-align: left;
  }
</style>
