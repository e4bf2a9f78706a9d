import type { ExposureClass } from '../site/standard';

export const LEVEL_IDS = ['public', 'occupational', 'tenfold'] as const;
export type LevelId = (typeof LEVEL_IDS)[number];
export type ByLevel<T> = Record<LevelId, T>;

export interface Level {
  exposureClass: ExposureClass;
  /** The zone is where the ratio for that class reaches this. */
  ratio: number;
  name: string;
  short: string;
  signalWord: string;
  /** The colour of the sign, and a darker one of the same hue for lines and text on white. */
  colour: string;
  ink: string;
  /** A pale fill for paper. */
  tint: string;
  /** Tells the levels apart without colour, in line widths. */
  dash: number[];
}

export const LEVELS: ByLevel<Level> = {
  public: {
    exposureClass: 'public',
    ratio: 1,
    name: 'Exceeds the public limit',
    short: 'Public',
    signalWord: 'NOTICE',
    colour: '#1f6fd0',
    ink: '#1557a8',
    tint: '#d9e8fa',
    dash: [5, 3],
  },
  occupational: {
    exposureClass: 'occupational',
    ratio: 1,
    name: 'Exceeds the occupational limit',
    short: 'Occupational',
    signalWord: 'CAUTION',
    colour: '#ffd100',
    ink: '#866500',
    tint: '#ffee9c',
    dash: [],
  },
  tenfold: {
    exposureClass: 'occupational',
    ratio: 10,
    name: 'Exceeds 10 × the occupational limit',
    short: '10 × occupational',
    signalWord: 'WARNING',
    colour: '#ff7900',
    ink: '#b34700',
    tint: '#ffb877',
    dash: [1, 1.5],
  },
};

export function byLevel<T>(valueOf: (level: Level, id: LevelId) => T): ByLevel<T> {
  return Object.fromEntries(LEVEL_IDS.map((id) => [id, valueOf(LEVELS[id], id)])) as ByLevel<T>;
}
