<!-- Offers to put right antennas that are above the top of their mast, as after it has been shortened. -->
<script lang="ts">
  import { formatLength, listed } from '$model/quantities/format';
  import { round } from '$model/quantities/numbers';
  import type { Mast } from '$model/site/site';
  import { setAntennaHeight } from '../state/actions';
  import { useApp } from '../state/app';
  import Callout from '../ui/Callout.svelte';

  const { mast }: { mast: Mast } = $props();
  const { editor, session } = useApp();
  const above = $derived(
    mast.antennas.filter(
      ({ heightM, lengthM, diameterM }) => heightM - (lengthM ?? diameterM ?? 0) / 2 > mast.heightM + 0.01,
    ),
  );
  const highestM = $derived(Math.max(...above.map(({ heightM }) => heightM)));
  const them = $derived(above.length > 1 ? 'them' : 'it');

  /** By the same amount, so that they keep their spacing. */
  function lower(): void {
    const [ids, byM] = [above.map(({ id }) => id), highestM - mast.heightM];
    editor.editPart(mast, `Lower the antennas of ${mast.name}`, (draft) => {
      for (const antenna of draft.antennas)
        if (ids.includes(antenna.id)) setAntennaHeight(antenna, Math.max(0, round(antenna.heightM - byM, 3)));
    });
  }
</script>

{#if above.length > 0}
  <Callout tone="warn">
    <strong>{listed(above.map(({ name }) => name))}</strong>
    {above.length > 1 ? 'are' : 'is'} above the top of this mast.
    <div class="row actions">
      <button onclick={lower}>Lower {them} to the top</button>
      <button onclick={() => editor.editPart(mast, `Edit ${mast.name}`, (draft) => (draft.heightM = highestM))}>
        Make the mast {formatLength(highestM, session.units)}
      </button>
    </div>
  </Callout>
{/if}
