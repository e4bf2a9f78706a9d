<script lang="ts">
  import { Maximize, Trash2 } from '@lucide/svelte';
  import type { BaseMapState } from '$api';
  import { isAddress } from '$model/app/settings';
  import { newId } from '$model/site/fields';
  import { useApp } from '../../state/app';
  import Callout from '../../ui/Callout.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import TextField from '../../ui/TextField.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { maps, paths, view } = useApp();
  const typed = $state({ address: '', attribution: '' });
  const bound = (key: keyof typeof typed): { value: string; set: (text: string) => void } => ({
    value: typed[key],
    set: (text) => (typed[key] = text),
  });

  async function useFile(map?: BaseMapState): Promise<void> {
    const source = await paths.choose('map');
    if (source) await maps.put({ id: map?.id ?? newId(), source, visible: true, attribution: '' });
  }

  function goTo({ info }: BaseMapState): void {
    Object.assign(view, { following: false, bounds: [...info!.bounds] });
    onclose();
  }
</script>

<Dialog title="Base maps" {onclose}>
  <div class="stack">
    {#each maps.list as map (map.id)}
      <div class="stack map">
        <div class="row">
          <label class="row grow">
            <input type="checkbox" checked={map.visible} onchange={() => maps.put({ ...map, visible: !map.visible })} />
            <strong class="ellipsis" title={map.source}>{map.info?.name ?? map.source.split(/[/\\]/).at(-1)}</strong>
          </label>
          <IconButton icon={Maximize} label="Go to this map" disabled={!map.info} onclick={() => goTo(map)} />
          <IconButton icon={Trash2} label="Remove this map" onclick={() => maps.remove(map.id)} />
        </div>
        {#if map.info}
          {@const { isVector, minZoom, maxZoom, bounds, attribution } = map.info}
          {@const [west, south, east, north] = bounds.map((degrees) => `${degrees.toFixed(2)}°`)}
          <p class="muted small">
            {isVector ? 'Vector' : 'Raster'}, zoom {minZoom} to {maxZoom}. Longitude {west} to {east}, latitude {south} to
            {north}. {attribution}
          </p>
        {:else}
          <Callout tone="warn">{map.error}.</Callout>
          <button onclick={() => useFile(map)}>Find the file…</button>
        {/if}
      </div>
    {:else}
      <p class="muted">
        Add an MBTiles or PMTiles file, raster or vector. It is read where it lies and needs no network. The manual's
        reference says where to get one for your region.
      </p>
    {/each}
    <button class="primary" onclick={() => useFile()}>Add map file…</button>
    <details>
      <summary>An online map</summary>
      <div class="stack">
        <p class="muted small">
          While it is ticked, Keepout asks this server for the tiles in view, which tells the server where you are
          looking. Mind its terms of use.
        </p>
        <TextField
          label="XYZ address"
          placeholder={'https://tiles.example/{z}/{x}/{y}.png'}
          binding={bound('address')}
        />
        <TextField label="Attribution" binding={bound('attribution')} />
        <button
          disabled={!isAddress(typed.address)}
          onclick={() =>
            maps.put({ id: newId(), source: typed.address, visible: true, attribution: typed.attribution })}
        >
          Add online map
        </button>
      </div>
    </details>
  </div>
</Dialog>

<style>
  .map {
    gap: 2px;
    padding-bottom: 8px;
    border-bottom: 1px solid var(--rule);
  }
</style>
