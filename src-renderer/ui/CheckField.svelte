<script lang="ts">
  import type { Binding } from './binding';

  const { label, binding, help }: { label: string; binding: Binding<boolean>; help?: string } = $props();
</script>

<label class="row wide" data-help={help} data-field={binding.key}>
  <input type="checkbox" checked={binding.value} onchange={({ currentTarget }) => binding.set(currentTarget.checked)} />
  {label}
</label>
