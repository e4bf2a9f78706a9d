import type { Site } from '$model/site';
import type { Verdict } from '$model/verdict';

export const TONES: Record<Verdict['status'], 'bad' | 'warn' | 'good'> = {
  over: 'bad',
  incomplete: 'warn',
  compliant: 'good',
};

/** A verdict that leaves neighbours out is not shown in green. */
export function toneOf({ status }: Verdict, { omittedNeighbours }: Site): 'bad' | 'warn' | 'good' {
  return status === 'compliant' && omittedNeighbours.length > 0 ? 'warn' : TONES[status];
}
