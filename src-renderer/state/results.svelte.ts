import type { AntennaResult, Assessment } from '$api';
import type { Site } from '$model/site';
import { answer, api } from './client';
import type { Editor } from './editor.svelte';
import { Live } from './live.svelte';

/** What the engine says of the open site. */
export class Results {
  readonly assessment: Live<Site, Assessment>;

  constructor(editor: Editor) {
    this.assessment = new Live(
      () => editor.site,
      (site) => answer(api.results.assessment.$post({ json: { site } })),
      () => editor.id,
    );
  }

  antenna(id: string): AntennaResult | undefined {
    return this.assessment.value?.antennas.find(({ antennaId }) => antennaId === id);
  }
}
