// Compares `keepout probe` with NEC-2 fields: node score.mjs FOLDER [TOLD]
// TOLD, a key of KNOWN, says what the engine is told besides type and gain. It fails on the limits in docs/validation.md.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const KNOWN = {
  pattern: ['pattern', 'size'],
  'pattern-only': ['pattern'],
  datasheet: ['datasheet', 'size'],
  'datasheet-only': ['datasheet'],
  'size-only': ['size'],
  nothing: [],
};
const HEIGHT_M = 200;
const [folder, told = 'pattern'] = process.argv.slice(2);
const knows = (what) => KNOWN[told].includes(what);
const scratch = mkdtempSync(join(tmpdir(), 'keepout-nec-'));

/** The path of a loop or a vertical is its upright diameter or its length. */
function shapeOf({ shape, path }) {
  const [first, last] = [path[0], path.at(-1)].map(([x, y, z]) => [x, y, z + HEIGHT_M]);
  const [eastM, northM, heightM] =
    shape === 'vee' ? [path[1][0], path[1][1], path[1][2] + HEIGHT_M] : first.map((v, i) => (v + last[i]) / 2);
  const spanM = last[2] - first[2];
  return {
    shape,
    eastM,
    northM,
    heightM,
    ...({ loop: { diameterM: spanM }, vertical: { lengthM: spanM } }[shape] ?? { wireEndsM: [first, last] }),
  };
}

function densities(given, points) {
  const { name, type, gainDbi, frequencyMhz, powerW, lengthM, widthM, depthM } = given;
  const antenna = {
    name,
    type,
    heightM: HEIGHT_M,
    ...(knows('pattern') ? { patternFile: resolve(folder, `${name}.msi`) } : { gainDbi }),
    ...(knows('size') && { lengthM, widthM, depthM }),
    ...(knows('datasheet') && given.datasheet),
    ...(given.shape && told !== 'nothing' && shapeOf(given)),
    ...given.always,
    transmitters: [{ name, frequencyMhz, powerW }],
  };
  const masts = [{ name, heightM: HEIGHT_M, isAntenna: false, antennas: [antenna] }];
  const [site, list] = [join(scratch, 'site.json'), join(scratch, 'points.csv')];
  writeFileSync(
    site,
    JSON.stringify({ format: 'keepout-site', version: 1, name, latitude: 0, longitude: 0, model: 'pattern', masts }),
  );
  writeFileSync(list, ['eastM,northM,upM', ...points.map(([x, y, z]) => [x, y, (z + HEIGHT_M).toFixed(3)])].join('\n'));
  const words = ['src-main/launch/keepout.mjs', 'probe', site, '--points', list, '--json'];
  return JSON.parse(execFileSync(process.execPath, words, { stdio: 'pipe', maxBuffer: 1e9 })).map(
    (row) => row.densityWm2,
  );
}

const total = { over: 0, missed: 0, worstDb: 0, volumes: [] };
for (const antenna of JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'))) {
  const points = readFileSync(join(folder, `${antenna.name}.csv`), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
  const ours = densities(antenna, points);
  for (const limit of [antenna.publicLimitWm2, 5 * antenna.publicLimitWm2]) {
    const volume = (isOver) => points.reduce((sum, point, i) => sum + (isOver(point[3], ours[i]) ? point[4] : 0), 0);
    const missed = points.filter((point, i) => point[3] > limit && !(ours[i] >= limit));
    if (missed.length > 0) console.log(`  ${antenna.name} at ${limit.toFixed(1)} W/m²: ${missed.length} missed`);
    total.over += points.filter((point) => point[3] > limit).length;
    total.missed += missed.length;
    total.worstDb = Math.max(total.worstDb, ...missed.map((point) => 10 * Math.log10(point[3] / limit)));
    const ratio = volume((_, value) => value >= limit) / volume((nec) => nec > limit);
    // A steered zone holds every beam, so one beam's volume is no measure of it.
    if (Number.isFinite(ratio) && !antenna.always?.steerSideDeg) total.volumes.push(ratio);
  }
}
rmSync(scratch, { recursive: true });

const mean = Math.exp(total.volumes.reduce((sum, ratio) => sum + Math.log(ratio), 0) / total.volumes.length);
const worst = Math.max(...total.volumes);
console.log(
  `${told}: ${total.missed} of ${total.over} missed, by up to ${total.worstDb.toFixed(2)} dB; volume ×${mean.toFixed(2)}, worst ×${worst.toFixed(1)}`,
);
const safe = total.missed <= 0.002 * total.over && total.worstDb <= 1;
process.exitCode = safe && mean <= ({ pattern: 3, datasheet: 6 }[told] ?? Infinity) ? 0 : 1;
