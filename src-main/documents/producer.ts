import { version } from '../../package.json';

export const PRODUCER = `Keepout ${version}`;

/** The local date, as YYYY-MM-DD. */
export function today(): string {
  return new Date().toLocaleDateString('sv');
}
