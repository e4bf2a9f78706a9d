<script lang="ts">
  import type { ExportFormat } from '$model/export-options';
  import { useApp } from '../state/app';
  import { answer, api } from '../state/client';
  import { receive } from '../state/files';
  import Dialog from '../ui/Dialog.svelte';

  const FORMATS: [ExportFormat, string][] = [
    ['pdf', 'Site plan (PDF)'],
    ['geojson', 'GeoJSON'],
    ['json', 'Site file'],
  ];

  const { onclose }: { onclose: () => void } = $props();
  const { results, session, messages } = useApp();

  async function save(format: ExportFormat): Promise<void> {
    const json = { site: results.site!, options: { format, units: session.units } };
    onclose();
    await messages.attempt('export', async () => receive(await answer(api.exports.$post({ json })), messages));
  }
</script>

<Dialog title="Export" {onclose}>
  <div class="stack">
    {#each FORMATS as [format, name] (format)}<button onclick={() => save(format)}>{name}</button>{/each}
  </div>
</Dialog>
