import { keepHeapsSmall } from '../hosts/heap';
import { InputError, messageOf } from '../model/input/errors';
import { refuse } from './output';
import { createProgram } from './program';

keepHeapsSmall();

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
});

createProgram()
  .parseAsync()
  .catch((error: unknown) =>
    refuse(error instanceof InputError ? error.message : `internal fault: ${messageOf(error)}`),
  );
