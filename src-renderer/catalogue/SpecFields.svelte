<!-- An antenna's type, size and patterns, in the catalogue or on a mast. -->
<script lang="ts" generics="Spec extends AntennaSpec">
  import { ANTENNA_TYPE_NAMES, type AntennaSpec } from '$model/equipment';
  import type { Form } from '../ui/binding';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import PatternList from './PatternList.svelte';

  const props: { form: Form<Spec> } = $props();
  const form = $derived(props.form as unknown as Form<AntennaSpec>);
  const { type, patterns } = $derived(form.target);
  const SIZES = [
    ['lengthM', 'Length', 'From bottom to top.'],
    ['widthM', 'Width', 'Across the beam.'],
    ['depthM', 'Depth', "Along the beam, as a Yagi's boom."],
  ] as const;
</script>

<div class="fields">
  <SelectField
    label="Type"
    binding={form.field('type')}
    options={optionsOf(ANTENNA_TYPE_NAMES)}
    help="Decides how a missing pattern or size is estimated. Dishes have a model of their own."
  />
  {#if type === 'dish'}
    <QuantityField
      label="Diameter"
      quantity="length"
      placeholder="estimated"
      binding={form.field('diameterM')}
      help="Of the reflector. Left empty, it follows from the gain."
    />
    <QuantityField
      label="Efficiency"
      quantity="fraction"
      placeholder="from gain"
      binding={form.field('efficiency')}
      help="Aperture efficiency, usually 55 to 70 %."
    />
  {:else}
    {#each SIZES as [key, label, help] (key)}
      <QuantityField
        {label}
        quantity="length"
        placeholder="estimated"
        binding={form.field(key)}
        help="{help} Left empty, it is estimated from the gain."
      />
    {/each}
  {/if}
  {#if patterns.length === 0 && type !== 'dish' && type !== 'dipole'}
    {#if type !== 'omni'}
      <QuantityField
        label="Horizontal beamwidth"
        quantity="angle"
        placeholder="estimated"
        binding={form.field('horizontalBeamwidthDeg')}
        help="Between the half-power points, from the datasheet."
      />
    {/if}
    <QuantityField
      label="Vertical beamwidth"
      quantity="angle"
      placeholder="estimated"
      binding={form.field('verticalBeamwidthDeg')}
      help="Between the half-power points, from the datasheet."
    />
    {#if type !== 'yagi'}
      <QuantityField
        label="Electrical downtilt"
        quantity="angle"
        placeholder="any usual"
        binding={form.field('electricalTiltDeg')}
        help="Built into the antenna. Left empty, the worst of the usual range is taken."
      />
      <QuantityField
        label="Adjustable down to"
        quantity="angle"
        placeholder="fixed"
        binding={form.field('electricalTiltMaxDeg')}
        help="The other end of the range, if the tilt can be changed. Every setting between the two is covered."
      />
    {/if}
  {/if}
</div>
<PatternList {form} />
