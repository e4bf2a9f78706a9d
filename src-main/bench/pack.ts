import { exportSite } from '../documents/export';
import { exportOptionsSchema } from '../model/export-options';
import { ms, report, timed } from './measure';
import { rooftop } from './sites';

export async function benchPack(): Promise<void> {
  const site = rooftop();
  const timeOf = (format: string): Promise<number> =>
    timed(() => exportSite({ site, options: exportOptionsSchema.parse({ format }) }), 1);
  const [planMs, packMs] = [await timeOf('pdf'), await timeOf('zip')];
  report('Site pack, 36 transmitters', `${ms(packMs)}, ${(packMs / planMs).toFixed(1)} × the plan alone`, '5 s');
}
