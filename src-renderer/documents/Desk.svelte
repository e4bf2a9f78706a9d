<!-- A document's pages, with its options beside them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { plural } from '$model/quantities/format';
  import type { Live } from '../state/live.svelte';
  import { sentence } from '../state/messages.svelte';
  import Callout from '../ui/Callout.svelte';
  import HelpLine from '../ui/HelpLine.svelte';
  import PageImage from './PageImage.svelte';

  interface Props {
    preview: Pick<Live<unknown, { pages: string[]; warnings: string[] }>, 'value' | 'error' | 'stale'>;
    /** Shown where there are no pages to show. */
    instead?: string;
    children: Snippet;
  }

  const { preview, instead, children }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<main class="stack" aria-label="Preview" tabindex="0">
  {#if preview.error}
    <Callout tone="bad">{sentence(`This cannot be made, as ${preview.error}`)}</Callout>
  {:else if preview.value}
    {#each preview.value.warnings as warning (warning)}<Callout tone="warn">{warning}</Callout>{/each}
    <p class="muted small">{plural(preview.value.pages.length, 'page')}</p>
    {#each preview.value.pages as svg, i (i)}<PageImage {svg} label="Page {i + 1}" isStale={preview.stale} />{/each}
  {:else if preview.stale}
    <progress aria-label="Laying out the pages" aria-busy="true"></progress>
  {:else}
    <p class="muted instead">{instead}</p>
  {/if}
</main>
<aside aria-label="Options">
  <div class="grow scroll">{@render children()}</div>
  <HelpLine />
</aside>

<style>
  main {
    flex: 1;
    gap: 12px;
    padding: 12px 20px 20px;
    overflow: auto;
    background: var(--sunken);
  }

  .instead {
    padding-top: 20vh;
    text-align: center;
  }

  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 348px;
    border-left: 1px solid var(--rule);
  }

  .scroll {
    position: relative;
    min-height: 0;
    overflow: auto;
  }
</style>
