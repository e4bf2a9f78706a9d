import decode, { init } from '@jsquash/webp/decode.js';
import decoderAddress from '@jsquash/webp/codec/dec/webp_dec.wasm?inline';
import type { Picture } from './raster';

let started: Promise<void> | undefined;

export async function decodeWebp(bytes: Uint8Array): Promise<Picture> {
  // The decoder answers with a browser's class, which Node lacks.
  Reflect.set(
    globalThis,
    'ImageData',
    Reflect.get(globalThis, 'ImageData') ??
      function (data: Uint8ClampedArray, width: number): Picture {
        return { data, width };
      },
  );
  await (started ??= init({
    wasmBinary: new Uint8Array(Buffer.from(decoderAddress.split(',')[1]!, 'base64')).buffer,
    locateFile: String,
  }));
  return decode(new Uint8Array(bytes).buffer);
}
