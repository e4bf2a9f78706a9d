<!-- Offers to put right a mast that is within a building's outline and not on its roof. -->
<script lang="ts">
  import { endsMoved } from '$model/equipment/wires';
  import { insideRing } from '$model/geometry/geometry';
  import { formatLength } from '$model/quantities/format';
  import { round } from '$model/quantities/numbers';
  import type { Mast } from '$model/site/site';
  import { type Building, roofAt } from '$model/site/surroundings';
  import { setRoofHeight } from '../state/actions';
  import { useApp } from '../state/app';
  import Callout from '../ui/Callout.svelte';

  const { building }: { building: Building } = $props();
  const { editor, session } = useApp();
  const { masts, buildings } = $derived(editor.site!);
  const astray = $derived(
    masts.filter(
      ({ eastM, northM, baseM, antennas, neighbour }) =>
        !neighbour &&
        baseM !== building.heightM &&
        insideRing([eastM, northM], building.outlineM) &&
        roofAt(buildings, [eastM, northM])!.id === building.id &&
        !antennas.some(({ indoor }) => indoor),
    ),
  );

  function standOnRoof(mast: Mast, keepsAntennas: boolean): void {
    const lower = (heightM: number): number => Math.max(0, round(heightM - (building.heightM - mast.baseM), 3));
    editor.editPart(mast, `Stand ${mast.name} on ${building.name}`, (draft) => {
      draft.baseM = building.heightM;
      if (!keepsAntennas) return;
      for (const part of [draft, ...draft.antennas]) part.heightM = lower(part.heightM);
      for (const antenna of draft.antennas)
        Object.assign(
          antenna,
          endsMoved(antenna, ([east, north, up]) => [east, north, lower(up)]),
        );
      for (const zone of draft.workZones) Object.assign(zone, { fromM: lower(zone.fromM), toM: lower(zone.toM) });
    });
  }
</script>

{#each astray as mast (mast.id)}
  {@const isBelow = mast.baseM < building.heightM}
  {@const clearsRoof = [mast, ...mast.antennas].every(({ heightM }) => mast.baseM + heightM > building.heightM)}
  <Callout tone="warn">
    The foot of <strong>{mast.name}</strong> is {isBelow ? 'inside this building' : 'above this roof'}.
    <div class="row actions">
      <button onclick={() => standOnRoof(mast, false)}>Stand it on the roof</button>
      {#if !isBelow}
        <button
          onclick={() => editor.edit(`Edit ${building.name}`, (site) => setRoofHeight(site, building.id, mast.baseM))}
        >
          Raise the roof to {formatLength(mast.baseM, session.units)}
        </button>
      {:else if clearsRoof}
        <button onclick={() => standOnRoof(mast, true)}>Keep only its part above the roof</button>
      {/if}
    </div>
  </Callout>
{/each}
