<script lang="ts">
  import { type AreaResult } from '$model/results/verdict';
  import { resultText } from '$model/results/verdict-text';
  import { ACCESS_NAMES } from '$model/site/surroundings';
  import { useApp } from '../state/app';

  const { areas }: { areas: AreaResult[] } = $props();
  const { view, results } = useApp();
</script>

<ul aria-busy={results.verdict.stale}>
  {#each areas as area (area.id)}
    <li>
      <button class="quiet item" aria-current={view.spot?.areaId === area.id} onclick={() => view.goTo(area)}>
        <span class="grow ellipsis">
          {area.title} <span class="muted small">{ACCESS_NAMES[area.access].toLowerCase()}</span>
        </span>
        {#if area.access !== 'none'}
          <strong class="number" class:error={area.status !== 'compliant'}>
            {resultText(area)}
          </strong>
        {/if}
      </button>
    </li>
  {/each}
</ul>
