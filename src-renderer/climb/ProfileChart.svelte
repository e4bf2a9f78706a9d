<!-- The mast to scale, beside its exposure against height, in all and by operator: at full power, and under a plan. -->
<script lang="ts">
  import type { Profile } from '$api';
  import { clamp, type Point, sum } from '$model/geometry/geometry';
  import { LENGTH_UNITS, listed } from '$model/quantities/format';
  import { niceStep, stepsBetween } from '$model/quantities/numbers';
  import type { Band } from '$model/results/climb';
  import { operatorName } from '$model/results/shares';
  import type { Mast } from '$model/site/site';
  import type { ExposureClass } from '$model/site/standard';
  import { useApp } from '../state/app';

  interface Props {
    mast: Mast;
    bands: Band[];
    exposureClass: ExposureClass;
    profile: Profile;
    after?: Profile;
    feetM?: number;
  }

  /** The scale's ends and marks, as powers of ten times the limit. The table of bands has the peaks. */
  const DECADES = [-2, -1, 0, 1, 2];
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

  const x = (ratio: number): number =>
    chartWidth * clamp((Math.log10(ratio) - DECADES[0]!) / (DECADES.length - 1), 0, 1);

  function lineOf(ratios: number[], rowM: number): string {
    return `M${x(ratios[0] ?? 0)} ${y(0)}${ratios.map((ratio, i) => `H${x(ratio).toFixed(1)}V${y((i + 1) * rowM).toFixed(1)}`).join('')}`;
  }

  /** The sum, and each operator's own line if there are several. Each is named at its peak, or clear of the name before. */
  function linesOf({ rows, rowM, operators }: Profile): { name: string; colour: string; path: string; at: Point }[] {
    const own = operators.map((operator, n) => ({
      name: operatorName(operator),
      colour: `var(--series-${n % SERIES})`,
      ratios: rows.map((parts) => parts[n]!),
    }));
    const taken: number[] = [];
    return (
      own.length > 1 ? [{ name: 'All together', colour: 'var(--text)', ratios: rows.map(sum) }, ...own] : own
    ).map(({ name, colour, ratios }) => {
      let top = clamp(y((ratios.indexOf(Math.max(...ratios)) + 0.5) * rowM), TOP + 26, y(0) - 14 * own.length - 6);
      while (taken.some((other) => Math.abs(other - top) < 14)) top += 7;
      taken.push(top);
      const row = clamp(Math.floor(((y(0) - top) / (y(0) - TOP)) * rows.length), 0, rows.length - 1);
      return { name, colour, path: lineOf(ratios, rowM), at: [x(ratios[row] ?? 0), top] };
    });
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
        {#each DECADES as decade (decade)}
          <path class={decade === 0 ? 'limit' : 'map-grid'} d="M{x(10 ** decade)} {TOP}V{y(0)}" />
          {#if decade % 2 === 0 || chartWidth > 260}
            <text x={x(10 ** decade)} y={height - 6} text-anchor={decade === DECADES.at(-1) ? 'end' : 'middle'}>
              {decade === DECADES.at(-1) ? '≥' : ''}{10 ** (decade + 2)} %
            </text>
          {/if}
        {/each}
        <path class="under" d="{lineOf(data.rows.map(sum), data.rowM)}H0V{y(0)}Z" />
        {#each linesOf(data) as { name, colour, path } (name)}<path
            class="line"
            style:stroke={colour}
            d={path}
          />{/each}
        {#each linesOf(data) as { name, colour, at } (name)}
          {@const isLeft = at[0] > chartWidth - 90}
          <text
            class="named"
            style:fill={colour}
            x={at[0] + (isLeft ? -6 : 6)}
            y={at[1] + 4}
            text-anchor={isLeft ? 'end' : 'start'}
          >
            {name.slice(0, 24)}
          </text>
        {/each}
        <text class="named error" x={x(1) + 4} y={TOP + 10}>Limit</text>
        {#if feetM !== undefined}
          <path class="work" d="M0 {y(feetM + 2)}H{chartWidth}" />
          <text class="named" x={chartWidth} y={y(feetM + 2) - 4} text-anchor="end">The worker's head</text>
        {/if}
      </g>
    {/each}
  </svg>
</div>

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

  .under {
    fill: var(--structure);
    fill-opacity: 0.1;
  }

  .line {
    fill: none;
    stroke-width: 1.5;
  }

  .named {
    stroke: var(--panel);
    stroke-width: 3;
    paint-order: stroke;
  }

  .named.error {
    fill: var(--bad);
  }
</style>
