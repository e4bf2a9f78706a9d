import envPaths from 'env-paths';
import { join } from 'node:path';

/** The database that both hosts open unless another is named. */
export function defaultDatabasePath(): string {
  return join(envPaths('keepout', { suffix: '' }).data, 'keepout.db');
}
