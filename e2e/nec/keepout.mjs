// Runs the built command on a site, and reads a folder of NEC-2 results.
import { execFile, execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const scratch = mkdtempSync(join(tmpdir(), 'keepout-nec-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
let made = 0;

export function scratchFile(content) {
  const path = join(scratch, `${made++}`);
  writeFileSync(path, content);
  return path;
}

/** The JSON that a command prints, whatever its exit status. */
export function keepout(command, site, ...flags) {
  const file = scratchFile(
    JSON.stringify({
      format: 'keepout-site',
      version: 1,
      name: 'NEC',
      latitude: 0,
      longitude: 0,
      model: 'pattern',
      ...site,
    }),
  );
  return new Promise((done, fail) =>
    execFile(
      process.execPath,
      ['src-main/launch/keepout.mjs', command, file, ...flags, '--json'],
      { maxBuffer: 1e9 },
      (_, stdout, stderr) => (stdout ? done(JSON.parse(stdout)) : fail(new Error(stderr))),
    ),
  );
}

export async function densitiesAt(site, points) {
  const list = scratchFile(
    ['eastM,northM,upM', ...points.map((point) => point.map((metres) => metres.toFixed(3)))].join('\n'),
  );
  return (await keepout('probe', site, '--points', list)).map(({ densityWm2 }) => densityWm2);
}

/** Each entry of a folder's index, with its pattern file and the rows of its table. */
export function antennasIn(folder) {
  return JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).map((entry) => ({
    ...entry,
    patternFile: resolve(folder, `${entry.name}.msi`),
    rows: readFileSync(join(folder, `${entry.name}.csv`), 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split(',').map(Number)),
  }));
}

/** The figures that a maker would print: as the index gives them, or else as `keepout pattern` reads them off the file. */
export function datasheetOf({ datasheet, patternFile }) {
  if (datasheet) return datasheet;
  const words = ['src-main/launch/keepout.mjs', 'pattern', patternFile, '--json'];
  const { horizontalBeamwidthDeg, verticalBeamwidthDeg, downtiltDeg } = JSON.parse(
    execFileSync(process.execPath, words),
  );
  const [, horizontal] = readFileSync(patternFile, 'utf8').split(/HORIZONTAL 360\s+/);
  const behind = horizontal
    .split('\n')
    .slice(150, 211)
    .map((line) => Number(line.split(' ')[1]));
  return {
    horizontalBeamwidthDeg,
    verticalBeamwidthDeg,
    electricalTiltDeg: downtiltDeg,
    frontToBackDb: Math.min(25, Math.floor(Math.min(...behind))),
  };
}

export const decibels = (ratio) => 10 * Math.log10(ratio);

/** Two at a time. */
export async function eachOf(items, work) {
  const results = [];
  for (let i = 0; i < items.length; i += 2) results.push(...(await Promise.all(items.slice(i, i + 2).map(work))));
  return results;
}
