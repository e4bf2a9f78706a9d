import { imageSize } from 'image-size';
import { InputError } from '../model/input/errors';
import { LIMITS, refuseOversize } from '../model/input/size-limits';

export function measured(bytes: Uint8Array): { width: number; height: number; type: string } {
  refuseOversize(bytes.length, LIMITS.imageBytes);
  const type =
    bytes[0] === 0x89 && bytes[1] === 0x50 ? 'png' : bytes[0] === 0xff && bytes[1] === 0xd8 ? 'jpeg' : undefined;
  let size;
  try {
    size = type && imageSize(bytes);
  } catch {
    // It begins like an image and is not one.
  }
  if (!type || !size || !(size.width * size.height > 0)) throw new InputError('it is not a PNG or JPEG image');
  if (size.width * size.height > LIMITS.imagePixels)
    throw new InputError(`it has over ${LIMITS.imagePixels / 1e6} million pixels, the limit`);
  // A camera held upright stores the picture on its side, with a note to turn it.
  return (size.orientation ?? 1) > 4 ? { width: size.height, height: size.width, type } : { ...size, type };
}

/** Where a JPEG's own scan starts. The segments before that are stepped over, as one may hold a whole thumbnail. */
function scanIn(jpeg: Buffer): number {
  let at = 2;
  while (at + 4 <= jpeg.length && jpeg[at + 1] !== 0xda)
    at += jpeg[at] === 0xff && jpeg[at + 1] !== 0xff ? 2 + jpeg.readUInt16BE(at + 2) : 1;
  return at;
}

/** A PNG ends with its IEND chunk. A JPEG has its end mark after its scan; a camera may append more. */
export function refuseCutShort(bytes: Uint8Array): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isWhole = file[0] === 0x89 ? file.lastIndexOf('IEND') > 0 : file.includes(Buffer.of(0xff, 0xd9), scanIn(file));
  if (!isWhole) throw new InputError('the image is cut short');
}

/** For an image in a site file. One that cannot be measured is left to whatever draws it. */
export function refuseManyPixels(address: string): void {
  let pixels: number;
  try {
    const { width, height } = imageSize(Buffer.from(address.slice(address.indexOf(',') + 1), 'base64'));
    pixels = width * height;
  } catch {
    return;
  }
  if (pixels > LIMITS.imagePixels)
    throw new InputError(`an image has over ${LIMITS.imagePixels / 1e6} million pixels, the limit`);
}
