<script lang="ts">
  import type { Firm } from '$model/site/papers';
  import { useApp } from '../state/app';
  import { chooseFiles } from '../state/files';
  import { shrunk } from '../state/shrunk';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';

  const LOGO_PX = 600;

  const { session, messages } = useApp();
  const { firm } = $derived(session.settings);
  const set = (changes: Partial<Firm>): Promise<void> =>
    messages.attempt("store the firm's details", () => session.change({ firm: { ...firm, ...changes } }));

  async function chooseLogo(): Promise<void> {
    const [file] = await chooseFiles('image/png,image/jpeg');
    if (file) await set({ logo: await shrunk(file, LOGO_PX) });
  }
</script>

<Section title="Your firm, on every site">
  <div class="fields">
    <TextField label="Firm" wide binding={{ value: firm.name, set: (name) => void set({ name }) }} />
    <TextField
      label="Firm address and phone"
      wide
      binding={{ value: firm.details, set: (details) => void set({ details }) }}
    />
    <button onclick={() => messages.attempt('use that logo', chooseLogo)}>
      {firm.logo ? 'Another logo…' : 'Add a logo…'}
    </button>
    {#if firm.logo}<button onclick={() => set({ logo: undefined })}>Remove the logo</button>{/if}
  </div>
</Section>
