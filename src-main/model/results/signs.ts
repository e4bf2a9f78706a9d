import type { Point3 } from '../geometry/geometry';
import { message, figure, textOf, type Message } from '../messages/message';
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

export function placeOfSign({ post, name, entry, stretch }: Sign, units: UnitSystem): Message {
  if (post === 'band') return message('post.band', { name, height: figure(formatRound(stretch!.fromM, units, -1)) });
  return message(post === 'fence' && entry === 'none' ? 'post.barrier' : `post.${post}`, { name });
}

export function signPlace(sign: Sign, units: UnitSystem): string {
  return textOf(placeOfSign(sign, units));
}

export const LOWEST_STEP_M = 1;

/** The sign's largest line of text. */
export function signCommand(sign: Sign, units: UnitSystem): Message {
  const { level, post, entry, keepM, keepFor, highestStepM, stretch } = sign;
  const rounded = (metres: number, outward?: -1): { figure: string } => figure(formatRound(metres, units, outward));
  if (post === 'antenna') return message('sign.keepFromAntenna', { distance: clearanceText(units) });
  if (level === 'danger') return message('sign.doNotTouchLive');
  if (stretch) return message('sign.range', { from: rounded(stretch.fromM, -1), to: rounded(stretch.toM) });
  if (highestStepM !== undefined)
    return highestStepM < LOWEST_STEP_M
      ? message('sign.doNotClimb')
      : message('sign.doNotClimbAbove', { height: rounded(highestStepM, -1) });
  if (level === 'information') return message('sign.keepClear');
  if (post === 'door') return message('sign.keepAway');
  if (entry === 'none') return message('sign.noEntry');
  if (keepM === undefined) return message(entry === 'occupational' ? 'sign.trainedOnly' : 'sign.stayOut');
  return message(keepFor === 'occupational' ? 'sign.keepTrained' : 'sign.keep', { distance: rounded(keepM) });
}

export function signDistance(sign: Sign, units: UnitSystem): string {
  return textOf(signCommand(sign, units));
}
