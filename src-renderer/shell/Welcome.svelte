<script lang="ts">
  import { EXAMPLE_IDS, EXAMPLES } from '$model/examples';
  import { Plus, Upload } from '@lucide/svelte';
  import { useApp } from '../state/app';
  import Section from '../ui/Section.svelte';
  import { COMMANDS } from './commands';

  const app = useApp();
</script>

<div class="stack intro">
  <h2>Where may people stand?</h2>
  <p class="muted">
    Put antennas on a site, and Keepout draws the zones that the public and workers must stay out of. It needs no
    network, and there is nothing to save.
  </p>
  <button class="primary" onclick={() => COMMANDS['new-site'](app)}><Plus />Create a site</button>
  <button onclick={() => COMMANDS.import(app)}><Upload />Import a file</button>
  <p class="muted small">
    A site file, antenna patterns, or a list of antennas as CSV or XLSX. You can also paste rows from a spreadsheet.
  </p>
</div>
<Section title="Or open an example">
  {#each EXAMPLE_IDS as id (id)}
    <button class="example" onclick={() => app.library.addExample(id)}>
      <strong>{EXAMPLES[id].title}</strong>
      <span class="muted small">{EXAMPLES[id].summary}</span>
    </button>
  {/each}
</Section>

<style>
  .intro {
    gap: 10px;
    padding: 18px 12px;
    border-bottom: 1px solid var(--rule);
  }

  h2 {
    font-size: 18px;
  }

  .example {
    flex-direction: column;
    align-items: start;
    gap: 0;
    padding: 8px 10px;
    text-align: left;
  }
</style>
