import { PNG } from 'pngjs';

const PNG_ADDRESS = 'data:image/png;base64,';

/** An image in a form that the PDF library draws rightly. Of PNGs, that is only 8 bits of grey or colour, not interlaced. */
export function plainImage(address: string): string {
  if (!address.startsWith(PNG_ADDRESS)) return address;
  const bytes = Buffer.from(address.slice(PNG_ADDRESS.length), 'base64');
  const [depth, colourType, , , interlace] = bytes.subarray(24, 29);
  if (depth === 8 && (colourType === 0 || colourType === 2) && interlace === 0 && !bytes.includes('tRNS'))
    return address;
  const picture = PNG.sync.read(bytes);
  const isOpaque = picture.data.every((value, i) => i % 4 !== 3 || value === 255);
  return PNG_ADDRESS + PNG.sync.write(picture, { colorType: isOpaque ? 2 : 6, filterType: 2 }).toString('base64');
}
