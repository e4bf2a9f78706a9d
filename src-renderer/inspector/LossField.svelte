<!-- The loss through a building's walls or roof: picked by material, or typed. -->
<script lang="ts">
  import { type Building, MATERIALS } from '$model/site/surroundings';
  import type { Form } from '../ui/binding';
  import QuantityField from '../ui/QuantityField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const { form, field, help }: { form: Form<Building>; field: keyof typeof MATERIALS; help: string } = $props();
  const part = $derived(field === 'wallLossDb' ? 'Wall' : 'Roof');
  const binding = $derived(form.field(field));
  const options = $derived([
    ...new Map<number | undefined, string>([[undefined, 'Not stated'], ...MATERIALS[field]]),
    ...(binding.value === undefined || MATERIALS[field].some(([lossDb]) => lossDb === binding.value)
      ? []
      : [[binding.value, 'My own figure'] as const]),
  ]);
</script>

<div class="wide">
  <SelectField label="{part} material" {binding} {options} {help} />
  <QuantityField label="{part} loss" quantity="decibels" placeholder="0 dB" {binding} {help} />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 76px;
    gap: 8px;
  }
</style>
