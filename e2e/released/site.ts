import { readFileSync } from 'node:fs';

function siteOf(release: string) {
  const { format, version, ...site } = JSON.parse(readFileSync(`e2e/fixtures/${release}/site.json`, 'utf8'));
  return site;
}

const stored = siteOf('v1');

/** The second release's own site, made stronger, so that one area is over its limit and one turns on a doubt. */
export const SECOND_SITE = siteOf('v2');
for (const { name, transmitters } of SECOND_SITE.masts.flatMap(({ antennas }) => antennas))
  for (const transmitter of transmitters) transmitter.powerW *= { Indoor: 1000, A1: 1.1 }[name] ?? 1;

/** The first release's own site, less what puts it in doubt, so that every command has a whole answer. */
export const SITE = {
  ...stored,
  omittedNeighbours: [],
  buildings: stored.buildings.map((building) => ({ ...building, heightAssumed: false })),
  jobs: [{ ...stored.jobs[0], id: 'job', name: 'Lamp' }],
};
