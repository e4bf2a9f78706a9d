<!-- Each area's figure as the site stands and as it is proposed. -->
<script lang="ts">
  import { type AreaResult, type Verdict } from '$model/results/verdict';
  import { resultFigure, resultText } from '$model/results/verdict-text';
  import { SCENARIOS } from '$model/site/scenarios';
  import { useApp } from '../state/app';

  const { areas, states }: { areas: AreaResult[]; states: NonNullable<Verdict['scenarios']> } = $props();
  const { view, results } = useApp();

  function figureOf(area: AreaResult): string {
    return area.access === 'none' ? '–' : resultFigure(area);
  }
</script>

<table aria-label="Existing and proposed" aria-busy={results.verdict.stale}>
  <thead class="small">
    <tr>
      <th>Area</th><th class="number">Existing</th><th class="number">Proposed</th>
      <th class="number share" title="The proposal's part of the exposure at the worst spot, once it is built">New</th>
    </tr>
  </thead>
  <tbody>
    {#each areas as area (area.id)}
      <tr>
        <td>
          <button
            class="quiet"
            title={area.title}
            aria-current={view.spot?.areaId === area.id}
            onclick={() => view.goTo(area)}
          >
            <span class="ellipsis">{area.title}</span>
          </button>
        </td>
        {#each SCENARIOS as scenario (scenario)}
          {@const own = states[scenario].areas.find(({ id }) => id === area.id)!}
          <td class="number" class:error={own.status !== 'compliant'} title={resultText(own)}>
            {figureOf(own)}{#if own.status === 'over'}<span class="visually-hidden">, over</span>{/if}
          </td>
        {/each}
        <td class="number muted">{Math.round(100 * area.proposalShare!)} %</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    table-layout: fixed;
  }

  th.number {
    width: 68px;
  }

  th.share {
    width: 50px;
  }

  td {
    padding-block: 0;
    vertical-align: middle;
    white-space: nowrap;
  }

  td:first-child {
    padding-inline: 0;
  }

  .error {
    font-weight: 600;
  }

  button {
    justify-content: start;
    width: 100%;
    padding-inline: 6px;
  }
</style>
