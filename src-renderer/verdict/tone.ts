import type { Status } from '$model/results/verdict';

export const TONES: Record<Status, 'bad' | 'warn' | 'good'> = { over: 'bad', incomplete: 'warn', compliant: 'good' };
