<script lang="ts">
  import { phoneOf, type Site, transmittersOf } from '$model/site/site';
  import { useApp } from '../state/app';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';

  const { site }: { site: Site } = $props();
  const { editor, results } = useApp();
  const operators = $derived([
    ...new Set(['', ...transmittersOf(results.site ?? site).map(({ transmitter }) => transmitter.operator)]),
  ]);

  function set(operator: string, phone: string, mergeKey?: string): void {
    editor.edit(
      'Edit a contact',
      (draft) =>
        (draft.contacts = [...draft.contacts.filter((contact) => contact.operator !== operator), { operator, phone }]),
      mergeKey,
    );
  }
</script>

<Section title="Whom to call">
  <div class="fields">
    {#each operators as operator (operator)}
      <TextField
        label={operator || 'Site contact'}
        wide={!operator}
        binding={{ value: phoneOf(site, operator), set: (phone, mergeKey) => set(operator, phone, mergeKey) }}
        help={operator ? 'Printed on permits.' : 'Printed on signs and permits.'}
      />
    {/each}
  </div>
</Section>
