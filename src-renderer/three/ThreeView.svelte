<script lang="ts">
  import { Camera, Download, Expand, Maximize, Navigation2, Shrink, X } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import HeatScale from '../map/HeatScale.svelte';
  import { useApp } from '../state/app';
  import { locate } from '../state/parts';
  import Callout from '../ui/Callout.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';
  import { headline } from '$model/results/verdict-text';
  import PointedValue from './PointedValue.svelte';
  import { saveGltf, savePicture } from './saving';
  import { type Pointed, SiteScene } from './site-scene.svelte';
  import type { Cut } from './stage';

  const CUTS: Record<Cut['from'], string> = { nowhere: 'No cut', front: 'Cut from the front', above: 'Cut from above' };
  const ARROWS: Record<string, [right: number, up: number]> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, 1],
    ArrowDown: [0, -1],
  };
  const ZOOMS: Record<string, number> = { '+': 0.8, '=': 0.8, '-': 1.25 };
  const KEYS =
    'Arrows turn it, and with Shift move it. + and − zoom, Home resets, and Enter selects what is in the middle.';
  /** A press that moves further than this is a drag. */
  const CLICK_PX = 4;

  const app = useApp();
  const { editor, view, results, messages } = app;
  let scene = $state.raw<SiteScene>();
  let hasNoWebGl = $state(false);
  let pointed = $state.raw<Pointed>();
  let isKeyed = $state(false);
  let pressed: PointerEvent | undefined;
  const cut = $state<Cut>({ from: 'nowhere', share: 0.5 });
  const failure = $derived(scene?.solids.error ?? scene?.scenery.error ?? results.failure);
  const isStale = $derived(!scene?.solids.value || scene.solids.stale || scene.scenery.stale);
  const canSave = $derived(!isStale && !failure && !results.verdict.stale && results.gaps.length === 0);

  function start(canvas: HTMLCanvasElement): void {
    try {
      scene = new SiteScene(canvas, app);
    } catch {
      hasNoWebGl = true;
    }
  }

  $effect(() => {
    if (scene) scene.stage.cut = { ...cut };
  });

  function select(): void {
    if (pointed && (pointed.id === '' || locate(editor.site!, pointed.id))) editor.select(pointed.id);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const { key, shiftKey, currentTarget } = event;
    const [arrow, zoom] = [ARROWS[key], ZOOMS[key]];
    if (!scene || !(arrow || zoom || key === 'Home' || key === 'Enter')) return;
    event.preventDefault();
    if (arrow && shiftKey) scene.stage.slide(0.04 * arrow[0], 0.04 * arrow[1]);
    else if (arrow || zoom)
      scene.stage.orbit((Math.PI / 12) * (arrow?.[0] ?? 0), (Math.PI / 24) * (arrow?.[1] ?? 0), zoom);
    else if (key === 'Home') scene.stage.reset();
    isKeyed = true;
    pointed = scene.pointedAt(currentTarget.clientWidth / 2, currentTarget.clientHeight / 2);
    if (key === 'Enter') select();
  }

  function onpointermove({ buttons, offsetX, offsetY }: PointerEvent): void {
    isKeyed = false;
    pointed = buttons === 0 ? scene?.pointedAt(offsetX, offsetY) : undefined;
  }

  function onpointerup({ button, offsetX, offsetY }: PointerEvent): void {
    if (button !== 0 || !pressed || Math.hypot(offsetX - pressed.offsetX, offsetY - pressed.offsetY) > CLICK_PX) return;
    pointed = scene?.pointedAt(offsetX, offsetY);
    select();
  }
</script>

<section aria-label="3-D view">
  {#if hasNoWebGl}
    <div class="over top">
      <Callout tone="warn">
        The 3-D view needs WebGL, which this computer does not offer. The map, the elevation and the documents work
        without it.
      </Callout>
    </div>
  {:else}
    <canvas
      tabindex="0"
      aria-label="The site in three dimensions. {KEYS}"
      {@attach (canvas) => untrack(() => start(canvas))}
      {onkeydown}
      {onpointermove}
      {onpointerup}
      onpointerdown={(event) => (pressed = event)}
      onpointerleave={() => (pointed = undefined)}
      onblur={() => (isKeyed = false)}
    ></canvas>
    {#each scene?.marks ?? [] as { key, text, isOver, pixel: [x, y] } (key)}
      <p
        class="mark small"
        class:error={isOver}
        style:translate="{x}px {y}px"
        style:z-index={text ? 1 : 0}
        aria-busy={results.verdict.stale}
      >
        {#if text}<strong>{text}</strong>{/if}
      </p>
    {/each}
    {#if isKeyed}<span class="sight"></span>{/if}
    <div class="over top stack">
      {#if failure}
        <Callout tone="bad">No zones are shown: {failure}</Callout>
      {:else if results.gaps.length > 0}
        <Callout tone="bad">The zones are incomplete.</Callout>
      {:else if isStale}
        <p class="card small muted status" aria-busy="true">Updating…</p>
      {/if}
      {#if pointed}<PointedValue {pointed} />{/if}
    </div>
    <div class="over options card stack small">
      <label class="row"><input type="checkbox" bind:checked={view.colours3d} />Colour the surfaces</label>
      {#if view.colours3d}<HeatScale />{/if}
      <SelectField
        label="Cut away"
        bare
        binding={{ value: cut.from, set: (from) => (cut.from = from) }}
        options={optionsOf(CUTS)}
      />
      {#if cut.from !== 'nowhere'}<input
          type="range"
          aria-label="Depth of the cut"
          min="0"
          max="1"
          step="0.005"
          bind:value={cut.share}
        />{/if}
    </div>
    <p class="over north small muted" title="North">
      <span style:rotate="{-(scene?.bearingDeg ?? 0)}deg"><Navigation2 /></span>N
    </p>
  {/if}
  <div class="over buttons card">
    <IconButton icon={X} label="Close the 3-D view" onclick={() => (view.three = undefined)} />
    {#if scene}
      {@const [{ stage, marks }, name] = [scene, `${editor.site?.name} 3-D`]}
      {#if view.three === 'beside'}
        <IconButton icon={Expand} label="Hide the map" onclick={() => (view.three = 'alone')} />
      {:else}
        <IconButton icon={Shrink} label="Show the map" onclick={() => (view.three = 'beside')} />
      {/if}
      <IconButton icon={Maximize} label="Reset the view" onclick={() => stage.reset()} />
      <IconButton
        icon={Camera}
        label="Save as a picture"
        disabled={!canSave}
        onclick={() =>
          messages.attempt('save the picture', () =>
            savePicture(
              stage,
              marks,
              [editor.site!.name, results.verdict.value ? headline(results.verdict.value) : ''],
              app.session.units,
            ),
          )}
      />
      <IconButton
        icon={Download}
        label="Save as glTF"
        disabled={!canSave}
        onclick={() => messages.attempt('save the scene', () => saveGltf(stage, name))}
      />
    {/if}
  </div>
</section>

<style>
  section {
    position: relative;
    flex: 1.15;
    isolation: isolate;
    min-width: 0;
    overflow: hidden;
    border-left: 1px solid var(--rule);
    background: var(--sky);
  }

  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    outline-offset: -2px;
  }

  .over,
  .mark,
  .sight {
    position: absolute;
  }

  .over {
    z-index: 2;
  }

  .top {
    top: 10px;
    left: 10px;
    justify-items: start;
    max-width: calc(100% - 64px);
    pointer-events: none;
  }

  .status {
    padding: 3px 8px;
  }

  .buttons {
    top: 10px;
    right: 10px;
    display: grid;
    padding: 2px;
  }

  .options {
    bottom: 10px;
    left: 10px;
    gap: 5px;
    width: 206px;
    padding: 7px 8px;
  }

  input {
    margin: 0;
  }

  .north {
    right: 14px;
    bottom: 10px;
    display: grid;
    justify-items: center;
    font-weight: 600;
  }

  .north span {
    display: grid;
  }

  .mark {
    top: 0;
    left: 0;
    pointer-events: none;
  }

  .mark strong {
    position: absolute;
    bottom: 9px;
    padding: 0 5px;
    border-radius: 4px;
    background: color-mix(in srgb, var(--panel) 92%, transparent);
    white-space: nowrap;
    translate: -50%;
  }

  .mark::before,
  .sight {
    content: '';
    position: absolute;
    width: 10px;
    height: 10px;
    border: 2px solid var(--panel);
    border-radius: 50%;
    background: currentcolor;
    translate: -50% -50%;
  }

  .sight {
    top: 50%;
    left: 50%;
    color: var(--accent);
  }
</style>
