<!-- The exposure under the pointer. -->
<script lang="ts">
  import { formatOfLimit } from '$model/quantities/format';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { about } from '../state/drafts';
  import { Live } from '../state/live.svelte';
  import type { Pointed } from './site-scene.svelte';

  const WHERE = { ground: 'standing there', roof: 'on its roof', wall: 'at its wall' };

  const { pointed }: { pointed: Pointed } = $props();
  const { results } = useApp();
  const spot = new Live(
    () => results.shown && pointed.surface && { site: results.shown, pointed },
    ({ site, pointed: { at, surface } }) => {
      if (surface === 'wall') return answer(about({ site, areaId: '', at }, api.results.causes.$post));
      const slice = {
        kind: 'standing',
        floorM: surface === 'roof' ? at[2] : 0,
        onGround: surface === 'ground',
      } as const;
      return answer(about({ site, slice, point: [at[0], at[1]] as [number, number] }, api.results.spot.$post));
    },
  );
</script>

<section class="card small" aria-label="Under the pointer in 3-D" aria-live="polite">
  <p class="ellipsis">
    <strong>{pointed.name}</strong>{#if pointed.surface}<span class="muted">, {WHERE[pointed.surface]}</span>{/if}
  </p>
  {#if spot.value}
    <p aria-busy={spot.stale} class:error={spot.value.public > 1}>
      {results.mayBeHigher ? 'At least ' : ''}{formatOfLimit(spot.value.public, 'public limit')}
    </p>
  {/if}
</section>

<style>
  section {
    max-width: 200px;
    padding: 5px 9px;
  }
</style>
