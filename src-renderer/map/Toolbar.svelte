<script lang="ts">
  import { MousePointer2, RadioTower } from '@lucide/svelte';
  import type { Component } from 'svelte';
  import { useApp } from '../state/app';
  import type { ToolName } from '../state/view.svelte';
  import Callout from '../ui/Callout.svelte';

  const TOOLS: [ToolName, string, Component, hint?: string][] = [
    ['select', 'Select', MousePointer2],
    ['mast', 'Mast', RadioTower, 'Click where the mast stands.'],
  ];

  const { view } = useApp();
  const hint = $derived(TOOLS.find(([tool]) => tool === view.tool)?.[3]);
</script>

<div class="card row" role="group" aria-label="Tools">
  {#each TOOLS as [tool, name, Icon] (tool)}
    <button class="quiet" aria-pressed={view.tool === tool} onclick={() => (view.tool = tool)}><Icon />{name}</button>
  {/each}
</div>
{#if hint}<div class="card hint"><Callout tone="plain">{hint} Esc cancels.</Callout></div>{/if}

<style>
  .row {
    gap: 1px;
    padding: 2px;
  }

  button {
    gap: 4px;
    padding-inline: 7px;
  }
</style>
