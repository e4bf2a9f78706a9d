<!-- The figures of a beam that bear on an antenna of this type. With a pattern file, only its tilt does. -->
<script lang="ts">
  import type { AntennaSpec } from '$model/equipment/equipment';
  import type { Form } from '../ui/binding';
  import Figures from './Figures.svelte';

  const TILTS = ['electricalTiltDeg', 'electricalTiltMaxDeg'] as const;
  const AIMED = ['frontToBackDb', 'horizontalBeamwidthDeg', 'verticalBeamwidthDeg'] as const;

  const { form }: { form: Form<AntennaSpec> } = $props();
  const { type, patterns, bands = [] } = $derived(form.target);
  const keys = $derived.by(() => {
    if (patterns.length > 0) return TILTS;
    return type === 'yagi' ? AIMED : [...(type === 'panel' ? AIMED : (['verticalBeamwidthDeg'] as const)), ...TILTS];
  });

  function fallback(key: (typeof keys)[number]): string | undefined {
    if (bands.some((band) => band[key] !== undefined)) return 'by band';
    return key === 'electricalTiltDeg' && patterns.length > 0 ? 'as in the file' : undefined;
  }
</script>

<Figures {form} {keys} {fallback} />
