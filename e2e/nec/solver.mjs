// Runs nec2c on wires whose ends are in metres, and reads its patterns and near fields.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { minus } from './wires.mjs';

/** An odd number, so that there is a middle one to feed. */
function segmentsOf({ from, to, thin, segments }, wavelengthM) {
  if (segments) return segments;
  return thin ? 1 + 2 * Math.floor((40 * Math.hypot(...minus(to, from))) / wavelengthM) : 9;
}

/** `ground` holds NEC's cards for the plane z = 0. */
function solve(wires, frequencyMhz, requests, ground = ['GE 0']) {
  const wavelengthM = 299.792458 / frequencyMhz;
  const deck = [
    'CE',
    ...wires.map(
      (wire, i) =>
        `GW ${i + 1} ${segmentsOf(wire, wavelengthM)} ${[...wire.from, ...wire.to, (wire.radius ?? (wire.thin ? 0.0002 : 0.003)) * wavelengthM].map((v) => v.toFixed(6)).join(' ')}`,
    ),
    ...ground,
    `FR 0 1 0 0 ${frequencyMhz} 0`,
    ...wires.flatMap((wire, i) =>
      wire.volts
        ? `EX 0 ${i + 1} ${(segmentsOf(wire, wavelengthM) + 1) / 2} 0 ${wire.volts.map((v) => v.toFixed(6)).join(' ')}`
        : [],
    ),
    ...requests,
    'EN\n',
  ];
  const folder = mkdtempSync(join(tmpdir(), 'nec-'));
  writeFileSync(join(folder, 'deck.nec'), deck.join('\n'));
  execFileSync('nec2c', ['-ideck.nec', '-odeck.out'], { cwd: folder });
  const output = readFileSync(join(folder, 'deck.out'), 'utf8');
  rmSync(folder, { recursive: true });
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
export function patternOf(wires, frequencyMhz) {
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

/** At each point, E²/377 and 377 H² in W/m². */
export function densitiesAt(points, wires, frequencyMhz, powerW, ground) {
  const requests = points.flatMap((at) => ['NE', 'NH'].map((card) => `${card} 0 1 1 1 ${at.join(' ')} 0 0 0`));
  const output = solve(wires, frequencyMhz, requests, ground);
  const scale = powerW / Number(/INPUT POWER\s*=\s*(\S+)/.exec(output)[1]);
  // NEC gives peak values, and power goes with half their square.
  const [electric, magnetic] = ['NEAR ELECTRIC FIELDS', 'NEAR MAGNETIC FIELDS'].map((title) =>
    tables(output, title, 9).map(([row]) => (scale * (row[3] ** 2 + row[5] ** 2 + row[7] ** 2)) / 2),
  );
  return points.map((_, i) => [electric[i] / 377, 377 * magnetic[i]]);
}

/** 47 CFR 1.1310, general population. */
export function publicLimitOf(frequencyMhz) {
  return frequencyMhz < 30 ? 1800 / frequencyMhz ** 2 : Math.min(10, Math.max(2, frequencyMhz / 150));
}
