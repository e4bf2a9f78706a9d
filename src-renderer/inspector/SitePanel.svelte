<script lang="ts">
  import type { Site } from '$model/site';
  import { Plus } from '@lucide/svelte';
  import { addMast } from '../state/actions';
  import { useApp } from '../state/app';
  import PositionFields from '../ui/PositionFields.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';
  import { siteForm } from './forms';
  import NoteList from './NoteList.svelte';

  const { site }: { site: Site } = $props();
  const { editor, results } = useApp();
  const form = $derived(siteForm(editor, site));
  const notes = $derived(results.assessment.value?.notes.filter(({ kind }) => kind !== 'estimate') ?? []);
</script>

<Section title="Masts">
  {#if site.masts.length === 0}<p class="muted">
      Antennas go on a mast. Add one here, or place it with the Mast tool.
    </p>{/if}
  <button class:primary={site.masts.length === 0} onclick={() => addMast(editor)}><Plus />Add mast</button>
</Section>
{#if notes.length > 0}
  <Section title="Warnings"><NoteList {notes} /></Section>
{/if}
<Section title="Origin">
  <div class="fields">
    <PositionFields
      binding={{
        value: { latitude: site.latitude, longitude: site.longitude },
        set: (position, key) => form.update((draft) => Object.assign(draft, position), key),
      }}
    />
  </div>
</Section>
<Section title="Calculation">
  <div class="fields">
    <QuantityField
      label="Reflection factor"
      quantity="number"
      binding={form.field('reflection')}
      help="Multiplies power density everywhere: 1 in free space, 2.56 over ground, 4 for full reflection."
    />
    <TextField label="Notes" wide multiline binding={form.field('notes')} help="Printed on the site plan." />
  </div>
</Section>
