import { crc32, deflateSync } from 'node:zlib';

/** A PNG of one colour. */
export function pngOf(width: number, height: number, rgb: number[]) {
  const number = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  function chunk(type: string, data: Buffer) {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([number(data.length), body, number(crc32(body))]);
  }
  const row = Buffer.from([0, ...Array.from({ length: width }, () => rgb).flat()]);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([number(width), number(height), Buffer.from([8, 2, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.concat(Array.from({ length: height }, () => row)))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** A Shapefile of one clockwise polygon, with attributes of text. */
export function shapefileOf(ring: number[][], attributes: Record<string, string>) {
  const doubles = (...values: number[]) => Buffer.from(new Float64Array(values).buffer);
  const whole = (...values: number[]) => Buffer.from(new Int32Array(values).buffer);
  const box = doubles(
    ...[Math.min, Math.max].flatMap((end) => [0, 1].map((axis) => end(...ring.map((point) => point[axis])))),
  );
  const shape = Buffer.concat([whole(5), box, whole(1, ring.length, 0), doubles(...ring.flat())]);
  const head = whole(9994, 0, 0, 0, 0, 0, (108 + shape.length) / 2).swap32();
  const shp = Buffer.concat([head, whole(1000, 5), box, Buffer.alloc(32), whole(1, shape.length / 2).swap32(), shape]);
  const names = Object.keys(attributes);
  const sizes = Buffer.from(new Uint16Array([33 + 32 * names.length, 1 + 20 * names.length]).buffer);
  const fields = names.map((name) => Buffer.from(`${name.padEnd(11, '\0')}C\0\0\0\0\x14`.padEnd(32, '\0')));
  const row = Buffer.from(
    `\r ${Object.values(attributes)
      .map((text) => text.padEnd(20))
      .join('')}`,
    'latin1',
  );
  return { shp, dbf: Buffer.concat([whole(3, 1), sizes, Buffer.alloc(20), ...fields, row]) };
}

/** A DXF drawing in millimetres: a roof of 20 by 10 m with a hatch on it, and a line. */
export const ROOF_DXF = `0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES
0 LWPOLYLINE 8 A 90 4 70 1 39 12000 10 0 20 0 10 20000 20 0 10 20000 20 10000 10 0 20 10000
0 LWPOLYLINE 8 A 90 4 70 1 10 2000 20 2000 10 5000 20 2000 10 5000 20 5000 10 2000 20 5000
0 LINE 8 A 10 0 20 0 11 9000 21 9000 0 ENDSEC 0 EOF`.replace(/\s/g, '\n');
