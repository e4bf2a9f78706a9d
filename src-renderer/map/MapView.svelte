<script lang="ts">
  import { Box, Layers, Maximize, Minus, Plus } from '@lucide/svelte';
  import L from 'leaflet';
  import { untrack } from 'svelte';
  import { boxAround, cornersOf } from '$model/geometry/geometry';
  import { plural } from '$model/quantities/format';
  import type { Underlay } from '$model/site/surroundings';
  import { goToField } from '../inspector/go-to-field';
  import { useApp } from '../state/app';
  import Callout from '../ui/Callout.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Legend from './Legend.svelte';
  import Readout from './Readout.svelte';
  import ScaleBar from './ScaleBar.svelte';
  import { SiteMap } from './site-map.svelte';
  import Toolbar from './Toolbar.svelte';

  const app = useApp();
  const { editor, view, results, maps } = app;
  let siteMap = $state.raw<SiteMap>();
  function isInView({ eastM, northM, widthM, heightM }: Underlay): boolean {
    const corners = cornersOf(boxAround([eastM, northM], Math.hypot(widthM, heightM) / 2));
    const bounds = siteMap?.projection && L.latLngBounds(corners.map(siteMap.projection.toMap));
    return Boolean(
      bounds && siteMap!.shows([bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()]),
    );
  }
  const credits = $derived(
    [
      ...new Set(
        [
          ...maps.shown.map(({ info }) => info).filter(({ bounds }) => siteMap?.shows(bounds)),
          ...(editor.site?.underlays.filter(isInView) ?? []),
        ].map(({ attribution }) => attribution),
      ),
    ]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<div class="frame">
  <div
    class="map"
    role="application"
    aria-label="Map"
    {@attach (element) => untrack(() => void (siteMap = new SiteMap(element, app)))}
  ></div>
  <div class="over top stack">
    {#if editor.site && !view.newSite}<Toolbar />{/if}
    {#each maps.problems as problem, i (i)}
      <Callout tone="warn">
        A base map is not shown: {problem}. <button onclick={() => (view.dialog = 'maps')}>Base maps…</button>
      </Callout>
    {/each}
    {#if results.failure}
      <Callout tone="bad">
        Results are missing: {results.failure}. <button onclick={() => results.retry()}>Try again</button>
      </Callout>
    {:else if results.gaps.length > 0}
      <Callout tone="bad">
        The zones are incomplete: {plural(results.gaps.length, 'input')} missing.
        <button onclick={() => goToField(app, results.gaps[0]!)}>Show</button>
      </Callout>
    {/if}
  </div>
  <div class="over zoom card">
    <IconButton icon={Plus} label="Zoom in" data-repeats onclick={() => siteMap?.zoomBy(1)} />
    <IconButton icon={Minus} label="Zoom out" data-repeats onclick={() => siteMap?.zoomBy(-1)} />
    <IconButton icon={Maximize} label="Fit to the zones" disabled={!editor.site} onclick={() => view.fit()} />
    <IconButton icon={Layers} label="Base maps" onclick={() => (view.dialog = 'maps')} />
    <IconButton icon={Box} label="3-D view" disabled={!editor.site} onclick={() => view.toggleThree()} />
  </div>
  {#if editor.site}
    <div class="over legend"><Legend site={editor.site} /></div>
    <div class="over readout"><Readout /></div>
  {/if}
  {#if siteMap}<div class="over scale">
      <ScaleBar metresPerPixel={siteMap.metresPerPixel} withGrid={Boolean(editor.site) && maps.shown.length === 0} />
    </div>{/if}
  {#if credits}<p class="over credits ellipsis muted" title={credits}>{credits}</p>{/if}
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    min-width: 0;
    container-type: inline-size;
  }

  .map {
    z-index: 0;
    height: 100%;
  }

  /* Where the space bar clicks. */
  .map:global(.picking):focus-visible::after {
    position: absolute;
    z-index: 1000;
    top: 50%;
    left: 50%;
    font-size: 24px;
    translate: -50% -50%;
    content: '+';
    pointer-events: none;
  }

  .over {
    position: absolute;
  }

  .top {
    top: 10px;
    left: 10px;
    justify-items: start;
    max-width: calc(100% - 64px);
  }

  .zoom {
    top: 10px;
    right: 10px;
    display: grid;
    padding: 2px;
  }

  .legend {
    bottom: 10px;
    left: 10px;
  }

  .readout {
    right: 10px;
    bottom: 46px;
    pointer-events: none;
  }

  .credits {
    right: 0;
    bottom: 0;
    max-width: 60%;
    padding-inline: 5px;
    background: var(--panel);
    font-size: 10px;
  }

  .scale {
    right: 10px;
    bottom: 16px;
    pointer-events: none;
  }

  @container (width < 450px) {
    .scale {
      inset: 56px auto auto 10px;
    }

    .readout {
      bottom: 180px;
    }
  }
</style>
