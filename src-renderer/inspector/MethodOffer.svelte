<!-- A stored site keeps its method. Where the detailed one would suit it, this says what that would give. -->
<script lang="ts">
  import { formatOfLimit } from '$model/quantities/format';
  import { classOf, ratioIn, worstArea } from '$model/results/verdict';
  import { hasDetailedMethod, needsDetailedMethod, withDetailedMethod } from '$model/site/method';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { about } from '../state/drafts';
  import { Live } from '../state/live.svelte';
  import Callout from '../ui/Callout.svelte';
  import { usesPattern } from '$model/site/methods';

  const { editor, results } = useApp();
  const isOffered = $derived(editor.edited && needsDetailedMethod(editor.edited) && !hasDetailedMethod(editor.edited));
  const detailed = new Live(
    () => (isOffered ? results.site : undefined),
    (site, signal) => answer(about({ site: withDetailedMethod(site) }, api.results.verdict.$post, signal)),
    () => editor.id,
    () => Number(!results.verdict.stale && !results.zones.stale && !editor.isPreviewing),
  );
  const missing = $derived(
    [
      editor.edited !== undefined && !usesPattern(editor.edited) && "each antenna's pattern",
      editor.edited?.averaging !== 'body' && 'the spatial average',
      !editor.edited?.surface && 'the reflection of soil and concrete in place of a factor',
    ].filter((each) => each !== false),
  );
  const worst = $derived(detailed.value && worstArea(detailed.value));

  function accept(): void {
    editor.edit('Use the detailed method', (site) => {
      Object.assign(site, withDetailedMethod(editor.edited!));
      delete site.choosesMethod;
    });
  }
</script>

{#if isOffered}
  <Callout tone="plain">
    The detailed method suits this site, but is not used in full. It would add {new Intl.ListFormat('en-GB').format(
      missing,
    )}.
    {#if worst && !detailed.stale}
      Its highest figure would be
      <strong>
        {detailed.value!.doubts.length > 0 ? 'at least ' : ''}{formatOfLimit(
          ratioIn(worst),
          `${classOf(worst.access)} limit`,
        )}
      </strong>
      ({worst.title}).
    {/if}
    <div class="row offer"><button onclick={accept}>Use the detailed method</button></div>
  </Callout>
{/if}

<style>
  .offer {
    margin-top: 6px;
  }
</style>
