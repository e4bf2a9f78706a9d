<script lang="ts" generics="T extends string | number | undefined">
  import { messageOf } from '$model/input/errors';
  import type { Binding } from './binding';
  import Labelled from './Labelled.svelte';

  interface Props {
    label: string;
    binding: Binding<T>;
    options: readonly (readonly [value: T, text: string])[];
    help?: string;
    wide?: boolean;
    bare?: boolean;
    disabled?: boolean;
  }

  const { label, binding, options, help, wide, bare, disabled }: Props = $props();
  const chosen = $derived(String(binding.value ?? ''));
  let error = $state<string>();

  function onchange({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    try {
      binding.set(options[currentTarget.selectedIndex]![0]);
      error = undefined;
    } catch (problem) {
      error = messageOf(problem);
    }
    currentTarget.value = chosen;
  }
</script>

<Labelled {label} {help} {error} {wide} {bare} fieldKey={binding.key}>
  {#snippet children(attributes)}
    <select {...attributes} value={chosen} {disabled} {onchange}>
      {#each options as [value, text] (value)}
        <option value={String(value ?? '')}>{text}</option>
      {/each}
    </select>
  {/snippet}
</Labelled>
