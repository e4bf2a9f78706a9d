import { vi } from 'vitest';
import { siteSchema } from '$model/site/site';
import { Editor } from './editor.svelte';
import { partsOf } from './parts';

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];
const sector = (name, heightM, azimuthDeg, operator) => ({
  name,
  type: 'panel',
  gainDbi: 17,
  heightM,
  azimuthDeg,
  northM: 0.5,
  transmitters: [{ name: `${name} radio`, frequencyMhz: 900, powerW: 10, operator }],
});

export const roofSite = () =>
  siteSchema.parse({
    name: 'Roof',
    latitude: 47,
    longitude: 8,
    buildings: [{ name: 'Hall', heightM: 10, outlineM: box(-10, -10, 10, 10) }],
    fences: [
      { name: 'Cage', surface: 'roof', outlineM: box(-2, -2, 2, 2) },
      { name: 'Yard', outlineM: box(-20, -20, 20, 20) },
    ],
    masts: [
      { name: 'Tall', baseM: 10, heightM: 30, antennas: [sector('A1', 28, 0, 'Alpha'), sector('A2', 24, 120, 'Beta')] },
      { name: 'Short', eastM: 30, heightM: 12, operator: 'Gamma' },
    ],
  });

/** An editor with a site open, and the edits that it sends to be stored. */
export function openEditor() {
  const sent = [];
  vi.stubGlobal('location', { hash: '' });
  vi.stubGlobal('localStorage', { getItem: () => '' });
  vi.stubGlobal('fetch', async (_, { method, body }) => {
    if (method === 'PUT') sent.push(JSON.parse(body));
    return Response.json({ revision: 'r', history: {}, stamp: 0 });
  });
  const editor = new Editor(() => undefined);
  editor.show({ id: 'site', revision: 'r', site: roofSite() });
  const find = (name) => partsOf(editor.site).find(({ part }) => part.name === name);
  return {
    editor,
    sent,
    find,
    part: (name) => find(name)?.part,
    select: (...names) => editor.selectAll(names.map((name) => find(name).part.id)),
  };
}
