<!-- A text that is left out, and not stored as empty, when there is none. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Field from './Field.svelte';

  const props: Omit<ComponentProps<typeof Field<string | undefined>>, 'format' | 'parse'> = $props();
</script>

<Field {...props} format={(text) => text ?? ''} parse={(text) => text.trim() || undefined} />
