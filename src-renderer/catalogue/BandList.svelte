<!-- The columns of a datasheet: each band that an antenna works in, with any figures of its own. -->
<script lang="ts">
  import { Plus, Trash2 } from '@lucide/svelte';
  import { type AntennaBand, type AntennaSpec, BEAM_KEYS } from '$model/equipment/equipment';
  import { figures, formatBand } from '$model/quantities/format';
  import { type Band, parseBand } from '$model/quantities/units';
  import { type Form, innerForm } from '../ui/binding';
  import Field from '../ui/Field.svelte';
  import Figures from './Figures.svelte';

  const FIRST: AntennaBand = { fromMhz: 694, toMhz: 960 };

  const { form }: { form: Form<AntennaSpec> } = $props();
  const bands = $derived(form.target.bands ?? []);

  function rangeOf({ fromMhz, toMhz }: AntennaBand): Band {
    return { frequencyMhz: fromMhz, frequencyMaxMhz: toMhz };
  }

  function add(): void {
    const last = bands.at(-1);
    const next = last ? { ...last, fromMhz: last.toMhz, toMhz: 2 * last.toMhz } : FIRST;
    form.field('bands').set([...bands, next]);
  }
</script>

{#each bands as band, i (i)}
  {@const inner = innerForm(form, (spec) => spec.bands![i]!)}
  <details>
    <summary>
      Band {formatBand(rangeOf(band))}{band.gainDbi === undefined ? '' : `, ${figures(band.gainDbi)} dBi`}
    </summary>
    <div class="fields">
      <Field
        label="Range"
        binding={{
          value: rangeOf(band),
          set: ({ frequencyMhz, frequencyMaxMhz = frequencyMhz }: Band, mergeKey) =>
            inner.update((draft) => Object.assign(draft, { fromMhz: frequencyMhz, toMhz: frequencyMaxMhz }), mergeKey),
        }}
        format={formatBand}
        parse={parseBand}
        help="A band's figures apply to the transmitters in it, unless the antenna's own fields are filled in."
      />
      <Figures form={inner} keys={BEAM_KEYS} fallback={() => 'not stated'} />
      <button class="remove" onclick={() => form.update((draft) => draft.bands!.splice(i, 1))}>
        <Trash2 />Remove band
      </button>
    </div>
  </details>
{/each}
<button onclick={add} data-help="For a datasheet that gives its figures band by band."><Plus />Add band</button>

<style>
  .remove {
    align-self: end;
  }
</style>
