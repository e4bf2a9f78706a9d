import { cached } from '../../model/app/cache';
import { leastLoss, lossAt, mainLobe, normalised, peakAzimuthDeg } from '../../model/equipment/cuts';
import type { AntennaType } from '../../model/equipment/equipment';
import { type Cut, type Pattern, warningsOf } from '../../model/equipment/pattern';
import { RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { message, textOf, type Message } from '../../model/messages/message';
import { round } from '../../model/quantities/numbers';
import { fromDb, toDb } from '../../model/quantities/units';

export type Cuts = Pick<Pattern, 'horizontal' | 'vertical'>;

/** The product of two cuts overstates a real antenna's gain by up to this much, through losses and unseen lobes. */
export const USUAL_EXCESS_DB = 3;
/** A gain this far above what the cuts can give is worth a second look, though it only makes zones larger. */
const NOTABLE_SHORTFALL_DB = 2.5;
const STEEPEST_BEAM_DEG = 60;

const STEP_DEG = 0.25;

/** The integral of a horizontal cut's relative gain, in degrees. */
function areaAround(horizontal: Cut): number {
  let area = 0;
  for (let angle = 0; angle < 360; angle += STEP_DEG) area += fromDb(-lossAt(horizontal, angle)) * STEP_DEG;
  return area * fromDb(leastLoss(horizontal));
}

/** The same of a vertical cut's stronger half, by solid angle. */
function areaAcross(vertical: Cut): number {
  const upright = normalised(vertical);
  let area = 0;
  // Peak gain all the way from the zenith stands for what a SPLAT file leaves unsaid, and carries no real power.
  const unsaid = upright.every(([angle, loss]) => angle < 270 || angle > 349 || loss === 0) && lossAt(upright, 45) > 0;
  for (let angle = STEP_DEG / 2 + (unsaid ? -10 : -90); angle < 90; angle += STEP_DEG) {
    const loss = Math.min(lossAt(upright, angle), lossAt(upright, 180 - angle));
    area += fromDb(-loss) * Math.cos(angle * RADIANS_PER_DEGREE) * STEP_DEG;
  }
  return area;
}

const areas = { around: new WeakMap<Cut, number>(), across: new WeakMap<Cut, number>() };

/** The directivity that the product of the two cuts implies. A plausibility check only. */
export function impliedDirectivityDbi({ horizontal, vertical }: Cuts): number {
  const around = cached(areas.around, horizontal, () => areaAround(horizontal));
  const across = cached(areas.across, vertical, () => areaAcross(vertical));
  return toDb((4 * Math.PI) / (around * across * RADIANS_PER_DEGREE ** 2));
}

/** True if the vertical cut has its beam near the zenith or the nadir, or behind while the horizontal cut has it ahead. */
export function looksRotated({ horizontal, vertical }: Cuts): boolean {
  const strongest = (keep: (offDeg: number) => boolean): number =>
    leastLoss(vertical.filter(([angle]) => keep(Math.min(angle, 360 - angle))));
  const [peak, ahead] = [leastLoss(vertical), strongest((off) => off <= STEEPEST_BEAM_DEG)];
  if (
    Math.min(
      ahead,
      strongest((off) => off >= 180 - STEEPEST_BEAM_DEG),
    ) -
      peak >
    3
  )
    return true;
  // A broad beam at the zenith or the nadir still reaches within 60° of the horizon.
  const offDeg = Math.abs(mainLobe(vertical).peakDeg);
  if (Math.abs(offDeg - 90) < 90 - STEEPEST_BEAM_DEG && Math.min(lossAt(vertical, 0), lossAt(vertical, 180)) - peak > 3)
    return true;
  return ahead - peak > 6 && Math.abs(mainLobe(horizontal).peakDeg) < 90;
}

export interface Fault {
  /** The cuts imply more gain than is stated, or less, by `db`. */
  kind: 'rotated' | 'excess' | 'shortfall';
  db: number;
  said: Message;
}

/** What is doubtful in a pattern, and what the engine does about it. */
export function faultOf(pattern: Pattern, gainDbi: number | undefined): Fault | undefined {
  if (looksRotated(pattern)) {
    const where = Math.round(mainLobe(pattern.vertical).peakDeg);
    return { kind: 'rotated', db: 0, said: message('rotated', { deg: where }) };
  }
  if (gainDbi === undefined) return undefined;
  const implied = impliedDirectivityDbi(pattern);
  const db = Math.abs(implied - gainDbi);
  const values = { impliedDbi: round(implied, 1), gainDbi: round(gainDbi, 2) };
  if (implied - gainDbi > USUAL_EXCESS_DB) return { kind: 'excess', db, said: message('gainBelowCuts', values) };
  return gainDbi - implied > NOTABLE_SHORTFALL_DB
    ? { kind: 'shortfall', db, said: message('gainAboveCuts', values) }
    : undefined;
}

export interface PatternSummary {
  gainDbi: number | null;
  frequencyMhz: number | null;
  horizontalBeamwidthDeg: number;
  verticalBeamwidthDeg: number;
  downtiltDeg: number;
  peakAzimuthDeg: number;
  warnings: string[];
  warningCodes: string[];
}

const summaries = new WeakMap<Pattern, PatternSummary>();

/** What a datasheet would say of a pattern. */
export function summarise(pattern: Pattern): PatternSummary {
  return cached(summaries, pattern, () => summaryOf(pattern));
}

function summaryOf(pattern: Pattern): PatternSummary {
  const { horizontal, vertical, gainDbi = null, frequencyMhz = null } = pattern;
  const [beam, fault] = [mainLobe(vertical, 90), faultOf(pattern, pattern.gainDbi)];
  return {
    gainDbi,
    frequencyMhz,
    horizontalBeamwidthDeg: mainLobe(horizontal).widthDeg,
    verticalBeamwidthDeg: beam.widthDeg,
    downtiltDeg: beam.peakDeg,
    peakAzimuthDeg: peakAzimuthDeg(horizontal),
    warnings: [...pattern.warnings, ...(fault ? [textOf(fault.said)] : [])],
    warningCodes: [...warningsOf(pattern).map(({ code }) => code), ...(fault ? [fault.said.code] : [])],
  };
}

/** The likeliest type for a pattern, as a start for a catalogue entry. */
export function guessType(pattern: Pattern): AntennaType {
  const { horizontalBeamwidthDeg: across, verticalBeamwidthDeg: up } = summarise(pattern);
  if (across > 270) return 'omni';
  if (across > 1.5 * up || up > 2 * across) return 'panel';
  return across < 15 ? 'dish' : 'yagi';
}
