<script lang="ts">
  import { produce } from 'immer';
  import { usualFor } from '../finding/standard-at';
  import { type Mapping, mappingSchema } from '$model/input/mapping';
  import type { Corrections } from '$model/input/review';
  import { plural } from '$model/quantities/format';
  import { useApp } from '../state/app';
  import { answer, api, outcome, until } from '../state/client';
  import { uploadsOf } from '../state/files';
  import { Live } from '../state/live.svelte';
  import { sentence } from '../state/messages.svelte';
  import { formFor } from '../ui/binding';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import ColumnsStep from './ColumnsStep.svelte';
  import ReviewStep from './ReviewStep.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { view, library, session, messages } = useApp();
  const table = view.table!;
  const upload = uploadsOf([table]).then(([file]) => file!);
  let mapping = $state.raw(mappingSchema.parse({}));
  let corrections = $state.raw<Corrections>({ parts: {} });
  let reviewing = $state(false);
  let storing = $state(false);
  let mappingName = $state('');

  const form = $derived(
    formFor<Mapping>(mapping, (recipe) => (mapping = produce(mapping, (draft) => void recipe(draft)))),
  );
  const preview = new Live(
    () => ({ mapping, corrections }),
    async (answers, signal) =>
      outcome(api.tables.preview.$post({ json: { file: await upload, ...answers } }, until(signal))),
  );
  /** The last table that could be read stays on show, so that the answer that spoilt it can be mended. */
  let shown = $state.raw<typeof preview.value>();
  $effect(() => {
    if (preview.value) shown = preview.value;
  });
  // As text, so that another preview of the same sites asks nothing.
  const sample = $derived(
    JSON.stringify(
      (shown?.sites ?? [])
        .filter((_, i, all) => i % Math.ceil(all.length / 20) === 0)
        .map(({ latitude, longitude }) => ({ latitude, longitude })),
    ),
  );
  const usual = new Live(
    () => sample,
    (positions) => usualFor(JSON.parse(positions)),
  );
  const isReady = $derived(!preview.stale && !usual.stale && Boolean(preview.value?.sites.length));
  const { mappings } = $derived(session.settings);

  function load(name: string): void {
    mapping = mappings.find((saved) => saved.name === name)?.mapping ?? mappingSchema.parse({});
    mappingName = name;
  }

  // Closing the wizard cancels its import, as Cancel does.
  let controller: AbortController | undefined;
  $effect(() => () => controller?.abort());

  async function store(): Promise<void> {
    [storing, controller] = [true, new AbortController()];
    const done = await library.change(
      'import the table',
      async (signal) => {
        const json = { file: await upload, mapping: { ...mapping, usual: usual.value?.usual }, corrections };
        return answer(api.tables.$post({ json }, until(signal)));
      },
      { text: 'Importing…', controller },
    );
    const isTooLate = controller.signal.aborted;
    [storing, controller] = [false, undefined];
    if (!done) return;
    await library.open(done.firstId);
    view.tab = done.count > 1 ? 'sites' : 'plan';
    const imported = `Imported ${plural(done.count, 'site')}. Undo takes the whole import back.`;
    if (done.changed === 0) messages.done('Nothing changed: the stored sites agree with the table.');
    else if (isTooLate) messages.show('warning', `It was too late to cancel. ${imported}`);
    else messages.done(imported);
    const named = { name: mappingName.slice(0, 200), mapping };
    if (named.name)
      await messages.attempt('save the mapping', () =>
        session.change({ mappings: [...mappings.filter(({ name }) => name !== named.name), named] }),
      );
    onclose();
  }
</script>

<Dialog title="Import {table.name}: {reviewing ? 'review' : 'columns and units'}" large {onclose}>
  <div class="grow page">
    {#if preview.error}<div class="problem">
        <Callout tone="bad">{sentence(`This cannot be read, as ${preview.error}`)}</Callout>
      </div>{/if}
    {#if shown && reviewing}
      <ReviewStep preview={shown} corrections={{ value: corrections, set: (value) => (corrections = value) }} />
    {:else if shown}
      <ColumnsStep preview={shown} {form} suggested={usual.value} />
    {/if}
  </div>
  {#snippet footer()}
    <div class="saved">
      {#if reviewing}
        <TextField
          label="Save this mapping as"
          bare
          placeholder="Save this mapping as…"
          binding={{ value: mappingName, set: (name) => (mappingName = name) }}
        />
      {:else if mappings.length > 0}
        <SelectField
          label="Saved mapping"
          bare
          binding={{ value: mappingName, set: load }}
          options={[['', 'No saved mapping'], ...mappings.map(({ name }) => [name, name] as const)]}
        />
      {/if}
    </div>
    <div class="grow">
      {#if preview.stale || storing}<progress aria-label={storing ? 'Storing' : 'Reading'} aria-busy="true"
        ></progress>{/if}
    </div>
    {#if reviewing}
      <button disabled={storing} onclick={() => (reviewing = false)}>Back</button>
      <button class="primary" disabled={!isReady || storing} onclick={store}>
        Import {plural(shown?.sites.length ?? 0, 'site')}
      </button>
    {:else}
      <button class="primary" disabled={!isReady} onclick={() => (reviewing = true)}>Review</button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .page {
    display: flex;
    flex-direction: column;
  }

  .problem {
    padding: 12px 16px 0;
  }

  .saved {
    width: 240px;
  }
</style>
