<script lang="ts">
  import type { AntennaEntry, CatalogueEntry, RadioEntry } from '$model/catalogue';
  import { ANTENNA_TYPE_NAMES } from '$model/equipment';
  import type { Form } from '../ui/binding';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import RadioEditor from './RadioEditor.svelte';

  const { form }: { form: Form<CatalogueEntry> } = $props();
</script>

<div class="fields">
  <TextField label="Name" binding={form.field('name')} />
  <TextField label="Description" binding={form.field('description')} />
</div>
{#if form.target.kind === 'radio'}
  <RadioEditor form={form as Form<RadioEntry>} />
{:else}
  {@const antenna = form as Form<AntennaEntry>}
  <div class="fields">
    <QuantityField
      label="Gain"
      quantity="gain"
      binding={antenna.field('gainDbi')}
      placeholder="from pattern"
      help="Peak gain, in dBi or dBd."
    />
    <SelectField label="Type" binding={antenna.field('type')} options={optionsOf(ANTENNA_TYPE_NAMES)} />
  </div>
{/if}
