<script lang="ts">
  import CheckField from '../ui/CheckField.svelte';
  import { ACCESS_NAMES } from '$model/site/surroundings';
  import { useApp } from '../state/app';
  import { partForm } from '../state/forms';
  import type { Located } from '../state/parts';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import AreaList from '../verdict/AreaList.svelte';
  import BuildingPanel from './BuildingPanel.svelte';
  import OffsetFields from './OffsetFields.svelte';
  import OutlineField from './OutlineField.svelte';
  import ProposedLock from './ProposedLock.svelte';
  import SurfaceField from './SurfaceField.svelte';

  const { selected }: { selected: Extract<Located, { kind: 'building' | 'fence' | 'place' }> } = $props();
  const { editor, results } = useApp();
  const areas = $derived(results.verdict.value?.areas.filter((area) => area.id.includes(selected.part.id)) ?? []);
</script>

{#if selected.kind === 'building'}
  <BuildingPanel building={selected.part} />
{:else}
  <Section title="Access">
    <div class="fields">
      <SelectField
        label={selected.kind === 'fence' ? 'Who can get inside' : 'Who can get there'}
        binding={partForm(editor, selected.part).field('access')}
        options={optionsOf(ACCESS_NAMES)}
        help="Trained workers know of the exposure and can control it. A roofer counts as the public."
      />
      {#if selected.kind === 'fence'}
        <SelectField
          label="It stands on"
          binding={partForm(editor, selected.part).field('surface')}
          options={optionsOf({ ground: 'The ground', roof: 'A roof' })}
          help="Only that surface takes the fence's access. The inside of a building keeps its own."
        />
        <CheckField
          label="Proposed, not yet installed"
          binding={{
            value: selected.part.proposed ?? false,
            set: (isProposed) =>
              partForm(editor, selected.part)
                .field('proposed')
                .set(isProposed || undefined),
          }}
          help="It counts toward “Will comply with measures”, and not toward today's verdict."
        />
      {:else}
        {@const form = partForm(editor, selected.part)}
        <QuantityField
          label="Floor height"
          quantity="length"
          binding={form.field('floorM')}
          help="Of what a person stands on, above the ground there."
        />
        <OffsetFields east={form.field('eastM')} north={form.field('northM')} from="origin" />
        <QuantityField
          label="Radius"
          quantity="length"
          binding={form.field('radiusM')}
          help="How far from its middle a person can be. Zero is a single point."
        />
        <SurfaceField label="Surface" binding={form.field('surface')} />
        <ProposedLock binding={form.field('proposedAccess')} />
      {/if}
    </div>
  </Section>
{/if}
{#if areas.length > 0}<Section title="For a person there"><AreaList {areas} /></Section>{/if}
{#if selected.kind !== 'place'}
  <Section title="Outline"><OutlineField binding={partForm(editor, selected.part).field('outlineM')} /></Section>
{/if}
