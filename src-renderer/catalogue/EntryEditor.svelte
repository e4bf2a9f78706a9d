<script lang="ts">
  import type { AntennaEntry, CatalogueEntry, RadioEntry } from '$model/equipment/catalogue';
  import { hasGain } from '$model/equipment/equipment';
  import type { Form } from '../ui/binding';
  import Callout from '../ui/Callout.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import TextField from '../ui/TextField.svelte';
  import RadioEditor from './RadioEditor.svelte';
  import SpecFields from './SpecFields.svelte';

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
  </div>
  {#if !hasGain(antenna.target)}<Callout tone="warn">
      Its pattern states no gain. Enter it from the datasheet before use.
    </Callout>{/if}
  <SpecFields form={antenna} />
{/if}
