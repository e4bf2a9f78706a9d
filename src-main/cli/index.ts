import { setFlagsFromString } from 'node:v8';
import { InputError, messageOf } from '../model/input/errors';
import { refuse } from './output';
import { createProgram } from './program';

// Left alone, V8 lets each thread's heap grow to several times what it holds.
setFlagsFromString('--heap-growing-percent=25');

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
});

createProgram()
  .parseAsync()
  .catch((error: unknown) =>
    refuse(error instanceof InputError ? error.message : `internal fault: ${messageOf(error)}`),
  );
