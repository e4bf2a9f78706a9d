<script lang="ts">
  import type { PaperSize } from '$model/app/export-options';
  import { useApp } from '../state/app';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';

  const { session, messages } = useApp();
  const set = (paper: PaperSize): void => void messages.attempt('store the setting', () => session.change({ paper }));
</script>

<SelectField
  label="Paper"
  binding={{ value: session.settings.paper, set }}
  options={optionsOf({ a4: 'A4', a3: 'A3', letter: 'Letter', tabloid: 'Tabloid' })}
/>
