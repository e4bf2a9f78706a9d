<!-- A text field whose value follows typing. A wrong entry stays in the field, says why, and changes nothing. -->
<script lang="ts" generics="T">
  import { untrack } from 'svelte';
  import { messageOf } from '$model/input/errors';
  import { FieldError } from '$model/input/validate';
  import { newId } from '$model/site/fields';
  import { sentence } from '../state/messages.svelte';
  import type { Binding } from './binding';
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

  /** Half-typed text, like `42 d`, is not yet a mistake. */
  const PAUSE_MS = 700;

  const { label, binding, format, parse, help, placeholder, wide, bare, multiline }: Props = $props();
  const shown = $derived(format(binding.value));
  let typed = $state<string>();
  let error = $state<string>();
  /** From the first keystroke until the field is left. */
  let entry: { before: T; mergeKey: string; expected: string; problem?: string; timer?: number } | undefined;

  $effect(() => {
    // Changed from elsewhere, as by undo.
    if (shown !== untrack(() => entry?.expected)) reset();
  });
  $effect(() => reset);

  function reset(): void {
    clearTimeout(entry?.timer);
    entry = typed = error = undefined;
  }

  function set(value: T): void {
    binding.set(value, entry!.mergeKey);
    entry!.expected = format(value);
  }

  function revert(): string {
    if (entry!.expected !== format(entry!.before)) set(entry!.before);
    return entry!.expected;
  }

  /** What was typed on the way to a wrong entry, like the 1 of `1x0`, must not stay in use. */
  function refuse(): void {
    if (!entry?.problem) return;
    const kept = revert();
    error = `${sentence(entry.problem[0]!.toUpperCase() + entry.problem.slice(1))}${kept && !multiline ? ` Still using ${kept}.` : ''}`;
  }

  function oninput({ currentTarget }: { currentTarget: { value: string } }): void {
    entry ??= { before: binding.value, mergeKey: newId(), expected: shown };
    clearTimeout(entry.timer);
    typed = currentTarget.value;
    try {
      set(parse(typed));
      entry.problem = error = undefined;
    } catch (problem) {
      entry.problem = problem instanceof FieldError ? problem.reason : messageOf(problem);
      entry.timer = window.setTimeout(refuse, PAUSE_MS);
    }
  }

  function finish(): void {
    if (entry?.problem) refuse();
    else reset();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') finish();
    if (event.key !== 'Escape' || !entry) return;
    event.preventDefault();
    event.stopPropagation();
    revert();
    reset();
  }
</script>

<Labelled {label} {help} {error} {wide} {bare} fieldKey={binding.key}>
  {#snippet children(attributes)}
    {#if multiline}
      <textarea {...attributes} rows="4" value={typed ?? shown} {placeholder} {oninput} onblur={finish}></textarea>
    {:else}
      <input
        {...attributes}
        value={typed ?? shown}
        autocomplete="off"
        spellcheck="false"
        {placeholder}
        {oninput}
        {onkeydown}
        onblur={() => queueMicrotask(finish)}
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
