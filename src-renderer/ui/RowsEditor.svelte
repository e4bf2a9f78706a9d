<!-- A table of frequency bands, each with some numbers. There is always at least one. -->
<script lang="ts" generics="Key extends string, Row extends Record<Key | 'fromMhz' | 'toMhz', number>">
  import { Plus, Trash2 } from '@lucide/svelte';
  import type { Quantity } from '$model/quantities/units';
  import type { Binding } from './binding';
  import IconButton from './IconButton.svelte';
  import QuantityField from './QuantityField.svelte';

  interface Props {
    noun: string;
    binding: Binding<Row[]>;
    columns: [key: Key, title: string, quantity: Quantity][];
  }

  const { noun, binding, columns }: Props = $props();
  const rows = $derived(binding.value);

  function set(index: number, key: Key, value: number, mergeKey?: string): void {
    const row = { ...rows[index]!, [key]: value };
    // A band is typed from its lower end, which may for the moment pass its upper end.
    if (key === 'fromMhz' && value >= row.toMhz) Object.assign(row, { toMhz: value + 1 });
    binding.set(
      rows.map((other, i) => (i === index ? row : other)),
      mergeKey,
    );
  }

  function add(): void {
    const last = rows.at(-1)!;
    binding.set([...rows, { ...last, fromMhz: last.toMhz, toMhz: last.toMhz + 1 }]);
  }
</script>

<table>
  <thead>
    <tr>
      {#each columns as [key, title] (key)}<th>{title}</th>{/each}
      <th><span class="visually-hidden">Remove</span></th>
    </tr>
  </thead>
  <tbody>
    {#each rows as row, i (i)}
      <tr>
        {#each columns as [key, title, quantity] (key)}
          <td>
            <QuantityField
              bare
              label="{title}, {noun} {i + 1}"
              {quantity}
              binding={{ value: row[key] as number, set: (value, mergeKey) => set(i, key, value, mergeKey) }}
            />
          </td>
        {/each}
        <td>
          <IconButton
            icon={Trash2}
            label="Remove {noun} {i + 1}"
            disabled={rows.length === 1}
            onclick={() => binding.set(rows.filter((other) => other !== row))}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>
<div><button onclick={add}><Plus />Add {noun}</button></div>

<style>
  th,
  td {
    padding: 2px 6px 2px 0;
    border: 0;
    vertical-align: top;
  }
</style>
