import { InputError } from '../model/errors';
import { isPatternText } from './patterns/read';
import { decodeText } from './text';
import { isZip, type NamedFile } from './zip';

export type FileKind = 'site' | 'pattern' | 'surroundings' | 'image' | 'world-file' | 'table';

const HEAD_BYTES = 64_000;

function headOf(bytes: Uint8Array): string {
  try {
    return decodeText(bytes.subarray(0, HEAD_BYTES)).text;
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

/** What a file is, by its content where that tells and by its name where not. Its own reader has the last word. */
export function kindOf({ name, bytes }: NamedFile): FileKind {
  if (/\.(png|jpe?g)$/i.test(name)) return 'image';
  if (/\.(pgw|pngw|jgw|jpgw|wld)$/i.test(name)) return 'world-file';
  if (/\.(geojson|kml|kmz|gpx)$/i.test(name)) return 'surroundings';
  const head = isZip(bytes) ? '' : headOf(bytes);
  if (isPatternText(head)) return 'pattern';
  if (/\.(csv|tsv|txt|xlsx?|xlsm)$/i.test(name) && !/"keepout-site"/.test(head)) return 'table';
  if (/"(FeatureCollection|coordinates)"|<(kml|gpx)\b/.test(head)) return 'surroundings';
  return /"keepout-site"/.test(head) || /\.(json|keepout)$/i.test(name) ? 'site' : 'pattern';
}
