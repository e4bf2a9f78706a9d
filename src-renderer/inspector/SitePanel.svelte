<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import { boxAround, cornersOf } from '$model/geometry/geometry';
  import { type Site } from '$model/site/site';
  import { standardName } from '$model/site/standard';
  import { addBuilding, addFence, addMast, addPlace } from '../state/actions';
  import { useApp } from '../state/app';
  import { siteForm } from '../state/forms';
  import Readings from '../survey/Readings.svelte';
  import Callout from '../ui/Callout.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';
  import CityFields from './CityFields.svelte';
  import Contacts from './Contacts.svelte';
  import MethodSection from './MethodSection.svelte';
  import Neighbours from './Neighbours.svelte';
  import NoteList from './NoteList.svelte';
  import Origin from './Origin.svelte';
  import Templates from './Templates.svelte';
  import TerrainSection from './TerrainSection.svelte';

  const { site }: { site: Site } = $props();
  const { editor, results, view } = useApp();
  const form = $derived(siteForm(editor, site));
  const exemption = $derived(results.assessment.value?.exemption);
  /** Of the doubts, only those that could change the verdict. */
  const notes = $derived([
    ...(results.verdict.value?.doubts.filter(({ kind, what }) => what && kind !== 'gap') ?? []),
    ...(results.assessment.value?.notes.filter(
      ({ kind, isDoubt }) => kind === 'gap' || (kind === 'warning' && !isDoubt),
    ) ?? []),
  ]);
</script>

<Section title="Masts">
  {#if site.masts.length === 0}<p class="muted">
      Antennas go on a mast. Add one here, or place it with the Mast tool.
    </p>{/if}
  <button class:primary={site.masts.length === 0} onclick={() => addMast(editor)}><Plus />Add mast</button>
  <Templates kind="mast" />
</Section>
{#if notes.length > 0}
  <Section title="Warnings">
    <NoteList {notes} />
    {#if site.missing.length > 0}
      <div class="stack" data-field={form.field('missing').key}>
        <button onclick={() => form.field('missing').set([])}>I have resolved the import's open questions</button>
      </div>
    {/if}
  </Section>
{/if}
<MethodSection {site} />
<Section title="Surroundings">
  <div class="row">
    <button class="grow" onclick={() => addBuilding(editor, cornersOf(boxAround([15, 0], 5)))}><Plus />Building</button>
    <button class="grow" onclick={() => addPlace(editor, [5, 0])}><Plus />Place</button>
    <button class="grow" onclick={() => addFence(editor, cornersOf(boxAround([0, 0], 5)))}><Plus />Fence</button>
  </div>
  <p class="muted small">You can also draw them on the map, and drop a plan or photo to lay underneath.</p>
  <CityFields />
</Section>
<TerrainSection {form} />
<Neighbours {site} />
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
<Contacts {site} />
<Readings {form} />
<Origin {form} />

<Section title="Notes">
  <div class="fields">
    <TextField label="Notes" bare wide multiline binding={form.field('notes')} help="Printed on the site plan." />
  </div>
</Section>
