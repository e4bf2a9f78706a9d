<!-- The saved masts or sectors, each of which a click adds to the open site. -->
<script lang="ts">
  import { Bookmark, Trash2 } from '@lucide/svelte';
  import { addWithWarnings } from '../shell/selection';
  import { useApp } from '../state/app';
  import { pasteParts } from '../state/clipboard';
  import IconButton from '../ui/IconButton.svelte';

  const { kind }: { kind: 'mast' | 'antenna' } = $props();
  const app = useApp();
  const { editor, session, library } = app;
  const { templates } = $derived(session.settings);
</script>

{#each templates.filter((each) => each.kind === kind) as template (template.name)}
  <div class="row">
    <button
      class="grow"
      onclick={() => addWithWarnings(app, 'add it', () => pasteParts(editor, template.text, [0, 0]))}
    >
      <Bookmark /><span class="ellipsis">Add {template.name}</span>
    </button>
    <IconButton
      icon={Trash2}
      label="Delete the template {template.name}"
      onclick={() =>
        library.saveTemplates(
          `Delete the template ${template.name}`,
          templates.filter((each) => each !== template),
        )}
    />
  </div>
{/each}
