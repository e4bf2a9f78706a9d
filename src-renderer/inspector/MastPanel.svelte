<script lang="ts">
  import type { Mast } from '$model/site';
  import { Plus } from '@lucide/svelte';
  import { addAntenna } from '../state/actions';
  import { useApp } from '../state/app';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import { partForm } from './forms';
  import OffsetFields from './OffsetFields.svelte';

  const { mast }: { mast: Mast } = $props();
  const { editor } = useApp();
  const form = $derived(partForm(editor, mast));
</script>

<Section title="Structure">
  <div class="fields">
    <QuantityField
      label="Height"
      quantity="length"
      binding={form.field('heightM')}
      help="Length of the structure, from its foot to its top."
    />
    <QuantityField
      label="Foot above ground"
      quantity="length"
      binding={form.field('baseM')}
      help="Height of the mast's foot, as on a roof."
    />
    <OffsetFields east={form.field('eastM')} north={form.field('northM')} from="origin" />
  </div>
</Section>
<Section title="Antennas">
  {#if mast.antennas.length === 0}<p class="muted">This mast carries no antenna yet.</p>{/if}
  <button class:primary={mast.antennas.length === 0} onclick={() => addAntenna(editor, mast)}>
    <Plus />Add antenna
  </button>
</Section>
