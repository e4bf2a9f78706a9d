<script lang="ts">
  import { formatLength, plural } from '$model/quantities/format';
  import { heightByChoice, type HeightScale } from '$model/site/building-height';
  import { moveRoof } from '../state/actions';
  import { useApp } from '../state/app';
  import Dialog from '../ui/Dialog.svelte';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';

  const SCALES: Record<HeightScale, string> = { m: 'Metres', ft: 'Feet', storeys: 'Storeys of 3 m' };

  const { onclose }: { onclose: () => void } = $props();
  const { view, editor, session } = useApp();
  const offers = view.heightOffers;
  let chosen = $state(offers.find((each) => each.scale !== 'storeys') ?? offers[0]!);
  let scale = $derived(chosen.scale);
  const found = $derived(
    (editor.site?.buildings ?? []).flatMap(({ id, name }) => {
      const height = heightByChoice(chosen.values[id], scale);
      return height ? { id, name, height } : [];
    }),
  );

  function apply(): void {
    const heights = new Map(found.map(({ id, height }) => [id, height]));
    editor.edit(`Take heights from ${chosen.attribute}`, (site) => {
      for (const building of site.buildings) {
        const height = heights.get(building.id);
        if (height) moveRoof(site, building, height);
      }
    });
    onclose();
  }
</script>

<Dialog title="Heights from an attribute" {onclose}>
  <div class="stack page">
    <div class="fields">
      <SelectField
        label="Attribute"
        binding={{
          value: chosen.attribute,
          set: (name) => (chosen = offers.find(({ attribute }) => attribute === name)!),
        }}
        options={offers.map(({ attribute }) => [attribute, attribute] as const)}
      />
      <SelectField
        label="It counts"
        binding={{ value: scale, set: (value) => (scale = value) }}
        options={optionsOf(SCALES)}
      />
    </div>
    <table class="small">
      <thead><tr><th>Building</th><th>In the file</th><th>Height above the ground</th></tr></thead>
      <tbody>
        {#each found.slice(0, 5) as { id, name, height } (id)}
          <tr>
            <td>{name}</td><td>{chosen.values[id]}</td><td>
              {formatLength(height.heightM, session.settings.units, 1)}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if scale === 'storeys'}<p class="muted small">A height from storeys stays marked as assumed.</p>{/if}
  </div>
  {#snippet footer()}
    <div class="grow"></div>
    <button class="primary" disabled={found.length === 0} onclick={apply}>Set {plural(found.length, 'height')}</button>
  {/snippet}
</Dialog>

<style>
  .page {
    padding: 12px 16px;
  }
</style>
