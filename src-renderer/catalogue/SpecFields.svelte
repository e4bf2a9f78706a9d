<!-- An antenna's type, size, beam and patterns, in the catalogue or on a mast. -->
<script lang="ts" generics="Spec extends AntennaSpec">
  import type { Snippet } from 'svelte';
  import { ANTENNA_TYPE_NAMES, type AntennaSpec, isDirectional, POLARISATION_NAMES } from '$model/equipment/equipment';
  import CheckField from '../ui/CheckField.svelte';
  import type { Form } from '../ui/binding';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';
  import BandList from './BandList.svelte';
  import BeamFields from './BeamFields.svelte';
  import Figures from './Figures.svelte';
  import PatternList from './PatternList.svelte';

  /** On a mast, a dipole or an omni can be given the shape of its wire. */
  const props: { form: Form<Spec>; shapeFields?: Snippet; onpatterns?: () => void } = $props();
  const form = $derived(props.form as unknown as Form<AntennaSpec>);
  const { type, shape, patterns } = $derived(form.target);
  const isShaped = $derived(shape !== undefined && !isDirectional(type));
</script>

<div class="fields">
  <SelectField
    label="Type"
    binding={form.field('type')}
    options={optionsOf(ANTENNA_TYPE_NAMES)}
    help="Decides how a missing pattern or size is estimated. Dishes have a model of their own."
  />
  {#if !isDirectional(type)}{@render props.shapeFields?.()}{/if}
  {#if type === 'dish'}
    <Figures {form} keys={['diameterM', 'efficiency']} />
  {:else if isShaped}
    <Figures {form} keys={shape === 'loop' ? ['diameterM'] : shape === 'vertical' ? ['lengthM'] : []} />
  {:else}
    <Figures {form} keys={['lengthM', 'widthM', 'depthM']} />
    <BeamFields {form} />
    {#if patterns.length === 0 && !isDirectional(type)}<Figures {form} keys={['bays', 'baySpacingWavelengths']} />{/if}
    {#if type !== 'yagi'}<Figures {form} keys={['downwardRelativeField']} />{/if}
    <SelectField
      label="Polarisation"
      binding={form.field('polarisation')}
      options={[[undefined, 'Not stated'], ...optionsOf(POLARISATION_NAMES)]}
      help="Horizontal and circular elements radiate straight down. Without a pattern file, that decides the field under a stack."
    />
    <CheckField
      label="Size and polarisation are typical values"
      binding={{ value: form.target.typicalSize ?? false, set: (is) => form.field('typicalSize').set(is || undefined) }}
      help="They are not from this antenna's datasheet, and the evaluation says so."
    />
  {/if}
</div>
{#if type === 'panel' || type === 'dish'}
  <strong class="small">Beam steering</strong>
  <div class="fields">
    <Figures
      {form}
      keys={['steerSideDeg', ...(type === 'panel' ? (['trafficGainDbi'] as const) : []), 'steerUpDeg', 'steerDownDeg']}
    />
  </div>
{/if}
{#if !isShaped}
  <BandList {form} />
  <PatternList {form} onadded={props.onpatterns} />
{/if}
