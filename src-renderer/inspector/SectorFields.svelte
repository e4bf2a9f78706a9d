<script lang="ts" module>
  import type { SectorPlan } from '../state/sectors';

  /** The next mast is likely to get the same. */
  const chosen = $state<Omit<SectorPlan, 'entry' | 'heightM'> & { entryId?: string }>({
    bands: [],
    powerW: null,
    azimuthDeg: 0,
    status: 'existing',
  });
</script>

<script lang="ts">
  import { modelName } from '$model/equipment/catalogue';
  import { isDirectional } from '$model/equipment/equipment';
  import { figures, formatBand } from '$model/quantities/format';
  import { STATUS_WORDS } from '$model/site/scenarios';
  import type { Mast } from '$model/site/site';
  import { parseBand, parseQuantity } from '$model/quantities/units';
  import { useApp } from '../state/app';
  import { addSectors, freeHeightM } from '../state/sectors';
  import { formFor } from '../ui/binding';
  import Field from '../ui/Field.svelte';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const { mast, onclose }: { mast: Mast; onclose: () => void } = $props();
  const { editor, library, messages } = useApp();
  const entries = $derived(library.antennas.filter(({ type }) => isDirectional(type) && type !== 'dish'));
  const entry = $derived(entries.find(({ id }) => id === chosen.entryId));
  const form = $derived(formFor({ ...chosen }, (recipe) => recipe(chosen)));
  let typedM = $state<number>();
  const heightM = $derived(typedM ?? (entry ? freeHeightM(mast, entry) : mast.heightM));

  function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    if (event.currentTarget.querySelector('[aria-invalid=true]')) return;
    void messages.attempt('add the sectors', () => {
      addSectors(editor, mast, { ...$state.snapshot(chosen), entry: entry!, heightM });
      onclose();
    });
  }
</script>

<form
  class="fields"
  aria-label="Three sectors"
  {onsubmit}
  {@attach (element) => element.querySelector('select')!.focus()}
>
  <SelectField
    label="Sector antenna"
    wide
    binding={form.field('entryId')}
    options={[[undefined, 'Choose from the catalogue…'], ...entries.map((each) => [each.id, modelName(each)] as const)]}
  />
  {#if !entry?.transmitters}
    <Field
      label="Bands"
      placeholder="800, 1800, 2100"
      binding={form.field('bands')}
      format={(bands) => bands.map((band) => formatBand(band).replace(' MHz', '')).join(', ')}
      parse={(text) =>
        text
          .split(/, |;|,(?=\d{3})|,$/)
          .filter((each) => each.trim())
          .map((each) => parseBand(each))}
      help="In MHz, with commas between them. Each becomes a transmitter in every sector."
    />
    <Field
      label="Power in each"
      placeholder="unknown"
      binding={form.field('powerW')}
      format={(watts) => (watts === null ? '' : `${figures(watts, 6)} W`)}
      parse={(text) => (text.trim() ? parseQuantity('power', text, { unit: 'W' }) : null)}
      help="At the connector, for one band in one sector. The table sets them one by one."
    />
  {/if}
  <SelectField label="Status of the sectors" binding={form.field('status')} options={optionsOf(STATUS_WORDS)} />
  <QuantityField
    label="First azimuth"
    quantity="bearing"
    binding={form.field('azimuthDeg')}
    help="The others follow at 120° and 240° from it."
  />
  <QuantityField
    label="Height on mast"
    quantity="length"
    binding={{ value: heightM, set: (metres) => (typedM = metres) }}
  />
  <div class="row wide">
    <button class="primary grow" disabled={!entry || (!entry.transmitters && chosen.bands.length === 0)}>
      Add them
    </button>
    <button type="button" onclick={onclose}>Cancel</button>
  </div>
</form>
