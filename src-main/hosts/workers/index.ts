import { availableParallelism } from 'node:os';
import { clamp } from '../../model/geometry';
import { createPool, type Pool } from './pool';
import startWorker from './worker?nodeWorker';

/** At least three, so that a long search cannot hold up the outline that follows a drag. */
export function startWorkers(): Pool {
  return createPool(() => startWorker({}), clamp(availableParallelism(), 3, 6));
}
