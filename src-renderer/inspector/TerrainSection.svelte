<script lang="ts">
  import { Mountain, Plus, Trash2 } from '@lucide/svelte';
  import { along } from '$model/geometry/geometry';
  import { formatLength } from '$model/quantities/format';
  import { round } from '$model/quantities/numbers';
  import type { Site } from '$model/site/site';
  import { groundAmslM } from '$model/terrain/ground';
  import { resolutionText } from '$model/terrain/terrain';
  import { importFiles } from '../shell/importing';
  import { useApp } from '../state/app';
  import { type Form, innerForm } from '../ui/binding';
  import IconButton from '../ui/IconButton.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';

  const SPOT_FIELDS = [
    ['eastM', 'East'],
    ['northM', 'North'],
    ['heightM', 'Height'],
  ] as const;
  const FIRST_APART_M = 20;

  const { form }: { form: Form<Site> } = $props();
  const app = useApp();
  const { session } = app;
  const { terrain, spotHeights = [] } = $derived(form.target);
  const originM = $derived(groundAmslM(form.target, [0, 0]));

  async function choose(): Promise<void> {
    const chosen = await app.paths.choose('terrain');
    if (chosen) await importFiles(app, [], { terrainPaths: [chosen] });
  }

  function addSpot(): void {
    const count = spotHeights.length;
    const [eastM, northM] = along([0, 0], 90 * (count - 1), FIRST_APART_M * Math.ceil(count / 4)).map(
      (metres) => round(metres, 2) || 0,
    );
    form
      .field('spotHeights')
      .set([...spotHeights, { eastM: eastM!, northM: northM!, heightM: spotHeights[0]?.heightM ?? 0 }]);
  }
</script>

<Section title="Ground">
  <div class="stack" data-field={form.field('terrain').key}>
    {#if terrain}
      <p>
        <strong>{terrain.name}</strong>
        <span class="muted">
          has {resolutionText(terrain, session.units)}.
          {originM === null
            ? 'It has no height at the origin.'
            : `The origin is ${formatLength(originM, session.units, 1)} above the sea.`}
        </span>
      </p>
    {:else if spotHeights.length === 0}
      <p class="muted small">
        It is level. Drop a GeoTIFF, an SRTM tile or an ASCII grid, or give a slope by a few spot heights.
      </p>
    {/if}
    <div class="row">
      <button class="grow" onclick={choose}><Mountain />Terrain file…</button>
      {#if terrain}
        <button class="grow" onclick={() => form.field('terrain').set(undefined)}><Trash2 />Remove terrain</button>
      {:else}
        <button class="grow" onclick={addSpot}><Plus />Spot height</button>
      {/if}
    </div>
  </div>
  {#each terrain ? [] : spotHeights.keys() as i (i)}
    {@const spot = innerForm(form, (site) => site.spotHeights![i]!)}
    <div class="thirds spot">
      {#each SPOT_FIELDS as [key, name] (key)}
        <QuantityField
          label="{name} {i + 1}"
          quantity="length"
          binding={spot.field(key)}
          help="Heights count from any one level. Two spots give a slope, three a plane, and more a smooth surface."
        />
      {/each}
      <IconButton
        icon={Trash2}
        label="Remove spot height {i + 1}"
        onclick={() => form.update((draft) => draft.spotHeights!.splice(i, 1))}
      />
    </div>
  {/each}
</Section>

<style>
  .spot {
    --thirds: repeat(3, 1fr) auto;
    align-items: end;
  }

  p {
    overflow-wrap: anywhere;
  }
</style>
