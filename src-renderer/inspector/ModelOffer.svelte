<!-- Under the circle model, all that is known of an antenna's beam goes unused. -->
<script lang="ts">
  import type { Antenna } from '$model/site/site';
  import { useApp } from '../state/app';
  import Callout from '../ui/Callout.svelte';

  const { antenna }: { antenna: Antenna } = $props();
  const { editor } = useApp();
  const { type, patterns, bays = 1, verticalBeamwidthDeg } = $derived(antenna);
  const hasBeam = $derived(
    patterns.length > 0 || bays > 1 || verticalBeamwidthDeg !== undefined || type === 'panel' || type === 'dish',
  );
</script>

{#if hasBeam && editor.site?.model === 'circle'}
  <Callout tone="plain">
    This site takes every antenna at its peak gain all round. The pattern model uses this one's beam, and gives smaller
    zones.
    <div class="row offer">
      <button onclick={() => editor.edit('Use the pattern model', (site) => (site.model = 'pattern'))}>
        Use the pattern model
      </button>
    </div>
  </Callout>
{/if}

<style>
  .offer {
    margin-top: 6px;
  }
</style>
