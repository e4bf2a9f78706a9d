<!-- The photos of one part, or of the site and of parts that are gone. -->
<script lang="ts">
  import { Camera, Trash2 } from '@lucide/svelte';
  import { sentence } from '../state/messages.svelte';
  import { messageOf } from '$model/input/errors';
  import { plural } from '$model/quantities/format';
  import { type Photo, photoSchema } from '$model/site/survey';
  import { useApp } from '../state/app';
  import { answer, api, request } from '../state/client';
  import { chooseFiles } from '../state/files';
  import { locate } from '../state/parts';
  import { shrunk } from '../state/shrunk';
  import IconButton from '../ui/IconButton.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';

  const LONGEST_PX = 1600;

  const { targetId }: { targetId: string } = $props();
  const { editor, messages } = useApp();
  const photos = $derived(
    (editor.edited!.photos ?? []).filter(
      (photo) => photo.targetId === targetId || (!targetId && !locate(editor.edited!, photo.targetId)),
    ),
  );

  async function stored(files: File[], target: string): Promise<Photo[]> {
    const [added, refusals]: [Photo[], string[]] = [[], []];
    for (const file of files) {
      try {
        const { key } = await answer(api.images.$post({ json: { image: await shrunk(file, LONGEST_PX) } }));
        added.push(photoSchema.parse({ image: key, targetId: target }));
      } catch (error) {
        refusals.push(sentence(messageOf(error)));
      }
    }
    if (refusals.length > 0) messages.show('error', `Could not add ${plural(refusals.length, 'photo')}.`, refusals);
    return added;
  }

  async function add(): Promise<void> {
    const added = await editor.meanwhile(stored(await chooseFiles('image/*', { multiple: true }), targetId));
    if (added.length > 0)
      editor.edit(`Add ${plural(added.length, 'photo')}`, (site) => (site.photos ??= []).push(...added));
  }

  function show(key: string): (image: HTMLImageElement) => () => void {
    return (image) => {
      void request(`/api/images/${key}`).then(
        async (reply) => (image.src = URL.createObjectURL(await reply.blob())),
        () => undefined,
      );
      return () => URL.revokeObjectURL(image.src);
    };
  }
</script>

<Section title="Photos">
  {#each photos as { id, image, caption }, i (id)}
    <img alt={caption || `Photo ${i + 1}`} {@attach show(image)} />
    <div class="row">
      <div class="grow">
        <TextField
          label="Caption of photo {i + 1}"
          bare
          placeholder="Caption"
          binding={{
            value: caption,
            set: (text, key) =>
              editor.edit(
                'Edit a caption',
                (site) => (site.photos!.find((each) => each.id === id)!.caption = text),
                key,
              ),
          }}
        />
      </div>
      <IconButton
        icon={Trash2}
        label="Delete photo {i + 1}"
        onclick={() =>
          editor.edit('Delete a photo', (site) => (site.photos = site.photos!.filter((each) => each.id !== id)))}
      />
    </div>
  {/each}
  <button onclick={() => messages.attempt('add the photos', add)}><Camera />Add photos…</button>
</Section>

<style>
  img {
    width: 100%;
    max-height: 200px;
    border-radius: 4px;
    background: var(--sunken);
    object-fit: contain;
  }
</style>
