<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    help?: string;
    error?: string;
    fieldKey?: string;
    wide?: boolean;
    /** For a control in a table, whose column has the visible heading. */
    bare?: boolean;
    children: Snippet<[{ id: string; 'aria-describedby': string; 'aria-invalid': boolean }]>;
  }

  const { label, help, error, fieldKey, wide, bare, children }: Props = $props();
  const id = $props.id();
</script>

<div class:wide data-help={help} data-field={fieldKey}>
  <label for={id} class="ellipsis" class:visually-hidden={bare}>{label}</label>
  {@render children({ id, 'aria-describedby': `${id}-about`, 'aria-invalid': Boolean(error) })}
  {#if error}
    <p id="{id}-about" class="error small" role="alert">{error}</p>
  {:else}
    <span id="{id}-about" hidden>{help}</span>
  {/if}
</div>

<style>
  label {
    display: block;
    margin-bottom: 2px;
    color: var(--muted);
    font-size: 12px;
  }

  p {
    margin-top: 2px;
    overflow-wrap: anywhere;
  }
</style>
