// Solves antennas with nec2c and writes their patterns and near fields: node make-fields.mjs FOLDER SEED [special]
// For each there is NAME.msi, NAME.csv (points at least 0.2 m from its box, or from an HF wire) and an entry in index.json.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { antennas } from './antennas.mjs';
import { specialAntennas } from './special-antennas.mjs';

const POINTS = 4000;
const CLEARANCE_M = 0.2;
/** Half the points are drawn within this sine of the horizon, where the beams are. */
const BELT = 0.25;

const [folder, seed, set] = process.argv.slice(2);
let state = Number(seed) * 7919 + 13;
const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
const between = (low, high) => low + (high - low) * random();
const pick = (choices) => choices[Math.floor(random() * choices.length)];

const minus = (a, b) => a.map((v, i) => v - b[i]);

function distanceTo(at, { from, to }) {
  const [run, off] = [minus(to, from), minus(at, from)];
  const share = Math.min(1, Math.max(0, run.reduce((sum, v, i) => sum + v * off[i], 0) / Math.hypot(...run) ** 2));
  return Math.hypot(...off.map((v, i) => v - share * run[i]));
}

/** An odd number, so that there is a middle one to feed. */
function segmentsOf({ from, to, thin }, wavelengthM) {
  return thin ? 1 + 2 * Math.floor((40 * Math.hypot(...minus(to, from))) / wavelengthM) : 9;
}

function solve(wires, frequencyMhz, requests) {
  const wavelengthM = 299.792458 / frequencyMhz;
  const deck = [
    'CE',
    ...wires.map(
      (wire, i) =>
        `GW ${i + 1} ${segmentsOf(wire, wavelengthM)} ${[...wire.from, ...wire.to, (wire.thin ? 0.0002 : 0.003) * wavelengthM].map((v) => v.toFixed(6)).join(' ')}`,
    ),
    'GE 0',
    `FR 0 1 0 0 ${frequencyMhz} 0`,
    ...wires.flatMap((wire, i) =>
      wire.volts
        ? `EX 0 ${i + 1} ${(segmentsOf(wire, wavelengthM) + 1) / 2} 0 ${wire.volts.map((v) => v.toFixed(6)).join(' ')}`
        : [],
    ),
    ...requests,
    'EN\n',
  ];
  writeFileSync(join(folder, 'deck.nec'), deck.join('\n'));
  execFileSync('nec2c', ['-ideck.nec', '-odeck.out'], { cwd: folder });
  const output = readFileSync(join(folder, 'deck.out'), 'utf8');
  for (const file of ['deck.nec', 'deck.out']) rmSync(join(folder, file));
  return output;
}

/** The rows of numbers in each table with this title. */
function tables(output, title, leastColumns) {
  return output
    .split(title)
    .slice(1)
    .map((text) =>
      text
        .split('DATA CARD')[0]
        .split('\n')
        .map((line) => line.trim().split(/\s+/).map(Number))
        .filter((row) => row.length >= leastColumns && !Number.isNaN(row[0] + row[4])),
    );
}

/** The vertical cut runs through the beam, and the horizontal one around the cone of its tilt. */
function patternOf(wires, frequencyMhz) {
  const gains = (request) =>
    tables(solve(wires, frequencyMhz, [request]), 'RADIATION PATTERNS', 11)[0].map((row) => row[4]);
  const verticalCut = gains('RP 0 360 1 1000 90 90 1 0');
  const nearHorizon = [...verticalCut.keys()].filter((angle) => angle < 20);
  const tiltDeg = nearHorizon.reduce((best, angle) => (verticalCut[angle] > verticalCut[best] ? angle : best));
  const horizontalCut = gains(`RP 0 1 360 1000 ${90 + tiltDeg} 90 0 -1`);
  const gainDbi = Math.max(...verticalCut, ...horizontalCut);
  const block = (title, cut) => [
    `${title} 360`,
    ...cut.map((gain, angle) => `${angle} ${Math.min(60, gainDbi - gain).toFixed(2)}`),
  ];
  const lines = [
    `FREQUENCY ${frequencyMhz}`,
    `GAIN ${gainDbi} dBi`,
    ...block('HORIZONTAL', horizontalCut),
    ...block('VERTICAL', verticalCut),
  ];
  const widthOf = (cut, from) => {
    const edge = (way) => {
      const loss = (steps) => cut.at(from) - cut.at((from + way * steps) % 360);
      let steps = 1;
      while (steps < 180 && loss(steps) < 3) steps++;
      return Math.min(180, steps - 1 + (3 - loss(steps - 1)) / Math.max(1e-9, loss(steps) - loss(steps - 1)));
    };
    return Number((edge(1) + edge(-1)).toFixed(1));
  };
  const datasheet = {
    horizontalBeamwidthDeg: widthOf(horizontalCut, 0),
    verticalBeamwidthDeg: Math.min(180, widthOf(verticalCut, tiltDeg)),
    electricalTiltDeg: tiltDeg,
    frontToBackDb: Math.max(0, Math.min(25, Math.floor(gainDbi - Math.max(...horizontalCut.slice(150, 211))))),
  };
  return { gainDbi, datasheet, text: `${lines.join('\n')}\n` };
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
    const wavelengthM = 299.792458 / frequencyMhz;
    const ends = [0, 1, 2].map((axis) => unscaled.flatMap(({ from, to }) => [from[axis], to[axis]]));
    const half = ends.map((values) => ((Math.max(...values) - Math.min(...values)) / 2) * wavelengthM);
    const centred = (point) => point.map((v, axis) => (v - Math.min(...ends[axis])) * wavelengthM - half[axis]);
    const [wires, filedWires] = [unscaled, filed].map((some) =>
      some.map((wire) => ({ ...wire, from: centred(wire.from), to: centred(wire.to) })),
    );
    const { gainDbi, datasheet, text } = patternOf(filedWires, frequencyMhz);
    // 47 CFR 1.1310, general population.
    const publicLimitWm2 = frequencyMhz < 30 ? 1800 / frequencyMhz ** 2 : Math.min(10, Math.max(2, frequencyMhz / 150));
    const points = samplePoints(
      (at) =>
        shape
          ? Math.min(...wires.map((wire) => distanceTo(at, wire)))
          : Math.hypot(...at.map((v, i) => Math.max(0, Math.abs(v) - half[i]))),
      1.5 * Math.sqrt((powerW * 10 ** (gainDbi / 10)) / (4 * Math.PI * publicLimitWm2)) + 2 * Math.hypot(...half),
    );

    const output = solve(
      wires,
      frequencyMhz,
      points.flatMap(({ at }) => ['NE', 'NH'].map((card) => `${card} 0 1 1 1 ${at.join(' ')} 0 0 0`)),
    );
    const scale = powerW / Number(/INPUT POWER\s*=\s*(\S+)/.exec(output)[1]);
    // NEC gives peak values, and power goes with half their square.
    const [electric, magnetic] = ['NEAR ELECTRIC FIELDS', 'NEAR MAGNETIC FIELDS'].map((title) =>
      tables(output, title, 9).map(([row]) => (scale * (row[3] ** 2 + row[5] ** 2 + row[7] ** 2)) / 2),
    );
    const rows = points.map(({ at, volumeM3 }, i) => [
      ...at,
      Math.max(electric[i] / 377, 377 * magnetic[i]).toPrecision(4),
      volumeM3.toPrecision(3),
    ]);
    writeFileSync(join(folder, `${name}.msi`), `NAME ${name}\n${text}`);
    writeFileSync(join(folder, `${name}.csv`), `${['eastM,northM,upM,densityWm2,volumeM3', ...rows].join('\n')}\n`);
    const [widthM, depthM, lengthM] = half.map((value) => Number((2 * value).toFixed(3)));
    return {
      name,
      type,
      frequencyMhz,
      powerW,
      gainDbi,
      publicLimitWm2,
      lengthM,
      widthM,
      depthM,
      datasheet: figures ?? datasheet,
      always,
      shape,
      path: path?.map(centred),
    };
  },
);
writeFileSync(join(folder, 'index.json'), JSON.stringify(index, null, 1));
