<script lang="ts">
  import type { Position } from '$model/geometry/frame';
  import { validate } from '$model/input/validate';
  import { siteSchema } from '$model/site/site';
  import { STANDARD_NAMES, type StandardId } from '$model/site/standard';
  import { standardAt } from '../finding/standard-at';
  import Examples from '../shell/Examples.svelte';
  import { useApp } from '../state/app';
  import { Live } from '../state/live.svelte';
  import { optionsOf } from '../ui/options';
  import PositionFields from '../ui/PositionFields.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  const { position }: { position: Partial<Position> } = $props();
  const { library, view, messages } = useApp();
  let name = $state('');
  let isCreating = false;
  let chosen = $state<StandardId>();
  const whole = $derived(
    position.latitude === undefined || position.longitude === undefined ? undefined : (position as Position),
  );
  const suggested = new Live(() => whole, standardAt);

  async function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    if (isCreating || event.currentTarget.querySelector('[aria-invalid=true]')) return;
    isCreating = true;
    await messages.attempt('create the site', async () => {
      const { standard, usesFeet } = await standardAt(whole!);
      const site = validate(siteSchema, {
        name: name || 'New site',
        ...position,
        standard: chosen ?? standard,
        choosesMethod: true,
        ...(usesFeet && { units: 'us' }),
      });
      if (await library.add(site, `Add ${site.name}`)) view.newSite = undefined;
    });
    isCreating = false;
  }
</script>

<form {onsubmit} {@attach (form) => form.querySelector('input')!.focus()}>
  <Section title="New site">
    <div class="fields">
      <TextField label="Name" wide placeholder="New site" binding={{ value: name, set: (text) => (name = text) }} />
      <PositionFields binding={{ value: position, set: (value) => (view.newSite = value) }} />
      <SelectField
        label="Standard"
        wide
        binding={{ value: chosen ?? suggested.value?.standard, set: (id) => (chosen = id) }}
        options={[
          ...(suggested.value ? [] : [[undefined, "That of the site's country"] as const]),
          ...optionsOf(STANDARD_NAMES),
        ]}
      />
    </div>
    <div class="row">
      <button class="primary grow" disabled={!whole}>Create site</button>
      <button type="button" onclick={() => (view.newSite = undefined)}>Cancel</button>
    </div>
    <p class="muted">
      {#if !suggested.value}Type or paste the coordinates, search for a town, or click the map.
      {:else}{STANDARD_NAMES[suggested.value.standard]} is suggested for {suggested.value.country}. National or local
        limits may be stricter.{/if}
    </p>
  </Section>
</form>
<Examples />
