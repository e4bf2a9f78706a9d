<!-- Notes, each with the way to the field that would settle it. -->
<script lang="ts">
  import { plural } from '$model/quantities/format';
  import { type Note, noteSentence } from '$model/results/note';
  import { useApp } from '../state/app';
  import { allAntennas, locate } from '../state/parts';
  import Callout from '../ui/Callout.svelte';
  import { goToField } from './go-to-field';

  const FIRST_SHOWN = 6;

  const { notes }: { notes: Note[] } = $props();
  const app = useApp();
  const { editor } = app;
  let showAll = $state(false);

  function confirm({ antennaId, key }: NonNullable<Note['confirm']>): void {
    const antenna = allAntennas(editor.site!).find(({ id }) => id === antennaId)!;
    editor.editPart(antenna, `Confirm a figure of ${antenna.name}`, (draft) => draft.confirmed.push(key));
  }
</script>

{#each showAll ? notes : notes.slice(0, FIRST_SHOWN) as note, i (i)}
  {@const { kind, isDoubt, partId, subject, field } = note}
  <!-- A neighbour's parts are edited in its own site. -->
  {@const isOwn = partId === '' || locate(editor.site!, partId) !== undefined}
  {@const name = editor.selected && isOwn ? subject.split(' / ').at(-1) : subject}
  <Callout tone={kind === 'gap' ? 'bad' : isDoubt ? 'warn' : 'plain'}>
    {#if subject && partId !== editor.selectedId}<strong>{name}:</strong>{/if}
    {noteSentence(note, app.session.units)}
    {#if isOwn && (field || partId !== editor.selectedId)}
      <div class="row actions">
        <button title={note.what} onclick={() => goToField(app, note)}>
          {field ? 'Go to the field' : 'Show it'}
        </button>
        {#if note.confirm}<button onclick={() => confirm(note.confirm!)}>I have checked it</button>{/if}
      </div>
    {/if}
  </Callout>
{/each}
{#if !showAll && notes.length > FIRST_SHOWN}
  <button onclick={() => (showAll = true)}>Show {plural(notes.length - FIRST_SHOWN, 'more note')}</button>
{/if}
