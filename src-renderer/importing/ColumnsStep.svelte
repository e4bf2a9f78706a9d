<script lang="ts">
  import { X } from '@lucide/svelte';
  import type { Suggested } from '../finding/standard-at';
  import type { TablePreview } from '$api';
  import { CODE_PAGES } from '$model/input/code-pages';
  import {
    type AnswerKey,
    FIELD_IDS,
    type FieldId,
    FIELDS,
    type Mapping,
    unmappedIn,
    nounOf,
  } from '$model/input/mapping';
  import { plural } from '$model/quantities/format';
  import { METHOD_CHOICES } from '$model/site/methods';
  import { STANDARD_IDS, STANDARD_NAMES } from '$model/site/standard';
  import { useApp } from '../state/app';
  import type { Binding, Form } from '../ui/binding';
  import Callout from '../ui/Callout.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import ColumnAnswer from './ColumnAnswer.svelte';
  import QuestionCard from './QuestionCard.svelte';

  const DEFAULTS: [FieldId, example: string][] = [
    ['site', 'by position'],
    ['height', '30 m'],
    ['frequency', '900 MHz'],
    ['power', '40 W'],
    ['gain', '17 dBi'],
    ['operator', 'none'],
  ];
  const UTM_ZONES = Array.from({ length: 120 }, (_, i) => `UTM ${(i % 60) + 1}${i < 60 ? 'N' : 'S'}`).map(
    (name) => [name, name] as const,
  );

  const { preview, form, suggested }: { preview: TablePreview; form: Form<Mapping>; suggested?: Suggested } = $props();
  const { headers, sample, columns, questions, columnQuestions, sheets, guessedEncoding } = $derived(preview);
  const isWaiting = $derived(
    [...questions.filter(({ canWait }) => canWait), ...columnQuestions].some(({ answered }) => !answered),
  );
  const ownGrid = $derived(/^(EPSG:|\d)/i.test(form.target.grid ?? '') ? form.target.grid! : '');
  const fieldOf = (header: string): FieldId | undefined => FIELD_IDS.find((id) => columns[id] === header);
  const answerTo = (key: AnswerKey): Binding<string> => ({
    value: form.target[key] ?? '',
    set: (value) => form.update((draft) => Object.assign(draft, { [key]: value || undefined })),
  });

  const { editor, paths } = useApp();

  function useOpenSite(): void {
    const { name, latitude, longitude } = editor.site!;
    form.update((draft) =>
      Object.assign(draft.defaults, { site: name, latitude: String(latitude), longitude: String(longitude) }),
    );
  }

  async function chooseTerrain(): Promise<void> {
    const path = await paths.choose('terrain');
    if (path) answerTo('terrainFile').set(path);
  }

  function assign(header: string, id: FieldId | undefined): void {
    const previous = fieldOf(header);
    form.update((draft) => {
      if (previous) draft.columns[previous] = '';
      draft.ignored = [...draft.ignored.filter((name) => name !== header), ...(id ? [] : [header])];
      if (id) draft.columns[id] = header;
    });
  }
</script>

<div class="stack step">
  <h3>What each column holds <span class="muted">({plural(preview.rowCount, 'row')})</span></h3>
  <div class="sample">
    <table class="small">
      <thead>
        <tr>
          {#each headers as header (header)}
            <th class:unused={!fieldOf(header)}>
              <SelectField
                label={header}
                binding={{ value: fieldOf(header), set: (id) => assign(header, id) }}
                options={[[undefined, 'Not used'], ...FIELD_IDS.map((id) => [id, FIELDS[id].name] as const)]}
              />
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each sample as cells, row (row)}
          <tr>
            {#each cells as cell, i (i)}<td class="ellipsis" class:muted={!fieldOf(headers[i]!)}>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if !preview.isPlaced}<Callout tone="bad">
      No column gives a position. Choose latitude and longitude, X and Y, or one with both.
      {#if editor.site}<button onclick={useOpenSite}>These rows are for {editor.site.name}</button>{/if}
    </Callout>{/if}
  {#if preview.sites.length === 0 && preview.badRows[0]}<Callout tone="bad">
      No row can be read. The first is {preview.badRows[0]}.
    </Callout>{/if}
  {#if questions.length + columnQuestions.length > 0}
    <h3>
      What the file does not say
      {#if isWaiting}<span class="muted">(a site is marked incomplete while a question about it is open)</span>{/if}
    </h3>
    <div class="questions">
      {#each questions as { key, column, text, options, samples } (key)}
        <QuestionCard {column} {text} {samples} answered={Boolean(form.target[key])}>
          {#if options.length > 0}
            {@const isListed = key !== 'grid' || !ownGrid || options.some(([value]) => value === ownGrid)}
            <SelectField
              label={text}
              bare
              binding={answerTo(key)}
              options={[
                ['', 'Choose…'],
                ...options,
                ...(isListed ? [] : [[ownGrid, ownGrid] as const]),
                ...(key === 'grid' ? UTM_ZONES : []),
              ]}
            />
          {:else}
            <TextField label={text} bare placeholder="46.2, 6.14" binding={answerTo(key)} />
          {/if}
          {#if key === 'grid'}
            <TextField
              label="EPSG code"
              bare
              placeholder="or any EPSG code"
              binding={{ ...answerTo(key), value: ownGrid }}
            />
          {/if}
        </QuestionCard>
      {/each}
      {#each columnQuestions as question, i (i)}
        <QuestionCard {...question} text="This {nounOf(question)} {question.cause}.">
          <ColumnAnswer {question} {form} />
        </QuestionCard>
      {/each}
    </div>
    {@const rest = unmappedIn(columnQuestions)}
    {#if rest.length > 1}
      <div class="row">
        <button onclick={() => form.update((draft) => void draft.ignored.push(...rest))}>
          Ignore the other {rest.length} columns
        </button>
      </div>
    {/if}
  {/if}
  <h3>
    For rows that lack a value <span class="muted">(left empty, the site is marked incomplete where it matters)</span>
  </h3>
  <div class="defaults">
    {#each DEFAULTS as [id, example] (id)}
      <TextField
        label="Default {FIELDS[id].name.toLowerCase()}"
        placeholder={/\d/.test(example) ? `such as ${example}` : example}
        binding={{
          value: form.target.defaults[id] ?? '',
          set: (text) => form.update((draft) => (draft.defaults[id] = text)),
        }}
      />
    {/each}
  </div>
  <div class="questions">
    <SelectField
      label="Method for new sites"
      binding={answerTo('exposureModel')}
      options={[['', 'As each site needs'], ...METHOD_CHOICES]}
    />
    <SelectField
      label="Standard"
      binding={answerTo('standard')}
      options={[
        [
          '',
          suggested
            ? `${STANDARD_NAMES[suggested.usual.standard]} for new sites in ${suggested.country}`
            : "As stored; the country's for new sites",
        ],
        ...STANDARD_IDS.map((id) => [id, STANDARD_NAMES[id]] as const),
      ]}
    />
    <div class="stack terrain">
      <span class="muted small">Terrain, for heights above the sea</span>
      <div class="row">
        <button class="grow" title={form.target.terrainFile} onclick={chooseTerrain}>
          <span class="ellipsis">{form.target.terrainFile?.split(/[/\\]/).at(-1) || 'Terrain file…'}</span>
        </button>
        {#if form.target.terrainFile}
          <IconButton icon={X} label="Use no terrain" onclick={() => answerTo('terrainFile').set('')} />
        {/if}
      </div>
    </div>
    {#if sheets.length > 1}<SelectField
        label="Sheet"
        binding={answerTo('sheet')}
        options={[['', 'All with the same headers'], ...sheets.map((name) => [name, name] as const)]}
      />{/if}
    {#if form.target.encoding || guessedEncoding}
      <SelectField
        label="Code page"
        binding={answerTo('encoding')}
        options={[
          ['', guessedEncoding ? `Guessed: ${guessedEncoding}` : 'Guessed'],
          ...Object.entries(CODE_PAGES).map(([page, name]) => [page, `${name} (${page})`] as const),
        ]}
      />
    {/if}
  </div>
</div>

<style>
  .step {
    position: relative;
    padding: 12px 16px;
    overflow: auto;
  }

  .terrain {
    gap: 2px;
  }

  h3 span {
    font-weight: 400;
  }

  .sample {
    overflow-x: auto;
    border: 1px solid var(--rule);
    border-radius: 6px;
  }

  th {
    min-width: 140px;
    max-width: 190px;
    background: var(--chosen);
  }

  th.unused {
    background: var(--sunken);
    font-weight: 400;
  }

  td {
    max-width: 190px;
    padding-block: 2px;
  }

  .questions,
  .defaults {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 8px;
  }

  .defaults {
    grid-template-columns: repeat(6, minmax(0, 1fr));
  }
</style>
