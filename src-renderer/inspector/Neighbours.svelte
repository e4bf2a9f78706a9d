<script lang="ts">
  import { formatLength } from '$model/quantities/format';
  import { isCounted, isSameSite, isTwin } from '$model/site/neighbours';
  import type { Site } from '$model/site/site';
  import { useApp } from '../state/app';
  import { fieldKey } from '../ui/binding';
  import Section from '../ui/Section.svelte';

  const { site }: { site: Site } = $props();
  const { editor, results, session } = useApp();
  const neighbours = $derived(results.neighbours.value ?? []);
</script>

{#if neighbours.length + site.omittedNeighbours.length > 0}
  <Section title="Neighbours">
    {#each neighbours as neighbour (neighbour.id)}
      {@const counted = isCounted(site, neighbour)}
      <label class="row" data-field={counted ? undefined : fieldKey('', 'neighbourChoices')}>
        <input
          type="checkbox"
          checked={counted}
          onchange={() =>
            editor.edit(
              `${counted ? 'Leave out' : 'Count'} ${neighbour.name}`,
              (draft) => (draft.neighbourChoices[neighbour.id] = !counted),
            )}
        />
        <span class="grow ellipsis">{neighbour.name}</span>
        <span class="muted small">
          {neighbour.isAlternative
            ? 'an alternative'
            : neighbour.isCopy
              ? isSameSite(site, neighbour)
                ? 'a copy of this site'
                : 'at the same position'
              : formatLength(neighbour.distanceM, session.units, 0)}
        </span>
      </label>
      {#if !neighbour.isAlternative && site.neighbourChoices[neighbour.id] === undefined && (neighbour.isCopy ? !isSameSite(site, neighbour) : isTwin(site, neighbour.masts))}
        <button
          data-field={fieldKey('', 'neighbourChoices')}
          onclick={() =>
            editor.edit(`Leave out ${neighbour.name}`, (draft) => (draft.alternativeTo = neighbour.family))}
        >
          It is a version of this site, not on the air as well
        </button>
      {/if}
    {/each}
    {#each site.omittedNeighbours as name, i (i)}
      <div class="row" data-field={fieldKey('', 'neighbourChoices')}>
        <span class="grow">{name} was left out of this site's file.</span>
        <button
          onclick={() =>
            editor.edit(
              `Settle ${name}`,
              (draft) => (draft.omittedNeighbours = site.omittedNeighbours.filter((other) => other !== name)),
            )}
        >
          It is off the air, or added
        </button>
      </div>
    {/each}
    <p class="muted small">
      Ticked sites count in every result and export, and one left out leaves the verdict incomplete.
    </p>
  </Section>
{/if}
