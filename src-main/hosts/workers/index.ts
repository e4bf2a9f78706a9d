import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type { Worker } from 'node:worker_threads';
import { clamp } from '../../model/geometry/geometry';
import { createPool, type Pool } from './pool';
import startWorker from './worker?nodeWorker';

/** How V8 collects garbage in a window's threads. A full collection can undo the compiling of their code, so those are rare. */
const WINDOW_FLAGS = [
  // Or else every pause of some seconds would be followed by a slow edit.
  '--no-memory-reducer',
  '--initial-old-space-size=48',
  // Their young generation is too small to share out, and the helpers would be waited for.
  '--no-parallel-scavenge',
  // Theirs starts at its full size, and the main thread's does not grow with each large site that passes through it.
  '--min-semi-space-size=4',
  '--semi-space-growth-factor=1',
];

/** A window has at least four, of which one is kept for the verdict, so that long work holds up neither that nor a drag. */
export function startWorkers(use: 'window' | 'command' = 'window'): Pool {
  if (use === 'window') setFlagsFromString(WINDOW_FLAGS.join(' '));
  // A window's threads live all day, so they trade a little speed for memory.
  const resourceLimits = use === 'window' ? { maxYoungGenerationSizeMb: 12 } : {};
  const start = (): Worker => startWorker({ resourceLimits });
  return createPool(start, clamp(availableParallelism(), use === 'window' ? 4 : 1, 6), use === 'window');
}
