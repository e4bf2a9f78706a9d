<!-- All that decides how much power reaches the antenna, and at what frequency. -->
<script lang="ts">
  import { figures, formatBand } from '$model/quantities/format';
  import { type Band, MODE_DUTIES, parseBand, parsePower } from '$model/quantities/units';
  import type { Transmitter } from '$model/site/site';
  import type { Form } from '../ui/binding';
  import Field from '../ui/Field.svelte';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const { form, gainDbi }: { form: Form<Transmitter>; gainDbi: number } = $props();
  const modes = Object.entries(MODE_DUTIES);
  let picked = $state('');
  const mode = $derived(
    form.target.massiveMimo
      ? 'Massive MIMO'
      : (modes.find(([name, duty]) => name === picked && duty === form.target.duty)?.[0] ?? ''),
  );
  const hasErp = $derived((form.target.erpHorizontalW ?? form.target.erpVerticalW) !== undefined);

  function setBand({ frequencyMhz, frequencyMaxMhz }: Band, mergeKey?: string): void {
    form.update((draft) => Object.assign(draft, { frequencyMhz, frequencyMaxMhz }), mergeKey);
  }

  function setMode(name: string): void {
    picked = name;
    const duty = modes.find(([known]) => known === name)?.[1];
    const massiveMimo = name === 'Massive MIMO' || undefined;
    form.update((draft) =>
      Object.assign(draft, { massiveMimo }, duty && { duty, keying: massiveMimo ? 'fast' : 'slow' }),
    );
  }
</script>

<Field
  label="Frequency"
  binding={{ value: form.target as Band, set: setBand, key: form.field('frequencyMhz').key }}
  format={formatBand}
  parse={parseBand}
  help="One frequency, or a band such as 216-220, which is assessed at its strictest frequency."
/>
<Field
  label="Power"
  binding={form.field('powerW')}
  placeholder={hasErp ? 'from the ERP' : 'unknown'}
  format={(watts) => (watts === null ? '' : `${figures(watts, 6)} W`)}
  parse={(text) => (text.trim() ? parsePower(text, gainDbi, form.target.lossDb) : null)}
  help="At the connector: 10 W, 40 dBm. Add ERP or EIRP to convert with the gain and loss as they now stand."
/>
<QuantityField
  label="Tolerance"
  quantity="decibels"
  binding={form.field('toleranceDb')}
  help="How far the real power may be above the nominal one. It is added."
/>
<QuantityField
  label="Feeder loss"
  quantity="decibels"
  binding={form.field('lossDb')}
  help="Lost in cables and combiners between the connector and the antenna."
/>
<div class="wide thirds" style:--thirds="3fr 2fr 2fr">
  <SelectField
    label="Mode"
    binding={{ value: mode, set: setMode }}
    options={[['', 'Pick…'], ...modes.map(([name]) => [name, name] as const)]}
    help="Sets the duty that is usual for a mode. Massive MIMO's 25 % already includes the TDD share."
  />
  <QuantityField
    label="Duty"
    quantity="fraction"
    binding={form.field('duty')}
    help="Mean power as a share of full power, over the standard's averaging time."
  />
  <QuantityField
    label="Count"
    quantity="number"
    binding={form.field('count')}
    help="How many equal transmitters or carriers this stands for."
  />
</div>
{#if form.target.duty < 1}
  <SelectField
    label="Keying"
    wide
    binding={form.field('keying')}
    options={optionsOf({ slow: 'Slow: it may come as one burst', fast: 'Fast, as with TDD' })}
    help="A climber's timed stay counts a slow transmitter at its full keyed power."
  />
{/if}
