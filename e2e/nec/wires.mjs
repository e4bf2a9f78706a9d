// The parts of wire antennas for NEC-2. Lengths are in wavelengths; x is east,
// y is north and along the beam, z is up. A wire is { from, to, volts }, fed at its middle if it has volts.

export const TAU = 2 * Math.PI;
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i, i - (count - 1) / 2));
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
