<script lang="ts">
  import { Trash2 } from '@lucide/svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { isOffZero, peakAzimuthDeg, turnedToZero } from '$model/equipment/cuts';
  import { type Pattern, withReading } from '$model/equipment/pattern';
  import { figures } from '$model/quantities/format';
  import { answer, api } from '../state/client';
  import { Live } from '../state/live.svelte';
  import Callout from '../ui/Callout.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import PolarPlot from './PolarPlot.svelte';

  interface Props {
    pattern: Pattern;
    onremove: () => void;
    onchange: (pattern: Pattern) => void;
  }

  const { pattern, onremove, onchange }: Props = $props();
  let reading = $state('');
  const shown = $derived(pattern.readings?.[Number(reading || NaN)] ? withReading(pattern, Number(reading)) : pattern);
  const summary = new Live(
    () => shown,
    (pattern) => answer(api.catalogue.summary.$post({ json: { pattern } })),
  );
  const { gainDbi, frequencyMhz } = $derived(pattern);
  const degrees = (value: number | undefined): string => (value === undefined ? '…' : `${figures(value, 3)}°`);
</script>

<div class="stack pattern">
  {#if summary.error}<Callout tone="bad">It could not be checked: {summary.error}</Callout>{/if}
  <div class="row">
    <div class="grow">
      <p class="ellipsis"><strong>{pattern.name}</strong></p>
      <p class="muted small">
        {frequencyMhz ? `${figures(frequencyMhz, 6)} MHz` : 'Any band'}, {gainDbi === undefined
          ? 'no gain stated'
          : `${figures(gainDbi)} dBi`}
      </p>
    </div>
    <IconButton icon={Trash2} label="Remove the pattern {pattern.name}" onclick={onremove} />
  </div>
  <div class="fields">
    <PolarPlot
      cut={shown.horizontal}
      aheadDeg={0}
      caption="From above: {degrees(summary.value?.horizontalBeamwidthDeg)} wide"
    />
    <PolarPlot
      cut={shown.vertical}
      aheadDeg={90}
      caption="From the side: {degrees(summary.value?.verticalBeamwidthDeg)} wide, {degrees(
        summary.value?.downtiltDeg,
      )} down"
    />
  </div>
  {#if pattern.readings}
    <SelectField
      label="How the file is to be read"
      binding={{ value: reading, set: (value) => (reading = value) }}
      options={[
        ['', 'Not chosen: a conservative reading'],
        ...pattern.readings.map(({ name }, i) => [String(i), name] as const),
      ]}
    />
    <button disabled={shown === pattern} onclick={() => onchange(shown)}>Use this reading</button>
  {/if}
  {#if isOffZero(pattern.horizontal)}
    <Callout tone="warn">
      Its beam peaks {degrees(peakAzimuthDeg(pattern.horizontal))} from its own zero. The antenna's azimuth is added to that.
    </Callout>
    <button onclick={() => onchange({ ...pattern, horizontal: turnedToZero(pattern.horizontal), readings: undefined })}>
      Turn its peak to 0°
    </button>
  {/if}
  {#each summary.value?.warnings ?? [] as warning, i (i)}<Callout tone="warn">{warning}</Callout>{/each}
</div>

<style>
  .pattern {
    padding: 6px 8px 8px;
    border: 1px solid var(--rule);
    border-radius: 6px;
  }
</style>
