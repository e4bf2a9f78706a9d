<script lang="ts">
  import { messageOf } from '$model/input/errors';
  import CatalogueDialog from './catalogue/CatalogueDialog.svelte';
  import ClimbView from './climb/ClimbView.svelte';
  import DocumentsView from './documents/DocumentsView.svelte';
  import HeightsDialog from './importing/HeightsDialog.svelte';
  import TableWizard from './importing/TableWizard.svelte';
  import Inspector from './inspector/Inspector.svelte';
  import OwnStandardDialog from './inspector/OwnStandardDialog.svelte';
  import MapsDialog from './map/basemap/MapsDialog.svelte';
  import MapView from './map/MapView.svelte';
  import PortfolioView from './portfolio/PortfolioView.svelte';
  import { listenForCommands } from './shell/commands';
  import Drawer from './shell/Drawer.svelte';
  import ManualDialog from './shell/ManualDialog.svelte';
  import PathDialog from './shell/PathDialog.svelte';
  import SaveFailure from './shell/SaveFailure.svelte';
  import SettingsDialog from './shell/SettingsDialog.svelte';
  import ShortcutsDialog from './shell/ShortcutsDialog.svelte';
  import TemplateDialog from './shell/TemplateDialog.svelte';
  import TopBar from './shell/TopBar.svelte';
  import { createAppState, provideApp } from './state/app';
  import Tree from './tree/Tree.svelte';
  import Callout from './ui/Callout.svelte';
  import Toasts from './ui/Toasts.svelte';

  const DIALOGS = {
    catalogue: CatalogueDialog,
    settings: SettingsDialog,
    standard: OwnStandardDialog,
    maps: MapsDialog,
    table: TableWizard,
    heights: HeightsDialog,
    shortcuts: ShortcutsDialog,
    manual: ManualDialog,
    template: TemplateDialog,
  };

  const app = provideApp(createAppState());
  const { session, editor, library, view } = app;
  const started = library.start();
  const OpenDialog = $derived(view.dialog && DIALOGS[view.dialog]);

  $effect(() => listenForCommands(app));
  $effect(() => library.watch());
  $effect.pre(() => {
    document.documentElement.dataset.theme = session.dark ? 'dark' : 'light';
  });
</script>

<svelte:head><title>{editor.site ? `${editor.site.name} – Keepout` : 'Keepout'}</title></svelte:head>

{#await started then}
  <div class="window">
    <TopBar />
    <SaveFailure />
    <div class="panes">
      {#if view.tab === 'documents'}
        <DocumentsView />
      {:else if view.tab === 'sites'}
        <PortfolioView />
      {:else}
        <Tree />
        <main>
          {#if view.tab === 'climb'}
            <ClimbView />
          {:else}
            <div class="views">
              {#if view.three !== 'alone' || !editor.site || view.newSite}<MapView />{/if}
              {#if view.three && editor.site && !view.newSite}
                {#await import('./three/ThreeView.svelte') then { default: ThreeView }}<ThreeView />{/await}
              {/if}
            </div>
            {#if app.results.shown}<Drawer site={app.results.shown} />{/if}
          {/if}
        </main>
        <Inspector />
      {/if}
    </div>
  </div>
  {#if view.menu && editor.site}
    {#await import('./shell/SelectionMenu.svelte') then { default: Menu }}{#key view.menu}<Menu />{/key}{/await}
  {/if}
  <!-- A modal dialog covers the whole page, so it shows the messages itself. -->
  {#if OpenDialog}<OpenDialog onclose={() => (view.dialog = undefined)} />{:else}<Toasts />{/if}
  {#if app.paths.asked}<PathDialog />{/if}
{:catch error}
  <Callout tone="bad">Keepout could not start: {messageOf(error)}</Callout>
{/await}

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  .panes,
  .views {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
</style>
