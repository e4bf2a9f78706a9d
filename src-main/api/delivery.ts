import type { Exported } from '../documents/export';
import { writeOutput } from '../formats/files';
import type { Permits } from '../model/site/work';
import type { Host } from './context';

export interface Delivery {
  name: string;
  warnings: string[];
  /** Where the desktop shell saved it; null if the user cancelled, or if it is for the browser to download. */
  savedTo: string | null;
  base64: string | null;
  permits?: Permits;
}

export async function deliver({ dialogs }: Host, { name, bytes, warnings, permits }: Exported): Promise<Delivery> {
  if (!dialogs) return { name, warnings, permits, savedTo: null, base64: Buffer.from(bytes).toString('base64') };
  const path = await dialogs.save(name);
  if (path) writeOutput(path, bytes);
  return { name, warnings, permits, savedTo: path ?? null, base64: null };
}
