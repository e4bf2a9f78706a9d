<script lang="ts">
  import { field } from '$model/fields';
  import { antennasOf, centreOf, type Site } from '$model/site';
  import type { Slice } from '$model/slice';
  import { validate } from '$model/validate';
  import { useApp } from '../state/app';
  import QuantityField from '../ui/QuantityField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const { site }: { site: Site } = $props();
  const { view, editor } = useApp();
  const antennas = $derived(
    antennasOf(site).map(({ mast, antenna }) => ({ id: antenna.id, upM: centreOf(mast, antenna)[2] })),
  );
  const topM = $derived(Math.ceil(Math.max(5, ...antennas.map(({ upM }) => upM)) + 5));
  const choices: [id: string, name: string, slice: Slice][] = $derived([
    ['widest', 'Widest, over all heights', { kind: 'widest' }],
    [
      'height',
      'At one height',
      { kind: 'height', heightM: (antennas.find(({ id }) => id === editor.selectedId) ?? antennas[0])?.upM ?? 2 },
    ],
    ['standing', 'Standing on the ground', { kind: 'standing', floorM: 0 }],
  ]);

  function setHeight(heightM: number): void {
    view.slice = { kind: 'height', heightM: validate(field.levelM, heightM) };
  }
</script>

<SelectField
  label="Level"
  bare
  binding={{
    value: view.slice.kind as string,
    set: (id) => (view.slice = choices.find(([known]) => known === id)![2]),
  }}
  options={choices.map(([id, name]) => [id, name] as const)}
/>
{#if view.slice.kind === 'height'}
  <div class="row">
    <input
      class="grow"
      type="range"
      aria-label="Height of the level"
      min="0"
      max={topM}
      step="0.1"
      value={view.slice.heightM}
      oninput={(event) => setHeight(event.currentTarget.valueAsNumber)}
    />
    <div class="height">
      <QuantityField
        label="Level height"
        bare
        quantity="length"
        binding={{ value: view.slice.heightM, set: setHeight }}
      />
    </div>
  </div>
{/if}

<style>
  .height {
    width: 74px;
  }
</style>
