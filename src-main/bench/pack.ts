import { exportSite } from '../documents/export';
import { exportOptionsSchema } from '../model/app/export-options';
import type { Site } from '../model/site/site';
import { ms, report, timed } from './measure';
import { busyRooftop, rooftop } from './sites';

export async function benchPack(): Promise<void> {
  const timeOf = (site: Site, format: string): Promise<number> =>
    timed(() => exportSite({ site, options: exportOptionsSchema.parse({ format }) }), 1);
  for (const [name, site] of [
    ['36 transmitters', rooftop()],
    ['the busy rooftop', busyRooftop()],
  ] as const) {
    const [planMs, packMs] = [await timeOf(site, 'pdf'), await timeOf(site, 'zip')];
    report(`Site pack, ${name}`, `${ms(packMs)}, ${(packMs / planMs).toFixed(1)} × the plan alone`, '5 s');
  }
}
