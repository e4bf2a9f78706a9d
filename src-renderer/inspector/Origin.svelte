<!-- The site's position. Correcting it moves the whole site, so it asks about what was placed by the map. -->
<script lang="ts">
  import { toPoint, type Position } from '$model/geometry/frame';
  import { formatLength } from '$model/quantities/format';
  import type { Site } from '$model/site/site';
  import { leaveSurveyed } from '../state/actions';
  import { useApp } from '../state/app';
  import type { Form } from '../ui/binding';
  import Callout from '../ui/Callout.svelte';
  import PositionFields from '../ui/PositionFields.svelte';
  import Section from '../ui/Section.svelte';

  const { form }: { form: Form<Site> } = $props();
  const { editor, session, messages } = useApp();
  const { latitude, longitude, buildings, places, underlays } = $derived(form.target);
  /** Where it was before the correction that has yet to be answered for. */
  let from = $state.raw<Position>();
  const movedM = $derived(from ? Math.hypot(...toPoint(from, { latitude, longitude })) : 0);

  function set(position: Partial<Position>, mergeKey?: string): void {
    from ??= { latitude, longitude };
    form.update((draft) => Object.assign(draft, position), mergeKey);
  }

  async function leave(): Promise<void> {
    await messages.attempt('leave them there', () =>
      editor.edit('Leave the buildings in place', (site) => leaveSurveyed(site, from!)),
    );
    from = undefined;
  }
</script>

<Section title="Origin">
  <div class="fields"><PositionFields binding={{ value: { latitude, longitude }, set }} /></div>
  {#if movedM > 0.01 && buildings.length + places.length + underlays.length > 0}
    <Callout tone="warn">
      The masts have moved {formatLength(movedM, session.units, 1)}. Do the buildings, places and pictures move too?
      <div class="row">
        <button onclick={() => (from = undefined)}>They move too</button>
        <button onclick={leave}>They stay where they were</button>
      </div>
    </Callout>
  {/if}
</Section>
