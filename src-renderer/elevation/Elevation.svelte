<!-- The site from the side, through the selected antenna or mast, along any bearing. -->
<script lang="ts">
  import type { Point } from '$model/geometry/geometry';
  import { validate } from '$model/input/validate';
  import type { Section } from '$model/results/slice';
  import { field } from '$model/site/fields';
  import { antennasOf, centreOf, type Site } from '$model/site/site';
  import { placedOnTerrain } from '$model/terrain/standing';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { about } from '../state/drafts';
  import { Live } from '../state/live.svelte';
  import Callout from '../ui/Callout.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SectionDrawing from './SectionDrawing.svelte';

  const { site }: { site: Site } = $props();
  const { editor } = useApp();
  const focus = $derived.by(() => {
    const all = antennasOf(site);
    return (
      all.find(({ antenna }) => antenna.id === editor.selectedId) ??
      all.find(({ mast }) => mast.id === editor.selectedId) ??
      all[0]
    );
  });
  /** A bearing that the user has set holds until another antenna is selected. */
  let turned = $state.raw<{ antennaId?: string; bearingDeg: number }>();
  let wholeDepth = $state(false);
  const section: Section = $derived({
    through: focus ? (centreOf(focus.mast, focus.antenna).slice(0, 2) as Point) : [0, 0],
    bearingDeg:
      turned && turned.antennaId === focus?.antenna.id ? turned.bearingDeg : (focus?.antenna.azimuthDeg ?? 90),
    wholeDepth,
  });
  const zones = new Live(
    () => ({ site, section }),
    (json, signal) => answer(about(json, api.results.section.$post, signal)),
    () => editor.id,
  );

  function turn(bearingDeg: number): void {
    turned = { antennaId: focus?.antenna.id, bearingDeg: validate(field.bearingDeg, bearingDeg) };
  }
</script>

<div class="row bar small">
  <div class="depth">
    <SelectField
      label="Depth of the elevation"
      bare
      binding={{ value: wholeDepth ? 'whole' : 'cut', set: (kind) => (wholeDepth = kind === 'whole') }}
      options={[
        ['cut', `Cut through ${focus?.antenna.name ?? 'the origin'}`],
        ['whole', 'Whole site, in silhouette'],
      ]}
    />
  </div>
  <span class="muted">along</span>
  <input
    class="grow"
    type="range"
    aria-label="Turn the elevation"
    min="0"
    max="359"
    value={section.bearingDeg}
    oninput={(event) => turn(event.currentTarget.valueAsNumber)}
  />
  <div class="bearing">
    <QuantityField label="Bearing" bare quantity="bearing" binding={{ value: section.bearingDeg, set: turn }} />
  </div>
  {#if !zones.value && !zones.error}<span class="muted small" aria-busy="true">Finding the zones…</span>{/if}
</div>
{#if zones.error}
  <Callout tone="bad">No zones are shown: {zones.error}</Callout>
{:else}
  <SectionDrawing site={placedOnTerrain(site)} {section} zones={zones.value} stale={zones.stale} />
{/if}

<style>
  .bar {
    padding: 3px 8px 3px 0;
  }

  .depth {
    width: 190px;
  }

  .bearing {
    width: 64px;
  }
</style>
