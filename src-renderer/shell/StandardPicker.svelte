<script lang="ts">
  import type { Site } from '$model/site/site';
  import { STANDARD_NAMES, type StandardId } from '$model/site/standard';
  import { useApp } from '../state/app';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';

  const { site, bare }: { site: Site; bare?: boolean } = $props();
  const { editor } = useApp();

  function set(standard: StandardId | 'own'): void {
    if (standard !== 'own')
      editor.edit('Change the standard', (draft) => Object.assign(draft, { standard, customStandard: undefined }));
  }
</script>

<SelectField
  label="Standard"
  {bare}
  binding={{ value: site.customStandard ? 'own' : site.standard, set }}
  options={[...optionsOf(STANDARD_NAMES), ...(site.customStandard ? [['own', site.customStandard.name] as const] : [])]}
/>
