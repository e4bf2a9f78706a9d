<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import { ACCESS_NAMES } from '$model/surroundings';
  import { addRoofZone, setRoofHeight } from '../state/actions';
  import { useApp } from '../state/app';
  import type { Located } from '../state/parts';
  import Callout from '../ui/Callout.svelte';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import AreaList from '../verdict/AreaList.svelte';
  import { partForm } from './forms';
  import OffsetFields from './OffsetFields.svelte';
  import OutlineField from './OutlineField.svelte';

  const { selected }: { selected: Extract<Located, { kind: 'building' | 'fence' | 'place' }> } = $props();
  const { editor, results } = useApp();
  const { id, name } = $derived(selected.part);
  const areas = $derived(results.verdict.value?.areas.filter((area) => area.id.includes(id)) ?? []);
  const setHeight = (heightM: number, mergeKey?: string): void =>
    editor.edit(`Edit ${name}`, (site) => setRoofHeight(site, id, heightM), mergeKey);
</script>

<Section title="Access">
  <div class="fields">
    <SelectField
      label={{ building: 'Who can get on the roof', fence: 'Who can get inside', place: 'Who can get there' }[
        selected.kind
      ]}
      binding={partForm(editor, selected.part).field('access')}
      options={optionsOf(ACCESS_NAMES)}
      help="Trained workers know of the exposure and can control it. A roofer counts as the public."
    />
    {#if selected.kind === 'building'}
      <QuantityField
        label="Roof height"
        quantity="length"
        binding={{ value: selected.part.heightM, set: setHeight }}
        help="Above the ground at the site's origin. Masts on the roof move with it."
      />
    {:else if selected.kind === 'fence'}
      <SelectField
        label="It stands on"
        binding={partForm(editor, selected.part).field('surface')}
        options={optionsOf({ ground: 'The ground', roof: 'A roof' })}
        help="Only that surface takes the fence's access."
      />
    {:else}
      {@const form = partForm(editor, selected.part)}
      <QuantityField
        label="Floor height"
        quantity="length"
        binding={form.field('floorM')}
        help="Of what a person stands on, above the ground at the site's origin."
      />
      <OffsetFields east={form.field('eastM')} north={form.field('northM')} from="origin" />
    {/if}
  </div>
  {#if selected.kind === 'building'}
    {@const { heightAssumed, heightM } = selected.part}
    {#if heightAssumed}
      <Callout tone="warn">
        This height is assumed. Enter the real one, or <button onclick={() => setHeight(heightM)}>confirm it</button>
      </Callout>
    {/if}
    <Callout tone="plain">
      Buildings shield nothing here: the field passes through them as through air. For a window or an upper floor, add a
      place.
    </Callout>
    <button onclick={() => addRoofZone(editor, selected.part)}><Plus />Work zone on this roof</button>
  {/if}
</Section>
{#if areas.length > 0}<Section title="For a standing person"><AreaList {areas} /></Section>{/if}
{#if selected.kind !== 'place'}
  <Section title="Outline"><OutlineField binding={partForm(editor, selected.part).field('outlineM')} /></Section>
{/if}
