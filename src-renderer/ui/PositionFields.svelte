<!-- Latitude and longitude. A pair pasted into either fills both. -->
<script lang="ts">
  import { type Axis, parseCoordinate, parsePosition } from '$model/geometry/coordinates';
  import type { Position } from '$model/geometry/frame';
  import { round } from '$model/quantities/numbers';
  import type { Binding } from './binding';
  import Field from './Field.svelte';

  const { binding }: { binding: Binding<Partial<Position>> } = $props();
  const AXES: [Axis, string][] = [
    ['latitude', 'Latitude'],
    ['longitude', 'Longitude'],
  ];

  function parse(text: string, axis: Axis): Partial<Position> {
    try {
      return { ...binding.value, [axis]: parseCoordinate(text, axis) };
    } catch (error) {
      if (/[,;/ ].*\d/.test(text.trim()) && !/^[^°]*°[^°]*$/.test(text)) return parsePosition(text);
      throw error;
    }
  }
</script>

{#each AXES as [axis, label] (axis)}
  <Field
    {label}
    {binding}
    help="WGS 84, as 49.56 or 49°33'36&quot;N. Paste a pair into either field to fill both."
    format={(position) => (position[axis] === undefined ? '' : `${round(position[axis], 7)}°`)}
    parse={(text) => parse(text, axis)}
  />
{/each}
