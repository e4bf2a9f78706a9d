// Solves antennas on poles over concrete, metal and soil with nec2c: node make-roofs.mjs FOLDER SEED
// For each there is NAME.msi, of the antenna alone and fed exactly; NAME.csv, a row a person; and an entry in index.json.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { densitiesAt, patternOf, publicLimitOf } from './solver.mjs';
import {
  broadcastPanels,
  horizontal,
  inMetres,
  panel,
  seeded,
  shifted,
  slantPanel,
  stack,
  times,
  turned,
  vertical,
  yagi,
} from './wires.mjs';

const PEOPLE = 200;
const HEIGHTS_M = times(20, (i) => (i + 1) / 10);
/** Permittivity and conductivity: concrete at 1 GHz after ITU-R P.2040, and NEC's usual average ground. */
const GROUNDS = { concrete: 'GN 0 0 0 0 5.24 0.046', soil: 'GN 0 0 0 0 13 0.005', metal: 'GN 1' };
/** Real feeds err by about this much, which fills the nulls. */
const FEED_ERROR = { db: 1, radians: 0.175 };
const POLE_SEGMENT_WAVELENGTHS = 0.12;

const [folder, seed] = process.argv.slice(2);
const { between, pick } = seeded(Number(seed));
const whole = (low, high) => Math.round(between(low, high));
const sector = (make) => make(whole(5, 10), between(0.72, 0.9), between(0, 10), between(0, 0.5));
const upright = (rows, ...rest) => panel(rows, 1, ...rest, vertical);
const dipoles = (z, volts) => vertical(0, 0, z, 0.47, volts);

/** Each is [name, type, MHz, wires, the least and the most height of its lower end in metres]. */
const ANTENNAS = [
  ['low-panel', 'panel', pick([800, 1800, 2600]), sector(upright), [0.5, 1.8]],
  ['panel', 'panel', pick([700, 900, 2100]), sector(upright), [1.9, 3]],
  ['high-panel', 'panel', pick([700, 900, 1800]), sector(upright), [3, 5]],
  ['slant-panel', 'panel', pick([750, 900, 1900]), sector(slantPanel), [1.9, 3]],
  ['high-slant-panel', 'panel', pick([750, 900, 2100]), sector(slantPanel), [2.5, 4.5]],
  [
    'wide-panel',
    'panel',
    pick([2600, 3500]),
    panel(whole(4, 8), whole(2, 3), 0.7, between(0, 8), 0, vertical),
    [1.5, 3],
  ],
  [
    'collinear',
    'omni',
    pick([450, 870]),
    stack(whole(4, 8), between(0.65, 0.9), between(0, 5), 0, dipoles),
    [1.5, 3.5],
  ],
  ['dipole', 'dipole', pick([150, 420]), [dipoles(0, [1, 0])], [1.2, 3]],
  ['yagi', 'yagi', pick([160, 435]), yagi(pick([vertical, horizontal]), whole(3, 7), between(0.2, 0.28)), [1.8, 4]],
  [
    'fm-bays',
    'dipole',
    98,
    stack(whole(2, 4), pick([0.5, 1]), 0, 0, (z, volts) => horizontal(0, 0, z, 0.47, volts)),
    [4, 10],
  ],
  ['fm-panels', 'panel', 100, broadcastPanels(whole(2, 4), between(0.9, 1.05), 0, pick([true, false])), [4, 12]],
];

function misfed(wire) {
  if (!wire.volts) return wire;
  const factor = 10 ** (between(-FEED_ERROR.db, FEED_ERROR.db) / 20);
  return {
    ...wire,
    volts: turned(wire.volts, between(-FEED_ERROR.radians, FEED_ERROR.radians)).map((v) => v * factor),
  };
}

/** A steel pole from just above the surface: behind a panel or a Yagi and up to its top, and under a collinear or a dipole. */
function poleFor(type, half, centreM, wavelengthM) {
  const isBehind = type === 'panel' || type === 'yagi' || half[0] > 0;
  const northM = isBehind ? -half[1] - Math.max(0.1, 0.2 * wavelengthM) : 0;
  const [fromM, toM] = [0.1 * wavelengthM, isBehind ? centreM + half[2] : centreM - half[2] - 0.5 * wavelengthM];
  return {
    from: [0, northM, fromM],
    to: [0, northM, toM],
    radius: Math.min(0.03, 0.04 / wavelengthM),
    segments: Math.ceil((toM - fromM) / wavelengthM / POLE_SEGMENT_WAVELENGTHS),
  };
}

mkdirSync(folder, { recursive: true });
const index = ANTENNAS.map(([name, type, frequencyMhz, unscaled, clearanceM]) => {
  const { half, size, placed } = inMetres(unscaled, frequencyMhz);
  const { gainDbi, datasheet, text } = patternOf(placed(unscaled), frequencyMhz);
  const [surface, powerW] = [pick(['concrete', 'concrete', 'metal', 'soil']), 150];
  const centreM = Number((between(...clearanceM) + half[2]).toFixed(2));
  const pole = poleFor(type, half, centreM, 299.792458 / frequencyMhz);
  const wires = [...shifted(placed(unscaled), [0, 0, centreM]).map(misfed), pole];
  const people = [];
  while (people.length < PEOPLE) {
    const [rangeM, bearing] = [0.3 * 100 ** between(0, 1), pick([1, 0.4]) * between(-Math.PI, Math.PI)];
    const [east, north] = [Math.sin, Math.cos].map((f) => Number((rangeM * f(bearing)).toFixed(3)));
    const fromAntennaM = Math.hypot(Math.max(0, Math.abs(east) - half[0]), Math.max(0, Math.abs(north) - half[1]));
    if (Math.min(fromAntennaM, Math.hypot(east, north - pole.from[1]) - 0.05) >= 0.25) people.push([east, north]);
  }
  const points = people.flatMap((at) => HEIGHTS_M.map((upM) => [...at, upM]));
  const densities = densitiesAt(points, wires, frequencyMhz, powerW, ['GE -1', GROUNDS[surface]]);
  const rows = people.map((at, i) => {
    const body = densities.slice(i * HEIGHTS_M.length, (i + 1) * HEIGHTS_M.length);
    // The electric and the magnetic field are each averaged, and the higher average counts.
    const means = [0, 1].map((field) => body.reduce((sum, each) => sum + each[field], 0) / body.length);
    return [...at, ...[Math.max(...body.flat()), Math.max(...means)].map((value) => value.toPrecision(4))];
  });
  writeFileSync(join(folder, `${name}.msi`), `NAME ${name}\n${text}`);
  writeFileSync(join(folder, `${name}.csv`), `${['eastM,northM,peakWm2,meanWm2', ...rows].join('\n')}\n`);
  return {
    name,
    type,
    frequencyMhz,
    powerW,
    gainDbi,
    centreM,
    surface,
    publicLimitWm2: publicLimitOf(frequencyMhz),
    ...size,
    datasheet,
  };
});
writeFileSync(join(folder, 'index.json'), JSON.stringify(index, null, 1));
