import { availableParallelism } from 'node:os';
import { clamp } from '../../model/geometry/geometry';
import { createPool, type Pool } from './pool';
import startWorker from './worker?nodeWorker';

/** For a window at least three, so that a long search cannot hold up the outline that follows a drag. */
export function startWorkers(fewest = 3): Pool {
  return createPool(() => startWorker({}), clamp(availableParallelism(), fewest, 6));
}
