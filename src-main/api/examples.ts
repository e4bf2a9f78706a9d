import broadcastTower from '../../resources/examples/broadcast-tower.json';
import hilltop from '../../resources/examples/hilltop.json';
import ripexMast from '../../resources/examples/ripex-mast.json';
import sharedRooftop from '../../resources/examples/shared-rooftop.json';
import { readPatternFiles } from '../formats/patterns/read';
import { siteFromJson } from '../formats/site-file';
import type { ExampleId } from '../model/site/examples';
import type { Site } from '../model/site/site';

const SITES: Record<ExampleId, unknown> = {
  'ripex-mast': ripexMast,
  'shared-rooftop': sharedRooftop,
  'broadcast-tower': broadcastTower,
  hilltop,
};
const PATTERN_TEXTS = import.meta.glob<string>('../../resources/examples/*.msi', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The examples are ordinary site files, bundled with the pattern files that they name. */
export function exampleSite(id: ExampleId): Site {
  return siteFromJson(structuredClone(SITES[id]), (name) => {
    const bytes = Buffer.from(PATTERN_TEXTS[`../../resources/examples/${name}`]!);
    return readPatternFiles([{ name, bytes }]).files.flatMap((file) => file.patterns);
  });
}
