<script lang="ts">
  import OutlineField from '../inspector/OutlineField.svelte';
  import { useApp } from '../state/app';
  import { partForm } from '../state/forms';
  import type { Located } from '../state/parts';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { boxAround, boxOf, overlap } from '$model/geometry/geometry';
  import PlanJobButton from './PlanJobButton.svelte';

  const { selected }: { selected: Extract<Located, { kind: 'workZone' | 'roofZone' }> } = $props();
  const { editor } = useApp();
</script>

<Section title="Work zone">
  {#if selected.kind === 'workZone'}
    {@const form = partForm(editor, selected.part)}
    <div class="fields">
      <QuantityField
        label="Lowest standing level"
        quantity="length"
        binding={form.field('fromM')}
        help="Above the mast's foot."
      />
      <QuantityField
        label="Highest standing level"
        quantity="length"
        binding={form.field('toM')}
        help="A plan covers the whole way up to here, and a person's height more."
      />
    </div>
  {:else}
    {@const { buildings, places } = editor.site!}
    {@const box = boxOf(selected.part.outlineM)}
    {@const names = [
      'Ground',
      ...buildings.filter(({ outlineM }) => overlap(box, boxOf(outlineM))).map(({ name }) => name),
      ...places
        .filter(({ eastM, northM, radiusM }) => overlap(box, boxAround([eastM, northM], radiusM)))
        .map(({ name }) => name),
      ...(selected.part.level ? [selected.part.level] : []),
    ]}
    <SelectField
      label="Level"
      binding={partForm(editor, selected.part).field('level')}
      options={[[undefined, 'Every level in the outline'], ...[...new Set(names)].map((name) => [name, name] as const)]}
      help="Name one if the outline also takes in a platform or a roof that nobody will go onto."
    />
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
