<script lang="ts">
  import { formatLength, formatPercent } from '$model/quantities/format';
  import { formatStay, formatStretch, highestStepText, STAY_CONDITIONS } from '$model/results/climb';
  import { LEVELS } from '$model/results/levels';
  import type { ExposureClass } from '$model/site/standard';
  import { USUAL_REACH_M } from '$model/site/work';
  import NoteList from '../inspector/NoteList.svelte';
  import { useApp } from '../state/app';
  import { api, outcome } from '../state/client';
  import { about } from '../state/drafts';
  import { Live } from '../state/live.svelte';
  import { sentence } from '../state/messages.svelte';
  import Callout from '../ui/Callout.svelte';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';
  import PlanJobButton from './PlanJobButton.svelte';
  import ProfileChart from './ProfileChart.svelte';
  import RoofJob from './RoofJob.svelte';

  const { editor, results, session } = useApp();
  const job = $derived(editor.selected?.kind === 'job' ? editor.selected.part : undefined);
  const masts = $derived(editor.site?.masts.filter(({ neighbour }) => !neighbour) ?? []);
  const focusId = $derived(job?.targetId ?? editor.selectedId);
  const mast = $derived(
    masts.find((each) => [each, ...each.antennas, ...each.workZones].some(({ id }) => id === focusId)) ?? masts[0],
  );
  let chosenClass = $state<ExposureClass>('occupational');
  const exposureClass = $derived(job?.exposureClass ?? chosenClass);
  const reachM = $derived(job?.reachM ?? USUAL_REACH_M);
  const mastId = $derived(mast?.id);
  const planned = $derived(
    job && results.plan.value?.mastId === mastId && !results.plan.stale ? results.plan.value : undefined,
  );

  const request = $derived(results.site && mastId ? { site: results.site, mastId, reachM, exposureClass } : undefined);
  const before = new Live(
    () => request,
    (json, signal) => outcome(about(json, api.results.mast.$post, signal)),
    () => `${mastId} ${exposureClass}`,
  );
  const after = new Live(
    () => (request && planned?.plan.length ? { ...request, plan: planned.plan } : undefined),
    (json, signal) => outcome(about(json, api.results.mast.$post, signal)),
    () => planned,
  );

  function setClass(value: ExposureClass): void {
    chosenClass = value;
    if (job) editor.editPart(job, `Edit ${job.name}`, (draft) => (draft.exposureClass = value));
  }
</script>

{#if job && editor.site?.roofZones.some(({ id }) => id === job.targetId)}
  <RoofJob {job} />
{:else if !mast}
  <p class="muted empty">
    This view shows which height ranges of a mast may be climbed. {editor.site
      ? 'Add a mast to the site'
      : 'Open or create a site'} first.
  </p>
{:else}
  <div class="row bar">
    <div class="pick">
      <SelectField
        label="Mast"
        bare
        binding={{ value: mast.id, set: (id: string) => editor.select(id) }}
        options={masts.map(({ id, name }) => [id, name] as const)}
      />
    </div>
    <div class="pick">
      <SelectField
        label="Limit"
        bare
        binding={{ value: exposureClass, set: setClass }}
        options={optionsOf({ occupational: 'Occupational limit', public: 'Public limit (untrained)' })}
      />
    </div>
    <span class="grow"></span>
    {#if !job}<PlanJobButton
        targetId={editor.selected && ['antenna', 'workZone'].includes(editor.selected.kind)
          ? editor.selectedId
          : mast.id}
        label="Plan a job"
        primary
      />{/if}
  </div>
  {#if before.error}
    <div class="empty">
      <Callout tone="bad">{sentence(`This mast cannot be assessed, as ${before.error}`)}</Callout>
    </div>
  {:else if !before.value}
    <div class="empty"><progress aria-label="Searching the mast" aria-busy="true"></progress></div>
  {:else if before.value.profile.operators.length === 0}
    <div class="empty">
      <Callout tone="warn">The site has no transmitter yet, so nothing has been assessed.</Callout>
    </div>
  {:else}
    {@const { bands, doubts, profile } = before.value}
    <div class="result" aria-busy={before.stale}>
      <p class="step">
        <strong>{highestStepText(before.value, exposureClass, session.units)}</strong>
        {#if doubts.length === 0}<span class="muted">
            at full power, within {formatLength(reachM, session.units)} of the route
          </span>{/if}
      </p>
      {#if doubts.length > 0}<div class="stack doubts"><NoteList notes={doubts} /></div>{/if}
      {#if after.error}<Callout tone="bad">{sentence(`The plan's curve is not drawn, as ${after.error}`)}</Callout>{/if}
      <ProfileChart {mast} {bands} {exposureClass} {profile} after={after.value?.profile} feetM={planned?.feetM} />
      {#if bands.length > 0}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
        <section class="bands small" aria-label="Height ranges" tabindex="0">
          <table>
            <thead>
              <tr><th>Exposure</th><th>Height range</th><th class="number">Peak, occupational</th><th>Stay</th></tr>
            </thead>
            <tbody>
              {#each [...bands].reverse() as band (band.fromM)}
                <tr class="level-{band.level}">
                  <td><span class="row"><span class="swatch"></span>{LEVELS[band.level].signalWord}</span></td>
                  <td class="range">{formatStretch(band, session.units)}</td>
                  <td class="number">{formatPercent(band.peakRatio)}</td>
                  <td>{formatStay(band)}</td>
                </tr>
              {/each}
            </tbody>
          </table>
          {#if bands.some(({ stay }) => stay)}<p class="muted">{STAY_CONDITIONS}</p>{/if}
        </section>
      {/if}
    </div>
  {/if}
{/if}

<style>
  .bar {
    padding: 8px 12px;
    border-bottom: 1px solid var(--rule);
  }

  .bar :global(button),
  .range {
    white-space: nowrap;
  }

  .pick {
    width: 180px;
  }

  .empty {
    padding: 24px;
  }

  .result {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .step,
  .doubts {
    padding: 8px 12px 0;
  }

  .step strong {
    font-size: 16px;
  }

  .bands {
    flex: none;
    max-height: 34%;
    padding: 0 12px 8px;
    overflow: auto;
    border-top: 1px solid var(--rule);
  }

  th,
  td {
    padding-block: 2px;
  }

  .bands p {
    padding: 4px 6px 0;
  }
</style>
