import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { clamp } from '../../model/geometry/geometry';
import { createPool, type Pool } from './pool';
import startWorker from './worker?nodeWorker';

/** A window has at least four, of which one is kept for the verdict, so that long work holds up neither that nor a drag. */
export function startWorkers(use: 'window' | 'command' = 'window'): Pool {
  const start = (): Worker => startWorker({ resourceLimits: { maxYoungGenerationSizeMb: 12 } });
  return createPool(start, clamp(availableParallelism(), use === 'window' ? 4 : 1, 6), use === 'window');
}
