<script lang="ts">
  import { Copy, MapPin, Trash2 } from '@lucide/svelte';
  import JobPanel from '../climb/JobPanel.svelte';
  import WorkZonePanel from '../climb/WorkZonePanel.svelte';
  import { deleteSelection, duplicateSelection } from '../shell/selection';
  import Welcome from '../shell/Welcome.svelte';
  import { useApp } from '../state/app';
  import { partForm, siteForm } from '../state/forms';
  import Photos from '../survey/Photos.svelte';
  import HelpLine from '../ui/HelpLine.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { PART_KINDS } from '../ui/part-kinds';
  import TextField from '../ui/TextField.svelte';
  import VerdictPanel from '../verdict/VerdictPanel.svelte';
  import AntennaPanel from './AntennaPanel.svelte';
  import MastPanel from './MastPanel.svelte';
  import NewSitePanel from './NewSitePanel.svelte';
  import SeveralPanel from './SeveralPanel.svelte';
  import SitePanel from './SitePanel.svelte';
  import SurroundingPanel from './SurroundingPanel.svelte';
  import UnderlayPanel from './UnderlayPanel.svelte';

  const app = useApp();
  const { editor, view } = app;
  const { site, selected } = $derived(editor);
  const kind = $derived(selected ? PART_KINDS[selected.kind] : { name: 'Site', icon: MapPin });

  $effect(() => {
    void [editor.id, editor.selections];
    Object.assign(view, { showVerdict: false, spot: undefined });
  });
</script>

<aside id="inspector" aria-label="Inspector">
  {#if view.newSite}
    <div class="scroll"><NewSitePanel position={view.newSite} /></div>
  {:else if !site}
    <div class="scroll"><Welcome /></div>
  {:else if view.showVerdict}
    <div class="scroll"><VerdictPanel /></div>
  {:else if editor.allSelected.length > 1}
    <div class="head">
      <h2 class="row grow">{editor.allSelected.length} parts</h2>
      <IconButton icon={Copy} label="Duplicate them" onclick={() => duplicateSelection(app)} />
      <IconButton icon={Trash2} label="Delete them" onclick={() => deleteSelection(app)} />
    </div>
    <div class="scroll">
      {#key editor.selectedIds}<SeveralPanel parts={editor.allSelected} />{/key}
    </div>
  {:else}
    {#key `${editor.id} ${selected?.part.id}`}
      <div class="head">
        <h2 class="row muted"><kind.icon />{kind.name}</h2>
        <div class="grow">
          <TextField
            label="Name"
            bare
            binding={selected ? partForm(editor, selected.part).field('name') : siteForm(editor, site).field('name')}
          />
        </div>
        <IconButton icon={Copy} label="Duplicate {kind.name.toLowerCase()}" onclick={() => duplicateSelection(app)} />
        <IconButton icon={Trash2} label="Delete {kind.name.toLowerCase()}" onclick={() => deleteSelection(app)} />
      </div>
      <div class="scroll">
        {#if !selected}
          <SitePanel {site} />
        {:else if selected.kind === 'mast'}
          <MastPanel mast={selected.part} />
        {:else if selected.kind === 'antenna'}
          <AntennaPanel antenna={selected.part} />
        {:else if selected.kind === 'building' || selected.kind === 'fence' || selected.kind === 'place'}
          <SurroundingPanel {selected} />
        {:else if selected.kind === 'workZone' || selected.kind === 'roofZone'}
          <WorkZonePanel {selected} />
        {:else if selected.kind === 'job'}
          <JobPanel job={selected.part} />
        {:else if selected.kind === 'underlay'}
          <UnderlayPanel underlay={selected.part} />
        {/if}
        {#if !selected || ['mast', 'antenna', 'building', 'place', 'fence'].includes(selected.kind)}<Photos
            targetId={selected?.part.id ?? ''}
          />{/if}
      </div>
    {/key}
  {/if}
  {#if site || view.newSite}{#key `${editor.id} ${editor.selectedId}`}<HelpLine />{/key}{/if}
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 348px;
    border-left: 1px solid var(--rule);
  }

  .head {
    display: flex;
    align-items: start;
    gap: 2px;
    padding: 8px 6px 8px 12px;
    border-bottom: 1px solid var(--rule);
  }

  h2 {
    height: 28px;
    margin-right: 6px;
    font-weight: 400;
  }

  .head :global(input) {
    font-weight: 600;
  }

  .scroll {
    position: relative;
    flex: 1;
    overflow-y: auto;
  }
</style>
