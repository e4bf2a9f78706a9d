import { expect, it } from 'vitest';
import { PANEL_900, RIPEX_ON_OV200_2, siteWith } from '../engine/testing';
import { readSiteFile as readWith, writeSiteFile } from './site-file';

const readSiteFile = (bytes) => readWith(bytes, () => PANEL_900);
const MINIMAL = { format: 'keepout-site', version: 1, name: 'Žďár', latitude: 49.56, longitude: 16.07 };
const read = (content) =>
  readSiteFile(Buffer.from(typeof content === 'string' ? content : JSON.stringify(content))).site;
const withAntenna = (antenna) => ({
  ...MINIMAL,
  masts: [{ name: 'M', heightM: 9, antennas: [{ name: 'A', heightM: 8, ...antenna }] }],
});
const withoutIds = (site) => JSON.parse(JSON.stringify(site, (key, value) => (key === 'id' ? undefined : value)));

it('fills in the defaults', () => {
  const site = read(withAntenna(RIPEX_ON_OV200_2));
  expect(site).toMatchObject({ standard: 'fcc', model: 'circle', reflection: 1, surfaceReflection: 2.56 });
  expect(site.masts[0].antennas[0]).toMatchObject({
    type: 'dipole',
    azimuthDeg: 0,
    transmitters: [{ duty: 1, count: 1, lossDb: 0 }],
  });
});

it('embeds a pattern file, so that what it writes stands alone', () => {
  const written = writeSiteFile(read(withAntenna({ patternFile: 'a.msi' })));
  expect(written).not.toContain('a.msi');
  expect(read(written).masts[0].antennas[0].patterns).toEqual(PANEL_900);
});

it('reads back what it writes', () => {
  const site = siteWith([RIPEX_ON_OV200_2], {
    name: 'Žďár <b> & "Київ" [\n  1,\n  2\n ]',
    buildings: [
      {
        name: '=1+1',
        outlineM: [
          [0, 0],
          [1e-7, 5],
          [5.123456789, -5],
        ],
        heightM: 3,
        access: 'none',
      },
    ],
  });
  expect(withoutIds(read(writeSiteFile(site)))).toEqual(withoutIds(site));
});

it.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${JSON.stringify(MINIMAL)}`)],
  ['UTF-16', Buffer.from(`\uFEFF${JSON.stringify(MINIMAL)}`, 'utf16le')],
  ['UTF-16 big-endian with no mark', Buffer.from(JSON.stringify(MINIMAL), 'utf16le').swap16()],
  ['comments, CRLF and a trailing comma', Buffer.from(`// mine\r\n${JSON.stringify(MINIMAL).replace(/}$/, ',}')}\r\n`)],
])('reads a file with %s', (_, bytes) =>
  expect(readSiteFile(bytes)).toMatchObject({ site: { name: 'Žďár' }, warnings: [] }),
);

it('reads a Windows code page, and says that it guessed', () => {
  const { site, warnings } = readSiteFile(Buffer.from(JSON.stringify({ ...MINIMAL, name: 'Château' }), 'latin1'));
  expect(site.name).toBe('Château');
  expect(warnings[0]).toMatch(/not Unicode/);
});

it.each([
  [withAntenna({ gainDbi: 2, azimuth: 3 }), 'masts[0].antennas[0]: unknown key "azimuth"'],
  [withAntenna({}), 'masts[0].antennas[0].gainDbi: is required unless the pattern states it'],
  [withAntenna({ gainDbi: 2, transmitters: [{ name: 'T', frequencyMhz: 1, powerw: 1 }] }), 'unknown key "powerw"'],
  [withAntenna({ gainDbi: 2, transmitters: [{ name: 'T', frequencyMhz: 1 }] }), 'transmitters[0].powerW: is required'],
  [
    withAntenna({ gainDbi: 2, transmitters: [{ name: 'T', frequencyMhz: 1, powerW: -1 }] }),
    'powerW: must be at least 0',
  ],
  [{ ...MINIMAL, latitude: '49' }, 'latitude: must be a number'],
  [{ ...MINIMAL, reflection: 0.5 }, 'reflection: must be at least 1'],
  [{ ...MINIMAL, version: 2 }, 'newer Keepout'],
  [
    {
      ...MINIMAL,
      buildings: [
        {
          name: 'B',
          heightM: 1,
          outlineM: [
            [0, 0],
            [4, 4],
            [4, 0],
            [0, 5],
          ],
        },
      ],
    },
    'must not cross itself',
  ],
  ['{"name": "a",\n"name": "b"}', 'line 2: the key "name" is given twice'],
  ['{"name": ', 'not valid JSON at line 1'],
  ['['.repeat(100_000), 'nested'],
  ['', 'empty'],
])('refuses bad input with its cause (%#)', (content, cause) => expect(() => read(content)).toThrow(cause));

it('keeps which part a photo shows', () => {
  const plain = siteWith([{ gainDbi: 0 }]);
  const photos = ['', plain.masts[0].antennas[0].id].map((targetId) => ({
    image: 'data:image/png;base64,AAAA',
    targetId,
  }));
  const { site } = readSiteFile(Buffer.from(writeSiteFile({ ...plain, photos })), () => []);
  expect(site.photos.map(({ targetId }) => targetId)).toEqual(['', site.masts[0].antennas[0].id]);
});
