<script lang="ts">
  import type { Note } from '$model/note';
  import { useApp } from '../state/app';
  import { sentence } from '../state/messages.svelte';
  import Callout from '../ui/Callout.svelte';

  const TONES = { gap: 'bad', warning: 'warn', estimate: 'plain' } as const;

  const { notes }: { notes: Note[] } = $props();
  const { editor } = useApp();
</script>

{#each notes as { kind, partId, subject, text }, i (i)}
  <Callout tone={TONES[kind]}>
    {#if subject && partId !== editor.selectedId}
      <button class="quiet" onclick={() => editor.select(partId)}>
        {editor.selected ? subject.split(' / ').at(-1) : subject}:
      </button>
    {/if}
    {kind === 'gap' ? sentence(`Not computed, as ${text}`) : text}
  </Callout>
{/each}

<style>
  button {
    display: inline;
    min-height: 0;
    padding: 0;
    border: 0;
    font-weight: 600;
    text-align: left;
  }
</style>
