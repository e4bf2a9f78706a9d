<!-- The contributions to the exposure at one spot, by operator and by transmitter. -->
<script lang="ts">
  import type { Point3 } from '$model/geometry/geometry';
  import type { Point } from '$model/geometry/geometry';
  import { formatLength, formatOfLimit, formatPercent } from '$model/quantities/format';
  import { byOperator } from '$model/results/shares';
  import { type AreaResult, classOf, RESPONSIBLE_FROM } from '$model/results/verdict';
  import type { Site } from '$model/site/site';
  import { groundOf } from '$model/terrain/ground';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { about } from '../state/drafts';
  import { Live } from '../state/live.svelte';
  import Callout from '../ui/Callout.svelte';
  import Section from '../ui/Section.svelte';
  import CalculationDialog from './CalculationDialog.svelte';

  const { site, point, area }: { site: Site; point: Point; area?: AreaResult } = $props();
  const { results, session } = useApp();
  const spot = new Live(
    () => ({ site, point, area, slice: results.slice }),
    ({ area, ...json }) => {
      if (!area) return answer(about(json, api.results.spot.$post));
      const { eastM, northM, upM } = area.worstAt;
      return answer(
        about(
          { site: json.site, areaId: area.id, scenario: area.scenario, at: [eastM, northM, upM] as Point3 },
          api.results.causes.$post,
        ),
      );
    },
  );
  const exposureClass = $derived(classOf(area?.access ?? 'public'));
  const isOver = $derived((spot.value?.[exposureClass] ?? 0) > 1);
  let showsCalculation = $state(false);
</script>

{#snippet row(name: string, ratio: number, isOperator: boolean)}
  <tr class:isOperator>
    <td class="ellipsis" title={name}>{name}</td>
    <td class="number">
      {#if isOver && ratio > RESPONSIBLE_FROM}<span class="tag">over 5 %</span>{/if}
      {formatPercent(ratio)}
    </td>
  </tr>
{/snippet}

<Section title="Contributions">
  {#if spot.value}
    <div class="stack" aria-busy={spot.stale}>
      <p class="muted small">
        At the marked spot, {formatLength(spot.value.at[2] - (groundOf(site)?.at(...point) ?? 0), session.units, 1)} above
        ground: {results.mayBeHigher ? 'at least ' : ''}{formatOfLimit(
          spot.value[exposureClass],
          `${exposureClass} limit`,
        )}. {#if isOver}Every operator above 5 % of the limit shares the responsibility.{/if}
      </p>
      <table>
        <thead><tr><th>Operator, transmitter</th><th class="number">Share of the limit</th></tr></thead>
        <tbody>
          {#each byOperator(spot.value.shares, exposureClass) as { operator, ratio, shares } (operator)}
            {@render row(operator, ratio, true)}
            {#each shares as share (share.transmitterId)}{@render row(
                `${share.antenna} / ${share.transmitter}`,
                share[exposureClass],
                false,
              )}{/each}
          {/each}
          {#if spot.value.ambient[exposureClass] > 0}
            <tr class="isOperator">
              <td>Ambient level</td><td class="number">{formatPercent(spot.value.ambient[exposureClass])}</td>
            </tr>
          {/if}
        </tbody>
      </table>
      {#if area}<button onclick={() => (showsCalculation = true)}>Show the calculation</button>{/if}
    </div>
  {:else if spot.error}
    <Callout tone="bad">{spot.error}</Callout>
  {/if}
</Section>
{#if area && showsCalculation}<CalculationDialog {site} {area} onclose={() => (showsCalculation = false)} />{/if}

<style>
  table {
    table-layout: fixed;
  }

  td:first-child {
    padding-left: 16px;
  }

  .isOperator {
    font-weight: 600;
  }

  .isOperator td:first-child {
    padding-left: 6px;
  }
</style>
