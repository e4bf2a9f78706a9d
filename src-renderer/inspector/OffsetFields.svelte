<script lang="ts">
  import type { Binding } from '../ui/binding';
  import QuantityField from '../ui/QuantityField.svelte';

  const { east, north, from }: { east: Binding<number>; north: Binding<number>; from: 'origin' | 'mast' } = $props();
  const reference = $derived(from === 'origin' ? "the site's origin" : "the mast's axis");
</script>

<QuantityField label="East of {from}" quantity="length" binding={east} help="From {reference}. West is negative." />
<QuantityField label="North of {from}" quantity="length" binding={north} help="From {reference}. South is negative." />
