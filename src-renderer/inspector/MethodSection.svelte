<!-- How the site is computed: the one place that says so, and where it is changed. -->
<script lang="ts">
  import { METHOD_CHOICES } from '$model/site/methods';
  import type { Site } from '$model/site/site';
  import { reflectionText } from '$model/site/method';
  import { useApp } from '../state/app';
  import { formFor } from '../ui/binding';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import MethodOffer from './MethodOffer.svelte';
  import SurfaceField from './SurfaceField.svelte';

  const { site }: { site: Site } = $props();
  const { editor } = useApp();
  /** A method that someone has chosen is never changed for them. */
  const form = $derived(
    formFor(site, (recipe, mergeKey) =>
      editor.edit(
        'Change the method',
        (draft) => {
          recipe(draft);
          if (METHOD_KEYS.some((key) => draft[key] !== site[key])) delete draft.choosesMethod;
        },
        mergeKey,
      ),
    ),
  );
  const METHOD_KEYS = ['model', 'averaging', 'surface'] as const;
</script>

<Section title="Method">
  <MethodOffer />
  <div class="fields">
    <SelectField
      label="Exposure model"
      wide
      binding={form.field('model')}
      options={METHOD_CHOICES}
      help="Screening takes the peak gain in every direction. The detailed model follows each antenna's pattern and size."
    />
    <SelectField
      label="A person's exposure"
      binding={form.field('averaging')}
      options={optionsOf({ peak: 'Spatial peak', body: 'Spatial average' })}
      help="The average over the body is used where the standard allows it, with a cap on the peak. Climbs use the peak."
    />
    <SurfaceField label="Ground surface" binding={form.field('surface')} />
    <QuantityField
      label="Reflection factor on surfaces"
      quantity="number"
      binding={form.field('surfaceReflection')}
      help="The reflection factor for people on a surface of no stated material, and not used on any other. OET 65 uses 2.56."
    />
    <QuantityField
      label="Minimum reflection factor"
      quantity="number"
      binding={form.field('reflection')}
      help="The least reflection factor at any point: 1 in free space, 4 for full reflection."
    />
    <QuantityField
      label="Ambient level"
      quantity="fraction"
      placeholder="none"
      wide
      binding={form.field('ambientPublicRatio')}
      help="From distant stations, as a percentage of the public limit. It is added everywhere."
    />
  </div>
  <p class="muted small">
    {reflectionText(site)}
    {#if site.choosesMethod}The site changes to the detailed method once it has a directional antenna or a roof.{/if}
  </p>
</Section>
