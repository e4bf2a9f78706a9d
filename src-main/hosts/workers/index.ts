import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { clamp } from '../../model/geometry/geometry';
import { keepCodeCompiled } from '../heap';
import { createPool, type Pool } from './pool';
import startWorker from './worker?nodeWorker';

/** A window has at least four, of which one is kept for the verdict, so that long work holds up neither that nor a drag. */
export function startWorkers(use: 'window' | 'command' = 'window'): Pool {
  if (use === 'window') keepCodeCompiled();
  // A window's threads live all day, so they trade a little speed for memory.
  const resourceLimits = use === 'window' ? { maxYoungGenerationSizeMb: 12 } : {};
  const start = (): Worker => startWorker({ resourceLimits });
  return createPool(start, clamp(availableParallelism(), use === 'window' ? 4 : 1, 6), use === 'window');
}
