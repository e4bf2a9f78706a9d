<script lang="ts">
  import { Trash2, Upload } from '@lucide/svelte';
  import { matches } from '$model/app/search';
  import { formatPercent, listed, plural } from '$model/quantities/format';
  import { STATUS_NAMES } from '$model/results/portfolio';
  import { STANDARD_NAMES } from '$model/site/standard';
  import { COMMANDS } from '../shell/commands';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { receive } from '../state/files';
  import { Live } from '../state/live.svelte';
  import Callout from '../ui/Callout.svelte';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';
  import { TONES } from '../verdict/tone';
  import { ORDERS, ratioOf, type SiteRow, type SortKey, type Status, summaryOf } from './rows';
  import SitesMap from './SitesMap.svelte';

  const PAGE = 100;
  const HEADERS: [SortKey, string][] = [
    ['name', 'Site'],
    ['status', 'Verdict'],
    ['ratio', 'Of the limit'],
  ];

  const app = useApp();
  const { library, portfolio, view, messages } = app;
  const all = new Live(
    () => library.changes,
    () => answer(api.portfolio.$get()),
  );
  const { filter, only, order } = $derived(portfolio);
  let ticked = $state.raw<string[]>([]);
  let shown = $state(PAGE);

  const named = $derived((all.value ?? []).filter(({ name }) => !filter || matches(name, filter)));
  const every = $derived(
    named.map((site): SiteRow => ({
      ...site,
      result: portfolio.results[site.id],
      status: portfolio.results[site.id]?.determination ?? 'unchecked',
    })),
  );
  const rows = $derived(
    every.filter(({ status }) => !only || status === only).sort((a, b) => order.sign * ORDERS[order.key](a, b)),
  );
  const toneOf = (status: Status): (typeof TONES)['over'] | 'plain' =>
    status === 'unchecked' ? 'plain' : TONES[status];
  const ids = $derived(rows.map(({ id }) => id));

  /** A site that the filter hides is not deleted, even if it was ticked. */
  const doomed = $derived(ids.filter((id) => ticked.includes(id)));

  const summary = (format: 'csv' | 'xlsx'): Promise<unknown> =>
    messages.attempt('export', async () =>
      receive(await answer(api.portfolio.summary.$post({ json: { format, rows: summaryOf(rows) } })), messages),
    );
  const EXPORTS: Record<string, () => unknown> = {
    'Summary, XLSX': () => summary('xlsx'),
    'Summary, CSV': () => summary('csv'),
    'Their site plans': () => portfolio.export(ids, { format: 'pdf', document: 'plan' }),
    'Their evaluations': () => portfolio.export(ids, { format: 'pdf', document: 'evaluation' }),
    'Their site files': () => portfolio.export(ids, { format: 'json', document: 'plan' }),
    'Their site packs': () => portfolio.export(ids, { format: 'zip', document: 'plan' }),
  };

  async function open(id: string): Promise<void> {
    if (await library.open(id)) view.tab = 'plan';
  }
</script>

<main>
  <div class="row bar">
    <input type="search" aria-label="Filter by name" placeholder="Filter by name" bind:value={portfolio.filter} />
    <SelectField
      label="Show"
      bare
      binding={{ value: only, set: (status) => (portfolio.only = status) }}
      options={[
        [undefined, `All (${every.length})`],
        ...optionsOf(STATUS_NAMES).map(
          ([status, name]) => [status, `${name} (${every.filter((row) => row.status === status).length})`] as const,
        ),
      ]}
    />
    <span class="grow"></span>
    {#if portfolio.task}
      {@const { task } = portfolio}
      <span class="muted number">{task.label} {task.done} of {task.total}</span>
      <progress aria-label={task.label} value={task.done} max={task.total}></progress>
      <button onclick={task.cancel}>Cancel</button>
    {:else}
      <SelectField
        label="Check under"
        bare
        binding={{ value: portfolio.standard, set: (standard) => (portfolio.standard = standard) }}
        options={[[undefined, "Each site's own standard"], ...optionsOf(STANDARD_NAMES)]}
      />
      <button class="primary" disabled={named.length === 0} onclick={() => portfolio.check(named.map(({ id }) => id))}>
        Check {plural(named.length, 'site')}
      </button>
      <SelectField
        label="Export the listed sites"
        bare
        disabled={rows.length === 0}
        binding={{ value: '', set: (name: string) => EXPORTS[name]?.() }}
        options={[['', 'Export…'], ...Object.keys(EXPORTS).map((name) => [name, name] as const)]}
      />
      {#if doomed.length > 0}<button onclick={() => library.remove(doomed)}>
          <Trash2 />Delete {plural(doomed.length, 'site')}
        </button>{/if}
      <button onclick={() => COMMANDS.import(app)}><Upload />Import</button>
    {/if}
  </div>
  <div class="panes">
    <div class="list">
      {#if all.error}<Callout tone="bad">{all.error}</Callout>{/if}
      <table>
        <thead>
          <tr>
            <th class="tick">
              <input
                type="checkbox"
                aria-label="Tick all the listed sites"
                disabled={ids.length === 0}
                checked={doomed.length > 0 && doomed.length === ids.length}
                onchange={({ currentTarget }) => (ticked = currentTarget.checked ? ids : [])}
              />
            </th>
            {#each HEADERS as [key, title] (key)}
              <th
                class={key}
                class:number={key === 'ratio'}
                aria-sort={order.key === key ? (order.sign > 0 ? 'ascending' : 'descending') : undefined}
              >
                <button
                  class="quiet"
                  onclick={() => (portfolio.order = { key, sign: order.key === key ? -order.sign : 1 })}
                >
                  {title}{order.key === key ? (order.sign > 0 ? ' ▾' : ' ▴') : ''}
                </button>
              </th>
            {/each}
            <th>Summary</th>
            <th class="doubts">Not known</th>
          </tr>
        </thead>
        <tbody>
          {#each rows.slice(0, shown) as row (row.id)}
            {@const ratio = ratioOf(row)}
            <tr>
              <td class="tick">
                <input
                  type="checkbox"
                  aria-label="Tick {row.name}"
                  checked={ticked.includes(row.id)}
                  onchange={({ currentTarget }) =>
                    (ticked = currentTarget.checked ? [...ticked, row.id] : ticked.filter((id) => id !== row.id))}
                />
              </td>
              <td>
                <button class="quiet" title={row.name} onclick={() => open(row.id)}>
                  <span class="ellipsis">{row.name}</span>
                </button>
              </td>
              <td class={toneOf(row.status)}>{STATUS_NAMES[row.status]}</td>
              <td class="number">{ratio === undefined ? '–' : formatPercent(ratio)}</td>
              <td class="ellipsis muted" title={row.result?.headline}>{row.result?.headline}</td>
              <td class="ellipsis muted" title={row.result?.doubts.join('\n')}>
                {listed(row.result?.doubts ?? [], 1)}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if rows.length > shown}
        <button class="more" onclick={() => (shown += 5 * PAGE)}>Show more of the {rows.length}</button>
      {:else if all.value && rows.length === 0}
        <p class="muted more">
          {all.value.length > 0
            ? 'No site matches.'
            : 'No sites yet. Import a CSV or XLSX list of antennas, or paste rows from a spreadsheet here.'}
        </p>
      {/if}
    </div>
    <SitesMap pins={rows.map((row) => ({ ...row, tone: toneOf(row.status) }))} onpick={open} />
  </div>
</main>

<style>
  main,
  .panes {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }

  main {
    flex-direction: column;
  }

  .bar {
    flex-wrap: wrap;
    padding: 8px 12px;
    border-bottom: 1px solid var(--rule);
  }

  .bar input,
  progress {
    width: 200px !important;
  }

  .list {
    width: 58%;
    overflow: auto;
    border-right: 1px solid var(--rule);
  }

  table {
    table-layout: fixed;
  }

  th {
    position: sticky;
    top: 0;
    background: var(--panel);
  }

  th,
  td {
    padding-block: 0;
  }

  table button {
    max-width: 100%;
    padding-inline: 0;
  }

  :is(th, td):first-child {
    padding-left: 12px;
  }

  .name,
  .doubts {
    width: 22%;
  }

  .status {
    width: 120px;
  }

  .ratio {
    width: 104px;
  }

  .bad {
    color: var(--bad);
    font-weight: 600;
  }

  .warn {
    color: var(--warn);
  }

  .good {
    color: var(--good);
  }

  .more {
    margin: 12px;
  }

  .tick {
    width: 36px;
  }
</style>
