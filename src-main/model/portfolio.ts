import type { Verdict } from './verdict';

/** One site's verdict in brief. */
export interface Checked {
  id: string;
  status: Verdict['status'];
  /** Whether it is over only by cautious stand-ins. */
  mayBeOver: boolean;
  /** To the limit that holds at the worst reachable spot. With gaps it is only what is known. */
  ratio: number;
  /** How many areas are over, which orders sites that are all far over; and what is not known. */
  areasOver: number;
  doubts: string[];
  headline: string;
  standard: string;
}

export const STATUS_NAMES: Record<Verdict['status'] | 'unchecked', string> = {
  over: 'Over a limit',
  incomplete: 'Incomplete',
  unchecked: 'Not checked',
  compliant: 'Compliant',
};

/** So many sites go to a worker at a time. */
export const CHECK_CHUNK = 100;

/** Works through the items a few at a time, until all are done or `stop` says so. */
export async function inParallel<T>(
  items: readonly T[],
  work: (item: T) => Promise<void>,
  stop: () => boolean = () => false,
): Promise<void> {
  let next = 0;
  async function lane(): Promise<void> {
    try {
      while (next < items.length && !stop()) await work(items[next++]!);
    } catch (error) {
      next = items.length;
      throw error;
    }
  }
  await Promise.all([lane(), lane(), lane()]);
}

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
