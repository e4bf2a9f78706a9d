<script lang="ts">
  import { CircleAlert, CircleCheck, CircleHelp } from '@lucide/svelte';
  import { determinationOf, worstArea } from '$model/results/verdict';
  import { headline } from '$model/results/verdict-text';
  import { useApp } from '../state/app';
  import { TONES } from './tone';

  const ICONS = { bad: CircleAlert, warn: CircleHelp, good: CircleCheck };

  const { results, view } = useApp();
  const { verdict, neighbours } = results;
  const known = $derived(
    verdict.answered &&
      verdict.value && {
        text: headline(verdict.value),
        tone: TONES[determinationOf(verdict.value)],
      },
  );
  const { text, tone } = $derived(
    known ?? { text: results.failure ? 'No verdict: it could not be computed' : 'Checking…', tone: 'warn' as const },
  );
  const Icon = $derived(ICONS[tone]);
  const stale = $derived((known !== undefined || !results.failure) && (verdict.stale || neighbours.stale));
</script>

<button
  class="tone-{tone}"
  class:stale
  data-testid="verdict"
  title={text}
  aria-busy={stale}
  onclick={() => (verdict.value ? view.goTo(worstArea(verdict.value)) : results.retry())}
>
  <Icon /><span>{text}</span>
</button>

<style>
  button {
    max-width: 100%;
    border-color: transparent;
    font-weight: 600;
  }

  span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    font-size: 12px;
    line-height: 15px;
    text-align: left;
  }

  .stale {
    filter: grayscale(1);
    transition:
      filter 0s 0.15s,
      opacity 0.1s 0.15s;
  }
</style>
