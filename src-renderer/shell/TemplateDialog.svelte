<!-- Names the selected mast or antenna, and keeps it for use in any site. -->
<script lang="ts">
  import { useApp } from '../state/app';
  import { selectionText } from '../state/clipboard';
  import Dialog from '../ui/Dialog.svelte';
  import TextField from '../ui/TextField.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { editor, session, library, messages } = useApp();
  const [kind, text] = [editor.selected!.kind as 'mast' | 'antenna', selectionText(editor)!];
  let name = $state(`${editor.selected!.part.name} of ${editor.site!.name}`.slice(0, 200));
  const others = $derived(session.settings.templates.filter((each) => each.name !== name.trim() || each.kind !== kind));

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const template = { name: name.trim().slice(0, 200), kind, text };
    if (!(await library.saveTemplates(`Save the template ${template.name}`, [...others, template]))) return;
    messages.done(`Saved. It is offered in the panel of every ${kind === 'mast' ? 'site' : 'mast'}.`);
    onclose();
  }
</script>

<Dialog title="Save as a template" {onclose}>
  <form class="stack" {onsubmit} {@attach (form) => void queueMicrotask(() => form.querySelector('input')!.focus())}>
    <TextField label="Template's name" binding={{ value: name, set: (typed) => (name = typed) }} />
    <button class="primary" disabled={name.trim() === ''}>
      {others.length < session.settings.templates.length ? 'Replace the template of that name' : 'Save template'}
    </button>
  </form>
</Dialog>
