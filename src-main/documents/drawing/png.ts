import { initWasm, Resvg } from '@resvg/resvg-wasm';
import address from '@resvg/resvg-wasm/index_bg.wasm?inline';
import { fontFile, printable } from './fonts';
import { mapTexts, type Page } from './shapes';
import { writeSvg } from './svg';

const PIXELS_PER_POINT = 220 / 72;
let started: Promise<void> | undefined;

/** At 220 pixels to the inch. */
export async function writePng(page: Page): Promise<Uint8Array> {
  await (started ??= initWasm(Buffer.from(address.split(',')[1]!, 'base64')));
  const drawing = new Resvg(writeSvg({ title: '', pages: [{ ...page, shapes: mapTexts(page.shapes, printable) }] }), {
    fitTo: { mode: 'width', value: Math.round(page.width * PIXELS_PER_POINT) },
    font: { fontBuffers: [fontFile(false), fontFile(true)], defaultFontFamily: 'Inter' },
  });
  const picture = drawing.render();
  try {
    return picture.asPng();
  } finally {
    picture.free();
    drawing.free();
  }
}
