<!-- What a search finds in the world: a position, names on the base map, and towns. -->
<script lang="ts">
  import { Locate } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { formatPosition, parsePosition } from '$model/geometry/coordinates';
  import { round } from '$model/quantities/numbers';
  import { findOnMap } from '../finding/map-names';
  import { findTowns, type Named } from '../finding/towns-list';
  import { useApp } from '../state/app';
  import { Live } from '../state/live.svelte';

  const MOST = 5;
  /** Half of what the map then shows, in degrees. */
  const SPANS = { town: 0.04, spot: 0.002 };

  const { query }: { query: string } = $props();
  const { view, maps, editor } = useApp();

  function positionIn(text: string): Named[] {
    try {
      const position = parsePosition(text);
      return [{ ...position, name: formatPosition(position), detail: '' }];
    } catch {
      return [];
    }
  }

  const found = new Live(
    () => ({ query, vectors: maps.shown.filter(({ info }) => info.isVector) }),
    async ({ query, vectors }) => {
      const near = untrack(() => view.centre ?? editor.site ?? { latitude: 0, longitude: 0 });
      if (query.length < 3) return [];
      const spots = [
        positionIn(query),
        ...(await Promise.all(vectors.map((map) => findOnMap(map, near, query, MOST)))),
      ];
      return [
        ...spots.flat().map((named) => ({ ...named, span: SPANS.spot })),
        ...(await findTowns(query, MOST)).map((named) => ({ ...named, span: SPANS.town })),
      ];
    },
  );

  function go({ latitude, longitude }: Named, span: number): void {
    Object.assign(view, {
      tab: 'plan',
      following: false,
      bounds: [longitude - span, latitude - span, longitude + span, latitude + span],
    });
    if (view.newSite) view.newSite = { latitude: round(latitude, 7), longitude: round(longitude, 7) };
  }
</script>

{#if found.error}<p class="error small">{found.error}</p>{/if}
<ul aria-label="Places">
  {#each found.value ?? [] as place, i (i)}
    <li>
      <button class="quiet item" title="Show it on the map" onclick={() => go(place, place.span)}>
        <Locate /><span class="ellipsis">{place.name}</span><span class="ellipsis grow muted small">
          {place.detail}
        </span>
      </button>
    </li>
  {/each}
</ul>
