<script lang="ts">
  import { type CustomStandard, STANDARD_NAMES } from '$model/site/standard';
  import { useApp } from '../state/app';
  import { formFor } from '../ui/binding';
  import Dialog from '../ui/Dialog.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import RowsEditor from '../ui/RowsEditor.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  const FIRST_ROW = { fromMhz: 30, toMhz: 6000, publicWm2: 0.1, occupationalWm2: 10 };

  const { onclose }: { onclose: () => void } = $props();
  const { editor } = useApp();
  const site = $derived(editor.site!);
  const own: CustomStandard = $derived(site.customStandard ?? { name: 'My limits', percent: 100 });
  const form = $derived(
    formFor(own, (recipe, mergeKey) =>
      editor.edit('Edit own limits', (draft) => recipe((draft.customStandard ??= { ...own })), mergeKey),
    ),
  );
</script>

<Dialog title="My own limits" withHelp {onclose}>
  <div class="stack">
    <div class="fields">
      <TextField label="Name" wide binding={form.field('name')} />
      <SelectField
        label="Based on"
        binding={{
          value: own.bands ? 'table' : 'standard',
          set: (kind) => form.field('bands').set(kind === 'table' ? [FIRST_ROW] : undefined),
        }}
        options={[
          ['standard', STANDARD_NAMES[site.standard]],
          ['table', 'A table of my own'],
        ]}
      />
      <QuantityField
        label="Share of its limits"
        quantity="fraction"
        binding={{
          value: own.percent / 100,
          set: (share, mergeKey) => form.field('percent').set(Number((100 * share).toPrecision(10)), mergeKey),
        }}
        help="Of power density. A tenth of the field strength is 1 %."
      />
    </div>
    {#if own.bands}
      <div
        class="stack"
        data-help="A limit may also be typed as a field strength, such as 6 V/m. A transmitter outside every row is not computed."
      >
        <RowsEditor
          noun="row"
          binding={{ value: own.bands, set: form.field('bands').set }}
          columns={[
            ['fromMhz', 'From', 'frequency'],
            ['toMhz', 'To', 'frequency'],
            ['publicWm2', 'Public', 'density'],
            ['occupationalWm2', 'Occupational', 'density'],
          ]}
        />
      </div>
    {/if}
  </div>
  {#snippet footer()}
    <button
      disabled={!site.customStandard}
      onclick={() => editor.edit('Remove my limits', (draft) => (draft.customStandard = undefined))}
    >
      Back to the standard
    </button>
    <button class="primary" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>
