<!-- A document's pages, with its options beside them. -->
<script lang="ts">
  import { plural } from '$model/format';
  import type { Snippet } from 'svelte';
  import type { Live } from '../state/live.svelte';
  import { sentence } from '../state/messages.svelte';
  import Callout from '../ui/Callout.svelte';
  import HelpLine from '../ui/HelpLine.svelte';

  interface Props {
    preview: Pick<Live<unknown, { pages: string[]; warnings: string[] }>, 'value' | 'error' | 'stale'>;
    /** Shown where there are no pages to show. */
    instead?: string;
    children: Snippet;
  }

  const { preview, instead, children }: Props = $props();

  /** The page is Keepout's own SVG, in which all text is escaped. Inline, it gets the app's font. */
  function show(svg: string): (figure: HTMLElement) => void {
    return (figure) => figure.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<main class="stack" aria-label="Preview" tabindex="0">
  {#if preview.error}
    <Callout tone="bad">{sentence(`This cannot be made, as ${preview.error}`)}</Callout>
  {:else if preview.value}
    {#each preview.value.warnings as warning (warning)}<Callout tone="warn">{warning}</Callout>{/each}
    <p class="muted small">{plural(preview.value.pages.length, 'page')}</p>
    {#each preview.value.pages as svg, i (i)}<figure
        aria-label="Page {i + 1}"
        aria-busy={preview.stale}
        {@attach show(svg)}
      ></figure>{/each}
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

  figure {
    justify-self: center;
    width: 100%;
    max-width: 1000px;
    box-shadow: var(--shadow);
    content-visibility: auto;
    contain-intrinsic-size: auto 500px;
  }

  figure > :global(svg) {
    display: block;
    width: 100%;
    height: auto;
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
