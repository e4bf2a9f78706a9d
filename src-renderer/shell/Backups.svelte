<script lang="ts">
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { Live } from '../state/live.svelte';
  import Callout from '../ui/Callout.svelte';

  const REASONS: Record<string, string> = { routine: '', manual: 'on request', 'before-restore': 'before a restore' };

  const { editor, library, messages } = useApp();
  const listing = new Live(
    () => library.changes,
    () => answer(api.session.backups.$get()),
  );
  /** The backup whose restore awaits a yes. */
  let asked = $state<string>();
  const when = (time: string): string =>
    new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

  async function backUp(): Promise<void> {
    await library.change('back up', () => api.session.backups.$post());
    listing.retry();
  }

  function restore(name: string): void {
    void messages.attempt('restore the backup', async () => {
      await editor.save();
      const { time, keptAs } = await answer(api.session.restore.$post({ json: { name } }));
      messages.afterReload(
        `Restored the backup of ${when(time)}.${keptAs ? ` What it replaced is kept as ${keptAs}` : ''}`,
      );
      // Edits that could not be stored would hold the page on a site that is no more.
      editor.show(undefined);
      location.reload();
    });
  }
</script>

<section class="stack">
  <div class="row">
    <h3 class="grow">Backups</h3>
    <button onclick={backUp}>Back up now</button>
  </div>
  <p class="muted small">One is taken in each hour in which you edit.</p>
  {#if listing.error ?? listing.value?.failure}
    <Callout tone="bad">Backups are failing: {listing.error ?? listing.value?.failure}</Callout>
  {/if}
  <div class="stack list">
    {#each listing.value?.backups ?? [] as { name, time, reason } (name)}
      <div class="row">
        <span class="grow">{when(time)} <span class="muted">{REASONS[reason] ?? 'before an upgrade'}</span></span>
        <button aria-expanded={asked === name} onclick={() => (asked = asked === name ? undefined : name)}>
          {asked === name ? 'Cancel' : 'Restore…'}
        </button>
      </div>
      {#if asked === name}
        <div {@attach (element) => element.scrollIntoView({ block: 'nearest' })}>
          <Callout tone="warn">
            <div class="row">
              <span class="grow">Every site goes back to how it was then. The present ones are backed up first.</span>
              <button onclick={() => restore(name)}>Replace all sites</button>
            </div>
          </Callout>
        </div>
      {/if}
    {:else}
      <p class="muted">None yet.</p>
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
    max-height: 200px;
    overflow-y: auto;
  }
</style>
