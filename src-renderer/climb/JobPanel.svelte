<script lang="ts">
  import { FileDown } from '@lucide/svelte';
  import { saveExport } from '../state/exporting';
  import { formatPercent, formatPower, plural } from '$model/quantities/format';
  import { cutOffText } from '$model/results/access';
  import { dutyConditions, NOT_LEAST } from '$model/results/climb';
  import { operatorName } from '$model/results/shares';
  import type { Job } from '$model/site/work';
  import NoteList from '../inspector/NoteList.svelte';
  import { useApp } from '../state/app';
  import { partForm } from '../state/forms';
  import { sentence } from '../state/messages.svelte';
  import { partsOf } from '../state/parts';
  import Callout from '../ui/Callout.svelte';
  import Labelled from '../ui/Labelled.svelte';
  import OptionalText from '../ui/OptionalText.svelte';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import PermitState from './PermitState.svelte';

  const TARGETS: Record<string, string | undefined> = {
    mast: 'Climb',
    antenna: 'Antenna',
    workZone: 'Work zone',
    roofZone: 'Work zone',
  };

  const { job }: { job: Job } = $props();
  const app = useApp();
  const { editor, results, session } = app;
  const { plan } = results;
  const form = $derived(partForm(editor, job));
  const targets = $derived(partsOf(editor.site!).filter(({ kind }) => TARGETS[kind]));
  const target = $derived(targets.find(({ part }) => part.id === job.targetId));

  const save = (): Promise<void> =>
    saveExport(app, () => ({
      site: results.site!,
      options: {
        format: 'pdf',
        document: 'permit',
        job,
        paper: session.settings.paper,
        units: session.units,
        language: session.settings.language,
      },
    }));
</script>

<Section title="The job">
  <div class="fields">
    <SelectField
      label="Work on"
      wide={target?.kind !== 'mast'}
      binding={form.field('targetId')}
      options={[
        ...(target ? [] : [[job.targetId, '(deleted)'] as const]),
        ...targets.map(({ kind, part }) => [part.id, `${TARGETS[kind]}: ${part.name}`] as const),
      ]}
    />
    {#if target?.kind === 'mast'}<QuantityField
        label="Highest standing level"
        quantity="length"
        placeholder="the top"
        binding={form.field('toM')}
        help="Above the mast's foot."
      />{/if}
    <SelectField
      label="Workers"
      binding={form.field('exposureClass')}
      options={optionsOf({ occupational: 'Trained', public: 'Untrained' })}
      help="Untrained workers are held to the public limit."
    />
    <QuantityField
      label="Margin"
      quantity="fraction"
      binding={form.field('margin')}
      help="How far below the limit the plan must stay, as a share of it."
    />
  </div>
  <details>
    <summary>When and who</summary>
    <div class="fields">
      {#each [['validFrom', 'From'], ['validUntil', 'Until']] as const as [key, label] (key)}
        <Labelled {label} wide>
          {#snippet children(attributes)}
            <input
              {...attributes}
              type="datetime-local"
              max="9999-12-31T23:59"
              value={job[key]?.padEnd(16, 'T00:00') ?? ''}
              onchange={({ currentTarget }) => form.field(key).set(currentTarget.value || undefined)}
            />
          {/snippet}
        </Labelled>
      {/each}
      <OptionalText label="Workers' names" wide binding={form.field('workers')} />
      <OptionalText label="Issued by" wide binding={form.field('issuer')} />
    </div>
  </details>
  <details>
    <summary>Reach and notes</summary>
    <div class="fields">
      <QuantityField
        label="Reach"
        quantity="length"
        binding={form.field('reachM')}
        help="How far from the route any part of a worker gets. Antennas within it are switched off."
      />
      <TextField label="Notes" wide multiline binding={form.field('notes')} help="Printed on the permit." />
    </div>
  </details>
</Section>
<Section title="Power-down plan">
  {#if plan.error}
    <Callout tone="bad">{sentence(`There is no plan, as ${plan.error}`)}</Callout>
  {:else if !plan.value}
    <progress aria-label="Planning" aria-busy="true"></progress>
  {:else}
    {@const { feasible, isLeast, plan: settings, blockers, before, after, doubts, duties, cutOff } = plan.value}
    <div class="stack" aria-busy={plan.stale}>
      {#if doubts.length > 0}
        <Callout tone="bad">No permit can be issued until these inputs are resolved.</Callout>
        <NoteList notes={doubts} />
      {:else if cutOff.length > 0}
        <Callout tone="bad">No permit can be issued, as {cutOffText(cutOff)}.</Callout>
      {:else if !feasible}
        <Callout tone="bad">
          No plan exists. {#each blockers as { transmitter, cause }, i (i)}<strong>{transmitter}</strong> must stay on,
            and {cause}.
          {/each}
        </Callout>
      {:else if settings.length === 0}
        <Callout tone="good">No power reduction is needed: at most {formatPercent(before)} of the limit.</Callout>
      {:else}
        <p>
          {plural(settings.length, 'transmitter')} of {plural(
            new Set(settings.map(({ operator }) => operator)).size,
            'operator',
          )} must change. That takes the exposure from {formatPercent(before)} down to
          <strong>{formatPercent(after!)}</strong> of the limit.
        </p>
        <table>
          <thead><tr><th>Transmitter</th><th class="number">Permitted</th></tr></thead>
          <tbody>
            {#each settings as { transmitterId, transmitter, antenna, operator, permittedW, reason } (transmitterId)}
              <tr>
                <td>
                  {transmitter} on {antenna}<br /><span class="muted small">
                    {operatorName(operator)}{reason === 'exposure' ? '' : `; ${reason}`}
                  </span>
                </td>
                <td class="number"><strong>{permittedW > 0 ? formatPower(permittedW) : 'OFF'}</strong></td>
              </tr>
            {/each}
          </tbody>
        </table>
        {#if !isLeast}<p class="muted small">{NOT_LEAST}</p>{/if}
      {/if}
      {#if feasible && duties.length > 0}<p class="muted small">{dutyConditions(duties)}</p>{/if}
    </div>
  {/if}
  <PermitState {job} />
  <button class="primary" disabled={plan.stale || results.neighbours.stale || !plan.value?.feasible} onclick={save}>
    <FileDown />Save permit
  </button>
  <p class="muted small">
    To say that a transmitter must stay on, or can only be switched on and off, select its antenna. Phone numbers are
    set on the site.
  </p>
</Section>

<style>
  td {
    overflow-wrap: anywhere;
  }
</style>
