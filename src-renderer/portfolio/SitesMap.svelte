<script lang="ts">
  import L from 'leaflet';
  import { untrack } from 'svelte';
  import { showBaseMaps } from '../map/basemap/show.svelte';
  import { createMap } from '../map/create-map';
  import { HandleLayer } from '../map/layers/handles';
  import { LabelLayer } from '../map/layers/labels';
  import { showWorld } from '../map/layers/world';
  import { useApp } from '../state/app';
  import { clusterer, type Pin } from './clusters';

  const { pins, onpick }: { pins: Pin[]; onpick?: (id: string) => void } = $props();
  const app = useApp();
  const handlesOf = $derived(clusterer(pins, onpick));
  /** As text, so that new colours alone do not move the map. */
  const extent = $derived(
    pins.length > 0 ? L.latLngBounds(pins.map(({ latitude, longitude }) => [latitude, longitude])).toBBoxString() : '',
  );

  function mount(element: HTMLElement): () => void {
    const map = createMap(element);
    const [handles, labels] = [new HandleLayer(map), new LabelLayer(map)];
    const baseLabels = showBaseMaps(map, app);
    let moves = $state(0);
    map.on('moveend', () => untrack(() => moves++));
    void app.messages.attempt('draw the world outline', () => showWorld(map));
    $effect(() => {
      const [west, south, east, north] = extent.split(',').map(Number);
      if (extent)
        map.fitBounds(
          [
            [south!, west!],
            [north!, east!],
          ],
          { padding: [40, 40], maxZoom: west === east ? 6 : 16, animate: false },
        );
    });
    $effect(() => {
      void moves;
      const shown = handlesOf(map);
      handles.draw(shown);
      labels.draw(
        [
          ...shown
            .filter(({ text }) => !text)
            .map(({ at, name }) => ({ at, text: name, className: 'quiet', sides: ['right' as const], gapPx: 8 })),
          ...baseLabels(),
        ],
        shown,
      );
    });
    return () => map.remove();
  }
</script>

<div role="application" aria-label="Map of the sites" {@attach (element) => untrack(() => mount(element))}></div>

<style>
  div {
    z-index: 0;
    flex: 1;
    min-width: 0;
    min-height: 160px;
  }
</style>
