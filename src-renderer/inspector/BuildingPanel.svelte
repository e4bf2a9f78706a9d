<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import CheckField from '../ui/CheckField.svelte';
  import type { Point } from '$model/geometry/geometry';
  import { ACCESS_NAMES, type Building, pointOn } from '$model/site/surroundings';
  import { addRoofZone, setRoofAccess, setRoofHeight } from '../state/actions';
  import { useApp } from '../state/app';
  import { partForm } from '../state/forms';
  import Callout from '../ui/Callout.svelte';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import LossField from './LossField.svelte';
  import ProposedLock from './ProposedLock.svelte';
  import RoofOffers from './RoofOffers.svelte';
  import SurfaceField from './SurfaceField.svelte';

  const { building }: { building: Building } = $props();
  const { editor } = useApp();
  const form = $derived(partForm(editor, building));
  const setHeight = (heightM: number, mergeKey?: string): void =>
    editor.edit(`Edit ${building.name}`, (site) => setRoofHeight(site, building.id, heightM), mergeKey);
</script>

<Section title="Roof">
  <div class="fields">
    <SelectField
      label="Roof open to"
      binding={form.field('access')}
      options={optionsOf(ACCESS_NAMES)}
      help="Trained workers know of the exposure and can control it. A roofer counts as the public."
    />
    <QuantityField
      label="Roof height"
      quantity="length"
      binding={{ ...form.field('heightM'), set: setHeight }}
      help="Above the ground along its walls. Masts on the roof move with it."
    />
    <QuantityField
      label="Eaves height"
      quantity="length"
      placeholder="flat roof"
      binding={form.field('eavesM')}
      help="For a pitched roof, which slopes from here up to the roof height."
    />
    <SurfaceField label="Roof and floors" binding={form.field('surface')} />
    <ProposedLock binding={form.field('proposedAccess')} />
    <CheckField
      label="Its edge has a parapet or a rail"
      binding={{ ...form.field('guardedEdge'), value: building.guardedEdge ?? false }}
      help="A proposed barrier stops 2 m short of an edge that has neither."
    />
  </div>
  {#if building.heightAssumed}
    <Callout tone="warn">
      This height is assumed. Enter the real one, or <button onclick={() => setHeight(building.heightM)}>
        confirm it
      </button>
    </Callout>
  {/if}
  <RoofOffers {building} />
  {#if building.wayInM}
    <div class="fields">
      {#each ['Roof access, east', 'Roof access, north'] as label, axis (label)}
        <QuantityField
          {label}
          quantity="length"
          binding={{
            value: building.wayInM[axis]!,
            set: (metres, key) =>
              form.update((draft) => setRoofAccess(draft, draft.wayInM!.with(axis, metres) as Point), key),
          }}
          help="The door or hatch onto the roof. Drag it on the map."
        />
      {/each}
    </div>
    <button onclick={() => form.field('wayInM').set(undefined)}>Remove the roof access</button>
  {:else}
    <button onclick={() => form.field('wayInM').set(pointOn(building))}>
      <Plus />Mark the roof access
    </button>
  {/if}
  <button onclick={() => addRoofZone(editor, building)}><Plus />Work zone on this roof</button>
</Section>
<Section title="Inside">
  <div class="fields">
    <SelectField
      label="Interior open to"
      wide
      binding={form.field('insideAccess')}
      options={optionsOf(ACCESS_NAMES)}
      help="The whole building is searched, on every floor and up to its walls."
    />
    <LossField {form} field="wallLossDb" help="One window or balcony in a wall that faces an antenna makes it 0 dB." />
    <LossField {form} field="roofLossDb" help="Credited only where every straight path comes in through the roof." />
  </div>
</Section>
