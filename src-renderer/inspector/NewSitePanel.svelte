<script lang="ts">
  import type { Position } from '$model/frame';
  import { siteSchema } from '$model/site';
  import { validate } from '$model/validate';
  import { useApp } from '../state/app';
  import PositionFields from '../ui/PositionFields.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';

  const { position }: { position: Partial<Position> } = $props();
  const { library, editor, view, messages } = useApp();
  let name = $state('');

  async function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    if (event.currentTarget.querySelector('[aria-invalid=true]')) return;
    await messages.attempt('create the site', async () => {
      const site = validate(siteSchema, { name: name || 'New site', ...position, standard: editor.site?.standard });
      await library.add(site, `Add ${site.name}`);
      view.newSite = undefined;
    });
  }
</script>

<form {onsubmit} {@attach (form) => form.querySelector('input')!.focus()}>
  <Section title="New site">
    <div class="fields">
      <TextField label="Name" wide placeholder="New site" binding={{ value: name, set: (text) => (name = text) }} />
      <PositionFields binding={{ value: position, set: (value) => (view.newSite = value) }} />
    </div>
    <p class="muted">Type or paste the coordinates, or click the map.</p>
    <div class="row">
      <button class="primary grow" disabled={position.latitude === undefined || position.longitude === undefined}>
        Create site
      </button>
      <button type="button" onclick={() => (view.newSite = undefined)}>Cancel</button>
    </div>
  </Section>
</form>
