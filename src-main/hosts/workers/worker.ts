import { parentPort } from 'node:worker_threads';
import { runHere } from '../../api/jobs';
import { InputError, messageOf } from '../../model/errors';
import type { Answer, Order } from './pool';

parentPort!.on('message', async ({ name, input }: Order) => {
  const answer: Answer = await runHere(name, input).then(
    (output) => ({ output }),
    (error: unknown) => ({ failure: messageOf(error), isRefusal: error instanceof InputError }),
  );
  parentPort!.postMessage(answer);
});
