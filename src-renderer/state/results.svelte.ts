import type { AntennaResult, Assessment, Zones } from '$api';
import type { Note } from '$model/note';
import type { Site } from '$model/site';
import type { Slice } from '$model/slice';
import { answer, api } from './client';
import type { Editor } from './editor.svelte';
import { Live } from './live.svelte';
import type { View } from './view.svelte';

/** What the engine says of the open site. */
export class Results {
  readonly assessment: Live<Site, Assessment>;
  readonly zones: Live<{ site: Site; slice: Slice; rough: boolean }, Zones>;

  constructor(editor: Editor, view: View) {
    this.zones = new Live(
      () => editor.site && { site: editor.site, slice: view.slice, rough: editor.isPreviewing },
      (json) => answer(api.results.zones.$post({ json })),
      () => editor.id,
    );
    this.assessment = new Live(
      () => editor.site,
      (site) => answer(api.results.assessment.$post({ json: { site } })),
      () => editor.id,
    );
  }

  /** The transmitters that are left out of every result, since they cannot be computed. */
  get gaps(): Note[] {
    return this.assessment.value?.notes.filter(({ kind }) => kind === 'gap') ?? [];
  }

  antenna(id: string): AntennaResult | undefined {
    return this.assessment.value?.antennas.find(({ antennaId }) => antennaId === id);
  }
}
