<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    column: string;
    text: string;
    samples: string[];
    answered: boolean;
    children: Snippet;
  }

  const { column, text, samples, answered, children }: Props = $props();
</script>

<div class="question" class:open={!answered}>
  <p class="small"><strong>{column}:</strong> {text}</p>
  {#if samples.length > 0}<p class="small muted ellipsis">Such as {samples.join(' · ')}</p>{/if}
  {@render children()}
</div>

<style>
  .question {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: 1fr;
    gap: 3px;
    padding: 6px 8px;
    border-radius: 6px;
    background: var(--sunken);
  }

  .open {
    background: var(--warn-tint);
  }
</style>
