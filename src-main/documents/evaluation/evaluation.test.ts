import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { fed, siteWith, square } from '../../engine/testing';
import { exportOptionsSchema } from '../../model/app/export-options';
import { exportSite, preview } from '../export';

const PANEL = {
  type: 'panel',
  heightM: 3,
  gainDbi: 17,
  lengthM: 1.3,
  horizontalBeamwidthDeg: 65,
  verticalBeamwidthDeg: 10,
  frontToBackDb: 25,
  electricalTiltDeg: 4,
};

function roof({ powerW = 5, status = 'existing', ...more } = {}) {
  const site = siteWith([{ ...PANEL, ...fed(900, powerW, { status, operator: 'Alpha' }) }], {
    model: 'pattern',
    client: 'Borough <council>',
    notes: 'Ring Dave about the key',
    buildings: [
      { name: 'Host', outlineM: square(0, -4, 5), heightM: 12, access: 'occupational' },
      { name: 'Near house', outlineM: square(30, 0, 5), heightM: 6 },
      { name: 'Far flats', outlineM: square(0, 70, 5), heightM: 15 },
    ],
    ...more,
  });
  Object.assign(site.masts[0], { baseM: 12, heightM: 3.7 });
  return site;
}

async function pagesOf(site, options = {}) {
  const { pages } = await preview({
    site,
    options: exportOptionsSchema.parse({ format: 'pdf', document: 'evaluation', ...options }),
  });
  return pages.map((page) => page.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' '));
}

it('gives the determination, the ground, the nearest building and the roof on page 1', async () => {
  const [first, ...rest] = await pagesOf(roof());
  expect(first).toMatch(
    /The site complies.*On the ground.*Nearest building, 25 m away Near house.*On the roof Host.*Required measures/,
  );
  // 5 W × 50.1 is an EIRP of 250.6 W, and over 1.64 an ERP of 152.7 W.
  expect(rest.join(' ')).toMatch(/17 dBi 65° 10° 25 dB 4° Datasheet.*152\.7 W 250\.6 W.*Engineer.*s certification/);
});

it.each([
  [{ powerW: 3400 }, 'The site does not comply'],
  [{ missing: ['a row'] }, 'Compliance cannot be determined'],
])('determines %o as "%s"', async (more, words) => expect((await pagesOf(roof(more)))[0]).toContain(words));

it('leaves out what does not apply', async () => {
  expect((await pagesOf(roof({ status: 'proposed', powerW: 40 }))).join(' ')).not.toMatch(
    /Existing and proposed|Shares by operator|may be climbed|exemption|Ring Dave|No room for|To keep/,
  );
});

it('has only the chosen sections, but always its conditions', async () => {
  const text = (await pagesOf(roof(), { sections: ['equipment'] })).join(' ');
  expect(text.match(/\d+\. [A-Z][a-z]+(?= )/g).filter((each) => /^[1-9]\. /.test(each))).toEqual(
    expect.arrayContaining(['1. Measures', '2. Equipment', '3. Conditions']),
  );
  expect(text).not.toMatch(/Exposure maps|Compliance boundaries/);
});

it('is a Word document with real headings, tables and pictures', async () => {
  const options = exportOptionsSchema.parse({ format: 'docx', sections: ['maps', 'equipment'] });
  const files = unzipSync((await exportSite({ site: roof(), options })).bytes);
  const xml = Buffer.from(files['word/document.xml']).toString();
  expect(xml).toMatch(/Borough &lt;council&gt;.*"Heading1".*Exposure maps.*<w:drawing>.*<w:tbl>.*ERP/s);
  expect(Object.keys(files).filter((name) => name.endsWith('.png')).length).toBeGreaterThan(3);
});
