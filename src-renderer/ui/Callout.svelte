<script lang="ts">
  import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  const ICONS = { bad: CircleAlert, warn: TriangleAlert, good: CircleCheck, plain: Info };
  const { tone, children }: { tone: keyof typeof ICONS; children: Snippet } = $props();
  const Icon = $derived(ICONS[tone]);
</script>

<div class="callout small {tone}">
  <Icon />
  <div class="grow">{@render children()}</div>
</div>

<style>
  .callout {
    display: flex;
    gap: 7px;
    padding: 6px 8px;
    border-radius: 5px;
    background: var(--sunken);
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .bad {
    background: var(--bad-tint);
    color: var(--bad);
  }

  .warn {
    background: var(--warn-tint);
    color: var(--warn);
  }

  .good {
    background: var(--good-tint);
    color: var(--good);
  }
</style>
