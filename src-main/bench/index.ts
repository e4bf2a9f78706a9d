// npm run bench [-- NAME…]. Ratios compare within one run; times are those of whatever machine runs it.
import { cpus } from 'node:os';
import { benchBusy } from './busy';
import { benchClimb } from './climb';
import { benchPack } from './pack';
import { benchPortfolio } from './portfolio';
import { benchZones } from './zones';

const BENCHMARKS = {
  zones: benchZones,
  busy: benchBusy,
  climb: benchClimb,
  pack: benchPack,
  portfolio: benchPortfolio,
};

async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in BENCHMARKS));
  if (unknown) throw new Error(`There is no benchmark ${unknown}; there are ${Object.keys(BENCHMARKS).join(', ')}`);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  for (const [name, run] of Object.entries(BENCHMARKS)) if (names.length === 0 || names.includes(name)) await run();
}

void main(process.argv.slice(2));
