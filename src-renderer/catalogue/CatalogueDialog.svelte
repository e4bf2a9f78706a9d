<script lang="ts">
  import { Copy, FolderOpen, Plus, Trash2, Upload } from '@lucide/svelte';
  import { produce } from 'immer';
  import { matches } from '$model/app/search';
  import { type CatalogueEntry, catalogueEntrySchema } from '$model/equipment/catalogue';
  import { validate } from '$model/input/validate';
  import { newId } from '$model/site/fields';
  import { importFiles } from '../shell/importing';
  import { useApp } from '../state/app';
  import { api } from '../state/client';
  import { chooseFiles } from '../state/files';
  import { freeName } from '../state/parts';
  import { type Form, formFor } from '../ui/binding';
  import Dialog from '../ui/Dialog.svelte';
  import EntryEditor from './EntryEditor.svelte';

  const BLANKS = {
    radio: { bands: [{ fromMhz: 150, toMhz: 174, maxPowerW: 25 }] },
    antenna: { gainDbi: 2.15 },
  };

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  const { library, view } = app;
  let search = $state('');
  const chosen = $derived(library.entries.find(({ id }) => id === view.catalogueEntryId) ?? library.entries[0]!);
  const isOwn = $derived(library.catalogue.own.includes(chosen));
  const form: Form<CatalogueEntry> = $derived(
    formFor(chosen, (recipe, mergeKey) =>
      store(
        produce(chosen, (draft) => void recipe(draft)),
        mergeKey,
      ),
    ),
  );

  function store(unchecked: object, mergeKey?: string): void {
    const entry = validate(catalogueEntrySchema, unchecked);
    const { builtIn, own } = library.catalogue;
    const isNew = !own.some(({ id }) => id === entry.id);
    library.catalogue = {
      builtIn,
      own: isNew ? [...own, entry] : own.map((other) => (other.id === entry.id ? entry : other)),
    };
    view.catalogueEntryId = entry.id;
    void library
      .change('store the entry', () => api.catalogue.$put({ json: { entry, mergeKey } }))
      .then((stored) => (stored ? undefined : library.loadCatalogue()));
  }

  async function remove(id: string): Promise<void> {
    await library.change('delete the entry', () => api.catalogue[':id'].$delete({ param: { id } }));
    await library.loadCatalogue();
  }
</script>

<Dialog title="Catalogue" large withHelp {onclose}>
  <div class="side stack">
    <input type="search" aria-label="Search the catalogue" placeholder="Search" bind:value={search} />
    <div class="row">
      <button class="grow" onclick={async () => importFiles(app, await chooseFiles('', { multiple: true }))}>
        <Upload />Pattern files…
      </button>
      <button class="grow" onclick={async () => importFiles(app, await chooseFiles('', { folder: true }))}>
        <FolderOpen />Folder…
      </button>
    </div>
    {#each [['radio', 'Radios'], ['antenna', 'Antennas']] as const as [kind, title] (kind)}
      <div class="row">
        <h3 class="grow">{title}</h3>
        <button onclick={() => store({ kind, name: freeName(`My ${kind} `, library.entries), ...BLANKS[kind] })}>
          <Plus />New {kind}
        </button>
      </div>
      <ul>
        {#each library.entries.filter((entry) => entry.kind === kind && matches(`${entry.name} ${entry.description}`, search)) as entry (entry.id)}
          <li>
            <button
              class="quiet item"
              aria-current={entry === chosen}
              onclick={() => (view.catalogueEntryId = entry.id)}
            >
              <span class="grow ellipsis">{entry.name}</span>
              {#if entry.generic}<span class="muted small">generic</span>{/if}
            </button>
          </li>
        {/each}
      </ul>
    {/each}
  </div>
  <div class="grow stack entry">
    <div class="row">
      <p class="grow muted">
        {isOwn
          ? 'Sites keep their own copy: a change here alters none of them.'
          : 'This entry is built in. Copy it to change it.'}
      </p>
      <button onclick={() => store({ ...chosen, id: newId(), name: `${chosen.name.slice(0, 190)} (copy)` })}>
        <Copy />Copy
      </button>
      <button disabled={!isOwn} onclick={() => remove(chosen.id)}><Trash2 />Delete</button>
    </div>
    {#key chosen.id}
      <fieldset class="stack" disabled={!isOwn}><EntryEditor {form} /></fieldset>
    {/key}
  </div>
</Dialog>

<style>
  .side,
  .entry {
    position: relative;
    padding: 12px 16px;
    overflow: auto;
  }

  .side {
    flex: none;
    width: 310px;
    border-right: 1px solid var(--rule);
  }

  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  fieldset:disabled :global(input) {
    background: var(--sunken);
  }
</style>
