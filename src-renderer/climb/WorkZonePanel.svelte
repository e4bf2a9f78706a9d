<script lang="ts">
  import OutlineField from '../inspector/OutlineField.svelte';
  import { useApp } from '../state/app';
  import { partForm } from '../state/forms';
  import type { Located } from '../state/parts';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';
  import PlanJobButton from './PlanJobButton.svelte';

  const { selected }: { selected: Extract<Located, { kind: 'workZone' | 'roofZone' }> } = $props();
  const { editor } = useApp();
</script>

<Section title="Work zone">
  {#if selected.kind === 'workZone'}
    {@const form = partForm(editor, selected.part)}
    <div class="fields">
      <QuantityField label="Feet from" quantity="length" binding={form.field('fromM')} help="Above the mast's foot." />
      <QuantityField
        label="Feet up to"
        quantity="length"
        binding={form.field('toM')}
        help="A plan covers the whole way up to here, and a person's height more."
      />
    </div>
  {:else}
    <OutlineField binding={partForm(editor, selected.part).field('outlineM')} />
  {/if}
  <TextField
    label="Notes"
    multiline
    binding={partForm(editor, selected.part).field('notes')}
    help="Printed on the permit."
  />
  <PlanJobButton targetId={selected.part.id} label="Plan a job here" primary />
</Section>
