<!-- A text field whose value follows typing. A wrong entry stays in the field, says why, and changes nothing. -->
<script lang="ts" generics="T">
  import { useApp } from '../state/app';
  import type { Binding } from './binding';
  import { Entry } from './entry.svelte';
  import Labelled from './Labelled.svelte';

  interface Props {
    label: string;
    binding: Binding<T>;
    format: (value: T) => string;
    parse: (text: string) => T;
    help?: string;
    placeholder?: string;
    wide?: boolean;
    bare?: boolean;
    multiline?: boolean;
  }

  const PAUSE_MS = 700;

  const { label, binding, format, parse, help, placeholder, wide, bare, multiline }: Props = $props();
  const { editor } = useApp();
  const shown = $derived(format(binding.value));
  const entry = new Entry<T>({
    binding: () => binding,
    format: (value) => format(value),
    parse: (text) => parse(text),
    cancel: (mergeKey) => editor.cancel(mergeKey),
  });
  let timer: number | undefined;

  $effect(() => entry.follow(shown));
  $effect(() => () => clearTimeout(timer));

  function oninput({ currentTarget }: { currentTarget: { value: string } }): void {
    entry.type(currentTarget.value);
    clearTimeout(timer);
    timer = window.setTimeout(() => entry.explain(), PAUSE_MS);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !multiline) entry.finish();
    if (event.key !== 'Escape' || !entry.escape()) return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<Labelled {label} {help} error={entry.error} {wide} {bare} fieldKey={binding.key}>
  {#snippet children(attributes)}
    {#if multiline}
      <textarea
        {...attributes}
        rows="4"
        value={entry.typed ?? shown}
        {placeholder}
        {oninput}
        {onkeydown}
        onblur={() => queueMicrotask(() => entry.finish())}></textarea>
    {:else}
      <input
        {...attributes}
        value={entry.typed ?? shown}
        autocomplete="off"
        spellcheck="false"
        {placeholder}
        {oninput}
        {onkeydown}
        onblur={() => queueMicrotask(() => entry.finish())}
        onfocus={(event) => event.currentTarget.select()}
      />
    {/if}
  {/snippet}
</Labelled>

<style>
  textarea {
    display: block;
    resize: vertical;
  }
</style>
