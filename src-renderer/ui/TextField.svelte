<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Field from './Field.svelte';

  const props: Omit<ComponentProps<typeof Field<string>>, 'format' | 'parse'> = $props();
</script>

<Field {...props} format={(text) => text} parse={(text) => text.trim()} />
