<script lang="ts">
  import { BookOpen, CircleHelp, Keyboard, Redo2, Settings, Undo2 } from '@lucide/svelte';
  import icon from '../../resources/icons/icon.svg';
  import { useApp } from '../state/app';
  import type { Tab } from '../state/view.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import VerdictButton from '../verdict/VerdictButton.svelte';
  import { COMMANDS } from './commands';
  import StandardPicker from './StandardPicker.svelte';

  const TABS: [Tab, string][] = [
    ['plan', 'Plan'],
    ['climb', 'Climb'],
    ['documents', 'Documents'],
    ['sites', 'All sites'],
  ];

  const app = useApp();
  const { editor, session, view } = app;
  const { undo, redo } = $derived(session.history);
</script>

<header class="row">
  <div class="row title">
    <img src={icon} alt="" width="22" height="22" />
    <h1 class="ellipsis" title={editor.site?.name}>{editor.site?.name ?? 'Keepout'}</h1>
  </div>
  {#if editor.site}<div class="standard"><StandardPicker site={editor.site} bare /></div>{/if}
  <div class="grow">
    {#if editor.site}<VerdictButton />{/if}
  </div>
  <nav class="row" aria-label="Views">
    {#each TABS as [tab, name] (tab)}
      <button class="quiet" aria-current={view.tab === tab} onclick={() => (view.tab = tab)}>{name}</button>
    {/each}
  </nav>
  <IconButton
    icon={Undo2}
    label="Undo"
    data-repeats
    title={undo ? `Undo: ${undo}` : 'Nothing to undo'}
    disabled={!undo}
    onclick={() => COMMANDS.undo(app)}
  />
  <IconButton
    icon={Redo2}
    label="Redo"
    data-repeats
    title={redo ? `Redo: ${redo}` : 'Nothing to redo'}
    disabled={!redo}
    onclick={() => COMMANDS.redo(app)}
  />
  <IconButton icon={BookOpen} label="Catalogue" onclick={() => COMMANDS.catalogue(app)} />
  <IconButton icon={Keyboard} label="Keyboard shortcuts" onclick={() => COMMANDS.shortcuts(app)} />
  <IconButton icon={CircleHelp} label="Manual" onclick={() => COMMANDS.manual(app)} />
  <IconButton icon={Settings} label="Settings" onclick={() => COMMANDS.settings(app)} />
</header>

<style>
  header {
    flex: none;
    gap: 4px;
    height: 44px;
    padding: 0 8px 0 12px;
    border-bottom: 1px solid var(--rule);
  }

  .title {
    flex: none;
    gap: 8px;
    width: 214px;
    font-size: 14px;
  }

  nav {
    gap: 0;
    padding-right: 6px;
    border-right: 1px solid var(--rule);
    white-space: nowrap;
  }

  .standard {
    flex: none;
    width: 156px;
  }
</style>
