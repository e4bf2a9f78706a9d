import { readFileSync } from 'node:fs';

const { format, version, ...stored } = JSON.parse(readFileSync('e2e/fixtures/v1/site.json', 'utf8'));

/** The first release's own site, less what puts it in doubt, so that every command has a whole answer. */
export const SITE = {
  ...stored,
  omittedNeighbours: [],
  buildings: stored.buildings.map((building) => ({ ...building, heightAssumed: false })),
  jobs: [{ ...stored.jobs[0], id: 'job', name: 'Lamp' }],
};
