<!-- One radio on a choice of antennas, with no site. -->
<script lang="ts">
  import { FileDown, Plus, Trash2 } from '@lucide/svelte';
  import { produce } from 'immer';
  import { type Calculation, calculationSchema } from '$model/app/export-options';
  import { applyRadioEntry } from '$model/equipment/catalogue';
  import { validate } from '$model/input/validate';
  import { STANDARD_NAMES } from '$model/site/standard';
  import EntryPicker from '../inspector/EntryPicker.svelte';
  import PowerFields from '../inspector/PowerFields.svelte';
  import { useApp } from '../state/app';
  import { answer, api, outcome } from '../state/client';
  import { receive } from '../state/files';
  import { Live } from '../state/live.svelte';
  import { freeName } from '../state/parts';
  import { formFor, innerForm } from '../ui/binding';
  import IconButton from '../ui/IconButton.svelte';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import Desk from './Desk.svelte';
  import PaperField from './PaperField.svelte';

  const { library, session, messages, view } = useApp();
  const choices = $derived(library.antennas.filter(({ gainDbi }) => gainDbi !== undefined));

  /** It opens on the built-in products, so that there is a finished document to start from. */
  function initial(): Calculation {
    const products = library.catalogue.builtIn.filter(({ generic }) => !generic);
    const calculation = calculationSchema.parse({
      transmitter: { name: 'Transmitter', frequencyMhz: 1, powerW: 1 },
      antennas: products.filter(({ kind }) => kind === 'antenna'),
    });
    applyRadioEntry(
      calculation.transmitter,
      library.radios.find((radio) => products.includes(radio))!,
    );
    return calculation;
  }

  const calculation = $derived(view.calculation ?? initial());
  const form = $derived(
    formFor(
      calculation,
      (recipe) =>
        (view.calculation = validate(
          calculationSchema,
          produce(calculation, (draft) => void recipe(draft)),
        )),
    ),
  );
  const radio = $derived(innerForm(form, ({ transmitter }) => transmitter));
  const json = $derived({ calculation, options: { paper: session.settings.paper, units: session.units } });
  const preview = new Live(
    () => json,
    (json) => outcome(api.exports.calculation.preview.$post({ json })),
  );

  function save(): Promise<unknown> {
    return messages.attempt('export', async () =>
      receive(await answer(api.exports.calculation.$post({ json })), messages),
    );
  }
</script>

<Desk {preview}>
  <Section title="Quick calculator">
    <button class="primary" onclick={save}><FileDown />Save PDF</button>
    <div class="fields">
      <EntryPicker
        label="Radio"
        entries={library.radios}
        current={calculation.transmitter.radio?.name ?? ''}
        help="Sets the band, the highest power and the tolerance."
        onpick={(entry) => radio.update((draft) => (entry ? applyRadioEntry(draft, entry) : (draft.radio = undefined)))}
      />
      <PowerFields form={radio} gainDbi={calculation.antennas[0]!.gainDbi} />
    </div>
  </Section>
  <Section title="Antennas">
    {#each calculation.antennas, i (i)}
      {@const antenna = innerForm(form, ({ antennas }) => antennas[i]!)}
      <div class="row antenna">
        <TextField
          label="Antenna {i + 1}"
          bare
          binding={{
            value: antenna.target.name,
            set: (name) => antenna.update((draft) => Object.assign(draft, { name, description: '' })),
          }}
        />
        <QuantityField
          label="Gain {i + 1}"
          bare
          quantity="gain"
          binding={antenna.field('gainDbi')}
          help="Peak gain. The first antenna is worked through in full."
        />
        <IconButton
          icon={Trash2}
          label="Remove antenna {i + 1}"
          disabled={calculation.antennas.length === 1}
          onclick={() => form.update(({ antennas }) => antennas.splice(i, 1))}
        />
      </div>
    {/each}
    <div class="fields">
      <SelectField
        label="Add an antenna from the catalogue"
        bare
        binding={{
          value: '',
          set: (id: string) =>
            form.update(({ antennas }) =>
              antennas.push(
                ...choices
                  .filter((entry) => entry.id === id)
                  .map(({ name, description, gainDbi }) => ({ name, description, gainDbi: gainDbi! })),
              ),
            ),
        }}
        options={[['', 'From the catalogue…'], ...choices.map(({ id, name }) => [id, name] as const)]}
      />
      <button
        onclick={() =>
          form.update(({ antennas }) =>
            antennas.push({ name: freeName('Antenna ', antennas), description: '', gainDbi: 2.15 }),
          )}
      >
        <Plus />Another
      </button>
    </div>
  </Section>
  <Section title="Options">
    <div class="fields">
      <SelectField label="Limits" binding={form.field('standard')} options={optionsOf(STANDARD_NAMES)} />
      <QuantityField
        label="Reflection factor"
        quantity="number"
        binding={form.field('reflection')}
        help="1 in free space, 2.56 over ground, 4 for full reflection."
      />
      <PaperField />
      <TextField label="Author" binding={form.field('author')} />
    </div>
  </Section>
</Desk>

<style>
  .antenna {
    display: grid;
    grid-template-columns: 1fr 90px auto;
    align-items: start;
  }
</style>
