<script lang="ts">
  import { Plus, Upload } from '@lucide/svelte';
  import { plural } from '$model/quantities/format';
  import type { Note } from '$model/results/note';
  import { COMMANDS } from '../shell/commands';
  import { useApp } from '../state/app';
  import { type Picking, pickingOf } from '../state/editor.svelte';
  import { locate } from '../state/parts';
  import IconButton from '../ui/IconButton.svelte';
  import Places from './Places.svelte';
  import { rowsOf, type TreeRow } from './rows';

  const FLAGS = { gap: 'needs attention', warning: 'has a warning', estimate: 'has an estimate' };

  const app = useApp();
  const { editor, library, results, view } = app;
  const currentId = $derived(editor.edited && locate(editor.edited, editor.selectedId) ? editor.selectedId : '');
  const found = $derived(library.list.value);
  const outdated = $derived(
    (editor.edited?.jobs ?? [])
      .filter((job) => results.permitState(job) === 'outdated')
      .map(({ id }) => ({ kind: 'gap' as const, partId: id })),
  );
  /** Of a town's assumed heights, only those that could change the verdict are flagged. */
  const notes = $derived.by(() => {
    const buildings = new Set(editor.edited?.buildings.map(({ id }) => id));
    const others = results.assessment.value?.notes.filter(({ partId }) => !buildings.has(partId)) ?? [];
    return [...others, ...(results.verdict.value?.doubts ?? [])];
  });
  // Copied, as whatever derives from a result is looked at again at every step of a drag, and that is every row.
  // As JSON, so that a result with the same flags builds no rows.
  let flagged = $state('[]');
  $effect(() => {
    if (!editor.isPreviewing) flagged = JSON.stringify([...notes, ...outdated], ['kind', 'partId']);
  });
  const flags: Pick<Note, 'kind' | 'partId'>[] = $derived(JSON.parse(flagged));
  let buildingsExpanded = $state(false);
  const rows = $derived(
    rowsOf(
      found?.sites ?? [],
      { id: editor.id, site: editor.edited, selectedId: currentId, notes: flags, buildingsExpanded },
      library.search,
    ),
  );

  async function choose({ siteId, partId, isExpanded }: TreeRow, picking: Picking): Promise<void> {
    if (isExpanded !== undefined) return void (buildingsExpanded = !isExpanded);
    view.newSite = undefined;
    if (siteId !== editor.id && !(await library.open(siteId))) return;
    editor.select(partId, picking);
    if (editor.selected?.kind === 'job') view.tab = 'climb';
  }

  /** With Shift, all from the last selected row to this one. */
  function click(row: TreeRow, event: MouseEvent): void {
    const from = rows.findIndex(({ siteId, partId }) => siteId === editor.id && partId === currentId);
    if (!event.shiftKey || !currentId || row.siteId !== editor.id) return void choose(row, pickingOf(event));
    const ends = [from, rows.indexOf(row)];
    const range = rows
      .slice(Math.min(...ends), Math.max(...ends) + 1)
      .filter(({ partId, isExpanded }) => partId && isExpanded === undefined);
    editor.selectAll([...range.map(({ partId }) => partId).filter((id) => id !== currentId), currentId]);
  }

  async function offerMenu(row: TreeRow, event: MouseEvent): Promise<void> {
    event.preventDefault();
    if (row.isExpanded !== undefined) return;
    await choose(row, 'keep');
    view.menu = { x: event.clientX, y: event.clientY };
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const item = event.currentTarget.parentElement!;
    const next = { ArrowDown: item.nextElementSibling, ArrowUp: item.previousElementSibling }[event.key];
    if (!next) return;
    event.preventDefault();
    next.querySelector('button')!.focus();
    if (event.shiftKey)
      next.querySelector('button')!.dispatchEvent(new MouseEvent('click', { shiftKey: true, bubbles: true }));
  }
</script>

<nav aria-label="Sites">
  <div class="row tools">
    <input type="search" aria-label="Search" placeholder="Site, town or position" bind:value={library.search} />
    <IconButton icon={Plus} label="New site" onclick={() => COMMANDS['new-site'](app)} />
    <IconButton icon={Upload} label="Import" onclick={() => COMMANDS.import(app)} />
  </div>
  <div class="list">
    <ul>
      {#each rows as row, i (`${row.siteId} ${row.partId}`)}
        {@const current = row.siteId === editor.id && row.partId === currentId}
        <li>
          <button
            class="quiet"
            style:padding-left="{6 + 14 * row.depth}px"
            aria-current={current || (row.siteId === editor.id && editor.selectedIds.includes(row.partId))}
            aria-expanded={row.isExpanded}
            tabindex={current || i === 0 ? 0 : -1}
            title={[row.name, row.detail, row.flag && FLAGS[row.flag]].filter(Boolean).join(' – ')}
            onclick={(event) => click(row, event)}
            oncontextmenu={(event) => offerMenu(row, event)}
            {onkeydown}
          >
            <row.icon />
            <span class="ellipsis" class:open={row.depth === 0 && row.siteId === editor.id}>{row.name}</span>
            <span class="ellipsis grow muted small" aria-hidden="true">{row.detail}</span>
            {#if row.flag}<span class="flag {row.flag}" aria-hidden="true"> ! </span>{/if}
          </button>
        </li>
      {/each}
    </ul>
    {#if library.list.error}
      <p class="error small">{library.list.error}</p>
    {:else if found && rows.length === 0}
      <p class="muted small">{library.search ? 'No site, antenna or operator matches.' : 'No sites yet.'}</p>
    {:else if found && found.total > found.sites.length}
      <p class="muted small">{plural(found.total - found.sites.length, 'more site')}. Search to find one.</p>
    {/if}
    {#if library.search.trim()}<Places query={library.search.trim()} />{/if}
  </div>
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 268px;
    border-right: 1px solid var(--rule);
  }

  .tools {
    gap: 2px;
    padding: 8px 6px 8px 8px;
  }

  .list {
    padding: 0 6px 8px;
    contain: paint;
    overflow: auto;
  }

  li button {
    width: 100%;
    min-height: 26px;
    padding-block: 0;
    padding-right: 4px;
    text-align: left;
  }

  .open {
    font-weight: 600;
  }

  .flag {
    flex: none;
    width: 15px;
    border-radius: 50%;
    background: var(--warn-tint);
    color: var(--warn);
    font-size: 11px;
    font-weight: 600;
    text-align: center;
  }

  .flag.gap {
    background: var(--bad);
    color: var(--panel);
  }

  p {
    padding: 6px;
  }
</style>
