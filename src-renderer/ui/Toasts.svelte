<script lang="ts">
  import { X } from '@lucide/svelte';
  import { plural } from '$model/quantities/format';
  import { useApp } from '../state/app';
  import IconButton from './IconButton.svelte';

  const { messages } = useApp();
  /** One warning or error at a time, the newest. Dismissing it shows the one before. */
  const staying = $derived(messages.list.filter(({ kind }) => kind !== 'done'));
  const shown = $derived(messages.list.filter((message) => message.kind === 'done' || message === staying.at(-1)));
</script>

<div class="stack toasts" role="status">
  {#each messages.tasks as task (task)}
    <div class="card">
      <div class="grow text">
        <p>{task.text}</p>
        <progress aria-label={task.text}></progress>
      </div>
      <button onclick={task.cancel}>Cancel</button>
    </div>
  {/each}
  {#each shown as message (message)}
    <div class="card {message.kind}">
      <div class="grow text">
        <p class:error={message.kind === 'error'}>{message.text}</p>
        {#each message.details as detail, i (i)}<p class="muted small">{detail}</p>{/each}
        {#if message.kind !== 'done' && staying.length > 1}<p class="muted small">
            {plural(staying.length - 1, 'earlier message')} under this one.
          </p>{/if}
        {#if message.action}
          <button onclick={() => (message.action!.run(), messages.dismiss(message))}>{message.action.label}</button>
        {/if}
      </div>
      <IconButton icon={X} label="Dismiss" onclick={() => messages.dismiss(message)} />
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    z-index: 2000;
    bottom: 16px;
    left: 50%;
    width: max-content;
    max-width: 520px;
    translate: -50%;
  }

  .card {
    display: flex;
    gap: 8px;
    padding: 4px 4px 4px 12px;
    border-left: 4px solid var(--good);
  }

  .card.warning {
    border-left-color: var(--warn);
  }

  .card.error {
    border-left-color: var(--bad);
  }

  .text {
    max-height: 180px;
    padding-block: 5px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
</style>
