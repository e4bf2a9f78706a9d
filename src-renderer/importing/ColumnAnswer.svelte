<script lang="ts">
  import { type ColumnQuestion, FIELD_IDS, type FieldId, FIELDS, type Mapping } from '$model/input/mapping';
  import type { Form } from '../ui/binding';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  const EXAMPLES: Partial<Record<FieldId, string>> = {
    ground: '400 m',
    mastBase: '20 m',
    bandwidth: '100 MHz',
    count: '2',
  };

  const { question, form }: { question: ColumnQuestion; form: Form<Mapping> } = $props();
  const { column, isSheet, isGroup, readAs, likely, needs, answered } = $derived(question);
  const use = (id: FieldId, words = `Use as: ${FIELDS[id].name}`): [string, string] => [id, words];
  const uses = $derived(
    readAs
      ? [use(readAs, `Use it as it is: ${FIELDS[readAs].name}`)]
      : [...new Set([likely ?? [], FIELD_IDS].flat())].map((id) => use(id)),
  );

  function answer(value: string): void {
    form.update((draft) => {
      draft.ignored = [...draft.ignored.filter((name) => name !== column), ...(value === 'ignore' ? [column] : [])];
      if (readAs) Reflect.deleteProperty(draft.columns, readAs);
      if (value && value !== 'ignore') draft.columns[value as FieldId] = column;
    });
  }
</script>

{#if needs}
  <TextField
    label="{FIELDS[needs].name}, for every row"
    bare
    placeholder="{FIELDS[needs].name}, such as {EXAMPLES[needs]}"
    binding={{
      value: form.target.defaults[needs] ?? '',
      set: (text) => form.update((draft) => (draft.defaults[needs] = text)),
    }}
  />
{/if}
{#if !needs || (readAs && !form.target.defaults[needs])}
  <SelectField
    label="What to do with {column}"
    bare
    binding={{ value: answered ? (readAs ?? 'ignore') : '', set: answer }}
    options={[
      ['', 'Choose…'],
      ['ignore', readAs ? 'Do not use it' : 'Ignore this column'],
      ...(isSheet || isGroup ? [] : uses),
    ]}
  />
{/if}
