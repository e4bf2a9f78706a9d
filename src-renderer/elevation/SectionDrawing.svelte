<script lang="ts">
  import { Maximize, Minus, Plus } from '@lucide/svelte';
  import type { Zones } from '$api';
  import {
    antennaInSection,
    groundInSection,
    inSection,
    personAt,
    surroundingsInSection,
  } from '$model/geometry/elevation';
  import { type Box, boxOf, cornersOf, middleOf, type Point } from '$model/geometry/geometry';
  import { formatLength, LENGTH_UNITS, listed } from '$model/quantities/format';
  import { niceStep, round, stepsBetween } from '$model/quantities/numbers';
  import { LEVEL_IDS } from '$model/results/levels';
  import type { Section } from '$model/results/slice';
  import { type Antenna, type Site } from '$model/site/site';
  import type { PlacedSite } from '$model/terrain/standing';
  import { setAntennaHeight } from '../state/actions';
  import { useApp } from '../state/app';
  import { pickingOf } from '../state/editor.svelte';
  import { locate } from '../state/parts';
  import IconButton from '../ui/IconButton.svelte';

  const [LEAST_PX_PER_M, MOST_PX_PER_M] = [0.02, 400];
  const MARGIN = { left: 44, right: 12, top: 14, bottom: 22 };

  const { site, section, zones, stale }: { site: PlacedSite; section: Section; zones?: Zones; stale: boolean } =
    $props();
  const { session, editor, results, messages } = useApp();
  let width = $state(600);
  let height = $state(200);

  const masts = $derived(
    site.masts.map((mast) => {
      const [alongM] = inSection(section, [mast.eastM, mast.northM]);
      return {
        mast,
        ends: [
          [alongM, mast.baseM],
          [alongM, mast.baseM + mast.heightM],
        ] as Point[],
      };
    }),
  );
  const antennas = $derived(
    site.masts.flatMap((mast) =>
      mast.antennas.map((antenna) => ({ mast, antenna, ends: antennaInSection(section, mast, antenna) })),
    ),
  );
  const { buildings, places } = $derived(surroundingsInSection(site, section));
  const groundAt = (alongM: number): Point => groundInSection(site, section, alongM, alongM)[0]!;
  const whole = $derived.by(() => {
    const parts = [
      groundAt(-2),
      [3, groundAt(3)[1] + 3] as Point,
      ...[...masts, ...antennas].flatMap(({ ends }) => ends),
    ];
    const { minX, maxX, minY, maxY } = boxOf([...parts, ...(zones?.public.flat(2) ?? [])]);
    const lowestM = Math.min(
      ...parts.map(([, upM]) => upM),
      ...groundInSection(site, section, minX, maxX).map(([, upM]) => upM),
    );
    return { minX, maxX, minY: site.ground ? Math.max(lowestM, minY - (maxY - minY) / 2) : lowestM, maxY };
  });
  /** Once the user has zoomed, and during a drag, the view stays where it is. */
  let held = $state.raw<Box>();
  const shown = $derived(held ?? whole);
  const scale = $derived(
    Math.max(
      1e-6,
      Math.min(
        (width - MARGIN.left - MARGIN.right) / (shown.maxX - shown.minX),
        (height - MARGIN.top - MARGIN.bottom) / (shown.maxY - shown.minY),
      ),
    ),
  );
  const x = (alongM: number): number =>
    (width + MARGIN.left - MARGIN.right) / 2 + (alongM - middleOf(shown)[0]) * scale;
  const y = (upM: number): number => height - MARGIN.bottom - (upM - shown.minY) * scale;
  const path = (lines: Point[][]): string =>
    lines.map((line) => `M${line.map(([u, v]) => `${x(u).toFixed(1)} ${y(v).toFixed(1)}`).join('L')}`).join('');

  const { unit, metres } = $derived(LENGTH_UNITS[session.units]);
  const marks = (fromM: number, toM: number, apartPx: number): number[] =>
    stepsBetween(fromM / metres, toM / metres, niceStep(apartPx / scale / metres));
  const leftM = $derived(middleOf(shown)[0] - (width - MARGIN.left - MARGIN.right) / 2 / scale);
  const profile = $derived(path([groundInSection(site, section, leftM, leftM + (width - MARGIN.left) / scale)]));

  $effect(() => {
    void editor.id;
    held = undefined;
  });

  /** About a pixel, or else the selected antenna. */
  function zoom(factor: number, at?: Point): void {
    const ends = (antennas.find(({ antenna }) => antenna.id === editor.selectedId) ?? antennas[0])?.ends;
    const [u, v] = at
      ? [leftM + (at[0] - MARGIN.left) / scale, shown.minY + (height - MARGIN.bottom - at[1]) / scale]
      : middleOf(ends ? boxOf(ends) : shown);
    if (scale * factor > MOST_PX_PER_M || scale * factor < LEAST_PX_PER_M) return;
    held = boxOf(cornersOf(shown).map(([a, b]): Point => [u + (a - u) / factor, v + (b - v) / factor]));
  }

  let drag: { from: Point; box: Box; was?: Box; antennas: Antenna[]; id?: string; hasMoved?: boolean } | undefined;

  function press(event: PointerEvent & { currentTarget: Element }): void {
    const id = (event.target as SVGElement).dataset.antenna;
    const picking = pickingOf(event);
    if (id) editor.select(id, picking === 'only' ? 'keep' : picking);
    const isHeld = id !== undefined && editor.selectedIds.includes(id);
    const antennas = isHeld ? editor.allSelected.flatMap(({ kind, part }) => (kind === 'antenna' ? part : [])) : [];
    drag = {
      from: [event.clientX, event.clientY],
      box: shown,
      was: held,
      antennas,
      id: picking === 'only' ? id : undefined,
    };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function follow({ clientX, clientY, type }: PointerEvent): void {
    if (!drag) return;
    const { from, box, was, antennas, id } = drag;
    const [rightM, upM] = [(clientX - from[0]) / scale, (from[1] - clientY) / scale];
    const hasMoved = (drag.hasMoved ||= Math.hypot(rightM, upM) * scale > 3);
    if (type !== 'pointermove') drag = undefined;
    if (!hasMoved) return void (!drag && id && editor.select(id));
    if (antennas.length === 0) return void (held = boxOf(cornersOf(box).map(([u, v]): Point => [u - rightM, v - upM])));
    const byM = Math.max(round(upM, 1), -Math.min(...antennas.map(({ heightM }) => heightM)));
    const recipe = (draft: Site): void =>
      antennas.forEach((each) =>
        setAntennaHeight(locate(draft, each.id)!.part as Antenna, round(each.heightM + byM, 4)),
      );
    held = drag ? box : was;
    if (drag) editor.preview(recipe);
    else
      void messages.attempt('move it there', () =>
        editor.drop(
          `Move ${listed(
            antennas.map(({ name }) => name),
            2,
          )}`,
          recipe,
        ),
      );
  }
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  <svg
    {width}
    {height}
    role="img"
    aria-label="The site from the side, with its zones"
    onwheel={(event) => zoom(event.deltaY < 0 ? 1.25 : 0.8, [event.offsetX, event.offsetY])}
    onpointerdown={press}
    onpointermove={follow}
    onpointerup={follow}
    onpointercancel={follow}
  >
    {#each marks(shown.minY, shown.minY + (height - MARGIN.bottom - 8) / scale, 60) as mark (mark)}
      <path class="map-grid" d="M{MARGIN.left} {y(mark * metres)}H{width}" />
      <text x={MARGIN.left - 5} y={y(mark * metres) + 4} text-anchor="end">{mark} {unit}</text>
    {/each}
    {#each buildings as { building, box, isCut } (`${building.id} ${box.minX}`)}
      <path class="building" class:isCut d="{path([cornersOf(box)])}Z"><title>{building.name}</title></path>
    {/each}
    {#each LEVEL_IDS as id (id)}
      <path class="map-zone level-{id}" class:stale fill-rule="evenodd" d={path(zones?.[id].flat() ?? [])} />
    {/each}
    <path class="earth" d="{profile}V{10 * height}H{MARGIN.left}Z" />
    <path class="ground" d={profile} />
    {#each marks(leftM, 2 * middleOf(shown)[0] - leftM - 20 / scale, 130) as mark (mark)}
      <text x={x(mark * metres)} y={height - 6} text-anchor="middle">{mark} {unit}</text>
    {/each}
    {#each masts as { mast, ends } (mast.id)}
      {#each results.maintenance.value?.masts.find(({ mastId }) => mastId === mast.id)?.bands ?? [] as { level, fromM, toM } (fromM)}
        <path
          class="band level-{level}"
          aria-busy={results.maintenance.stale}
          d={path([[fromM, toM].map((upM): Point => [ends[0]![0], mast.baseM + upM])])}
        />
      {/each}
    {/each}
    {#each masts as { mast, ends } (mast.id)}<path class="mast" d={path([ends])}>
        <title>{mast.name}</title>
      </path>{/each}
    {#each antennas as { mast, antenna, ends } (antenna.id)}
      <path class="antenna" class:selected={editor.selectedIds.includes(antenna.id)} d={path([ends])} />
      <path class="grip" data-antenna={antenna.id} d={path([ends])}><title>{antenna.name}</title></path>
      {#if antenna.id === editor.selectedId}
        {@const box = boxOf(ends)}
        <text class="height" x={x(middleOf(box)[0])} y={Math.max(11, y(box.maxY) - 14)} text-anchor="middle">
          {formatLength(antenna.heightM, session.units, 1)} on the mast, {formatLength(
            mast.baseM - (mast.groundM ?? 0) + antenna.heightM,
            session.units,
            1,
          )} above ground
        </text>
      {/if}
    {/each}
    {#each places as { place, at } (place.id)}<path class="person" d={path([personAt(at)])}>
        <title>{place.name}</title>
      </path>{/each}
    <path class="person" d={path([personAt(groundAt(Math.max(2, 14 / scale)))])}><title>A person 2 m tall</title></path>
  </svg>
  <span class="card zoom">
    <IconButton icon={Plus} label="Zoom the elevation in" data-repeats onclick={() => zoom(2)} />
    <IconButton icon={Minus} label="Zoom the elevation out" data-repeats onclick={() => zoom(0.5)} />
    <IconButton icon={Maximize} label="Fit the elevation" onclick={() => (held = undefined)} />
  </span>
</div>

<style>
  div {
    position: relative;
    flex: 1;
    background: var(--land);
  }

  svg {
    position: absolute;
    touch-action: none;
    user-select: none;
  }

  .zoom {
    position: absolute;
    top: 8px;
    right: 10px;
    display: grid;
    padding: 2px;
  }

  .grip {
    fill: none;
    stroke: transparent;
    stroke-linecap: round;
    stroke-width: 14;
    cursor: ns-resize;
  }

  text.height {
    fill: var(--text);
    stroke: var(--land);
    stroke-width: 3;
    paint-order: stroke;
    pointer-events: none;
  }

  text {
    fill: var(--muted);
    font-size: 11px;
  }

  .building {
    fill: none;
    stroke: var(--edge);
    stroke-dasharray: 3 3;
  }

  .building.isCut {
    fill: color-mix(in srgb, var(--structure) 22%, transparent);
    stroke: var(--structure);
    stroke-dasharray: none;
  }

  .earth {
    fill: var(--hover);
    fill-opacity: 0.9;
  }

  .ground,
  .mast,
  .antenna {
    fill: none;
  }

  .ground,
  .mast {
    stroke: var(--structure);
    stroke-width: 1.5;
  }

  .mast {
    stroke-width: 2.5;
  }

  .band {
    stroke: var(--level);
    stroke-width: 8;
  }

  .antenna {
    stroke: var(--text);
    stroke-linecap: round;
    stroke-width: 4;
  }

  .antenna.selected {
    stroke: var(--accent);
  }

  .person {
    fill: var(--text);
  }
</style>
