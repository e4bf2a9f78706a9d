<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props();
</script>

<section class="stack" aria-label={title}>
  <div class="row">
    <h3 class="grow ellipsis">{title}</h3>
    {@render actions?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    padding: 10px 12px 12px;
    border-bottom: 1px solid var(--rule);
  }

  section:last-child {
    border-bottom: 0;
  }
</style>
