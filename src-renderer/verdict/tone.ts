import type { Verdict } from '$model/verdict';

export const TONES: Record<Verdict['status'], 'bad' | 'warn' | 'good'> = {
  over: 'bad',
  incomplete: 'warn',
  compliant: 'good',
};
