<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  const { icon: Icon, label, ...attributes }: { icon: Component; label: string } & HTMLButtonAttributes = $props();
</script>

<button type="button" class="quiet" aria-label={label} title={label} {...attributes}><Icon /></button>

<style>
  button {
    flex: none;
    width: 28px;
    padding: 0;
  }
</style>
