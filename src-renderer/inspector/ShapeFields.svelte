<!-- The shape of an HF antenna, so that its zone follows the wire. -->
<script lang="ts">
  import { type Shape, SHAPE_NAMES } from '$model/equipment/equipment';
  import type { Wire } from '$model/equipment/wires';
  import { along } from '$model/geometry/geometry';
  import { round } from '$model/quantities/numbers';
  import type { Antenna } from '$model/site/site';
  import { type Form, innerForm } from '../ui/binding';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const AXES = [
    [0, 'east', "East of the mast's axis."],
    [1, 'north', "North of the mast's axis."],
    [2, 'height', "Above the mast's foot."],
  ] as const;
  /** A quarter of the speed of light, in metres times megahertz. */
  const QUARTER_WAVE = 75;

  const { form }: { form: Form<Antenna> } = $props();
  const { shape, wireEndsM } = $derived(form.target);

  /** A half-wave wire across the azimuth, to be dragged into place. */
  function firstEnds({ eastM, northM, heightM, azimuthDeg, transmitters }: Antenna): Wire {
    const halfM = Math.min(200, QUARTER_WAVE / (transmitters[0]?.frequencyMhz ?? 14));
    return [-90, 90].map((turnDeg) => [
      ...along([eastM, northM], azimuthDeg + turnDeg, halfM).map((at) => round(at, 2)),
      heightM,
    ]) as Wire;
  }

  function set(to: Shape | undefined): void {
    form.update((draft) => {
      draft.wireEndsM = to === 'wire' || to === 'vee' ? (draft.wireEndsM ?? firstEnds(form.target)) : undefined;
      draft.shape = to;
    });
  }
</script>

<SelectField
  label="Shape"
  binding={{ value: shape ?? (wireEndsM && 'wire'), set, key: form.field('shape').key }}
  options={[[undefined, 'Not a wire'], ...optionsOf(SHAPE_NAMES)]}
  help="For HF. A V bends at the antenna's own position, a vertical has its middle there, and a loop faces its azimuth."
/>
{#each wireEndsM ? ([0, 1] as const) : [] as end (end)}
  {@const inner = innerForm(form, (antenna) => antenna.wireEndsM![end])}
  <div class="wide thirds">
    {#each AXES as [axis, name, help] (axis)}
      <QuantityField label="End {end + 1} {name}" quantity="length" binding={inner.field(axis)} {help} />
    {/each}
  </div>
{/each}
