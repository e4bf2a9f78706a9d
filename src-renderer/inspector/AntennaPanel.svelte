<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import { type AntennaEntry, applyAntennaEntry, fitFrequencies } from '$model/equipment/catalogue';
  import { formatBand } from '$model/quantities/format';
  import { round } from '$model/quantities/numbers';
  import type { Antenna } from '$model/site/site';
  import SpecFields from '../catalogue/SpecFields.svelte';
  import PlanJobButton from '../climb/PlanJobButton.svelte';
  import { addTransmitter, setAntennaHeight } from '../state/actions';
  import { useApp } from '../state/app';
  import { partForm } from '../state/forms';
  import CheckField from '../ui/CheckField.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import AntennaResults from './AntennaResults.svelte';
  import EntryPicker from './EntryPicker.svelte';
  import NoteList from './NoteList.svelte';
  import OffsetFields from './OffsetFields.svelte';
  import ShapeFields from './ShapeFields.svelte';
  import SharedFields from './SharedFields.svelte';
  import TransmitterPanel from './TransmitterPanel.svelte';

  const { antenna }: { antenna: Antenna } = $props();
  const { editor, library, messages, results } = useApp();
  const form = $derived(partForm(editor, antenna));
  const baseM = $derived(editor.site!.masts.find(({ id }) => id === editor.selected?.ownerId)?.baseM ?? 0);
  const estimates = $derived(
    results.assessment.value?.notes.filter(({ kind, partId }) => kind === 'estimate' && partId === antenna.id) ?? [],
  );

  /** Changes the antenna, and moves its transmitters to bands that it is then made for. */
  function refit(change?: (draft: Antenna) => void): void {
    let moved: string[] = [];
    form.update((draft) => {
      change?.(draft);
      moved = fitFrequencies(draft).map((transmitter) => `${transmitter.name} to ${formatBand(transmitter)}`);
    });
    if (moved.length > 0) messages.done(`Set ${moved.join(', ')}, to fit the antenna.`);
  }

  function setHeight(heightM: number, mergeKey?: string): void {
    form.update((draft) => setAntennaHeight(draft, round(heightM, 6)), mergeKey);
  }

  function pick(entry?: AntennaEntry): void {
    if (entry) refit((draft) => applyAntennaEntry(draft, entry));
    else form.field('model').set('');
  }
</script>

<AntennaResults {antenna}>
  <Section title="Antenna">
    <div class="fields">
      <EntryPicker
        label="Model"
        entries={library.antennas}
        current={antenna.model}
        help="Its figures are copied here. Later changes to the catalogue leave this site alone."
        onpick={pick}
      />
      <QuantityField
        label="Height on mast"
        quantity="length"
        binding={{ ...form.field('heightM'), set: setHeight }}
        help="Of the antenna's centre, above the mast's foot."
      />
      <QuantityField
        label="Above ground"
        quantity="length"
        binding={{ value: baseM + antenna.heightM, set: (metres, mergeKey) => setHeight(metres - baseM, mergeKey) }}
        help="The same height, with that of the mast's foot added."
      />
      <QuantityField
        label="Gain"
        quantity="gain"
        binding={form.field('gainDbi')}
        placeholder={antenna.bands?.length ? 'by band' : 'from pattern'}
        help="Peak gain, in dBi or dBd. It overrides the gain in a pattern file."
      />
      <QuantityField
        label="Azimuth"
        quantity="bearing"
        binding={form.field('azimuthDeg')}
        help="Where it points, clockwise from true north."
      />
      <QuantityField
        label="Downtilt"
        quantity="angle"
        binding={form.field('downtiltDeg')}
        help="Mechanical tilt. Positive points down."
      />
      <SharedFields parts={editor.allSelected} />
    </div>
    <details>
      <summary>Mounting</summary>
      <div class="fields">
        <OffsetFields east={form.field('eastM')} north={form.field('northM')} from="mast" />
        <CheckField
          label="It is indoors"
          binding={form.field('indoor')}
          help="For an antenna that is meant to be inside its building. No wall shields people in that building from it."
        />
      </div>
    </details>
    <details>
      <summary>
        Pattern and size{#if estimates.length > 0}<span class="tag">estimated</span>{/if}
      </summary>
      <div class="stack">
        <NoteList notes={estimates} />
        <SpecFields {form} onpatterns={() => refit()}>
          {#snippet shapeFields()}<ShapeFields {form} />{/snippet}
        </SpecFields>
      </div>
    </details>
  </Section>
  {#each antenna.transmitters as transmitter (transmitter.id)}
    <TransmitterPanel {antenna} {transmitter} />
  {/each}
  <div class="stack add">
    <button onclick={() => addTransmitter(editor, antenna)}><Plus />Add transmitter</button>
    <PlanJobButton targetId={antenna.id} label="Plan work on this antenna" />
  </div>
</AntennaResults>

<style>
  .add {
    padding: 10px 12px;
  }
</style>
