import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sitesAsComputed } from '../store/neighbourhood';
import { openStore } from '../store/store';
import { ms, report, timed } from './measure';
import { antennaList } from './sites';

/** Runs the real command, and has it say how much memory it took at most. */
async function command(...words: string[]): Promise<{ time: number; megabytes: number }> {
  const atExit = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  let stderr = '';
  const time = await timed(() => {
    const result = spawnSync(process.execPath, ['--import', atExit, join(__dirname, 'cli.js'), ...words], {
      encoding: 'utf8',
      maxBuffer: 1e9,
    });
    if (result.status === null || result.status > 1) throw new Error(result.stderr);
    ({ stderr } = result);
  }, 1);
  return { time, megabytes: Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024) };
}

export async function benchPortfolio(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'keepout-bench-'));
  const runs = [];
  for (const count of [10, 1000, 10_000]) {
    const [csv, db] = [join(folder, `${count}.csv`), join(folder, `${count}.db`)];
    writeFileSync(csv, antennaList(count, 2200));
    const imported = await command('import', csv, '--db', db, '--exposure-model', 'pattern');
    const checked = await command('check', db);
    const store = openStore(db);
    const { id, site } = store.site(store.search('site 7').sites[0]!.id)!;
    store.apply({ label: 'Edit', edit: [{ kind: 'site', id, site: { ...site, reflection: 2 } }] });
    store.close();
    const again = await command('check', db);
    const opening = await timed(() => {
      const store = openStore(db);
      store.search('');
      sitesAsComputed(store, [store.search('site 7').sites[0]!.id]);
      store.close();
    });
    runs.push({ imported, checked, again, opening });
  }
  rmSync(folder, { recursive: true });
  const [ten, small, large] = runs as [(typeof runs)[0], (typeof runs)[0], (typeof runs)[0]];
  for (const [step, name, aim] of [
    ['imported', 'Import', '20 s'],
    ['checked', 'Check', '2 min, 1 GB'],
    ['again', "After one site's edit, check", ''],
  ] as const) {
    report(`${name} 1,000 sites of 10 transmitters`, `${ms(small[step].time)}, ${small[step].megabytes} MB`);
    report(
      '  10,000 sites',
      `${ms(large[step].time)}, ${large[step].megabytes} MB, ${(large[step].time / small[step].time).toFixed(1)} × the time`,
      aim,
    );
  }
  report('Open, list, search and load a site: 10,000 sites and 10', `${ms(large.opening)} and ${ms(ten.opening)}`);
}
