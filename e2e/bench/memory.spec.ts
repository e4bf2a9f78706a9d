// Part of npm run bench:against, on Linux. With ELECTRON_EXEC_PATH set, the desktop app is measured as well.
import { readFileSync } from 'node:fs';
import { busyRooftop } from '../../src-main/bench/sites';
import { startInBrowser, startInElectron } from '../support/hosts';
import { Planner } from '../support/planner';
import { test } from '../support/test';

const HOSTS = { server: startInBrowser, ...(process.env.ELECTRON_EXEC_PATH && { 'desktop app': startInElectron }) };
const SITES = [busyRooftop(), { ...busyRooftop(34), name: '102 antennas', latitude: 51 }];

function megabytes(pid, figure) {
  const [, kilobytes] = new RegExp(`${figure}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
  return Math.round(kilobytes / 1024);
}

for (const [host, start] of Object.entries(HOSTS))
  test(`Memory of the ${host} through 100 openings and 300 edits`, async ({ folder }) => {
    test.setTimeout(1_800_000);
    const { page, pid, stop } = await start(folder, () => undefined);
    const planner = new Planner(page);
    try {
      for (const site of SITES) {
        await planner.importSite(site);
        await planner.button('Dismiss').click();
      }
      for (let opening = 1; opening <= 100; opening++) {
        await planner.select(SITES[(opening - 1) % 2].name);
        await planner.select('P1A');
        for (let edit = 0; edit < 3; edit++) {
          await planner.type('Azimuth', String(3 * opening + edit));
          await planner.settled();
        }
        if (opening % 20 > 0) continue;
        const [held, most] = ['VmRSS', 'VmHWM'].map((figure) => megabytes(pid, figure));
        console.log(
          `After ${opening}: ${held} MB, at most ${most}; the window's heap ${await planner.heapMegabytes()}`,
        );
      }
    } finally {
      await stop();
    }
  });
