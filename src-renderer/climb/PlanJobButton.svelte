<script lang="ts">
  import { ClipboardCheck } from '@lucide/svelte';
  import { addJob } from '../state/actions';
  import { useApp } from '../state/app';

  const { targetId, label, primary }: { targetId: string; label: string; primary?: boolean } = $props();
  const { editor, view } = useApp();

  function plan(): void {
    addJob(editor, targetId);
    view.tab = 'climb';
  }
</script>

<button class:primary onclick={plan}><ClipboardCheck />{label}</button>
