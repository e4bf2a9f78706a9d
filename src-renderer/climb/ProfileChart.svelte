<!-- The mast to scale, beside its exposure against height, stacked by operator: at full power, and under a plan. -->
<script lang="ts">
  import type { Profile } from '$api';
  import type { Band } from '$model/climb';
  import { LENGTH_UNITS, listed } from '$model/format';
  import { sum } from '$model/geometry';
  import { niceStep, stepsBetween } from '$model/numbers';
  import { operatorName } from '$model/shares';
  import type { Mast } from '$model/site';
  import type { ExposureClass } from '$model/standard';
  import { useApp } from '../state/app';

  interface Props {
    mast: Mast;
    bands: Band[];
    exposureClass: ExposureClass;
    profile: Profile;
    after?: Profile;
    feetM?: number;
  }

  /** The chart ends at this many times the limit; the table of bands has the peaks. */
  const WIDEST = 2;
  const SERIES = 6;
  const [MAST_X, CHART_X, GAP, TOP, BOTTOM] = [62, 176, 30, 26, 22];

  const { mast, bands, exposureClass, profile, after, feetM }: Props = $props();
  const { session } = useApp();
  let width = $state(600);
  let height = $state(400);
  const topM = $derived(profile.rowM * profile.rows.length);
  const y = (heightM: number): number => height - BOTTOM - (heightM / topM) * (height - BOTTOM - TOP);
  const { unit, metres } = $derived(LENGTH_UNITS[session.units]);
  const charts = $derived([
    { title: 'At full power', data: profile },
    ...(after ? [{ title: 'Under the plan', data: after }] : []),
  ]);
  const chartWidth = $derived((width - CHART_X) / charts.length - GAP);

  /** Names at their heights; those too close to read apart share a line. */
  const names = $derived.by(() => {
    const all = [...mast.antennas, ...mast.workZones.map(({ name, toM }) => ({ name, heightM: toM }))].sort(
      (a, b) => b.heightM - a.heightM,
    );
    const lines: { heightM: number; names: string[] }[] = [];
    for (const { name, heightM } of all) {
      if (lines.length > 0 && y(heightM) - y(lines.at(-1)!.heightM) < 13) lines.at(-1)!.names.push(name);
      else lines.push({ heightM, names: [name] });
    }
    return lines.map(({ heightM, names }) => ({ heightM, text: listed(names, 3) }));
  });

  /** The area from the axis out to the sum of the first `count` operators. Past the chart's end the shares keep their proportions. */
  function stacked({ rows, rowM }: Profile, count: number): string {
    const steps = rows.map(
      (parts, i) =>
        `H${((sum(parts.slice(0, count)) / Math.max(WIDEST, sum(parts))) * chartWidth).toFixed(1)}V${y((i + 1) * rowM).toFixed(1)}`,
    );
    return `M0 ${y(0)}${steps.join('')}H0Z`;
  }
</script>

<div class="chart" bind:clientWidth={width} bind:clientHeight={height}>
  <svg {width} {height} role="img" aria-label="Percent of the {exposureClass} limit against height on {mast.name}">
    {#each stepsBetween(0, topM / metres, niceStep((70 * topM) / metres / Math.max(1, height))) as mark (mark)}
      <path class="map-grid" d="M48 {y(mark * metres)}h6M{CHART_X} {y(mark * metres)}H{width - GAP}" />
      <text x="44" y={y(mark * metres) + 4} text-anchor="end">{mark} {unit}</text>
    {/each}
    {#each bands as { level, fromM, toM } (fromM)}
      <rect class="band level-{level}" x={MAST_X - 6} y={y(toM)} width="12" height={Math.max(1, y(fromM) - y(toM))} />
    {/each}
    <path class="mast" d="M{MAST_X} {y(mast.heightM)}V{y(0)}m-12 0h24" />
    {#each mast.antennas as { id, heightM } (id)}<path class="mast" d="M{MAST_X} {y(heightM)}h13" />{/each}
    {#each mast.workZones as { id, fromM, toM } (id)}<path
        class="work"
        d="M{MAST_X + 8} {y(fromM)}h4V{y(toM)}h-4"
      />{/each}
    {#each names as { heightM, text } (heightM)}
      <text class="name" x={MAST_X + 17} y={y(heightM) + 4}>
        {text.length > 15 ? `${text.slice(0, 14)}…` : text}<title>{text}</title>
      </text>
    {/each}
    {#each charts as { title, data }, i (title)}
      <g transform="translate({CHART_X + i * (chartWidth + GAP)})">
        <text class="name" y="16">{title}</text>
        {#each [...data.operators.keys()].reverse() as n (n)}<path
            style:fill="var(--series-{n % SERIES})"
            d={stacked(data, n + 1)}
          />{/each}
        {#each [0, 0.5, 1, 1.5, WIDEST] as ratio (ratio)}
          {@const x = (ratio / WIDEST) * chartWidth}
          <path class={ratio === 1 ? 'limit' : 'map-grid'} d="M{x} {TOP}V{y(0)}" />
          {#if ratio % 1 === 0 || chartWidth > 260}<text
              {x}
              y={height - 6}
              text-anchor={ratio === WIDEST ? 'end' : 'middle'}
            >
              {ratio === WIDEST ? '≥' : ''}{100 * ratio} %
            </text>{/if}
        {/each}
        {#if feetM !== undefined}<path class="work" d="M0 {y(feetM + 2)}H{chartWidth}">
            <title>The worker's head</title>
          </path>{/if}
      </g>
    {/each}
  </svg>
</div>
<ul class="row wrap small" aria-label="Operators">
  {#each profile.operators as operator, n (operator)}<li class="row">
      <span style:background="var(--series-{n % SERIES})"></span>{operatorName(operator)}
    </li>{/each}
</ul>

<style>
  .chart {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  svg {
    position: absolute;
  }

  text {
    fill: var(--muted);
    font-size: 11px;
  }

  .name {
    fill: var(--text);
    font-size: 12px;
  }

  .mast {
    stroke: var(--text);
    stroke-width: 2;
  }

  .band {
    fill: var(--level);
  }

  .limit {
    stroke: var(--bad);
    stroke-width: 1.5;
  }

  .work {
    fill: none;
    stroke: var(--accent);
    stroke-dasharray: 4 2;
    stroke-width: 1.5;
  }

  ul {
    justify-content: center;
    gap: 0 14px;
    padding: 0 12px 6px;
  }

  li span {
    width: 10px;
    height: 10px;
    border-radius: 2px;
  }
</style>
