<!-- Picks a catalogue entry to copy from. What is already in use is named, but picking again copies afresh. -->
<script lang="ts" generics="Entry extends CatalogueEntry">
  import { type CatalogueEntry, modelName } from '$model/equipment/catalogue';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    label: string;
    entries: Entry[];
    /** The name of the model in use, if any. */
    current: string;
    /** Called with no entry for "none". */
    onpick: (entry?: Entry) => void;
    help: string;
  }

  const { label, entries, current, onpick, help }: Props = $props();
  const options = $derived([
    ['current', current ? `${current} (in use)` : 'Choose from the catalogue…'] as const,
    ...entries.map((entry) => [entry.id, modelName(entry)] as const),
    ...(current ? [['none', 'None: my own figures'] as const] : []),
  ]);
</script>

<SelectField
  {label}
  {help}
  {options}
  wide
  binding={{
    value: 'current',
    set: (id: string) => id !== 'current' && onpick(entries.find((entry) => entry.id === id)),
  }}
/>
