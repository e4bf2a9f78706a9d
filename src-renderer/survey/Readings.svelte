<!-- Meter readings, each beside its prediction. -->
<script lang="ts">
  import { Plus, Trash2, Upload } from '@lucide/svelte';
  import { parseReadings } from '$model/input/readings-table';
  import { validate } from '$model/input/validate';
  import { plural } from '$model/quantities/format';
  import { round } from '$model/quantities/numbers';
  import type { Site } from '$model/site/site';
  import { formatMeasured, type Measured, type MeterReading, parseMeasured, readingSchema } from '$model/site/survey';
  import { placedOnTerrain } from '$model/terrain/standing';
  import { useApp } from '../state/app';
  import { chooseFiles } from '../state/files';
  import { freeName } from '../state/parts';
  import CheckField from '../ui/CheckField.svelte';
  import { type Form, innerForm } from '../ui/binding';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';

  const METER_HEIGHT_M = 1.5;
  const FINDINGS = {
    background: 'It is taken as the ambient level, and added everywhere.',
    below: '',
    above: 'The reading is a little higher.',
    'far above': 'The reading is much higher.',
  };

  const { form }: { form: Form<Site> } = $props();
  const { editor, results, messages } = useApp();
  const readings = $derived(form.target.readings ?? []);
  let openId = $state('');

  let typed = $state('');

  function addAll(added: MeterReading[]): void {
    editor.edit(`Add ${plural(added.length, 'reading')}`, (site) => {
      const all = (site.readings ??= []);
      for (const reading of added) {
        const isTaken = all.some(({ name }) => name === reading.name);
        all.push({
          ...reading,
          name: isTaken ? freeName(reading.name.replace(/\d+$/, '').slice(0, 190), all) : reading.name,
        });
      }
    });
  }

  /** A reading is stored only once it has its value, as one of zero would look like a measurement. */
  function add(event: SubmitEvent): void {
    event.preventDefault();
    void messages.attempt('add the reading', () => {
      const standingM = round(METER_HEIGHT_M + (placedOnTerrain(form.target).masts[0]?.baseM ?? 0), 2);
      const { eastM = 2, northM = 0, upM = standingM } = readings.at(-1) ?? {};
      const reading = validate(readingSchema, {
        name: freeName('R', readings),
        eastM: eastM + 2,
        northM,
        upM,
        ...parseMeasured(typed),
      });
      addAll([reading]);
      [openId, typed] = [reading.id, ''];
    });
  }

  const read = (text: string): Promise<void> =>
    messages.attempt('read the table', () => addAll(parseReadings(text, form.target)));

  async function choose(): Promise<void> {
    const [file] = await chooseFiles('.csv,.tsv,.txt');
    if (!file) return;
    const bytes = new Uint8Array(await file.arrayBuffer());
    const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
    await read(text.includes('\ufffd') ? new TextDecoder('windows-1252').decode(bytes) : text);
  }
</script>

<Section title="Meter readings">
  {#each readings as reading, i (reading.id)}
    {@const own = innerForm(form, (site) => site.readings![i]!)}
    {@const compared = results.assessment.value?.readings.find((each) => each.reading.id === reading.id)}
    <details
      open={openId === reading.id}
      data-field={compared?.finding === 'below' || compared?.finding === 'background'
        ? undefined
        : form.field('readings').key}
    >
      <summary class:error={compared?.finding === 'far above'}>
        {reading.name}: {formatMeasured(reading)}.
        {#if compared}<span class="muted small" aria-busy={results.assessment.stale}>
            {formatMeasured({ ...compared.predicted, unit: reading.unit })} predicted. {FINDINGS[compared.finding]}
          </span>{/if}
      </summary>
      <div class="fields">
        <Field
          label="Measured"
          binding={{
            value: reading as Measured,
            set: (value, key) => own.update((draft) => Object.assign(draft, value), key),
          }}
          format={formatMeasured}
          parse={parseMeasured}
          help="With its unit: 3 V/m, 0.1 W/m², 0.02 mW/cm², 12 % public, 4 % occupational."
        />
        <TextField label="Reading's name" binding={own.field('name')} />
        <CheckField
          label="Taken before building"
          binding={{
            value: reading.beforeBuilding ?? false,
            set: (isOlder) => own.update((draft) => (draft.beforeBuilding = isOlder)),
          }}
          help="None of this site's transmitters was on the air, so it shows the ambient level."
        />
        <div class="wide thirds" style:--thirds="1fr 1fr 1fr auto" style:align-items="end">
          <QuantityField
            label="East"
            quantity="length"
            binding={own.field('eastM')}
            help="From the site's origin. Or drag it on the map."
          />
          <QuantityField label="North" quantity="length" binding={own.field('northM')} />
          <QuantityField
            label="Up"
            quantity="length"
            binding={own.field('upM')}
            help="Above the ground at the origin, so on a roof add the roof's height."
          />
          <IconButton
            icon={Trash2}
            label="Delete {reading.name}"
            onclick={() => form.update((site) => site.readings!.splice(i, 1))}
          />
        </div>
      </div>
    </details>
  {/each}
  <form class="row" onsubmit={add}>
    <input class="grow" aria-label="New reading" placeholder="3 V/m, or 12 % public" bind:value={typed} />
    <button disabled={typed.trim() === ''}><Plus />Reading</button>
  </form>
  <button onclick={choose}><Upload />From a CSV file…</button>
  <input
    aria-label="Paste readings"
    placeholder="Or paste rows here: Name, East, North, Height, Value"
    onpaste={(event) => (event.preventDefault(), read(event.clipboardData?.getData('text/plain') ?? ''))}
  />
</Section>
