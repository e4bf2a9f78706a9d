<!-- What only the evaluation says: whom it is for, the author's own words, and its revisions. -->
<script lang="ts">
  import { Plus, Trash2 } from '@lucide/svelte';
  import { today } from '$model/quantities/format';
  import type { Site } from '$model/site/site';
  import { type Form, innerForm } from '../ui/binding';
  import IconButton from '../ui/IconButton.svelte';
  import OptionalText from '../ui/OptionalText.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';

  const { form }: { form: Form<Site> } = $props();
  const revisions = $derived(form.target.revisions ?? []);

  function add(): void {
    const revision = { name: String(revisions.length + 1), date: today(), text: '' };
    form.update((site) => Object.assign(site, { revisions: [...revisions, revision], drawingRevision: revision.name }));
  }
</script>

<Section title="For the client">
  <div class="fields">
    <OptionalText label="Client" wide binding={form.field('client')} />
    <OptionalText label="Address of the site" wide binding={form.field('address')} />
    <OptionalText label="Opening text" wide multiline binding={form.field('openingText')} />
    <OptionalText label="Closing text" wide multiline binding={form.field('closingText')} />
  </div>
  {#each revisions.keys() as i (i)}
    {@const own = innerForm(form, (site) => site.revisions![i]!)}
    <div class="row">
      <div class="thirds grow" style:--thirds="2fr 5fr 7fr">
        <TextField label="Name of revision {i + 1}" bare binding={own.field('name')} />
        <TextField label="Date of revision {i + 1}" bare binding={own.field('date')} />
        <TextField label="Change in revision {i + 1}" bare placeholder="What changed" binding={own.field('text')} />
      </div>
      <IconButton
        icon={Trash2}
        label="Delete revision {i + 1}"
        onclick={() => form.update((site) => site.revisions!.splice(i, 1))}
      />
    </div>
  {/each}
  <button onclick={add}><Plus />Add a revision</button>
</Section>
