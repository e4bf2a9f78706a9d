<!-- What several selected parts have in common. A field that differs among them is blank. -->
<script lang="ts">
  import type { Point } from '$model/geometry/geometry';
  import { listed } from '$model/quantities/format';
  import { ACCESS_NAMES, type Access } from '$model/site/surroundings';
  import { moveParts, setAntennaHeight, setRoofHeight } from '../state/actions';
  import { useApp } from '../state/app';
  import { antennasIn, type Located, nameOfAll } from '../state/parts';
  import { common, editAll } from '../state/several';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SharedFields from './SharedFields.svelte';

  const AIMS = [
    ['heightM', 'Height on mast', 'length'],
    ['azimuthDeg', 'Azimuth', 'bearing'],
    ['downtiltDeg', 'Downtilt', 'angle'],
  ] as const;

  const { parts }: { parts: Located[] } = $props();
  const { editor, messages } = useApp();
  const antennas = $derived(parts.filter(({ kind }) => kind === 'antenna'));
  const buildings = $derived(parts.flatMap(({ kind, part }) => (kind === 'building' ? part : [])));
  const access = $derived(common(buildings.map((each) => each.access)));
  let by = $state<Point>([0, 0]);

  function aim(key: (typeof AIMS)[number][0], value: number | undefined, mergeKey?: string): void {
    const recipe = (drafts: Located[]): void => {
      for (const antenna of value === undefined ? [] : antennasIn(drafts))
        if (key === 'heightM') setAntennaHeight(antenna, value!);
        else antenna[key] = value!;
    };
    editAll(editor, antennas, recipe, mergeKey);
  }

  function setRoofs(heightM: number | undefined, mergeKey?: string): void {
    if (heightM !== undefined)
      editor.edit(
        'Edit buildings',
        (site) => buildings.forEach(({ id }) => setRoofHeight(site, id, heightM)),
        mergeKey,
      );
  }

  function setAccess(chosen?: Access): void {
    editAll(editor, parts, (drafts) =>
      drafts.forEach(({ kind, part }) => kind === 'building' && chosen && (part.access = chosen)),
    );
  }

  function move(event: SubmitEvent): void {
    event.preventDefault();
    const step: Point = [...by];
    by = [0, 0];
    void messages.attempt('move them', () =>
      editor.edit(`Move ${nameOfAll(parts)}`, (site) => moveParts(site, editor.selectedIds, step)),
    );
  }
</script>

<Section title={listed(parts.map(({ part }) => part.name))}>
  <div class="fields">
    {#if parts.some(({ kind }) => kind === 'mast' || kind === 'antenna')}<SharedFields {parts} />{/if}
    {#each antennas.length > 0 ? AIMS : [] as [key, label, quantity] (key)}
      <QuantityField
        {label}
        {quantity}
        placeholder="several"
        binding={{
          value: common(antennasIn(antennas).map((each) => each[key])),
          set: (value, mergeKey) => aim(key, value, mergeKey),
        }}
      />
    {/each}
    {#if buildings.length > 0}
      <SelectField
        label="Roof open to"
        binding={{ value: access, set: setAccess }}
        options={[...(access ? [] : [[undefined, 'Mixed'] as const]), ...optionsOf(ACCESS_NAMES)]}
      />
      <QuantityField
        label="Roof height"
        quantity="length"
        placeholder="several"
        binding={{ value: common(buildings.map(({ heightM }) => heightM)), set: setRoofs }}
      />
    {/if}
  </div>
</Section>
<Section title="Move together">
  <form class="fields" onsubmit={move}>
    {#each ['East by', 'North by'] as label, axis (label)}
      <QuantityField {label} quantity="length" binding={{ value: by[axis]!, set: (metres) => (by[axis] = metres) }} />
    {/each}
    <button>Move</button>
    <p class="muted small">Or drag any of them on the map.</p>
  </form>
</Section>
