import { setFlagsFromString } from 'node:v8';

// How V8 collects garbage. Its flags hold for every thread of the process.

/** So much may be held before the first full collection. */
const ROOM_TO_START = '--initial-old-space-size=48';

/** Left alone, V8 lets each thread's heap grow to several times what it holds. */
export function keepHeapsSmall(): void {
  setFlagsFromString(`--heap-growing-percent=25 ${ROOM_TO_START}`);
}

const FOR_EDITS = [
  ROOM_TO_START,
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
