import { expect, it } from 'vitest';
import { siteWith } from '../engine/testing';
import { fileNameOf } from './files';
import { readSurroundings } from './gis/surroundings';
import { readUnderlay } from './gis/underlay';
import { refuseCutShort } from './images';
import { readSiteFile, writeSiteFile } from './site-file';
import { pngOf } from './testing';
import { parseXml } from './xml';

const EQUATOR = { latitude: 0, longitude: 0 };
const addressOf = (bytes) => `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`;
const withPhoto = (image) => ({ ...siteWith([{ gainDbi: 0 }]), photos: [{ image, targetId: '' }] });

it('fits two long names in any script into the 255 bytes of a file’s name, and cuts no character', () => {
  for (const character of ['a', 'ž', '屋', '📡']) {
    const name = fileNameOf(character.repeat(200));
    expect(Buffer.byteLength(`${name} - ${name} - outage request.pdf`)).toBeLessThanOrEqual(255);
    expect(new Set(name)).toEqual(new Set([character]));
  }
});

it('refuses half a PNG by its name', () => {
  const whole = pngOf(40, 40, [0, 0, 0]);
  const read = (bytes) => readUnderlay({ name: 'roof.png', bytes }, undefined, EQUATOR);
  expect(read(whole).underlay.image).toBe(addressOf(whole));
  expect(() => read(whole.subarray(0, whole.length >> 1))).toThrow(/roof\.png.*cut short/);
});

it('refuses a camera’s JPEG that ends after its thumbnail', () => {
  const picture = (...segments) => [0xff, 0xd8, ...segments, 0xff, 0xda, 0, 2, 1, 2, 3, 4, 0xff, 0xd9];
  const thumbnail = picture();
  const whole = Uint8Array.from([...picture(0xff, 0xe1, 0, 2 + thumbnail.length, ...thumbnail), 7, 7]);
  expect(() => refuseCutShort(whole)).not.toThrow();
  for (const lost of [4, 12]) expect(() => refuseCutShort(whole.subarray(0, -lost))).toThrow('cut short');
});

it('holds a site file’s photo to the limit of pixels', () => {
  const png = Buffer.from(pngOf(4, 4, [0, 0, 0]));
  // The width and the height in the IHDR chunk.
  for (const offset of [16, 20]) png.writeUInt32BE(20_000, offset);
  expect(() => readSiteFile(Buffer.from(writeSiteFile(withPhoto(addressOf(png)))), () => [])).toThrow('million pixels');
});

it('writes no site file that is too large to read', () => {
  expect(() => writeSiteFile(withPhoto(`data:image/png;base64,${'A'.repeat(101 * 2 ** 20)}`))).toThrow('not written');
});

it('reads XML to the depth that the manual states', () => {
  const nested = (depth) => Buffer.from('<a>'.repeat(depth) + '</a>'.repeat(depth));
  expect(parseXml(nested(200)).getElementsByTagName('a')).toHaveLength(200);
  expect(() => parseXml(nested(201))).toThrow('200');
});

it('reads every placemark of a long KML file, and none from a comment', () => {
  const placemark = (i) =>
    `<Placemark><name>P${i}</name><Point><coordinates>${i / 1e6},0</coordinates></Point></Placemark>`;
  const all = Array.from({ length: 1001 }, (_, i) => placemark(i));
  const kml = `<kml xmlns="http://www.opengis.net/kml/2.2"><!--${placemark(2000)}--><Folder>${all.join('')}</Folder></kml>`;
  expect(readSurroundings(Buffer.from(kml), EQUATOR).places.map(({ name }) => name)).toEqual(
    all.map((_, i) => `P${i}`),
  );
});
