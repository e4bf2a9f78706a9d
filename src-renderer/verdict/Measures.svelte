<!-- The locks and barriers that are proposed, and the way to have them worked out. -->
<script lang="ts">
  import { Check, X } from '@lucide/svelte';
  import type { Verdict } from '$model/results/verdict';
  import { measuresOf, settleMeasure, takeProposal, unmendedText } from '$model/site/measures';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { about } from '../state/drafts';
  import Callout from '../ui/Callout.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Section from '../ui/Section.svelte';

  const { verdict }: { verdict: Verdict } = $props();
  const { editor, results, session, messages, view } = useApp();
  const measures = $derived(measuresOf(editor.site!, session.units));
  let everywhere = $state(false);
  let isWorking = $state(false);
  /** What the last proposal could not mend, for as long as the site stays as that left it. */
  let last = $state.raw<{ site: unknown; left: string[] }>();

  async function propose(): Promise<void> {
    isWorking = true;
    await messages.attempt('propose measures', async () => {
      const before = editor.edited;
      const { changed, left } = await answer(about({ site: results.site!, everywhere }, api.results.measures.$post));
      if (editor.edited !== before) throw new Error('the site was changed meanwhile');
      editor.edit('Propose measures', (site) => takeProposal(site, changed));
      last = { site: editor.edited, left };
      view.layers.signs = true;
    });
    isWorking = false;
  }

  function settle(partId: string, isKept: boolean): void {
    editor.edit(isKept ? 'Mark a measure as installed' : 'Withdraw a measure', (site) =>
      settleMeasure(site, partId, isKept),
    );
  }
</script>

{#if verdict.status === 'over' || measures.length > 0}
  <Section title="Measures">
    {#each measures as { partId, text } (partId)}
      <div class="row">
        <p class="grow small">{text}</p>
        <IconButton icon={Check} label="Mark as installed" onclick={() => settle(partId, true)} />
        <IconButton icon={X} label="Withdraw this measure" onclick={() => settle(partId, false)} />
      </div>
    {/each}
    {#if last?.site === editor.edited && last?.left.length}<Callout tone="bad">{unmendedText(last.left)}</Callout>{/if}
    {#if !verdict.compliantWithMeasures || last}
      <label class="row small"><input type="checkbox" bind:checked={everywhere} />On neighbours' property too</label>
    {/if}
    <button
      class:primary={measures.length === 0}
      disabled={isWorking || results.neighbours.stale}
      aria-busy={isWorking}
      onclick={propose}
    >
      {measures.length > 0 ? 'Propose measures again' : 'Propose measures'}
    </button>
  </Section>
{/if}
