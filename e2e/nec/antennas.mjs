// Families of antennas with one fixed beam, with proportions drawn at random.
import { horizontal, panel, shifted, stack, times, vertical, yagi } from './wires.mjs';

/** `between` and `pick` draw from one seeded sequence. Each entry is [name, type, MHz, watts, wires]. */
export function antennas(between, pick) {
  const whole = (low, high) => Math.round(between(low, high));
  const corner = times(11, (_, step) => vertical(0.11 * step, 0.11 * Math.abs(step), 0, 0.62));
  const bay = between(0.9, 1.3);
  return [
    ['flat-dipole', 'dipole', pick([28, 50, 145]), 400, [horizontal(0, 0, 0, 0.475, [1, 0])]],
    [
      'dipole-on-mast',
      'dipole',
      pick([160, 216, 420]),
      150,
      [vertical(0, between(0.15, 0.3), 0, 0.47, [1, 0]), vertical(0, 0, 0, 0.7)],
    ],
    [
      'offset-stack',
      'dipole',
      pick([150, 400]),
      250,
      stack(4, between(0.75, 0.95), between(0, 6), 0, (z, volts) => [
        vertical(0, 0.25, z, 0.47, volts),
        vertical(0, 0, z, 0.55),
      ]),
    ],
    [
      'fm-flat-bays',
      'dipole',
      pick([90, 107]),
      4000,
      stack(whole(2, 6), pick([0.5, 0.8, 1]), between(0, 2), 0, (z, volts) => horizontal(0, 0, z, 0.47, volts)),
    ],
    [
      'fm-upright-bays',
      'dipole',
      98,
      5000,
      stack(whole(2, 6), between(0.8, 1), 0, 0, (z, volts) => vertical(0, 0, z, 0.47, volts)),
    ],
    [
      'short-collinear',
      'omni',
      pick([150, 450]),
      200,
      stack(whole(2, 5), between(0.6, 0.9), between(0, 8), 0, (z, volts) => vertical(0, 0, z, 0.47, volts)),
    ],
    [
      'long-collinear',
      'omni',
      pick([870, 1800, 2400]),
      300,
      stack(whole(8, 14), between(0.65, 0.9), between(0, 5), between(0, 0.6), (z, volts) =>
        vertical(0, 0, z, 0.47, volts),
      ),
    ],
    [
      'short-yagi',
      'yagi',
      pick([145, 216, 435]),
      150,
      yagi(pick([vertical, horizontal]), whole(3, 5), between(0.15, 0.25)),
    ],
    ['flat-yagi', 'yagi', pick([145, 435]), 100, yagi(horizontal, whole(6, 8), between(0.22, 0.3))],
    ['long-yagi', 'yagi', pick([435, 900]), 100, yagi(vertical, whole(10, 15), between(0.25, 0.33))],
    [
      'four-yagis',
      'yagi',
      pick([145, 435]),
      300,
      times(4, (i) => shifted(yagi(horizontal, 5, 0.22), [(i % 2) * bay, 0, (i >> 1) * bay])).flat(),
    ],
    ['corner-reflector', 'panel', pick([450, 900]), 150, [vertical(0, between(0.35, 0.5), 0, 0.46, [1, 0]), ...corner]],
    [
      'short-panel',
      'panel',
      pick([700, 800, 2600]),
      200,
      panel(whole(2, 5), 1, between(0.7, 0.9), between(2, 12), 0, vertical),
    ],
    [
      'tapered-panel',
      'panel',
      pick([800, 1800]),
      250,
      panel(whole(8, 12), 1, between(0.75, 0.9), between(0, 10), between(0.3, 0.7), vertical),
    ],
    [
      'wide-panel',
      'panel',
      pick([1800, 2600, 3500]),
      200,
      panel(whole(4, 8), whole(2, 4), between(0.65, 0.8), between(0, 8), 0, vertical),
    ],
    [
      'tv-panel',
      'panel',
      pick([200, 600]),
      1500,
      panel(4, whole(1, 2), between(0.6, 0.75), between(0, 2), 0, horizontal),
    ],
  ];
}
