<script lang="ts">
  import type { Point, Ring } from '$model/geometry/geometry';
  import { within } from '$model/input/errors';
  import { LENGTH_UNITS, lengthIn } from '$model/quantities/format';
  import { parseQuantity } from '$model/quantities/units';
  import { useApp } from '../state/app';
  import type { Binding } from '../ui/binding';
  import Field from '../ui/Field.svelte';

  const { binding }: { binding: Binding<Ring> } = $props();
  const { session } = useApp();
  const { unit, decimals } = $derived(LENGTH_UNITS[session.units]);

  function parse(text: string): Ring {
    return text
      .trim()
      .split(/\n+/)
      .map((line, i) => {
        const parts = line.trim().split(/\s*[;\t]\s*|,\s+/);
        if (parts.length !== 2) throw new Error(`line ${i + 1} needs east and north, with a semicolon between them`);
        return within(`line ${i + 1}`, () => parts.map((part) => parseQuantity('length', part, { unit })) as Point);
      });
  }
</script>

<Field
  label="Corners: east; north, in {unit}"
  multiline
  {binding}
  {parse}
  format={(ring) =>
    ring.map((corner) => corner.map((metres) => lengthIn(metres, session.units, decimals)).join('; ')).join('\n')}
  help="One corner a line, from the site's origin. On the map, drag a corner, or the middle of a side to add one."
/>
