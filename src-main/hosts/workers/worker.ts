import { parentPort } from 'node:worker_threads';
import { InputError, messageOf } from '../../model/input/errors';
import { patched } from '../../model/site/patch';
import { readUrlsFromArchive } from './archive';
import type { Answer, Order } from './pool';
import { Rehearsal } from './rehearsal';

if (__dirname.includes('.asar')) readUrlsFromArchive();
const jobs = import('../../api/work/jobs');
let lastSite: unknown;
const rehearsal = new Rehearsal(async (name, input) => (await jobs).runHere(name, input));

parentPort!.on('message', async ({ name, input, site }: Order) => {
  rehearsal.pause();
  const { runHere } = await jobs;
  const start = performance.now();
  if (site) Object.assign(input, { site: (lastSite = patched(lastSite, site.patch)) });
  const answer: Answer = await runHere(name, input).then(
    (output) => ({ output }),
    (error: unknown) => ({ failure: messageOf(error), isRefusal: error instanceof InputError }),
  );
  parentPort!.postMessage(answer);
  rehearsal.after(name, input, performance.now() - start);
});
