import type { ExportOptions } from '$model/app/export-options';
import type { Site } from '$model/site/site';
import { withPermits } from '$model/site/work';
import type { AppState } from './app';
import { answer, api } from './client';
import { about } from './drafts';
import { receive } from './files';

export interface ExportRequest {
  site: Site;
  options: Partial<ExportOptions> & Pick<ExportOptions, 'format'>;
}

/** Saves an export of the open site, and records in its jobs the permits that left with it. */
export async function saveExport(
  { editor, messages }: AppState,
  request: () => ExportRequest | Promise<ExportRequest>,
): Promise<void> {
  const { id } = editor;
  await messages.working({ text: 'Exporting…' }, 'export', async (signal) => {
    const json = await request();
    const delivery = await answer(about(json, api.exports.$post, signal));
    const { permits = {} } = delivery;
    if (!receive(delivery, messages) || Object.keys(permits).length === 0) return;
    if (editor.id === id) editor.edit('Issue a permit', (site) => (site.jobs = withPermits(site, permits).jobs));
    else
      messages.show(
        'warning',
        `The permit is not on record in ${json.site.name}, as another site was opened. Save it again.`,
      );
  });
}
