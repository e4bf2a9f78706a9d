import { version } from '../../package.json';

export const PRODUCER = `Keepout ${version}`;
