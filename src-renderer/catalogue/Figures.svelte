<script lang="ts" generics="Key extends FigureKey, Target extends Partial<Record<Key, number>>">
  import type { Binding, Form } from '../ui/binding';
  import QuantityField from '../ui/QuantityField.svelte';
  import { type FigureKey, FIGURES } from './figures';

  interface Props {
    form: Form<Target>;
    keys: readonly Key[];
    /** What holds for a figure that is left empty, where that is not the usual. */
    fallback?: (key: Key) => string | undefined;
  }

  const { form, keys, fallback }: Props = $props();
</script>

{#each keys as key (key)}
  {@const [label, quantity, placeholder, help] = FIGURES[key]}
  <QuantityField
    {label}
    {quantity}
    {help}
    placeholder={fallback?.(key) ?? placeholder}
    binding={form.field(key) as Binding<number | undefined>}
  />
{/each}
