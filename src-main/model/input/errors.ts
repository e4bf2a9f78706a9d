/** A refusal whose message tells the user what is wrong with their input. Anything else thrown is a fault. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export type Outcome<T> = { value: T; refusal: null } | { value: null; refusal: string };

function refused(error: unknown): Outcome<never> {
  if (error instanceof InputError) return { value: null, refusal: error.message };
  throw error;
}

/** The result of some work, or why its input was refused. A fault is still thrown. */
export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { value: work(), refusal: null };
  } catch (error) {
    return refused(error);
  }
}

export async function attemptAsync<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work(), refusal: null };
  } catch (error) {
    return refused(error);
  }
}

/** Runs `work`, and puts `context` (a file, a field, a row) in front of any refusal from it. */
export function within<T>(context: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw inContext(context, error);
  }
}

export async function withinAsync<T>(context: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw inContext(context, error);
  }
}

function inContext(context: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${context}: ${error.message}`) : error;
}

/** A user's text in quotes, on one line and short enough for a message. */
export function quoted(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 60)}…` : line}"`;
}
