import { cached, Recent } from '../../model/app/cache';
import { sum } from '../../model/geometry/geometry';
import type { Lane, Tables } from '../simd/kernel';
import { Slot, UP_COUNT } from '../simd/layout';

// One lane in place of an antenna's several bands, which is nowhere under their sum and in the beam a few per cent over
// it. The field only grows with each table and with most figures. Tables by elevation are summed by each band's share,
// and of the rest the worst is taken.

/** Shares are rounded up to this, so that the same tables serve for nearly the same powers. */
const SHARE_STEP = 1 / 512;
/** More than the rounding of a number in 32 bits. */
const ROUNDED_UP = 1 + 2 ** -22;
/** Of the envelopes that start with the same band. */
const MOST_KEPT = 8;

interface Band {
  tables: Tables;
  /** Its shares of the peak intensity, and of that over the aperture's length. */
  ofPeak: number;
  ofIntegral: number;
}

function highestOf(all: readonly Float32Array[]): Float32Array {
  const highest = all[0]!.slice();
  for (const values of all) for (let i = 0; i < highest.length; i++) highest[i] = Math.max(highest[i]!, values[i]!);
  return highest;
}

/** Of a table of pairs by elevation. What is radiated all round is in the beam as well. */
function partOf(pairs: Float32Array, part: number): Float32Array {
  const gains = new Float32Array(UP_COUNT);
  for (let i = 0; i < UP_COUNT; i++) gains[i] = Math.max(pairs[2 * i + part]!, pairs[2 * i + 1]!);
  return gains;
}

/** The least table over one that rises all the way to a node, and falls from there. */
function withOnePeak(gains: Float32Array, peak: number): Float32Array {
  const raised = gains.slice();
  for (let i = 1; i <= peak; i++) raised[i] = Math.max(raised[i]!, raised[i - 1]!);
  for (let i = raised.length - 2; i >= peak; i--) raised[i] = Math.max(raised[i]!, raised[i + 1]!);
  return raised;
}

/**
 * A table whose highest in any range of elevations is no less than the sum of each band's highest there. A plain sum is
 * not that, unless all the bands rise to the same node. Their highest at each node is, so the lower of the two is taken.
 */
function peaksOver(bands: readonly Band[], part: number): Float32Array {
  const each = bands.map(({ tables }) => partOf(tables.up, part));
  const whole = sum(bands.map(({ ofPeak }) => ofPeak));
  const highest = highestOf(each);
  let peak = 0;
  for (let i = 0; i < UP_COUNT; i++) if ((highest[i]! *= whole) > highest[peak]!) peak = i;
  const summed = new Float32Array(UP_COUNT);
  let excess = 0;
  for (const [n, { ofPeak }] of bands.entries()) {
    const gains = withOnePeak(each[n]!, peak);
    for (let i = 0; i < UP_COUNT; i++) summed[i]! += ofPeak * gains[i]!;
  }
  for (let i = 0; i < UP_COUNT; i++) excess += summed[i]! - highest[i]!;
  return excess < 0 ? summed : highest;
}

/** It starts above 0, so that the kernel's allowance for rounding covers the bands' own too. */
function integralsOver(bands: readonly Band[]): Float32Array {
  const integrals = new Float32Array(2 * UP_COUNT).fill(sum(bands.map(({ tables }) => tables.integrals.at(-2)!)));
  for (let at = 2; at < integrals.length; at++) {
    let rise = 0;
    for (const { tables, ofIntegral } of bands) {
      const own = tables.integrals;
      rise += ofIntegral * Math.max(own[at]! - own[at - 2]!, own[at | 1]! - own[(at | 1) - 2]!);
    }
    integrals[at] = (integrals[at - 2]! + rise) * ROUNDED_UP;
  }
  return integrals;
}

function tablesOver(bands: readonly Band[]): Tables {
  const up = new Float32Array(2 * UP_COUNT);
  for (const part of [0, 1]) {
    const peaks = peaksOver(bands, part);
    for (let i = 0; i < UP_COUNT; i++) up[2 * i + part] = peaks[i]!;
  }
  return {
    up,
    integrals: integralsOver(bands),
    around: highestOf(bands.map(({ tables }) => tables.around)),
    cone: bands[0]!.tables.cone,
  };
}

const made = new WeakMap<Tables, Recent<string, Tables>>();
const numbers = new WeakMap<Tables, number>();
let numbered = 0;

function keptTablesOver(bands: readonly Band[]): Tables {
  const key = bands.map(({ tables, ofPeak, ofIntegral }) => [
    cached(numbers, tables, () => numbered++),
    ofPeak,
    ofIntegral,
  ]);
  const known = cached(made, bands[0]!.tables, () => new Recent(MOST_KEPT));
  return cached(known, key.join(), () => tablesOver(bands));
}

/** Whether a lane may be folded with the others of its antenna. A reactive field and a Yagi's cone do not add so. */
export function hasEnvelope({ figures, weight }: Lane): boolean {
  return figures[Slot.SmallCore] === 0 && figures[Slot.HasCone] === 0 && weight > 0;
}

export function envelopeOf(lanes: readonly Lane[]): Lane {
  if (lanes.length === 1) return lanes[0]!;
  const each = (slot: Slot): number[] => lanes.map(({ figures }) => figures[slot]!);
  const figures = highestOf(lanes.map((lane) => lane.figures));
  const weight = sum(lanes.map((lane) => lane.weight));
  const intensities = each(Slot.Intensity).map((intensity, i) => (intensity * lanes[i]!.weight) / weight);
  const intensity = sum(intensities);
  const shareOf = (part: number): number => SHARE_STEP * Math.ceil(part / intensity / SHARE_STEP);
  const bands = lanes.map(({ tables, figures: own }, i) => ({
    tables,
    ofPeak: shareOf(intensities[i]!),
    ofIntegral: shareOf((intensities[i]! * own[Slot.PerAperture]!) / figures[Slot.PerAperture]!),
  }));
  figures[Slot.Intensity] = intensity;
  figures[Slot.MostIntegral] = sum(each(Slot.MostIntegral).map((most, i) => most * bands[i]!.ofIntegral));
  for (const slot of [Slot.ElementStack, Slot.PerElementRange, Slot.LeastHalfLength, Slot.LobesRange])
    figures[slot] = Math.min(...each(slot));
  figures[Slot.PhaseCentreSpread] = figures[Slot.PhaseCentre]! - Math.min(...each(Slot.PhaseCentre));
  return {
    figures,
    tables: keptTablesOver(bands),
    pose: lanes[0]!.pose,
    // A horizontal table may stand a little above 1, where more all round means less in the beam.
    weight: weight * Math.max(1, figures[Slot.AcrossPeak]!) * ROUNDED_UP ** 8,
    clearanceM: lanes[0]!.clearanceM,
  };
}
