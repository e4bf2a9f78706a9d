<script lang="ts">
  import { on } from 'svelte/events';
  import Dialog from '../ui/Dialog.svelte';

  const PAGES = {
    'guide.md': 'User guide',
    'reference.md': 'Reference',
    'access.md': 'Access and measures',
    'imports.md': 'Imports',
    'terrain.md': 'Terrain',
    'glossary.md': 'Glossary',
    'method.md': 'Method',
    'oet65.md': 'OET 65, clause by clause',
    'validation.md': 'Validation',
    'formats.md': 'Formats and commands',
  };

  const { onclose }: { onclose: () => void } = $props();
  let shown = $state.raw(['guide.md', '']);

  function show(article: HTMLElement): () => void {
    const [file, anchor] = shown;
    void import('./manual').then(({ manualPage }) => {
      // The pages are the project's own, and part of the build.
      article.innerHTML = manualPage(file!);
      (article.querySelector(`[data-anchor="${anchor}"]`) ?? article.firstElementChild)?.scrollIntoView();
    });
    return on(article, 'click', (event) => {
      const to = (event.target as Element).closest('a')?.dataset.to;
      event.preventDefault();
      if (to) shown = to.split('#');
    });
  }
</script>

<Dialog title="Manual" large {onclose}>
  <nav aria-label="Pages of the manual">
    {#each Object.entries(PAGES) as [file, name] (file)}
      <button class="quiet item" aria-current={file === shown[0]} onclick={() => (shown = [file, ''])}>{name}</button>
    {/each}
  </nav>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <article tabindex="0" {@attach show}></article>
</Dialog>

<style>
  nav {
    flex: none;
    width: 200px;
    padding: 8px;
    border-right: 1px solid var(--rule);
  }

  article {
    flex: auto;
    padding: 0 32px 32px;
    overflow: auto;
    font-size: 14px;
    line-height: 1.5;
    user-select: text;

    :global {
      h1,
      h2,
      h3 {
        padding-top: 20px;
        color: inherit;
        font-size: 17px;
        text-transform: none;
      }

      h1 {
        font-size: 22px;
      }

      h3 {
        font-size: 14px;
      }

      p,
      ol,
      ul,
      table,
      pre {
        margin: 10px 0;
        overflow-x: auto;
      }

      ol,
      ul {
        padding-left: 28px;
        list-style: revert;
      }

      td {
        white-space: normal;
        vertical-align: top;
      }

      a {
        color: var(--accent);
      }

      img {
        max-width: 100%;
        border: 1px solid var(--rule);
      }
    }
  }
</style>
