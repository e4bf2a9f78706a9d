<script lang="ts">
  import { addBuilding } from '../state/actions';
  import { useApp } from '../state/app';
  import type { ToolName } from '../state/view.svelte';
  import { buildingAt } from './basemap/pick';
  import { closeOutline, TOOLS } from './tools';

  const app = useApp();
  const { view, editor, maps, messages } = app;
  const { hint, close } = $derived(TOOLS[view.tool]);
  const canPick = $derived(
    view.tool === 'building' && view.sketch.length <= 1 && maps.shown.some(({ info }) => info.isVector),
  );

  function pick(): Promise<void> {
    return messages.attempt('take the building from the map', async () => {
      const {
        rings: [outline, ...courtyards],
        tags,
      } = await editor.meanwhile(buildingAt(maps.shown, editor.site!, view.sketch[0]!));
      addBuilding(editor, outline!, tags, courtyards);
      view.putDown();
    });
  }
</script>

<div class="card row tools" role="group" aria-label="Tools">
  {#each Object.entries(TOOLS) as [id, { name, icon: Icon, key }] (id)}
    <button
      class="quiet"
      aria-pressed={view.tool === id}
      title="{name} ({key})"
      onclick={() => view.use(id as ToolName)}
    >
      <Icon /><span>{name}</span>
    </button>
  {/each}
</div>
{#if hint}
  <div class="card row hint small">
    <span>{hint} {canPick && view.sketch.length === 0 ? "Or click inside one of the base map's." : ''}</span>
    {#if canPick && view.sketch.length === 1}<button class="primary" onclick={pick}>
        Take this building from the map
      </button>{/if}
    {#if close && view.sketch.length > 1}<button class="primary" onclick={() => closeOutline(app)}>Finish</button>{/if}
    <button onclick={() => view.putDown()}>{close ? 'Cancel' : 'Done'}</button>
  </div>
{/if}

<style>
  .tools {
    gap: 0;
    padding: 2px;
  }

  .tools button {
    gap: 4px;
    padding-inline: 6px;
    font-size: 12px;
    white-space: nowrap;
  }

  .hint {
    padding: 4px 4px 4px 10px;
  }

  @container (width < 600px) {
    .tools span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
