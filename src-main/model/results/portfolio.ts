import type { Determination, Verdict } from './verdict';

/** One site's verdict in brief. */
export interface Checked {
  id: string;
  status: Verdict['status'];
  determination: Determination;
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

export const STATUS_NAMES: Record<Determination | 'unchecked', string> = {
  over: 'Limit exceeded',
  'may be over': 'May be exceeded',
  incomplete: 'Incomplete',
  'with measures': 'Will comply with measures',
  unchecked: 'Not checked',
  compliant: 'Compliant',
};

/** So many sites go to a worker at a time. */
export const CHECK_CHUNK = 100;
