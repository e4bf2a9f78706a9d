<script lang="ts">
  import { produce } from 'immer';
  import type { Settings } from '$model/app/settings';
  import { useApp } from '../state/app';
  import { formFor } from '../ui/binding';
  import Dialog from '../ui/Dialog.svelte';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';
  import Backups from './Backups.svelte';
  import Bin from './Bin.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { editor, session, messages } = useApp();
  const form = $derived(
    formFor<Settings>(session.settings, (recipe) => {
      const { units, theme } = produce(session.settings, (draft) => void recipe(draft));
      void messages.attempt('store the setting', () => session.change({ units, theme }));
    }),
  );

  /** The choice also holds for the open site, if that has units of its own. */
  function setUnits(units: Settings['units']): void {
    if (editor.site?.units) editor.edit('Change the units', (site) => (site.units = undefined));
    form.field('units').set(units);
  }
</script>

<Dialog title="Settings" {onclose}>
  <div class="fields">
    <SelectField
      label="Units"
      binding={{ value: session.units, set: setUnits }}
      options={optionsOf({ metric: 'Metric', us: 'US (feet)' })}
    />
    <SelectField
      label="Theme"
      binding={form.field('theme')}
      options={optionsOf({ system: 'As the system', light: 'Light', dark: 'Dark' })}
    />
    <p class="wide muted small">Keepout {session.version}. Sites are kept in {session.databasePath}</p>
  </div>
  <Bin />
  <Backups />
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
