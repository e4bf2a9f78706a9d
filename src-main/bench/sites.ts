import { loadPatterns } from '../formats/patterns/from-disk';
import { cutFrom } from '../model/equipment/cuts';
import { along, boxAround, clamp, cornersOf, type Point } from '../model/geometry/geometry';
import { toDb } from '../model/quantities/units';
import { revalidate } from '../model/site/revalidate';
import { type Site, siteSchema } from '../model/site/site';
import { packHeights, type Terrain } from '../model/terrain/terrain';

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

/** By band: its frequency, its power, the panel's gain and its vertical beamwidth. */
const CITY_BANDS = [
  [800, 40, 15.5, 9.5],
  [940, 60, 16, 8.5],
  [1840, 80, 17.5, 6],
  [2140, 80, 18, 5.2],
] as const;

function cityPatterns(maker: number): object[] {
  return CITY_BANDS.flatMap(([frequencyMhz, , gainDbi, beamDeg]) =>
    [2, 4, 6, 8, 10].map((tiltDeg) => {
      const field = (phase: number): number => 0.02 + Math.abs(Math.sin(phase) / phase || 1);
      const aheadDb = (downDeg: number): number => 0.17 - 2 * toDb(field((2.78 * (downDeg - tiltDeg)) / beamDeg));
      return {
        name: `${maker}-${frequencyMhz}-${tiltDeg}`,
        frequencyMhz,
        gainDbi,
        horizontal: cutFrom((offDeg) => Math.min(28 + maker, 12 * (offDeg / (63 + maker)) ** 2)),
        vertical: cutFrom((downDeg) => (Math.abs(downDeg) > 90 ? 35 : clamp(aheadDb(downDeg), 0, 35))),
      };
    }),
  );
}

/** A roof 24 m up in a city: poles of three four-band panels, with a pattern for each band and tilt, among houses. */
export function busyRooftop(poles = 4, houses = 300): Site {
  const patterns = OPERATORS.map((_, maker) => cityPatterns(maker));
  const masts = Array.from({ length: poles }, (_, m) => {
    const [eastM, northM] = along([0, 0], 225 - (360 * m) / poles, 8 * Math.SQRT2);
    const antennas = [0, 1, 2].map((s) => {
      const [name, azimuthDeg] = [`P${m + 1}${'ABC'[s]}`, (120 * s + 17 * m) % 360];
      const [east, north] = along([0, 0], azimuthDeg, 0.6);
      const transmitters = CITY_BANDS.map(([frequencyMhz, powerW]) => ({
        name: `${name}-${frequencyMhz}`,
        operator: OPERATORS[m % 4],
        frequencyMhz,
        powerW,
      }));
      const size = { lengthM: 2.6, widthM: 0.35, depthM: 0.15 };
      return {
        name,
        type: 'panel',
        heightM: 4.5,
        eastM: east,
        northM: north,
        azimuthDeg,
        ...size,
        patterns: patterns[m % 4],
        transmitters,
      };
    });
    return { name: `Pole ${m + 1}`, heightM: 6, baseM: 24, eastM, northM, antennas };
  });
  const columns = 2 * Math.round(Math.sqrt(houses / 3));
  const buildings = Array.from({ length: houses }, (_, i) => {
    const middle: Point = [
      38 * ((i % columns) - columns / 2),
      38 * (Math.floor(i / columns) - Math.floor(houses / columns / 2)),
    ];
    const outlineM = cornersOf(boxAround(middle, 12));
    return Math.hypot(...middle) === 0
      ? { name: 'Host', outlineM, heightM: 24, access: 'occupational' }
      : { name: `House ${i}`, outlineM, heightM: 12 + ((7 * i) % 22) };
  });
  return revalidate({
    name: 'Busy rooftop',
    latitude: 50,
    longitude: 14,
    standard: 'icnirp-2020',
    model: 'pattern',
    masts,
    buildings,
  });
}

/** Slopes of up to 20° with a metre of roughness, at a height every 2 m. */
export function hills({ latitude, longitude }: Site): Terrain {
  const side = 501;
  const heights = Float32Array.from({ length: side ** 2 }, (_, i) => {
    const [east, north] = [2 * (i % side), 2 * Math.floor(i / side)];
    return 400 + 25 * Math.sin(east / 90) * Math.cos(north / 130) + 0.1 * north + Math.sin(east / 5 + north / 3) / 2;
  });
  return {
    name: 'Hills',
    latitude,
    longitude,
    grids: [{ columns: side, rows: side, toCell: [0.5, 0, 250, 0, 0.5, 250], heights: packHeights(heights) }],
  };
}

/** Sites on a square grid, each with five panels of two bands. */
export function antennaList(count: number, stepM: number): string {
  const side = Math.ceil(Math.sqrt(count));
  const rows = Array.from({ length: 10 * count }, (_, n) => {
    const [site, antenna] = [Math.floor(n / 10), (n % 10) >> 1];
    const position = [48 + (stepM / 111_200) * Math.floor(site / side), 12 + (stepM / 74_600) * (site % side)].map(
      (degrees) => degrees.toFixed(5),
    );
    return [
      `Site ${site}`,
      ...position,
      'M',
      `A${antenna}`,
      'panel',
      12 + (site % 25) + antenna,
      72 * antenna,
      n % 2 ? 1840 : 940,
      20 + (n % 37),
      16,
      `Operator ${antenna % 3}`,
    ];
  });
  return [
    'Site,Latitude,Longitude,Mast,Antenna,Antenna type,Height (m),Azimuth,Frequency (MHz),Power (W),Gain (dBi),Operator',
    ...rows,
  ].join('\n');
}
