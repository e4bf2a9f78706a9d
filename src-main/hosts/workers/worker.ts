import { parentPort } from 'node:worker_threads';
import { InputError, messageOf } from '../../model/errors';
import { readUrlsFromArchive } from './archive';
import type { Answer, Order } from './pool';

if (__dirname.includes('.asar')) readUrlsFromArchive();
const jobs = import('../../api/jobs');

parentPort!.on('message', async ({ name, input }: Order) => {
  const answer: Answer = await (await jobs).runHere(name, input).then(
    (output) => ({ output }),
    (error: unknown) => ({ failure: messageOf(error), isRefusal: error instanceof InputError }),
  );
  parentPort!.postMessage(answer);
});
