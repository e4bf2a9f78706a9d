<script lang="ts">
  import type { RadioEntry } from '$model/equipment/catalogue';
  import { parseNumber } from '$model/quantities/numbers';
  import type { Form } from '../ui/binding';
  import Field from '../ui/Field.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import RowsEditor from '../ui/RowsEditor.svelte';

  const { form }: { form: Form<RadioEntry> } = $props();
</script>

<div class="fields">
  <QuantityField
    label="Tolerance"
    quantity="decibels"
    binding={form.field('toleranceDb')}
    help="How far the real power may be above the nominal one."
  />
  <Field
    label="Channel spacings"
    binding={form.field('channelSpacingsKhz')}
    format={(spacings) => (spacings.length > 0 ? `${spacings.join(' / ')} kHz` : '')}
    parse={(text) => [
      ...new Set(
        text
          .replace(/khz/gi, '')
          .split(/[/;]|, /)
          .filter((part) => part.trim())
          .map((part) => parseNumber(part)),
      ),
    ]}
    help="In kHz, with slashes between them: 12.5 / 25."
  />
</div>
<h3>Bands and the power allowed in each</h3>
<RowsEditor
  noun="band"
  binding={form.field('bands')}
  columns={[
    ['fromMhz', 'From', 'frequency'],
    ['toMhz', 'To', 'frequency'],
    ['minPowerW', 'Least power', 'power'],
    ['maxPowerW', 'Most power', 'power'],
  ]}
/>
