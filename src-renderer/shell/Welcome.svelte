<script lang="ts">
  import { Plus, Upload } from '@lucide/svelte';
  import { useApp } from '../state/app';
  import { COMMANDS } from './commands';
  import Examples from './Examples.svelte';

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
<Examples />

<style>
  .intro {
    gap: 10px;
    padding: 18px 12px;
    border-bottom: 1px solid var(--rule);
  }

  h2 {
    font-size: 18px;
  }
</style>
