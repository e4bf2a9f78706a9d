<script lang="ts">
  import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  const ICONS = { bad: CircleAlert, warn: TriangleAlert, good: CircleCheck, plain: Info };
  const { tone, children }: { tone: keyof typeof ICONS; children: Snippet } = $props();
  const Icon = $derived(ICONS[tone]);
</script>

<div class="callout small tone-{tone}">
  <Icon />
  <div class="grow">{@render children()}</div>
</div>

<style>
  .callout {
    display: flex;
    gap: 7px;
    padding: 6px 8px;
    border-radius: 5px;
    overflow-wrap: anywhere;
  }

  .callout :global(.actions) {
    flex-wrap: wrap;
    gap: 4px;
    margin-top: 4px;
  }

  .callout :global(.actions button) {
    min-height: 24px;
    padding-block: 0;
    color: var(--text);
  }
</style>
