<script lang="ts">
  import { type Surface, SURFACE_NAMES } from '$model/site/surroundings';
  import type { Binding } from '../ui/binding';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';

  const { label, binding }: { label: string; binding: Binding<Surface | undefined> } = $props();
</script>

<SelectField
  {label}
  {binding}
  options={[[undefined, 'Reflection factor'], ...optionsOf(SURFACE_NAMES)]}
  help="A stated surface reflects by the antenna's image. Metal reflects the most. Without one, the site's reflection factor applies."
/>
