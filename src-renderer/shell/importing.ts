import type { AppState } from '../state/app';

export async function importFiles({ library }: AppState, files: File[]): Promise<void> {
  for (const file of files) await library.importSiteFile(file);
}
