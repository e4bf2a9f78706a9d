<script lang="ts">
  import { Maximize, Minus, Plus } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { plural } from '$model/format';
  import { useApp } from '../state/app';
  import Callout from '../ui/Callout.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Legend from './Legend.svelte';
  import Readout from './Readout.svelte';
  import ScaleBar from './ScaleBar.svelte';
  import { SiteMap } from './site-map.svelte';
  import Toolbar from './Toolbar.svelte';

  const app = useApp();
  const { editor, view, results } = app;
  let siteMap = $state.raw<SiteMap>();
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
    {#if results.zones.error}
      <Callout tone="bad">
        No zones are shown: {results.zones.error}. <button onclick={() => results.zones.retry()}>Try again</button>
      </Callout>
    {:else if results.gaps.length > 0}
      <Callout tone="bad">The zones are incomplete: {plural(results.gaps.length, 'transmitter')} left out.</Callout>
    {/if}
  </div>
  <div class="over zoom card">
    <IconButton icon={Plus} label="Zoom in" onclick={() => siteMap?.zoomBy(1)} />
    <IconButton icon={Minus} label="Zoom out" onclick={() => siteMap?.zoomBy(-1)} />
    <IconButton icon={Maximize} label="Fit to the zones" disabled={!editor.site} onclick={() => view.fit()} />
  </div>
  {#if editor.site}
    <div class="over legend"><Legend site={editor.site} /></div>
    <div class="over readout"><Readout site={editor.site} /></div>
  {/if}
  {#if siteMap}<div class="over scale">
      <ScaleBar metresPerPixel={siteMap.metresPerPixel} withGrid={Boolean(editor.site)} />
    </div>{/if}
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  .map {
    z-index: 0;
    height: 100%;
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
    bottom: 40px;
    pointer-events: none;
  }

  .scale {
    right: 10px;
    bottom: 10px;
    pointer-events: none;
  }
</style>
