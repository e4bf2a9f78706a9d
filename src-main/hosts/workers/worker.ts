import { parentPort } from 'node:worker_threads';
import { InputError, messageOf } from '../../model/input/errors';
import { patched } from '../../model/site/patch';
import { readUrlsFromArchive } from './archive';
import type { Answer, Order } from './pool';

if (__dirname.includes('.asar')) readUrlsFromArchive();
const jobs = import('../../api/work/jobs');
let lastSite: unknown;

parentPort!.on('message', async ({ name, input, site }: Order) => {
  if (site) Object.assign(input, { site: (lastSite = patched(lastSite, site.patch)) });
  const answer: Answer = await (await jobs).runHere(name, input).then(
    (output) => ({ output }),
    (error: unknown) => ({ failure: messageOf(error), isRefusal: error instanceof InputError }),
  );
  parentPort!.postMessage(answer);
});
