<script lang="ts">
  import { FileDown } from '@lucide/svelte';
  import PermitState from '../climb/PermitState.svelte';
  import { about } from '../state/drafts';
  import { saveExport, type ExportRequest } from '../state/exporting';
  import { type ExportFormat, type ExportOptions, SECTION_IDS, SECTION_NAMES } from '$model/app/export-options';
  import { LANGUAGES } from '$model/messages/languages';
  import type { Site } from '$model/site/site';
  import { snapshotOf } from '../map/basemap/snapshot';
  import { useApp } from '../state/app';
  import { api, outcome } from '../state/client';
  import { siteForm } from '../state/forms';
  import { Live } from '../state/live.svelte';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import ClientFields from './ClientFields.svelte';
  import Desk from './Desk.svelte';
  import FirmFields from './FirmFields.svelte';
  import type { Kind } from './kinds';
  import PaperField from './PaperField.svelte';

  const { site, kind }: { site: Site; kind: Kind } = $props();
  const app = useApp();
  const { editor, session, maps, results } = app;
  let heightM = $state<number>();
  let coordinates = $state<ExportOptions['coordinates']>('site');
  let beneath = $state({ images: true, baseMap: true });
  let jobId = $state(editor.selectedId);
  const LANGUAGE_CHOICES = Object.entries(LANGUAGES).flatMap(([code, { name }]): [string, string][] =>
    code === 'en'
      ? [[code, name]]
      : [
          [code, name],
          [`en,${code}`, `English + ${name}`],
        ],
  );
  let sections = $state(SECTION_IDS);
  let saving = $state(false);

  const has = (...formats: ExportFormat[]): boolean => kind.formats.some((format) => formats.includes(format));
  const hasPlan = $derived(kind.document === 'plan' || kind.document === 'evaluation' || has('zip'));
  const isForJob = $derived(kind.document === 'permit' || kind.document === 'outage');
  const isForSite = $derived(isForJob || kind.document === 'roof' || kind.document === 'signs' || has('zip'));
  const job = $derived(isForJob ? (site.jobs.find(({ id }) => id === jobId) ?? site.jobs[0]) : undefined);
  const lacksJob = $derived(isForJob && !job);
  const form = $derived(siteForm(editor, editor.site!));
  const request = $derived({
    site,
    baseMaps: hasPlan && beneath.baseMap ? maps.shown : [],
    options: {
      document: kind.document,
      paper: session.settings.paper,
      units: session.units,
      heightM,
      coordinates,
      job,
      firm: session.settings.firm,
      language: session.settings.language,
      sections: [...sections],
    },
    withImages: beneath.images,
  });

  async function bodyOf(
    { site, baseMaps, options, withImages }: typeof request,
    format: ExportFormat,
  ): Promise<ExportRequest> {
    const base = baseMaps.length > 0 ? [await snapshotOf(baseMaps, site, results.zones.value?.public ?? [])] : [];
    const underlays = [...base, ...(withImages || !hasPlan ? site.underlays : [])];
    return { site: { ...site, underlays }, options: { ...options, format } };
  }

  const preview = new Live(
    () => (lacksJob ? undefined : request),
    async (current, signal) =>
      outcome(about(await bodyOf(current, kind.formats[0]!), api.exports.preview.$post, signal)),
    () => kind,
  );

  async function save(format: ExportFormat): Promise<void> {
    saving = true;
    await saveExport(app, () => bodyOf(request, format));
    saving = false;
  }
</script>

<Desk {preview} instead="This is for a job. Plan one in the Climb view first.">
  <Section title={kind.name}>
    <p class="muted">{kind.about}</p>
    <div class="row">
      {#each kind.formats as format, i (format)}
        <button
          class="grow"
          class:primary={i === 0}
          disabled={saving || lacksJob || results.neighbours.stale}
          onclick={() => save(format)}
        >
          {#if i === 0}<FileDown />{/if}Save {format === 'geojson' ? 'GeoJSON' : format.toUpperCase()}
        </button>
      {/each}
    </div>
    {#each has('zip') ? site.jobs : job ? [job] : [] as each (each.id)}<PermitState job={each} />{/each}
  </Section>
  {#if kind.document || has('zip', 'dxf', 'geojson')}
    <Section title="Options">
      <div class="fields">
        {#if kind.document || has('zip')}<PaperField />{/if}
        {#if isForSite}
          <SelectField
            label="Language"
            binding={{ value: session.settings.language, set: (language: string) => void session.change({ language }) }}
            options={LANGUAGE_CHOICES}
          />
          {#if session.settings.language !== 'en'}<p class="wide muted small">
              This text is model-translated, and no native speaker has reviewed it. Have it checked before use.
            </p>{/if}
        {/if}
        {#if job}<SelectField
            label="Job"
            binding={{ value: job.id, set: (id: string) => (jobId = id) }}
            options={site.jobs.map(({ id, name }) => [id, name] as const)}
          />{/if}
        {#if hasPlan || has('dxf', 'geojson')}
          <QuantityField
            label="Outlines at height"
            quantity="length"
            placeholder="maximum extent"
            binding={{ value: heightM, set: (value) => (heightM = value) }}
            help="Left empty, the outlines show the maximum extent over all heights."
          />
        {/if}
        {#if has('dxf', 'zip')}
          <SelectField
            label="DXF coordinates"
            binding={{ value: coordinates, set: (value) => (coordinates = value) }}
            options={optionsOf({ site: "From the site's origin", utm: 'UTM' })}
          />
        {/if}
        {#if hasPlan}
          <TextField label="Author" binding={form.field('author')} />
          <TextField label="Revision" binding={form.field('drawingRevision')} />
        {/if}
      </div>
      {#if hasPlan && site.underlays.length > 0}<label class="row">
          <input type="checkbox" bind:checked={beneath.images} />Plans and photos beneath
        </label>{/if}
      {#if hasPlan && maps.shown.length > 0}<label class="row">
          <input type="checkbox" bind:checked={beneath.baseMap} />Base map beneath
        </label>{/if}
    </Section>
  {/if}
  {#if kind.document === 'evaluation'}
    <Section title="Sections">
      {#each SECTION_IDS as id (id)}
        <label class="row"><input type="checkbox" value={id} bind:group={sections} />{SECTION_NAMES[id]}</label>
      {/each}
    </Section>
    <ClientFields {form} />
  {/if}
  {#if kind.document}<FirmFields />{/if}
</Desk>
