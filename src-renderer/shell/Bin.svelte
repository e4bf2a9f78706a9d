<script lang="ts">
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { Live } from '../state/live.svelte';

  const { library, view } = useApp();
  const bin = new Live(
    () => library.changes,
    () => answer(api.session.bin.$get()),
  );

  async function restore(id: string): Promise<void> {
    if (await library.restore(() => answer(api.session.bin[':id'].$post({ param: { id } }))))
      Object.assign(view, { dialog: undefined, tab: 'plan' });
  }
</script>

<section class="stack" aria-label="Bin">
  <h3>Bin</h3>
  <p class="muted small">{bin.error ?? 'Deleted sites are kept here for 30 days.'}</p>
  <div class="stack list">
    {#each bin.value ?? [] as { id, name, deletedAt } (id)}
      <div class="row">
        <span class="grow ellipsis">{name}</span>
        <span class="muted small">
          {new Date(deletedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
        </span>
        <button aria-label="Restore {name}" onclick={() => restore(id)}>Restore</button>
      </div>
    {/each}
  </div>
</section>

<style>
  section {
    margin-top: 14px;
    padding-top: 14px;
    border-top: 1px solid var(--rule);
  }

  .list {
    max-height: 140px;
    overflow-y: auto;
  }
</style>
