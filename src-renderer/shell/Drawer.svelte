<!-- What opens under the map: the elevation, or the table of equipment. -->
<script lang="ts">
  import { ChevronDown, ChevronUp } from '@lucide/svelte';
  import type { Site } from '$model/site/site';
  import Elevation from '../elevation/Elevation.svelte';
  import { useApp } from '../state/app';

  const NAMES = [
    ['elevation', 'Elevation'],
    ['equipment', 'Equipment'],
  ] as const;

  const { site }: { site: Site } = $props();
  const { view, editor } = useApp();
</script>

<section aria-label={view.drawer === 'equipment' ? 'Equipment' : 'Elevation'} class:open={view.drawer}>
  <div class="row bar small">
    {#each NAMES as [drawer, name] (drawer)}
      <button class="quiet" aria-expanded={view.drawer === drawer} onclick={() => view.toggleDrawer(drawer)}>
        {#if view.drawer === drawer}<ChevronDown />{:else}<ChevronUp />{/if}<strong>{name}</strong>
      </button>
    {/each}
  </div>
  {#if view.drawer === 'elevation'}
    <Elevation {site} />
  {:else if view.drawer === 'equipment'}
    {#await import('../table/EquipmentTable.svelte') then { default: Table }}{#key editor.id}<Table />{/key}{/await}
  {/if}
</section>

<style>
  /* Each view puts its own controls beside the buttons, and itself under both. */
  section {
    display: grid;
    flex: none;
    grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
    align-items: stretch;
    border-top: 1px solid var(--rule);
  }

  .open {
    height: 40%;
  }

  .bar {
    gap: 0;
    padding: 3px 8px 3px 2px;
  }

  section > :global(:nth-child(3)) {
    grid-column: 1 / -1;
  }
</style>
