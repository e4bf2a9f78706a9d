<script lang="ts">
  import { Copy, Trash2 } from '@lucide/svelte';
  import Callout from '../ui/Callout.svelte';
  import { applyRadioEntry, offPattern } from '$model/equipment/catalogue';
  import { gainFor } from '$model/equipment/equipment';
  import { figures, listed } from '$model/quantities/format';
  import { STATUS_WORDS } from '$model/site/scenarios';
  import type { Antenna, Transmitter } from '$model/site/site';
  import { CONTROL_NAMES } from '$model/site/work';
  import Figures from '../catalogue/Figures.svelte';
  import { duplicateParts, removeParts } from '../state/actions';
  import { useApp } from '../state/app';
  import { partForm } from '../state/forms';
  import IconButton from '../ui/IconButton.svelte';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import EntryPicker from './EntryPicker.svelte';
  import PowerFields from './PowerFields.svelte';

  const ERPS = [
    ['erpHorizontalW', 'Horizontal ERP'],
    ['erpVerticalW', 'Vertical ERP'],
  ] as const;
  /** FM, DAB and television. */
  const BROADCAST_MHZ = [
    [47, 108],
    [174, 240],
    [470, 694],
  ] as const;

  const { antenna, transmitter }: { antenna: Antenna; transmitter: Transmitter } = $props();
  const { editor, library } = useApp();
  const form = $derived(partForm(editor, transmitter));
  const antennaForm = $derived(partForm(editor, antenna));
  const isLicensedByErp = $derived(
    ERPS.some(([key]) => transmitter[key] !== undefined) ||
      BROADCAST_MHZ.some(([from, to]) => transmitter.frequencyMhz >= from && transmitter.frequencyMhz <= to),
  );
  const spacings = $derived(transmitter.radio?.channelSpacingsKhz ?? []);
</script>

<Section title="Transmitter {transmitter.name}">
  {#snippet actions()}
    <IconButton
      icon={Copy}
      label="Duplicate {transmitter.name}"
      onclick={() => duplicateParts(editor, [transmitter.id])}
    />
    <IconButton icon={Trash2} label="Delete {transmitter.name}" onclick={() => removeParts(editor, [transmitter.id])} />
  {/snippet}
  <div class="fields">
    <EntryPicker
      label="Radio"
      entries={library.radios}
      current={transmitter.radio?.name ?? ''}
      help="Sets the band, the highest power and the tolerance, and warns when the radio's limits are exceeded."
      onpick={(entry) => form.update((draft) => (entry ? applyRadioEntry(draft, entry) : (draft.radio = undefined)))}
    />
    <PowerFields {form} gainDbi={gainFor(antenna, transmitter)} />
    {#if isLicensedByErp}
      {#each ERPS as [key, label] (key)}
        <QuantityField
          {label}
          quantity="power"
          placeholder="none"
          binding={form.field(key)}
          help="As the licence states it. The two are added, and apply whatever the gain and the feeder loss."
        />
      {/each}
    {/if}
    {#if transmitter.massiveMimo}
      <p class="wide muted small">
        This factor is valid only with the panel's steering range and its traffic beam's gain.
      </p>
      <Figures form={antennaForm} keys={['steerSideDeg', 'trafficGainDbi', 'steerUpDeg', 'steerDownDeg']} />
    {/if}
  </div>
  {#if offPattern(antenna).includes(transmitter)}
    <Callout tone="warn">
      The antenna's pattern is for {listed([
        ...new Set(antenna.patterns.map(({ frequencyMhz }) => figures(frequencyMhz!))),
      ])} MHz, far from this frequency. Add a pattern for this band.
    </Callout>
  {/if}
  <details>
    <summary>Name, operator and more</summary>
    <div class="fields">
      <TextField label="Transmitter name" binding={form.field('name')} />
      <TextField
        label="Its operator"
        binding={form.field('operator')}
        help="Who holds the licence. Results are also added up by operator."
      />
      <SelectField label="Its status" binding={form.field('status')} options={optionsOf(STATUS_WORDS)} />
      <QuantityField
        label="Gain in this band"
        quantity="gain"
        placeholder="the antenna's"
        binding={form.field('gainDbi')}
        help="For an antenna whose gain differs from band to band."
      />
      <SelectField
        label="For maintenance"
        binding={form.field('control')}
        options={optionsOf(CONTROL_NAMES)}
        help="What a power-down plan may do to it."
      />
      {#if spacings.length > 0}
        <SelectField
          label="Channel spacing"
          binding={form.field('channelSpacingKhz')}
          options={[[undefined, 'Any'], ...spacings.map((khz) => [khz, `${khz} kHz`] as const)]}
          help="For the record. It does not change the exposure."
        />
      {/if}
    </div>
  </details>
</Section>
