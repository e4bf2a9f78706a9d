import type { Point3 } from '../geometry/geometry';
import { formatRound } from '../quantities/format';
import type { UnitSystem } from '../quantities/units';
import type { ExposureClass } from '../site/standard';
import type { Access } from '../site/surroundings';
import { clearanceText } from './clearance';
import { type LevelId, LEVELS } from './levels';

export type SignLevel = LevelId | 'information' | 'danger';

export interface Sign {
  /** The same for as long as the sign has the same purpose, so that a move by the user can be kept. */
  key: string;
  level: SignLevel;
  /** What it is fixed to, and the name of that. */
  post: 'foot' | 'band' | 'roof' | 'door' | 'fence' | 'ground' | 'place' | 'antenna';
  name: string;
  /** The surface of the access plan that it stands on. */
  surface: string;
  /** Who may pass it: anyone who keeps out of the zones, trained workers, or nobody until the power is down. */
  entry: Access;
  /** The area of the verdict that it stands for, if it is not on a mast. */
  areaId?: string;
  at: Point3;
  /** The straight-line distance to keep from antennas, the highest step, or the stretch of mast. */
  keepM?: number;
  highestStepM?: number;
  stretch?: { fromM: number; toM: number };
  /** The least trained people who can get there, whose limit `keepM` is for. */
  keepFor?: ExposureClass;
}

/** `name` is that of the sign's area or mast. */
export function signKey(post: Sign['post'], name: string): string {
  return `${post === 'band' ? 'occupational' : post} ${name}`;
}

export function signStyle(level: SignLevel): { signalWord: string; colour: string; textColour: string } {
  if (level === 'danger') return { signalWord: 'DANGER', colour: '#c8102e', textColour: '#ffffff' };
  if (level === 'information') return { signalWord: 'INFORMATION', colour: '#0b7a43', textColour: '#ffffff' };
  return { ...LEVELS[level], textColour: level === 'public' ? '#ffffff' : '#000000' };
}

export function signPlace({ post, name, entry, stretch }: Sign, units: UnitSystem): string {
  const places = {
    foot: `Foot of ${name}`,
    roof: `Access to ${name}`,
    door: `Entrance of ${name}`,
    fence: `${entry === 'none' ? 'On' : 'Gate of'} ${name}`,
    place: `At ${name}`,
    antenna: `Label on antenna ${name}`,
    ground: 'On the ground, at the edge of the zone',
  };
  if (post !== 'band') return places[post];
  return `${name}, under ${formatRound(stretch!.fromM, units, -1)}`;
}

export const LOWEST_STEP_M = 1;

/** The sign's distance, as its largest line of text. */
export function signDistance(sign: Sign, units: UnitSystem): string {
  const { level, post, entry, keepM, keepFor, highestStepM, stretch } = sign;
  if (post === 'antenna') return `Keep at least ${clearanceText(units)} from this antenna`;
  if (level === 'danger') return 'Live mast. Do not touch';
  if (stretch) return `From ${formatRound(stretch.fromM, units, -1)} to ${formatRound(stretch.toM, units)} up`;
  if (highestStepM !== undefined)
    return highestStepM < LOWEST_STEP_M ? 'Do not climb' : `Do not climb above ${formatRound(highestStepM, units, -1)}`;
  if (level === 'information') return 'Keep clear of the antennas';
  if (post === 'door') return 'Keep away from that part';
  if (entry === 'none') return 'No entry';
  if (keepM === undefined) return entry === 'occupational' ? 'Trained workers only' : 'Stay out of the marked areas';
  return `${keepFor === 'occupational' ? 'Trained workers: keep' : 'Keep'} ${formatRound(keepM, units)} from the antennas`;
}
