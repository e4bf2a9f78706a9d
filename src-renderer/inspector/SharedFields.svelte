<!-- The operator and the status of all the transmitters in some parts. -->
<script lang="ts">
  import { STATUS_WORDS } from '$model/site/scenarios';
  import type { Transmitter } from '$model/site/site';
  import { useApp } from '../state/app';
  import { antennasIn, type Located } from '../state/parts';
  import { common, setOperator, setStatus } from '../state/several';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  const { parts }: { parts: Located[] } = $props();
  const { editor } = useApp();
  const transmitters = $derived(antennasIn(parts).flatMap((antenna) => antenna.transmitters));
  const operator = $derived(
    transmitters.length > 0
      ? common(transmitters.map((each) => each.operator))
      : common(parts.map(({ kind, part }) => (kind === 'mast' && part.operator) || '')),
  );
  const status = $derived(common(transmitters.map((each) => each.status)));
</script>

<TextField
  label="Operator"
  placeholder={operator === undefined ? 'several' : undefined}
  binding={{ value: operator ?? '', set: (name, mergeKey) => setOperator(editor, parts, name, mergeKey) }}
  help="Of all its transmitters. New ones take it too."
/>
{#if transmitters.length > 0}
  <SelectField
    label="Status"
    binding={{ value: status, set: (chosen?: Transmitter['status']) => chosen && setStatus(editor, parts, chosen) }}
    options={[...(status ? [] : [[undefined, 'Mixed'] as const]), ...optionsOf(STATUS_WORDS)]}
    help="Of all its transmitters. The verdict is then given as the site stands and as it is proposed."
  />
{/if}
