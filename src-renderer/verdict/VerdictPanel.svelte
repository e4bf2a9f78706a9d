<script lang="ts">
  import { X } from '@lucide/svelte';
  import { plural } from '$model/quantities/format';
  import { determinationOf, ratioIn } from '$model/results/verdict';
  import { detailsOf, headline, touchConditions } from '$model/results/verdict-text';
  import MethodOffer from '../inspector/MethodOffer.svelte';
  import NoteList from '../inspector/NoteList.svelte';
  import { useApp } from '../state/app';
  import Callout from '../ui/Callout.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Section from '../ui/Section.svelte';
  import AreaList from './AreaList.svelte';
  import Causes from './Causes.svelte';
  import Comparison from './Comparison.svelte';
  import Fixes from './Fixes.svelte';
  import Measures from './Measures.svelte';
  import { TONES } from './tone';

  const FIRST_SHOWN = 5;

  const { results, session, view } = useApp();
  const { site } = $derived(results);
  const verdict = $derived(results.verdict.value);
  const worstFirst = $derived([...(verdict?.areas ?? [])].sort((a, b) => ratioIn(b) - ratioIn(a)));
  const area = $derived(verdict?.areas.find(({ id }) => id === view.spot?.areaId));
  const open = $derived([
    ...(verdict?.doubts ?? []).filter(({ what, kind }) => what || kind === 'gap'),
    ...((area ?? worstFirst[0])?.restsOn.filter(({ isDoubt }) => !isDoubt) ?? []),
  ]);
  let showAll = $state(false);

  // The marker stays on an area's worst spot as edits move that.
  $effect(() => {
    if (area && (area.worstAt.eastM !== view.spot!.point[0] || area.worstAt.northM !== view.spot!.point[1]))
      view.goTo(area);
  });
</script>

<Section title="Verdict">
  {#snippet actions()}<IconButton
      icon={X}
      label="Close the verdict"
      onclick={() => (view.showVerdict = false)}
    />{/snippet}
  {#if site && verdict}
    <div aria-busy={results.verdict.stale}>
      <Callout tone={TONES[determinationOf(verdict)]}>
        {headline(verdict)}.
      </Callout>
    </div>
    {#each detailsOf(site, verdict, session.units) as text (text)}<p class="small">{text}</p>{/each}
    <NoteList notes={open} />
    {#if verdict.status === 'over'}<MethodOffer />{/if}
    {#each touchConditions(verdict, session.units) as text (text)}<p class="muted small">{text}</p>{/each}
    {@const areas = showAll ? worstFirst : worstFirst.slice(0, FIRST_SHOWN)}
    {#if verdict.scenarios}<Comparison {areas} states={verdict.scenarios} />{:else}<AreaList {areas} />{/if}
    {#if !showAll && worstFirst.length > FIRST_SHOWN}<button onclick={() => (showAll = true)}>
        Show {plural(worstFirst.length - FIRST_SHOWN, 'more area')}
      </button>{/if}
  {/if}
</Section>
{#if site && verdict}<Measures {verdict} />{/if}
{#if site && area?.status === 'over'}<Fixes {site} {area} />{/if}
{#if site && view.spot}<Causes site={area ? site : results.shown!} point={view.spot.point} {area} />{/if}
