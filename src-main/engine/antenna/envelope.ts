import type { Lane, Tables } from '../simd/kernel';
import { Slot } from '../simd/layout';
import { integralsOf } from './pattern-tables';

// One lane in place of an antenna's several bands, for rough outlines. The field only grows with each table and with
// most figures, so the worst of each, fed with all the power, is nowhere under the bands' sum.

/** A horizontal table may stand a little above 1, where more all round means less in the beam. */
const MARGIN = 1.02;

const envelopeTables = new WeakMap<Tables, { of: Tables[]; tables: Tables }[]>();

function highestOf(all: readonly Float32Array[]): Float32Array {
  return all[0]!.map((_, i) => all.reduce((most, values) => Math.max(most, values[i]!), -Infinity));
}

function tablesOver(all: Tables[]): Tables {
  const known = envelopeTables.get(all[0]!) ?? envelopeTables.set(all[0]!, []).get(all[0]!)!;
  const found = known.find(({ of }) => of.length === all.length && of.every((each, i) => each === all[i]));
  if (found) return found.tables;
  const [up, around, cone] = (['up', 'around', 'cone'] as const).map((name) =>
    highestOf(all.map((tables) => tables[name])),
  );
  const tables = { up: up!, integrals: integralsOf(up!), around: around!, cone: cone! };
  known.push({ of: all, tables });
  return tables;
}

/** Whether a lane may be folded with the others of its antenna. A small antenna's reactive field is not so simple. */
export function hasEnvelope({ figures }: Lane): boolean {
  return figures[Slot.SmallCore] === 0;
}

export function envelopeOf(lanes: readonly Lane[]): Lane {
  if (lanes.length === 1) return lanes[0]!;
  const each = (slot: Slot): number[] => lanes.map(({ figures }) => figures[slot]!);
  const weight = lanes.reduce((total, lane) => total + lane.weight, 0);
  const mean = (slot: Slot): number =>
    each(slot).reduce((total, value, i) => total + value * lanes[i]!.weight, 0) / weight;
  const figures = highestOf(lanes.map((lane) => lane.figures));
  figures[Slot.Intensity] = mean(Slot.Intensity);
  for (const slot of [Slot.ElementStack, Slot.PerElementRange, Slot.LeastHalfLength, Slot.LobesRange])
    figures[slot] = Math.min(...each(slot));
  figures[Slot.PhaseCentreSpread] = figures[Slot.PhaseCentre]! - Math.min(...each(Slot.PhaseCentre));
  return {
    figures,
    tables: tablesOver(lanes.map(({ tables }) => tables)),
    pose: lanes[0]!.pose,
    weight: weight * MARGIN,
    clearanceM: lanes[0]!.clearanceM,
  };
}
