<!-- A number that shows its unit and takes any other. Where it has a placeholder, it may be left empty. -->
<script lang="ts" generics="T extends number | undefined">
  import type { ComponentProps } from 'svelte';
  import { figures, formatLength, LENGTH_UNITS } from '$model/quantities/format';
  import { parseQuantity, type Quantity, unitsOf } from '$model/quantities/units';
  import { useApp } from '../state/app';
  import Field from './Field.svelte';

  type Props = Omit<ComponentProps<typeof Field<T>>, 'format' | 'parse'> & { quantity: Quantity };

  const { quantity, ...props }: Props = $props();
  const { session } = useApp();
  const unit = $derived(
    quantity === 'length' ? LENGTH_UNITS[session.units].unit : quantity === 'fraction' ? '%' : unitsOf(quantity)[0]!,
  );

  function format(value: T): string {
    if (value === undefined) return '';
    if (quantity === 'length') return formatLength(value, session.units, LENGTH_UNITS[session.units].decimals);
    return `${figures(quantity === 'fraction' ? value * 100 : value, 7)}${unit === '°' ? '' : ' '}${unit}`.trim();
  }

  function parse(text: string): T {
    if (props.placeholder !== undefined && text.trim() === '') return undefined as T;
    const value = parseQuantity(quantity, text, { unit });
    if (quantity === 'fraction' && value > 0 && value <= 0.01 && !text.includes('%')) {
      throw new Error(`unclear: write ${figures(value * 100)} % or ${figures(value * 10_000)} %`);
    }
    return value as T;
  }
</script>

<Field {...props} {format} {parse} />
