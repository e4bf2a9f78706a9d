// Solves antennas with nec2c and writes their patterns and near fields: node make-fields.mjs FOLDER SEED [special]
// For each there is NAME.msi, NAME.csv (points at least 0.2 m from its box, or from an HF wire) and an entry in index.json.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { antennas } from './antennas.mjs';
import { densitiesAt, patternOf, publicLimitOf } from './solver.mjs';
import { specialAntennas } from './special-antennas.mjs';
import { inMetres, minus, seeded } from './wires.mjs';

const POINTS = 4000;
const CLEARANCE_M = 0.2;
/** Half the points are drawn within this sine of the horizon, where the beams are. */
const BELT = 0.25;

const [folder, seed, set] = process.argv.slice(2);
const { random, between, pick } = seeded(Number(seed));

function distanceTo(at, { from, to }) {
  const [run, off] = [minus(to, from), minus(at, from)];
  const share = Math.min(1, Math.max(0, run.reduce((sum, v, i) => sum + v * off[i], 0) / Math.hypot(...run) ** 2));
  return Math.hypot(...off.map((v, i) => v - share * run[i]));
}

function samplePoints(clearanceOf, farthestM) {
  const span = Math.log(farthestM / CLEARANCE_M);
  const points = [];
  let draws = 0;
  for (; points.length < POINTS; draws++) {
    const [range, sine, azimuth] = [
      CLEARANCE_M * Math.exp(span * random()),
      between(-1, 1) * pick([1, BELT]),
      between(0, 2 * Math.PI),
    ];
    const level = range * Math.sqrt(1 - sine ** 2);
    const at = [level * Math.sin(azimuth), level * Math.cos(azimuth), range * sine].map((v) => Number(v.toFixed(3)));
    const density = (1 + (Math.abs(sine) < BELT ? 1 / BELT : 0)) / (8 * Math.PI * span * range ** 3);
    if (clearanceOf(at) >= CLEARANCE_M) points.push({ at, density });
  }
  return points.map(({ at, density }) => ({ at, volumeM3: 1 / (density * draws) }));
}

mkdirSync(folder, { recursive: true });
const index = (set === 'special' ? specialAntennas : antennas)(between, pick).map(
  ([name, type, frequencyMhz, powerW, unscaled, more = {}]) => {
    const { filed = unscaled, figures, always, shape, path } = more;
    const { half, size, centred, placed } = inMetres(unscaled, frequencyMhz);
    const [wires, filedWires] = [unscaled, filed].map(placed);
    const { gainDbi, datasheet, text } = patternOf(filedWires, frequencyMhz);
    const publicLimitWm2 = publicLimitOf(frequencyMhz);
    const points = samplePoints(
      (at) =>
        shape
          ? Math.min(...wires.map((wire) => distanceTo(at, wire)))
          : Math.hypot(...at.map((v, i) => Math.max(0, Math.abs(v) - half[i]))),
      1.5 * Math.sqrt((powerW * 10 ** (gainDbi / 10)) / (4 * Math.PI * publicLimitWm2)) + 2 * Math.hypot(...half),
    );

    const densities = densitiesAt(
      points.map(({ at }) => at),
      wires,
      frequencyMhz,
      powerW,
    );
    const rows = points.map(({ at, volumeM3 }, i) => [
      ...at,
      Math.max(...densities[i]).toPrecision(4),
      volumeM3.toPrecision(3),
    ]);
    writeFileSync(join(folder, `${name}.msi`), `NAME ${name}\n${text}`);
    writeFileSync(join(folder, `${name}.csv`), `${['eastM,northM,upM,densityWm2,volumeM3', ...rows].join('\n')}\n`);
    return {
      name,
      type,
      frequencyMhz,
      powerW,
      gainDbi,
      publicLimitWm2,
      ...size,
      datasheet: figures ?? datasheet,
      always,
      shape,
      path: path?.map(centred),
    };
  },
);
writeFileSync(join(folder, 'index.json'), JSON.stringify(index, null, 1));
