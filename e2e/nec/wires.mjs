// The parts of wire antennas for NEC-2. Lengths are in wavelengths; x is east,
// y is north and along the beam, z is up. A wire is { from, to, volts }, fed at its middle if it has volts.

export const TAU = 2 * Math.PI;
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i, i - (count - 1) / 2));
export const minus = (a, b) => a.map((v, i) => v - b[i]);
export const turned = ([re, im], radians) => [
  re * Math.cos(radians) - im * Math.sin(radians),
  re * Math.sin(radians) + im * Math.cos(radians),
];
export const vertical = (x, y, z, length, volts) => ({
  from: [x, y, z - length / 2],
  to: [x, y, z + length / 2],
  volts,
});
export const horizontal = (x, y, z, length, volts) => ({
  from: [x - length / 2, y, z],
  to: [x + length / 2, y, z],
  volts,
});
export const shifted = (wires, by) =>
  wires.map((wire) => ({ ...wire, from: wire.from.map((v, i) => v + by[i]), to: wire.to.map((v, i) => v + by[i]) }));

/** The feed of an element at height z in a stack that is tilted electrically and tapered toward its ends. */
function feed(z, halfLength, tiltDeg, taper) {
  const amplitude = 1 - taper * (z / Math.max(halfLength, 0.1)) ** 2;
  const phase = TAU * z * Math.sin((tiltDeg * Math.PI) / 180);
  return [amplitude * Math.cos(phase), amplitude * Math.sin(phase)];
}

export function stack(count, spacing, tiltDeg, taper, element) {
  return times(count, (_, step) =>
    element(step * spacing, feed(step * spacing, ((count - 1) * spacing) / 2, tiltDeg, taper)),
  ).flat();
}

export function yagi(rod, elements, spacing) {
  const directors = times(elements - 2, (i) => rod(0, (i + 0.7) * spacing, 0, 0.432 - 0.004 * Math.min(i, 8)));
  return [rod(0, -0.2, 0, 0.495), rod(0, 0, 0, 0.465, [1, 0]), ...directors];
}

export function panel(rows, columns, spacing, tiltDeg, taper, rod) {
  const width = 0.5 * columns + 0.25;
  return stack(rows, spacing, tiltDeg, taper, (z, volts) => [
    ...times(columns, (_, step) => rod(0.55 * step, 0.25, z, 0.46, volts)),
    ...(rod === vertical
      ? times(2 * columns + 3, (_, step) => vertical((step * width) / (2 * columns + 2), 0, z, 0.56))
      : times(3, (_, step) => horizontal(0, 0, z + 0.22 * step, width))),
  ]);
}

/** Rows of dipoles at 45°, as in a cross-polarised panel, each before a patch of upright and level rods. */
export function slantPanel(rows, spacing, tiltDeg, taper) {
  const arm = 0.23 * Math.SQRT1_2;
  return stack(rows, spacing, tiltDeg, taper, (z, volts) => [
    { from: [-arm, 0.25, z - arm], to: [arm, 0.25, z + arm], volts },
    ...times(4, (_, step) => vertical(0.22 * step, 0, z, 0.56)),
    ...times(3, (_, step) => horizontal(0, -0.03, z + 0.22 * step, 0.75)),
  ]);
}

/** Broadcast panels: a level dipole before a screen, with an upright one fed in quadrature if the polarisation is circular. */
export function broadcastPanels(bays, spacing, tiltDeg, isCircular) {
  return stack(bays, spacing, tiltDeg, 0, (z, volts) => [
    horizontal(0, 0.26, z, 0.46, volts),
    ...times(5, (_, step) => horizontal(0, 0, z + 0.16 * step, 0.66)),
    ...(isCircular
      ? [
          vertical(0, 0.23, z, 0.46, turned(volts, TAU / 4)),
          ...times(5, (_, step) => vertical(0.16 * step, -0.03, z, 0.66)),
        ]
      : []),
  ]);
}

/** The box of some wires in metres, and the way to put its centre at the origin. */
export function inMetres(wires, frequencyMhz) {
  const wavelengthM = 299.792458 / frequencyMhz;
  const ends = [0, 1, 2].map((axis) => wires.flatMap(({ from, to }) => [from[axis], to[axis]]));
  const half = ends.map((values) => ((Math.max(...values) - Math.min(...values)) / 2) * wavelengthM);
  const centred = (point) => point.map((v, axis) => (v - Math.min(...ends[axis])) * wavelengthM - half[axis]);
  const [widthM, depthM, lengthM] = half.map((value) => Number((2 * value).toFixed(3)));
  const placed = (some) => some.map((wire) => ({ ...wire, from: centred(wire.from), to: centred(wire.to) }));
  return { half, size: { lengthM, widthM, depthM }, centred, placed };
}

/** Draws from one sequence of random numbers. */
export function seeded(seed) {
  let state = seed * 7919 + 13;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return {
    random,
    between: (low, high) => low + (high - low) * random(),
    pick: (choices) => choices[Math.floor(random() * choices.length)],
  };
}
