import { setFlagsFromString } from 'node:v8';

// How V8 collects garbage. Its flags hold for every thread of the process.

/** Left alone, V8 lets each thread's heap grow to several times what it holds. The first 48 MB need no full collection. */
export function keepHeapsSmall(): void {
  setFlagsFromString('--heap-growing-percent=25 --initial-old-space-size=48');
}

const FOR_EDITS = [
  // Or else every pause of some seconds would be followed by a slow edit.
  '--no-memory-reducer',
  // A worker's young generation is too small to share out, and the helpers would be waited for.
  '--no-parallel-scavenge',
  // It starts at its full size, and the main thread's does not grow with each large site that passes through it.
  '--min-semi-space-size=4',
  '--semi-space-growth-factor=1',
];

/** For a window's threads. A full collection can undo the compiling of their code, so those are made rare. */
export function keepCodeCompiled(): void {
  setFlagsFromString(FOR_EDITS.join(' '));
}
