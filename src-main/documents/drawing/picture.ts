import { imageSize } from 'image-size';
import type { Box } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import type { Shape } from './shapes';

function sizeOf(address: string): { width: number; height: number } {
  try {
    const {
      width,
      height,
      orientation = 1,
    } = imageSize(Buffer.from(address.slice(address.indexOf(',') + 1), 'base64'));
    // From 5 on, a camera's note says that the picture lies on its side.
    return orientation >= 5 ? { width: height, height: width } : { width, height };
  } catch {
    throw new InputError('a photo or the logo is damaged');
  }
}

/** An image as large as fits in a box, against its bottom and one of its sides. */
export function picture(address: string, { minX, minY, maxX, maxY }: Box, side: 'left' | 'right'): Shape {
  const size = sizeOf(address);
  const scale = Math.min((maxX - minX) / size.width, (maxY - minY) / size.height);
  const [width, height] = [scale * size.width, scale * size.height];
  return {
    kind: 'image',
    address,
    at: [side === 'left' ? minX + width / 2 : maxX - width / 2, maxY - height / 2],
    width,
    height,
    turnDeg: 0,
    opacity: 1,
  };
}
