<!-- Browses this computer's folders for a file, where the host has no dialog of its own. -->
<script lang="ts">
  import { ArrowUp, File, Folder } from '@lucide/svelte';
  import type { Listing } from '$api';
  import { FILE_KINDS } from '$model/app/file-kinds';
  import { messageOf } from '$model/input/errors';
  import { useApp } from '../state/app';
  import { api, outcome } from '../state/client';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const { paths } = useApp();
  const { kind, answer } = paths.asked!;
  const { title, extensions } = FILE_KINDS[kind];
  let listing = $state.raw<Listing>();
  let typed = $state('');
  let error = $state<string>();
  let list: HTMLElement;
  let input: HTMLElement;
  let asks = 0;

  async function open(path: string): Promise<void> {
    const ask = ++asks;
    try {
      const found = await outcome(api.paths.$get({ query: { kind, path } }));
      if (ask !== asks) return;
      paths.lastFolder = found.folder;
      if (found.file) return answer(found.file);
      // The text is not changed under someone who may be typing.
      if (document.activeElement !== input) typed = found.folder;
      // The button that was pressed is about to go.
      if (list.contains(document.activeElement)) list.focus();
      [listing, error, list.scrollTop] = [found, undefined, 0];
    } catch (problem) {
      if (ask === asks) error = messageOf(problem);
    }
  }

  function sizeText(bytes: number): string {
    if (bytes >= 2 ** 30) return `${(bytes / 2 ** 30).toFixed(1)} GB`;
    if (bytes >= 2 ** 20) return `${(bytes / 2 ** 20).toFixed(1)} MB`;
    return `${Math.ceil(bytes / 1024)} kB`;
  }

  void open(paths.lastFolder);
</script>

<Dialog {title} onclose={() => answer()}>
  <div class="stack">
    <form class="row" onsubmit={(event) => (event.preventDefault(), open(typed || paths.lastFolder))}>
      <IconButton
        icon={ArrowUp}
        label="Folder above"
        disabled={!listing?.parent}
        onclick={() => open(listing!.parent!)}
      />
      <!-- svelte-ignore a11y_autofocus (a dialog gives its first control the focus in any case) -->
      <input
        autofocus
        class="grow"
        aria-label="Path of a folder or file"
        spellcheck="false"
        placeholder={listing?.folder}
        bind:value={typed}
        bind:this={input}
      />
      <button>Open</button>
    </form>
    {#if error}<p class="error small" role="alert">{error}</p>{/if}
    <ul aria-label="In this folder" tabindex="-1" bind:this={list}>
      {#each listing?.entries ?? [] as { name, path, bytes } (path)}
        <li>
          <button class="quiet item" onclick={() => open(path)}>
            {#if bytes === null}<Folder />{:else}<File />{/if}
            <span class="grow ellipsis">{name}</span>
            {#if bytes !== null}<span class="muted small">{sizeText(bytes)}</span>{/if}
          </button>
        </li>
      {:else}
        {#if listing}<li class="muted note">There is no folder or {title.toLowerCase()} here.</li>{/if}
      {/each}
      {#if listing?.more}<li class="muted note">And {listing.more} more. Type the name above.</li>{/if}
    </ul>
    <p class="muted small">Shows {extensions.map((each) => `.${each}`).join(', ')}. The file is read where it lies.</p>
  </div>
</Dialog>

<style>
  ul {
    height: 300px;
    overflow-y: auto;
    border: 1px solid var(--rule);
    border-radius: 4px;
  }

  .note {
    padding: 8px 10px;
  }
</style>
