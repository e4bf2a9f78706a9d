<script lang="ts">
  import { CircleAlert } from '@lucide/svelte';
  import { useApp } from '../state/app';

  const { editor, library } = useApp();
</script>

<svelte:window onbeforeunload={(event) => editor.hasUnsaved && event.preventDefault()} />

{#if editor.failure}
  <div class="row" role="alert">
    <CircleAlert />
    <p class="grow"><strong>Your latest edits are not stored:</strong> {editor.failure.cause}.</p>
    {#if editor.failure.isConflict}
      <button onclick={() => library.settleConflict(true)}>Keep mine as a copy</button>
    {:else}
      <button onclick={() => editor.save()}>Try again</button>
    {/if}
    <button onclick={() => library.settleConflict(false)}>Discard mine</button>
  </div>
{/if}

<style>
  div {
    padding: 6px 12px;
    background: var(--bad-tint);
    color: var(--bad);
  }
</style>
