<script lang="ts">
  import { validate } from '$model/input/validate';
  import { sliceWarnings } from '$model/results/slice';
  import { field } from '$model/site/fields';
  import { antennasOf, centreOf, type Site } from '$model/site/site';
  import { placedOnTerrain } from '$model/terrain/standing';
  import { useApp } from '../state/app';
  import type { Level } from '../state/view.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  /** Of more buildings than this, only those at a twentieth of the limit are offered, and the one that is chosen. */
  const MOST_OFFERED = 40;

  const { site }: { site: Site } = $props();
  const { view, editor, results } = useApp();
  const antennas = $derived(
    antennasOf(placedOnTerrain(site)).map(({ mast, antenna }) => ({ id: antenna.id, upM: centreOf(mast, antenna)[2] })),
  );
  const topM = $derived(Math.ceil(Math.max(5, ...antennas.map(({ upM }) => upM)) + 5));
  const offered = $derived.by(() => {
    if (site.buildings.length <= MOST_OFFERED) return site.buildings;
    const chosen = [editor.selectedId, view.level.kind === 'surface' && view.level.id];
    const areas =
      results.verdict.value?.areas.filter(({ id, publicRatio }) => publicRatio >= 0.05 || chosen.includes(id)) ?? [];
    const ids = new Set([...chosen, ...areas.map(({ surfaceId }) => surfaceId)]);
    return site.buildings.filter(({ id }) => ids.has(id));
  });
  const offeredIds = $derived(new Set(offered.map(({ id }) => id)));
  const choices: [id: string, name: string, level: Level][] = $derived([
    ['widest', 'Maximum extent', { kind: 'widest' }],
    [
      'height',
      'At one height',
      { kind: 'height', heightM: (antennas.find(({ id }) => id === editor.selectedId) ?? antennas[0])?.upM ?? 2 },
    ],
    ['', 'Standing on the ground', { kind: 'surface', id: '' }],
    ...offered.map(({ id, name }): [string, string, Level] => [id, `Standing on ${name}`, { kind: 'surface', id }]),
    ...site.places.map(({ id, name }): [string, string, Level] => [id, `Standing at ${name}`, { kind: 'surface', id }]),
    ...(results.verdict.value?.areas ?? []).flatMap(({ id, name, kind, surfaceId }): [string, string, Level][] => {
      if (kind === 'inside' && offeredIds.has(surfaceId))
        return [[id, `${name}, at its worst floor`, { kind: 'surface', id }]];
      return id === `foot ${surfaceId}` ? [[surfaceId, name, { kind: 'surface', id: surfaceId }]] : [];
    }),
  ]);

  function setHeight(heightM: number): void {
    view.level = { kind: 'height', heightM: validate(field.levelM, heightM) };
  }
</script>

<SelectField
  label="Level"
  bare
  binding={{
    value: view.level.kind === 'surface' ? view.level.id : view.level.kind,
    set: (id) => (view.level = choices.find(([known]) => known === id)![2]),
  }}
  options={choices.map(([id, name]) => [id, name] as const)}
/>
{#if view.level.kind === 'height'}
  <div class="row">
    <input
      class="grow"
      type="range"
      aria-label="Height of the level"
      min={Math.floor(Math.min(0, ...placedOnTerrain(site).masts.map(({ baseM }) => baseM)))}
      max={topM}
      step="0.1"
      value={view.level.heightM}
      oninput={(event) => setHeight(event.currentTarget.valueAsNumber)}
    />
    <div class="height">
      <QuantityField
        label="Level height"
        bare
        quantity="length"
        binding={{ value: view.level.heightM, set: setHeight }}
      />
    </div>
  </div>
  {#each sliceWarnings(site, view.level) as warning (warning)}<p class="buried" role="status">{warning}</p>{/each}
{/if}

<style>
  .height {
    width: 74px;
  }

  .buried {
    margin: 0;
    font-weight: 600;
  }
</style>
