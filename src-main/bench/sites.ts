import { loadPatterns } from '../formats/patterns/from-disk';
import { along } from '../model/geometry';
import { type Site, siteSchema } from '../model/site';

const OPERATORS = ['North', 'South', 'East', 'West'];

/** A sector panel with three bands, on patterns computed with NEC-2. */
export function panel(name: string, operator: string, azimuthDeg: number, heightM: number, bands = 3): object {
  const [eastM, northM] = along([0, 0], azimuthDeg, 0.9);
  const patterns = ['panel-900-tilt6', 'panel-2100-tilt3'].flatMap((file) =>
    loadPatterns(`resources/examples/${file}.msi`),
  );
  const transmitters = [
    [940, 60],
    [1840, 80],
    [2140, 80],
  ]
    .slice(0, bands)
    .map(([frequencyMhz, powerW]) => ({ name: `${name}-${frequencyMhz}`, operator, frequencyMhz, powerW }));
  return {
    name,
    type: 'panel',
    heightM,
    eastM,
    northM,
    azimuthDeg,
    downtiltDeg: 2,
    lengthM: 2.1,
    widthM: 0.3,
    depthM: 0.12,
    patterns,
    transmitters,
  };
}

/** Poles on a roof 20 m up, each with three panels and nine transmitters. Four make the usual shared rooftop. */
export function rooftop(poles = 4): Site {
  const masts = Array.from({ length: poles }, (_, m) => {
    const [eastM, northM] = along([0, 0], 45 + (360 * m) / poles, 10);
    const antennas = [0, 1, 2].map((s) =>
      panel(`P${m + 1}${'ABC'[s]}`, OPERATORS[m % 4]!, (120 * s + 17 * m) % 360, 3 + 0.4 * (m % 4)),
    );
    return { name: `Pole ${m + 1}`, heightM: 5.5, baseM: 20, eastM, northM, antennas };
  });
  const buildings = [
    {
      name: 'Host',
      heightM: 20,
      access: 'occupational',
      outlineM: [
        [-12, -12],
        [12, -12],
        [12, 12],
        [-12, 12],
      ],
    },
  ];
  return siteSchema.parse({ name: 'Rooftop', latitude: 50, longitude: 14, model: 'pattern', masts, buildings });
}
