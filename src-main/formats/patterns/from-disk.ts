import { existsSync } from 'node:fs';
import type { Pattern } from '../../model/equipment/pattern';
import { InputError } from '../../model/input/errors';
import { withoutExtension } from '../file-names';
import { readInput } from '../files';
import { readPatternFiles } from './read';

const SPLAT_PARTNERS: Record<string, string> = { '.az': '.el', '.el': '.az', '.AZ': '.EL', '.EL': '.AZ' };

/** All the patterns in one file, with the other half of a SPLAT pair if it lies beside it. Any fault refuses it. */
export function loadPatterns(path: string): Pattern[] {
  const extension = SPLAT_PARTNERS[path.slice(-3)];
  const partner = extension && `${withoutExtension(path)}${extension}`;
  const paths = partner && existsSync(partner) ? [path, partner] : [path];
  const { files, refusals } = readPatternFiles(paths.map((name) => readInput(name, (bytes) => ({ name, bytes }))));
  if (refusals.length > 0 || files.length === 0) throw new InputError(refusals[0] ?? `${path}: it holds no pattern`);
  return files.flatMap((file) => file.patterns);
}
