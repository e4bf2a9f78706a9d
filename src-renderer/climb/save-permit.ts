import type { PaperSize } from '$model/app/export-options';
import { today } from '$model/quantities/format';
import type { Job } from '$model/site/work';
import type { AppState } from '../state/app';
import { answer, api } from '../state/client';
import { about } from '../state/drafts';
import { receive } from '../state/files';

/** Saves a job's permit, and records in the job what it was computed from. */
export async function savePermit(
  { results, editor, session, messages }: AppState,
  job: Job,
  paper: PaperSize,
): Promise<void> {
  const [site, siteId] = [results.site!, editor.id];
  const options = { format: 'pdf', document: 'permit', job, paper, units: session.units } as const;
  await messages.attempt('save the permit', async () => {
    const [delivery, fingerprints] = await Promise.all([
      answer(api.exports.$post({ json: { site, options } })),
      answer(about({ site }, api.results.fingerprints.$post)),
    ]);
    const permit = { fingerprint: fingerprints[job.id]!, date: today() };
    if (!receive(delivery, messages)) return;
    if (editor.id === siteId)
      editor.editPart(job, `Issue the permit for ${job.name}`, (draft) => (draft.permit = permit));
    else
      messages.show(
        'warning',
        `The permit is not on record in ${site.name}, as another site was opened. Save it again.`,
      );
  });
}
