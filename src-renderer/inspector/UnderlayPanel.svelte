<script lang="ts">
  import { Ruler } from '@lucide/svelte';
  import { distanceM, type Point } from '$model/geometry/geometry';
  import { formatLength } from '$model/quantities/format';
  import type { Underlay } from '$model/site/surroundings';
  import { useApp } from '../state/app';
  import { partForm } from '../state/forms';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';
  import OffsetFields from './OffsetFields.svelte';

  const { underlay }: { underlay: Underlay } = $props();
  const { editor, view, session } = useApp();
  const form = $derived(partForm(editor, underlay));
  const marked = $derived(
    view.tool === 'measure' && view.sketch.length > 1 ? (view.sketch.slice(-2) as [Point, Point]) : undefined,
  );
  let realM = $state<number>();

  function scale(factor: number, [east, north]: Point, mergeKey?: string): void {
    const { eastM, northM, widthM, heightM } = underlay;
    const scaled = {
      eastM: east + (eastM - east) * factor,
      northM: north + (northM - north) * factor,
      widthM: widthM * factor,
      heightM: heightM * factor,
    };
    form.update((draft) => Object.assign(draft, scaled), mergeKey);
  }

  function calibrate(): void {
    scale(realM! / distanceM(...marked!), marked![0]);
    view.use('select');
  }
</script>

<Section title="Scale">
  {#if marked}
    <p>You marked {formatLength(distanceM(...marked), session.units)}.</p>
    <QuantityField
      label="Its real length"
      quantity="length"
      placeholder=""
      binding={{ value: realM, set: (value) => (realM = value) }}
      help="The image is scaled about the first of the two marks."
    />
    <button class="primary" disabled={!(realM! > 0.01 && realM! < 1e4)} onclick={calibrate}>Scale the image</button>
  {:else}
    <button onclick={() => view.use('measure')}><Ruler />Mark a known length</button>
    <p class="muted small">
      Click both ends of something whose length you know. Then drag the image by its middle, and turn it by the ring.
    </p>
  {/if}
</Section>
<Section title="Placement">
  <div class="fields">
    <OffsetFields east={form.field('eastM')} north={form.field('northM')} from="origin" />
    <QuantityField
      label="Width"
      quantity="length"
      binding={{
        value: underlay.widthM,
        set: (widthM, key) => scale(widthM / underlay.widthM, [underlay.eastM, underlay.northM], key),
      }}
      help="Of the whole image, on the ground."
    />
    <QuantityField
      label="Rotation"
      quantity="angle"
      binding={form.field('rotationDeg')}
      help="The bearing of the image's top."
    />
    <QuantityField
      label="Opacity"
      quantity="fraction"
      binding={form.field('opacity')}
      help="Lower lets the base map show through."
    />
    <TextField label="Credit" binding={form.field('attribution')} help="Shown on the map and the site plan." />
  </div>
</Section>
