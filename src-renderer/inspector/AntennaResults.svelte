<!-- An antenna's distances, which stay in view above its fields, with their warnings and their working. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatKeepOut } from '$model/quantities/format';
  import type { Antenna } from '$model/site/site';
  import { EXPOSURE_CLASSES } from '$model/site/standard';
  import { useApp } from '../state/app';
  import Callout from '../ui/Callout.svelte';
  import NoteList from './NoteList.svelte';
  import Working from './Working.svelte';

  const CLASSES = {
    public: ['Public', 'general population, uncontrolled'],
    occupational: ['Occupational', 'workers, controlled'],
  };

  const { antenna, children }: { antenna: Antenna; children: Snippet } = $props();
  const { results, session } = useApp();
  const { assessment } = results;
  const result = $derived(results.antenna(antenna.id));
  const ids = $derived([antenna, ...antenna.transmitters].map(({ id }) => id));
  const notes = $derived(assessment.value?.notes.filter(({ partId }) => ids.includes(partId)) ?? []);
</script>

<div class="distances">
  <dl aria-busy={assessment.stale}>
    {#each EXPOSURE_CLASSES as exposureClass (exposureClass)}
      {@const [name, who] = CLASSES[exposureClass]}
      <div class="row level-{exposureClass}">
        <dt class="row grow"><span class="swatch"></span>{name} <span class="muted small ellipsis">{who}</span></dt>
        <dd aria-label="{name} distance" class:error={!result?.radiiM}>
          {result?.radiiM ? formatKeepOut(result.radiiM[exposureClass], session.units) : 'unknown'}
        </dd>
      </div>
    {/each}
  </dl>
</div>
<div class="stack notes">
  <p class="muted small">
    This antenna alone, in the open, by the far-field formula. The map's zones add the others, the near field and the
    reflection from surfaces.
    {#if result?.isWire}<strong>At HF, keep to the zone and not to these distances.</strong>{/if}
  </p>
  {#if assessment.error}<Callout tone="bad">Not computed: {assessment.error}</Callout>{/if}
  <NoteList notes={notes.filter(({ kind }) => kind !== 'estimate')} />
  {#if result?.radiiM}
    <details>
      <summary>How this was computed</summary>
      <div class="stack" aria-busy={assessment.stale}><Working {antenna} {result} /></div>
    </details>
  {/if}
</div>
{@render children()}

<style>
  .distances {
    position: sticky;
    z-index: 1;
    top: 0;
    padding: 6px 12px;
    border-bottom: 1px solid var(--rule);
    background: var(--sunken);
  }

  dd {
    font-size: 16px;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .notes {
    gap: 4px;
    padding: 6px 12px;
    border-bottom: 1px solid var(--rule);
  }
</style>
