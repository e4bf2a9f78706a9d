<script lang="ts">
  import { MODEL_NAMES, type Site } from '$model/site';
  import { Plus } from '@lucide/svelte';
  import { standardName } from '$model/standard';
  import { addMast } from '../state/actions';
  import { useApp } from '../state/app';
  import Callout from '../ui/Callout.svelte';
  import { optionsOf } from '../ui/options';
  import PositionFields from '../ui/PositionFields.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { siteForm } from './forms';
  import NoteList from './NoteList.svelte';

  const { site }: { site: Site } = $props();
  const { editor, results, view } = useApp();
  const form = $derived(siteForm(editor, site));
  const exemption = $derived(results.assessment.value?.exemption);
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
<Section title="Limits">
  <p class="muted small">{standardName(site)}</p>
  {#if exemption && site.masts.length > 0}
    <div aria-busy={results.assessment.stale}>
      <Callout tone="plain">
        The FCC exemption from routine evaluation <strong>{exemption.applies ? 'applies' : 'does not apply'}</strong>: {exemption.reason}.
        It says nothing of people on the mast.
      </Callout>
    </div>
  {/if}
  <button onclick={() => (view.dialog = 'standard')}>
    {site.customStandard ? 'Edit my own limits…' : 'Use my own limits…'}
  </button>
</Section>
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
    <SelectField
      label="Exposure model"
      wide
      binding={form.field('model')}
      options={optionsOf(MODEL_NAMES)}
      help="Circles need only the gain. Patterns follow each antenna's beam and size, and give much smaller zones."
    />
    <QuantityField
      label="Reflection factor"
      quantity="number"
      binding={form.field('reflection')}
      help="Multiplies power density everywhere: 1 in free space, 2.56 over ground, 4 for full reflection."
    />
    <TextField label="Notes" wide multiline binding={form.field('notes')} help="Printed on the site plan." />
  </div>
</Section>
