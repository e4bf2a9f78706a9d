<script lang="ts">
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { Live } from '../state/live.svelte';
  import Callout from '../ui/Callout.svelte';
  import { matches } from '$model/app/search';
  import { plural } from '$model/quantities/format';

  const REASONS: Record<string, string> = { routine: '', manual: 'on request', 'before-restore': 'before a restore' };

  const { editor, library, messages, view } = useApp();
  const listing = new Live(
    () => library.changes,
    () => answer(api.session.backups.$get()),
  );
  /** The backup whose restore awaits a yes. */
  let asked = $state<string>();
  const held = new Live(
    () => asked,
    (name) => answer(api.session.backups[':name'].$get({ param: { name } })),
    () => asked,
  );
  const MOST_SHOWN = 50;
  let search = $state('');
  const when = (time: string): string =>
    new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

  async function backUp(): Promise<void> {
    await library.change('back up', () => api.session.backups.$post());
    listing.retry();
  }

  async function restoreOne(name: string, id: string): Promise<void> {
    if (await library.restore(() => answer(api.session.backups[':name'][':id'].$post({ param: { name, id } }))))
      Object.assign(view, { dialog: undefined, tab: 'plan' });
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
    {#each listing.value?.backups ?? [] as { name, time, reason, sites } (name)}
      <div class="row">
        <span class="grow">{when(time)} <span class="muted">{REASONS[reason] ?? 'before an upgrade'}</span></span>
        <span class="muted small">{sites === null ? 'damaged' : plural(sites, 'site')}</span>
        <button aria-expanded={asked === name} onclick={() => (asked = asked === name ? undefined : name)}>
          {asked === name ? 'Cancel' : 'Restore…'}
        </button>
      </div>
      {#if asked === name}
        <div class="stack" {@attach (element) => void (held.value, element.scrollIntoView({ block: 'nearest' }))}>
          {#if (held.value?.length ?? 0) > MOST_SHOWN}<input
              type="search"
              aria-label="Find a site in the backup"
              placeholder="Find a site"
              bind:value={search}
            />{/if}
          {#each (held.value ?? []).filter((site) => matches(site.name, search)).slice(0, MOST_SHOWN) as site (site.id)}
            <div class="row small">
              <span class="grow ellipsis">{site.name} <span class="muted">{site.since} since</span></span>
              <button
                aria-label="Restore only {site.name}"
                disabled={site.since === 'unchanged'}
                onclick={() => restoreOne(name, site.id)}
              >
                Restore this site
              </button>
            </div>
          {/each}
          <Callout tone="warn">
            <div class="row">
              <span class="grow">
                A whole restore takes back every site, and the catalogue, base maps, mappings, templates and settings
                too. The present ones are backed up first.
              </span>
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
    max-height: 240px;
    overflow-y: auto;
  }
</style>
