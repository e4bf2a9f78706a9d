import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { CloseInKernel } from '../antenna/close-in';
import { describe as describeAntenna } from '../antenna/describe';
import { Cell, PointKernel } from '../antenna/kernel';
import { kernelOf } from '../antenna/kernels';
import { PathKernel } from '../antenna/path-kernel';
import { UnderStackKernel } from '../antenna/under-stack-kernel';
import { WireKernel } from '../antenna/wire-kernel';
import { fed, SEEDED, siteWith } from '../testing';
import { dishDensity, steeredDishDensity } from './dish-formulas';
import { capsuleDensity, closeInDensity, pathDensity, pointDensity, underStackDensity } from './wire-formulas';

function dishWith(more) {
  const [antenna] = siteWith([{ type: 'dish', gainDbi: 32, diameterM: 0.9, ...fed(6000, 1), ...more }]).masts[0]
    .antennas;
  return describeAntenna(antenna, antenna.transmitters[0], 32);
}

const [dish, steered] = [dishWith({}), dishWith({ steerSideDeg: 40, steerUpDeg: 30, steerDownDeg: 5 })];
const mast = { middle: [0, 0, 1], halfLengthM: 3, radiusM: 0.01 };
const body = { middle: [0, 0, 0], half: [0.2, 0.1, 1], marginM: 0.1 };
const corners = (...all) => all.map((corner) => corner.split(' ').map(Number));
const wires = {
  V: { path: corners('-4 0 -2', '0 0 0', '4 0 -2'), nearGain: 4, dipoleM: 9, radialsM: 0 },
  loop: { path: corners('-.5 0 0', '0 0 .5', '.5 0 0', '0 0 -.5', '-.5 0 0'), nearGain: 1.64, dipoleM: 0, radialsM: 0 },
  vertical: { path: corners('0 0 -2', '0 0 2'), nearGain: 5, dipoleM: 8, radialsM: 5 },
};
const [weak, strong] = [new PointKernel(2), new PointKernel(20)];

it.each([
  ['a point source', weak, (at) => pointDensity(2, at)],
  ['a dish', kernelOf(dish, 'pattern'), (at) => dishDensity(dish, at)],
  ['a steered dish', kernelOf(steered, 'pattern'), (at) => steeredDishDensity(steered, at)],
  ['a radiating mast', new WireKernel(mast, 3, 200), (at) => capsuleDensity(mast, 3, 200, at)],
  ...Object.entries(wires).map(([name, wire]) => [
    `a ${name}`,
    new PathKernel(wire, 2, 21),
    (at) => pathDensity(wire, 2, 21, at),
  ]),
  [
    'a stack with a relative field',
    new UnderStackKernel(weak, strong, 12),
    (at) => underStackDensity(pointDensity(2, at), pointDensity(20, at), 12, at),
  ],
  [
    'screening close in',
    new CloseInKernel(weak, () => strong, body, 5),
    (at) => closeInDensity(pointDensity(2, at), pointDensity(20, at), body, 5, at),
  ],
])('the kernel of %s gives its plain formula', async (_, kernel, formula) => {
  const metres = fc.integer({ min: -100, max: 100 }).map((step) => Math.sign(step + 0.5) * (0.21 + step ** 2 / 401));
  const property = fc.property(metres, metres, metres, (x, y, z) => {
    const cell = Object.assign(new Cell(), { x, y, z, radius: 0, halfHeight: 0 });
    kernel.bound(cell);
    expect(cell.density / formula([x, y, z])).toBeCloseTo(1, 1.7);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 500 });
});
