<script lang="ts">
  import { ACCESS_NAMES, type Access } from '$model/site/surroundings';
  import type { Binding } from '../ui/binding';
  import SelectField from '../ui/SelectField.svelte';

  const { binding }: { binding: Binding<Access | undefined> } = $props();
</script>

<SelectField
  label="Proposed lock"
  {binding}
  options={[
    [undefined, 'None'],
    ['occupational', ACCESS_NAMES.occupational],
    ['none', ACCESS_NAMES.none],
  ]}
  help="Who could get there once a lock or a gate is installed."
/>
