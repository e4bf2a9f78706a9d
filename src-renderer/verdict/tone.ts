import type { Determination } from '$model/results/verdict';

export const TONES: Record<Determination, 'bad' | 'warn' | 'good'> = {
  over: 'bad',
  'may be over': 'bad',
  incomplete: 'warn',
  'with measures': 'warn',
  compliant: 'good',
};
