import { FREE_SPACE_OHMS } from '../../model/quantities/units';
import type { ByClass, StandardId } from '../../model/site/standard';

/** Power density in W/m² at a frequency in MHz. Each is a power law, so its least value on a range is at an end. */
type Limit = (f: number) => number;
export type LimitBand = { fromMhz: number; toMhz: number } & ByClass<Limit>;

export interface Standard {
  source: string;
  bands: LimitBand[];
  /** Time over which exposure may be averaged, where it is known for that frequency. */
  averagingMinutes: ByClass<(f: number) => number | undefined>;
  /** The frequency up to which exposure may be averaged over a body: 0 if never. */
  bodyAverageToMhz: ByClass<number>;
  /** What the peak must still meet when it is. Only ICNIRP 2020 tabulates this, and its local levels serve for all. */
  localBands: LimitBand[];
  /** The time over which those are averaged, where they are the standard's own. */
  localMinutes?: number;
  /** Above this frequency, the density within a pulse may not pass `PULSE_FACTOR` times the limit. */
  pulsesFromMhz?: number;
  /** Whether the rules around it also limit nerve stimulation, at every instant, below `STIMULATION_BELOW_MHZ`. */
  limitsStimulation: boolean;
  /** Whether 47 CFR 1.1307(b)(3) can exempt a site from routine evaluation. */
  hasExemption?: boolean;
}

export const PULSE_FACTOR = 1000;
export const STIMULATION_BELOW_MHZ = 10;
/** ICNIRP's levels of 2010 for the electric field, which is the stricter of the two fields as a plane wave. */
export const STIMULATION_VM: ByClass<number> = { public: 83, occupational: 170 };

const MICROTESLA_PER_AMPERE_PER_METRE = 0.4 * Math.PI;

/** Where a table gives only field strengths, the lower of the two plane-wave densities. */
function fields(voltsPerM: number, amperesPerM: number): number {
  return Math.min(voltsPerM ** 2 / FREE_SPACE_OHMS, FREE_SPACE_OHMS * amperesPerM ** 2);
}

function fieldAndFlux(voltsPerM: number, microtesla: number): number {
  return fields(voltsPerM, microtesla / MICROTESLA_PER_AMPERE_PER_METRE);
}

export function band(fromMhz: number, toMhz: number, forPublic: Limit | number, forWorkers: Limit | number): LimitBand {
  const limit = (value: Limit | number): Limit => (typeof value === 'number' ? () => value : value);
  return { fromMhz, toMhz, public: limit(forPublic), occupational: limit(forWorkers) };
}

function both<T>(value: T): ByClass<T> {
  return { public: value, occupational: value };
}

const icnirpPublicBelow1Mhz: Limit = (f) => fields(87, 0.73 / f);
const icnirpPublicBelow10Mhz: Limit = (f) => fields(87 / Math.sqrt(f), 0.73 / f);
const icnirp1998Minutes = both((f: number) => (f <= 10_000 ? 6 : 68 / (f / 1000) ** 1.05));

function icnirpWholeBody(fromMhz: number): LimitBand[] {
  return [
    band(fromMhz, 400, 2, 10),
    band(
      400,
      2000,
      (f) => f / 200,
      (f) => f / 40,
    ),
    band(2000, 300_000, 10, 50),
  ];
}

const ICNIRP_LOCAL = [
  band(
    0.1,
    30,
    (f) => fields(671 / f ** 0.7, 4.9 / f),
    (f) => fields(1504 / f ** 0.7, 10.8 / f),
  ),
  band(30, 400, 10, 50),
  band(
    400,
    2000,
    (f) => 0.058 * f ** 0.86,
    (f) => 0.29 * f ** 0.86,
  ),
  band(2000, 6000, 40, 200),
  band(
    6000,
    300_000,
    (f) => 55 / (f / 1000) ** 0.177,
    (f) => 275 / (f / 1000) ** 0.177,
  ),
];

// prettier-ignore
export const STANDARDS: Record<StandardId, Standard> = {
  fcc: {
    source: '47 CFR 1.1310, limits for maximum permissible exposure',
    hasExemption: true,
    bands: [
      band(0.3, 1.34, 1000, 1000),
      band(1.34, 3, (f) => 1800 / f ** 2, 1000),
      band(3, 30, (f) => 1800 / f ** 2, (f) => 9000 / f ** 2),
      band(30, 300, 2, 10),
      band(300, 1500, (f) => f / 150, (f) => f / 30),
      band(1500, 100_000, 10, 50),
    ],
    averagingMinutes: { public: () => 30, occupational: () => 6 },
    bodyAverageToMhz: both(Infinity),
    limitsStimulation: false,
    localBands: ICNIRP_LOCAL,
  },
  'icnirp-1998': {
    source: 'ICNIRP guidelines of 1998, reference levels',
    bands: [
      band(0.15, 1, icnirpPublicBelow1Mhz, (f) => fields(610, 1.6 / f)),
      band(1, 10, icnirpPublicBelow10Mhz, (f) => fields(610 / f, 1.6 / f)),
      ...icnirpWholeBody(10),
    ],
    averagingMinutes: icnirp1998Minutes,
    bodyAverageToMhz: both(10_000),
    localBands: ICNIRP_LOCAL,
    pulsesFromMhz: 10,
    limitsStimulation: true,
  },
  'icnirp-2020': {
    source: 'ICNIRP guidelines of 2020, whole-body reference levels',
    bands: [
      band(0.1, 30, (f) => fields(300 / f ** 0.7, 2.2 / f), (f) => fields(660 / f ** 0.7, 4.9 / f)),
      ...icnirpWholeBody(30),
    ],
    averagingMinutes: both(() => 30),
    bodyAverageToMhz: both(Infinity),
    limitsStimulation: true,
    localBands: ICNIRP_LOCAL,
    localMinutes: 6,
  },
  eu: {
    source: 'Council Recommendation 1999/519/EC (public) and Directive 2013/35/EU (workers)',
    bands: [
      band(0.15, 1, icnirpPublicBelow1Mhz, (f) => fieldAndFlux(610, 2 / f)),
      band(1, 10, icnirpPublicBelow10Mhz, (f) => fieldAndFlux(610 / f, 2 / f)),
      band(10, 400, 2, fieldAndFlux(61, 0.2)),
      band(400, 2000, (f) => f / 200, (f) => fieldAndFlux(3 * Math.sqrt(f), 0.01 * Math.sqrt(f))),
      band(2000, 6000, 10, fieldAndFlux(140, 0.45)),
      band(6000, 300_000, 10, 50),
    ],
    averagingMinutes: icnirp1998Minutes,
    // The worker levels are maxima at the worker's position.
    bodyAverageToMhz: { public: 10_000, occupational: 0 },
    localBands: ICNIRP_LOCAL,
    pulsesFromMhz: 10,
    limitsStimulation: true,
  },
  'canada-sc6': {
    source: 'Health Canada Safety Code 6 (2015), reference levels',
    bands: [
      band(10, 20, 2, 10),
      band(20, 48, (f) => 8.944 / Math.sqrt(f), (f) => 44.72 / Math.sqrt(f)),
      band(48, 100, 1.291, 6.455),
      band(100, 300, 1.291, (f) => 0.6455 * Math.sqrt(f)),
      band(300, 6000, (f) => 0.02619 * f ** 0.6834, (f) => 0.6455 * Math.sqrt(f)),
      band(6000, 150_000, 10, 50),
    ],
    averagingMinutes: both((f: number) => (f <= 15_000 ? 6 : undefined)),
    bodyAverageToMhz: both(3000),
    localBands: ICNIRP_LOCAL,
    limitsStimulation: true,
  },
  arpansa: {
    source: 'ARPANSA Radiation Protection Series S-1, whole-body reference levels above 30 MHz',
    bands: icnirpWholeBody(30),
    averagingMinutes: both(() => 30),
    bodyAverageToMhz: both(Infinity),
    limitsStimulation: true,
    localBands: ICNIRP_LOCAL,
    localMinutes: 6,
  },
};
