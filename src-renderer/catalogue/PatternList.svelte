<script lang="ts">
  import { Upload } from '@lucide/svelte';
  import { type AntennaSpec, isDirectional } from '$model/equipment/equipment';
  import type { Pattern } from '$model/equipment/pattern';
  import { plural } from '$model/quantities/format';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { chooseFiles, uploadsOf } from '../state/files';
  import type { Form } from '../ui/binding';
  import SelectField from '../ui/SelectField.svelte';
  import PatternCard from './PatternCard.svelte';

  const { form, onadded }: { form: Form<AntennaSpec>; onadded?: () => void } = $props();
  const { library, messages } = useApp();
  const sources = $derived(library.antennas.filter(({ patterns }) => patterns.length > 0));

  function add({ patterns: added, type }: { patterns: Pattern[]; type?: AntennaSpec['type'] }): void {
    form.update((draft) => {
      // A new antenna is a dipole only for want of anything better.
      if (type && isDirectional(type) && draft.type === 'dipole' && draft.patterns.length === 0)
        Object.assign(draft, { type }, 'model' in draft && { model: '' });
      draft.patterns.push(...added);
      // A gain that was typed for the antenna would win over the patterns' own.
      if (draft.patterns.every(({ gainDbi }) => gainDbi !== undefined)) draft.gainDbi = undefined;
    });
    onadded?.();
    if (added.some(({ gainDbi }) => gainDbi === undefined))
      messages.show('warning', "The pattern states no gain. Check the antenna's Gain field.");
  }

  function remove(index: number): void {
    form.update((draft) => {
      const [removed] = draft.patterns.splice(index, 1);
      if (draft.patterns.length === 0) draft.gainDbi ??= removed!.gainDbi;
    });
  }

  async function addFiles(): Promise<void> {
    const chosen = await chooseFiles('', { multiple: true });
    await messages.attempt('add the pattern', async () => {
      const { files, refusals, type } = await answer(
        api.imports.patterns.$post({ json: { files: await uploadsOf(chosen) } }),
      );
      if (refusals.length > 0) messages.show('error', `Could not read ${plural(refusals.length, 'file')}.`, refusals);
      if (files.length > 0) add({ patterns: files.flatMap(({ patterns }) => patterns), type });
    });
  }
</script>

{#each form.target.patterns as pattern, i (i)}
  <PatternCard
    {pattern}
    onremove={() => remove(i)}
    onchange={(changed) => form.update((draft) => (draft.patterns[i] = changed))}
  />
{/each}
<div
  class="row"
  data-field={form.field('patterns').key}
  data-help="Each band uses the patterns nearest to it in frequency. Of several tilts, those of the electrical downtilt are used, or else the worst."
>
  <button class="grow" onclick={addFiles}><Upload />Add pattern files…</button>
  {#if sources.length > 0}
    <div class="grow">
      <SelectField
        label="Add a pattern from the catalogue"
        bare
        binding={{ value: '', set: (id: string) => add(sources.find((entry) => entry.id === id) ?? { patterns: [] }) }}
        options={[['', 'From the catalogue…'], ...sources.map(({ id, name }) => [id, name] as const)]}
      />
    </div>
  {/if}
</div>
