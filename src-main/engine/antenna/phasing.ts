import { cutFrom, envelopeOf, lossAt, mainLobe, signedDeg } from '../../model/equipment/cuts';
import type { AntennaSpec } from '../../model/equipment/equipment';
import type { Cut } from '../../model/equipment/pattern';
import { clamp, RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { type Band, toDb } from '../../model/quantities/units';
import { type Beam, cosine, sine, worstOf } from './beam';
import { type Element, gratingLossDb, type Tilts } from './stacks';

// Beams that are moved by phasing: electrical tilt, and steering.

/** A file whose beam is within this of a tilt is that tilt's file. */
const SAME_TILT_DEG = 0.5;
/** A beam wider than this has no tilt to speak of. */
const WIDEST_TILTED_DEG = 60;
/** Steeper than this, much of a pattern comes from the housing and the mast, and stays where it is. */
const STAYS_FROM_DEG = 45;
/** The range of a steered panel that does not state all of its own. */
export const USUAL_STEERING = { steerSideDeg: 60, steerUpDeg: 15, steerDownDeg: 30 };
/** In wavelengths: the widest spacing of a steered panel's columns, and of the groups of elements that are fed as one. */
const WIDEST = { columns: 0.7, groups: 2.2 };
/** A beam that is steered along the panel's face still bends round its edge, with this loss. */
const EDGE_DB = 10;
const BEHIND_EDGE_DB_PER_DEG = 1 / 3;

/** Of an angle in a cut: how far it is from the boresight's line, whether ahead or behind. */
function folded(angleDeg: number): number {
  return Math.abs(angleDeg) <= 90 ? angleDeg : Math.sign(angleDeg) * 180 - angleDeg;
}

/** In each direction, the least loss of a cut whose lobes are moved by any step in sine between the two. */
function swept(cut: Cut, from: number, to: number): (angleDeg: number) => number {
  const samples = cut.map(([angle, loss]) => ({ at: sine(angle), isAhead: Math.abs(signedDeg(angle)) <= 90, loss }));
  return (angleDeg) => {
    const isAhead = Math.abs(angleDeg) <= 90;
    const [low, high] = [to, from].map((step) => clamp(sine(angleDeg) - step, -1, 1)) as [number, number];
    const ends = [low, high]
      .map((at) => Math.asin(at) / RADIANS_PER_DEGREE)
      .map((deg) => lossAt(cut, isAhead ? deg : 180 - deg));
    return samples.reduce(
      (least, sample) =>
        sample.isAhead === isAhead && sample.at >= low && sample.at <= high ? Math.min(least, sample.loss) : least,
      Math.min(...ends),
    );
  };
}

export function tiltOf({ vertical }: Beam): number {
  return mainLobe(vertical, 60).peakDeg;
}

function shifted(beam: Beam, tilts: Tilts, band: Band, element: Element): Beam {
  const { vertical, horizontal, verticalBeamwidthDeg } = beam;
  const own = tiltOf(beam);
  if (tilts.every((deg) => Math.abs(deg - own) <= SAME_TILT_DEG)) return beam;
  // A file has its samples at whole degrees, so its beam is only known to within half of one.
  const moved = swept(vertical, sine(tilts[0] - SAME_TILT_DEG) - sine(own), sine(tilts[1] + SAME_TILT_DEG) - sine(own));
  const lossDb = (angle: number): number =>
    Math.min(
      moved(angle),
      Math.abs(folded(angle)) >= STAYS_FROM_DEG ? lossAt(vertical, angle) : Infinity,
      gratingLossDb(folded(angle), tilts, verticalBeamwidthDeg, band, element) +
        (Math.abs(angle) <= 90 ? 0 : lossAt(horizontal, 180)),
    );
  return { ...beam, vertical: cutFrom(lossDb) };
}

/**
 * The worst of one frequency's files over a range of tilts. Each part of the range goes to the file that is nearest to
 * it, which is moved there. With the tilts of the files that had to be.
 */
export function tilted(
  files: readonly Beam[],
  [fromDeg, toDeg]: Tilts,
  band: Band,
  element: Element,
): { beam: Beam; movedDeg: number[] } {
  if (files.some((beam) => beam.verticalBeamwidthDeg > WIDEST_TILTED_DEG))
    return { beam: worstOf(files), movedDeg: [] };
  const tilts = [...new Set(files.map(tiltOf))].sort((a, b) => a - b);
  const parts = files.flatMap((file) => {
    const own = tiltOf(file);
    const [above = -Infinity, below = Infinity] = [-1, 1].map((way) => tilts[tilts.indexOf(own) + way]);
    const part: Tilts = [Math.max(fromDeg, (own + above) / 2), Math.min(toDeg, (own + below) / 2)];
    return part[0] <= part[1] ? { own, file, beam: shifted(file, part, band, element) } : [];
  });
  return {
    beam: worstOf(parts.map(({ beam }) => beam)),
    movedDeg: parts.flatMap(({ own, file, beam }) => (beam === file ? [] : own)),
  };
}

/** A flat array's gain falls with the area that it shows to a direction. */
function scanLossDb(offDeg: number): number {
  const off = Math.abs(offDeg);
  return off < 90 ? Math.min(EDGE_DB, -toDb(cosine(off))) : EDGE_DB + BEHIND_EDGE_DB_PER_DEG * (off - 90);
}

function steeredAcross(horizontal: Cut, sideDeg: number): Cut {
  const step = sine(sideDeg);
  const moved = swept(horizontal, -step, step);
  const lossDb = (angle: number): number => {
    const isGrating = Math.abs(sine(angle)) + step >= 1 / WIDEST.columns;
    const isAhead = Math.abs(angle) <= 90;
    const sourceDeg = Math.asin(Math.max(0, Math.abs(sine(angle)) - step)) / RADIANS_PER_DEGREE;
    const beamDb = moved(angle) + (isAhead ? scanLossDb(angle) - scanLossDb(sourceDeg) : 0);
    return Math.min(beamDb, isGrating ? scanLossDb(angle) : Infinity);
  };
  return envelopeOf([horizontal, cutFrom(lossDb)]);
}

/** Steering one way raises lobes the other way, as the elements of a group all keep one phase. */
function groupLobeDb(off: number, steered: number): number {
  const turns = Math.min(0.5, steered * Math.min(WIDEST.groups, 1 / (off + steered)));
  return -2 * toDb(Math.sin(Math.PI * turns) / (Math.PI * (1 - turns)) + 1e-9);
}

function steeredUpright(beam: Beam, upDeg: number, downDeg: number): Cut {
  const own = tiltOf(beam);
  const [up, down] = [sine(own) - sine(Math.max(-90, own - upDeg)), sine(Math.min(90, own + downDeg)) - sine(own)];
  const moved = swept(beam.vertical, -up, down);
  const lossDb = (angle: number): number => {
    const below = sine(angle) - sine(own);
    const lobeDb = groupLobeDb(Math.abs(below), below > 0 ? up : down) + scanLossDb(angle);
    return Math.min(moved(angle), lobeDb);
  };
  return envelopeOf([beam.vertical, cutFrom(lossDb)]);
}

export type Steering = typeof USUAL_STEERING;

export function steeringOf({
  steerSideDeg = USUAL_STEERING.steerSideDeg,
  steerUpDeg = USUAL_STEERING.steerUpDeg,
  steerDownDeg = USUAL_STEERING.steerDownDeg,
}: AntennaSpec): Steering {
  return { steerSideDeg, steerUpDeg, steerDownDeg };
}

/** In each direction, the highest gain of any beam that a steered panel can form. */
export function steered(beam: Beam, spec: AntennaSpec): Beam {
  const { steerSideDeg, steerUpDeg, steerDownDeg } = steeringOf(spec);
  return {
    ...beam,
    isPeakEnvelope: false,
    horizontal: steeredAcross(beam.horizontal, steerSideDeg),
    vertical: steeredUpright(beam, steerUpDeg, steerDownDeg),
  };
}
