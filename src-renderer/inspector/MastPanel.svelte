<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import type { Mast } from '$model/site/site';
  import { roofAt } from '$model/site/surroundings';
  import PlanJobButton from '../climb/PlanJobButton.svelte';
  import { addAntenna, addWorkZone } from '../state/actions';
  import { useApp } from '../state/app';
  import { partForm } from '../state/forms';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import MastOffers from './MastOffers.svelte';
  import NoteList from './NoteList.svelte';
  import OffsetFields from './OffsetFields.svelte';
  import SectorFields from './SectorFields.svelte';
  import SharedFields from './SharedFields.svelte';
  import Templates from './Templates.svelte';

  const { mast }: { mast: Mast } = $props();
  const { editor, results, view } = useApp();
  const form = $derived(partForm(editor, mast));
  const roof = $derived(roofAt(editor.site!.buildings, [mast.eastM, mast.northM]));
  const IS_ANTENNA = { '': undefined, yes: true, no: false };
  const notes = $derived(results.assessment.value?.notes.filter(({ partId }) => partId === mast.id) ?? []);
  const doubts = $derived(results.maintenance.value?.masts.find(({ mastId }) => mastId === mast.id)?.doubts ?? []);
</script>

<Section title="Structure">
  {#if mast.neighbour}<p class="muted">
      It belongs to {mast.neighbour}, and came with this site's file because it is near.
    </p>{/if}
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
    {#if roof}
      <SelectField
        label="Stands on"
        wide
        binding={{ value: mast.baseM, set: form.field('baseM').set }}
        options={[
          ...new Map([
            [mast.baseM, 'Its own level'],
            [0, 'The ground'],
            [roof.heightM, `The roof of ${roof.name}`],
          ]),
        ]}
      />
    {/if}
    <OffsetFields east={form.field('eastM')} north={form.field('northM')} from="origin" />
  </div>
  <MastOffers {mast} />
  <NoteList {notes} />
</Section>
<Section title="Antennas">
  <div class="fields"><SharedFields parts={editor.allSelected} /></div>
  {#if mast.antennas.length === 0}<p class="muted">This mast carries no antenna yet.</p>{/if}
  <button class:primary={mast.antennas.length === 0} onclick={() => addAntenna(editor, mast)}>
    <Plus />Add antenna
  </button>
  {#if view.sectorsOn === mast.id}
    <SectorFields {mast} onclose={() => (view.sectorsOn = undefined)} />
  {:else}
    <button onclick={() => (view.sectorsOn = mast.id)}><Plus />Add three sectors</button>
  {/if}
  <Templates kind="antenna" />
</Section>
<Section title="Climbing">
  {#if doubts.length > 0}
    <div class="stack" aria-busy={results.maintenance.stale}>
      <strong class="error">Do not climb until these inputs are resolved:</strong>
      <NoteList notes={doubts} />
    </div>
  {/if}
  <div class="fields">
    <QuantityField
      label="Ladder off the axis"
      quantity="length"
      binding={form.field('ladderOffsetM')}
      help="Zero climbs the axis itself."
    />
    <QuantityField
      label="Bearing of the ladder"
      quantity="bearing"
      binding={form.field('ladderBearingDeg')}
      help="The bearing of the ladder from the axis."
    />
    <SelectField
      label="The mast itself radiates"
      wide
      binding={{
        key: form.field('isAntenna').key,
        value: mast.isAntenna === undefined ? '' : mast.isAntenna ? 'yes' : 'no',
        set: (answer: keyof typeof IS_ANTENNA) => form.field('isAntenna').set(IS_ANTENNA[answer]),
      }}
      options={[
        ['', 'Decide from its frequencies'],
        ['yes', 'Yes, as an AM tower does'],
        ['no', 'No'],
      ]}
      help="A mast that is itself the antenna is never climbed live. One with a transmitter below 3 MHz is taken to be."
    />
    <button onclick={() => addWorkZone(editor, mast)}><Plus />Work zone</button>
    <PlanJobButton targetId={mast.id} label="Plan a climb" />
  </div>
</Section>
