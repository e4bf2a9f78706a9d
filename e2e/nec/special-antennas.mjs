// Families that need more said of them than a pattern: broadcast bays, tilted and steered panels, and HF shapes.
import { broadcastPanels, horizontal, panel, slantPanel, stack, TAU, times, turned, vertical } from './wires.mjs';

const sine = (degrees) => Math.sin((degrees * Math.PI) / 180);

/** Straight pieces through some points, of which one is fed. */
function through(points, fed, volts = [1, 0]) {
  return points.slice(1).map((to, i) => ({ from: points[i], to, volts: i === fed ? volts : undefined, thin: true }));
}

/** A dipole bent into a flat square with a gap, which radiates all round and straight down. */
function ring(z, volts) {
  const corners = [
    [-0.02, 0.065],
    [-0.065, 0.065],
    [-0.065, -0.065],
    [0.065, -0.065],
    [0.065, 0.065],
    [0.02, 0.065],
  ];
  return through(
    corners.map(([x, y]) => [x, y, z]),
    2,
    volts,
  );
}

/** Columns half a wave apart before a screen, with so many rows fed as one, and the beam phased aside and down. */
function steeredPanel(columns, rows, grouped, sideDeg, downDeg) {
  const [across, up] = [0.52, 0.68];
  return times(rows, (row, step) => {
    const z = up * step;
    const groupZ = up * grouped * Math.floor(row / grouped);
    const phase = (x) => TAU * (groupZ * sine(downDeg) - x * sine(sideDeg));
    return [
      ...times(columns, (_, at) => vertical(across * at, 0.22, z, 0.46, turned([1, 0], phase(across * at)))),
      ...times(2 * columns + 3, (_, at) => vertical((across * at) / 2, 0, z, 0.58)),
    ];
  }).flat();
}

/**
 * As `antennas`, with a sixth item: `figures` that a datasheet would give, `always` those that are given even with a
 * file, the `path` of a wire, and `filed`, the wires whose pattern the file has if they are others.
 */
export function specialAntennas(between, pick) {
  const whole = (low, high) => Math.round(between(low, high));
  const bays = (name, count, spacing, element) => [
    name,
    'omni',
    pick([88, 98, 107]),
    8000,
    stack(count, spacing, between(0, 1.5), 0, element),
    { figures: { bays: count, baySpacingWavelengths: spacing } },
  ];
  const crossed = (z, volts) => [
    horizontal(0, 0.02, z, 0.47, volts),
    vertical(0, -0.02, z, 0.47, turned(volts, TAU / 4)),
  ];
  const steered = (name, columns, rows, grouped, sideDeg, downDeg) => [
    name,
    'panel',
    pick([2600, 3500]),
    80,
    steeredPanel(columns, rows, grouped, sideDeg, downDeg),
    {
      filed: steeredPanel(columns, rows, grouped, 0, 0),
      always: { steerSideDeg: 60, steerUpDeg: 6, steerDownDeg: 12 },
    },
  ];
  const retilted = (name, filedDeg, setDeg) => {
    const [rows, spacing, taper] = [whole(6, 10), between(0.75, 0.9), between(0, 0.4)];
    const at = (tiltDeg) => panel(rows, 1, spacing, tiltDeg, taper, vertical);
    return [
      name,
      'panel',
      pick([800, 1800]),
      250,
      at(setDeg),
      { filed: at(filedDeg), always: { electricalTiltDeg: setDeg } },
    ];
  };
  const shaped = (name, shape, path, wires, watts = 1000) => [
    name,
    'dipole',
    pick([3.6, 7.1, 14.2]),
    watts,
    wires,
    { shape, path },
  ];
  const sloping = (half, deg) => [-half, half].map((at) => [at * sine(90 - deg), 0, at * sine(deg)]);
  const [slope, short] = [sloping(0.24, between(10, 50)), sloping(between(0.06, 0.15), 0)];
  const droop = between(20, 45);
  const [left, right] = [-1, 1].map((way) => [0.24 * way * sine(90 - droop), 0, -0.24 * sine(droop)]);
  const loop = (radius) =>
    times(13, (i) => [radius * sine(30 * (i % 12) + 15), 0, -radius * sine(105 + 30 * (i % 12))]);
  const [small, large] = [between(0.012, 0.03), between(0.165, 0.18)];
  const radials = times(pick([2, 4]), (i) => ({
    from: [0, 0, 0],
    to: [0.25 * sine([90, 270, 0, 180][i]), 0.25 * sine([0, 0, 90, 270][i]), 0],
    thin: true,
  }));
  return [
    bays('fm-rings', whole(2, 8), pick([0.9, 1]), ring),
    bays('fm-half-wave-rings', pick([4, 6, 8]), 0.5, ring),
    bays('fm-crossed', whole(2, 6), pick([0.75, 0.85, 1]), crossed),
    steered('steered-aside', whole(4, 6), 4, 1, pick([-1, 1]) * between(20, 60), between(0, 12)),
    steered('steered-groups', 4, 6, 3, between(-30, 30), pick([-6, 10])),
    retilted('tilted-down', pick([0, 2]), whole(8, 12)),
    retilted('tilted-up', pick([8, 10]), whole(0, 4)),
    shaped('hf-sloper', 'wire', slope, through(slope, 0)),
    shaped('hf-short-dipole', 'wire', short, through(short, 0), 100),
    shaped('hf-vee', 'vee', [left, [0, 0, 0], right], through([left, [-0.01, 0, 0], [0.01, 0, 0], right], 1)),
    shaped(
      'hf-vertical',
      'vertical',
      [
        [0, 0, 0],
        [0, 0, 0.24],
      ],
      [
        ...through(
          [
            [0, 0, 0],
            [0, 0, 0.02],
            [0, 0, 0.24],
          ],
          0,
        ),
        ...radials,
      ],
    ),
    shaped(
      'hf-small-loop',
      'loop',
      [
        [0, 0, -small],
        [0, 0, small],
      ],
      through(loop(small), 11),
      100,
    ),
    shaped(
      'hf-large-loop',
      'loop',
      [
        [0, 0, -large],
        [0, 0, large],
      ],
      through(loop(large), 11),
    ),
    ...[false, true].map((isCircular) => [
      isCircular ? 'fm-circular-panels' : 'fm-level-panels',
      'panel',
      pick([90, 100, 200]),
      8000,
      broadcastPanels(pick([2, 3, 4, 6]), between(0.85, 1.1), between(0, 2), isCircular),
    ]),
    [
      'slant-panel',
      'panel',
      pick([800, 1800]),
      250,
      slantPanel(whole(5, 10), between(0.75, 0.9), between(0, 10), between(0, 0.5)),
    ],
  ];
}
