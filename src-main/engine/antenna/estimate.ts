import { cutFrom } from '../../model/equipment/cuts';
import type { AntennaSpec } from '../../model/equipment/equipment';
import { clamp } from '../../model/geometry/geometry';
import { type Band, fromDb } from '../../model/quantities/units';
import { allRound, type Beam, lobeLossDb } from './beam';
import { horizontalLossDb, omniLossDb, verticalLossDb } from './f1336';
import { APERTURE_DEG, SPHERE_DEG2 } from './size';
import { baysLossDb, type Element, gratingLossDb, isBroadcast, sideLobeLossDb, type Tilts } from './stacks';

// What stands in for a pattern file. Every figure that the datasheet leaves out errs toward the larger zone.

/** A stated beamwidth is nominal, and varies across a band by about this much. */
const STATED_MARGIN = { stack: 1.1, yagi: 1.2 };
/** The area under an evenly fed stack's cut, side lobes included. Wide spacing adds the grating lobes. */
const AREA_PER_WIDTH = { broadcast: 1.5, other: 1.13 };
const WIDEST_STACK_DEG = 45;
const TILT_MARGIN_DEG = 0.5;
/** Electrical downtilt that is assumed possible when none is stated. */
const UNKNOWN_TILT: Record<'bays' | 'omni' | 'panel', Tilts> = { bays: [-0.5, 3], omni: [-1, 8], panel: [-2, 14] };
/** The horizontal beams of panels, and the narrowest of an omni beside a mast. */
const ACROSS_DEG = { narrowest: 45, widest: 150, omni: 240 };
/** The highest side lobe of a short Yagi, and the highest back lobe of a panel, below the peak. */
const SIDE_LOBE_DB = 6;
const BACK_LOBE_DB = 10;
/** A Yagi's ratio is stated for straight behind, and its other rear lobes are higher. */
const YAGI_REAR = { fromDeg: 130, higherDb: 6, mostDb: 12 };

function tiltsOf({ electricalTiltDeg: tilt, electricalTiltMaxDeg: most }: AntennaSpec, unknown: Tilts): Tilts {
  const about = (deg: number): number[] => [deg - TILT_MARGIN_DEG, deg + TILT_MARGIN_DEG];
  const ends = [...(tilt === undefined ? unknown : about(tilt)), ...(most === undefined ? [] : about(most))];
  return [Math.min(...ends), Math.max(...ends)];
}

/** From a horizontal cut, and a vertical one that is the same ahead and behind. */
function beamFrom(acrossDb: (deg: number) => number, downDb: (deg: number) => number, widthDeg: number): Beam {
  return {
    horizontal: cutFrom(acrossDb),
    vertical: cutFrom((angle) =>
      Math.abs(angle) <= 90 ? downDb(angle) : downDb(Math.sign(angle) * 180 - angle) + acrossDb(180),
    ),
    verticalBeamwidthDeg: Math.min(180, widthDeg),
  };
}

/** For the same gain, a narrow beam one way leaves a wide one the other way. Each is assumed at its own worst. */
function beamwidthsOf(spec: AntennaSpec, gain: number): [acrossDeg: number, upDeg: number] {
  const { horizontalBeamwidthDeg: across, verticalBeamwidthDeg: up } = spec;
  const product = SPHERE_DEG2 / gain;
  const narrowest =
    spec.type === 'panel' ? (across ?? Math.min(ACROSS_DEG.narrowest, Math.sqrt(product))) : ACROSS_DEG.omni;
  return [
    STATED_MARGIN.stack * (across ?? clamp(product / (up ?? Infinity), ACROSS_DEG.widest, 360)),
    STATED_MARGIN.stack * (up ?? product / narrowest),
  ];
}

/** What a stack is made of. Unless it is said to be vertical, a dipole or a broadcast bay may lie flat. */
export function elementOf({ type, polarisation }: AntennaSpec, band: Band): Element {
  if (polarisation === 'vertical') return 'upright';
  const isLevel = polarisation ? polarisation !== 'slant' : type === 'dipole' || isBroadcast(band);
  if (type === 'panel') return isLevel ? 'screened' : 'slant';
  return isLevel || polarisation ? 'flat' : 'upright';
}

function stackBeam(spec: AntennaSpec, band: Band, gain: number): Beam {
  const isPanel = spec.type === 'panel';
  const [acrossDeg, upDeg] = beamwidthsOf(spec, gain);
  const tilts = tiltsOf(spec, UNKNOWN_TILT[isPanel ? 'panel' : 'omni']);
  const element = elementOf(spec, band);
  // A narrow beam takes several columns, which have side lobes as rows do.
  const acrossDb = (angle: number): number =>
    Math.min(horizontalLossDb(angle, acrossDeg), Math.abs(angle) < 90 ? sideLobeLossDb(angle, acrossDeg) : Infinity);
  const beam = beamFrom(
    (angle) => (isPanel ? Math.min(acrossDb(angle), spec.frontToBackDb ?? BACK_LOBE_DB) : 0),
    (downDeg) =>
      Math.min(
        (isPanel ? verticalLossDb : omniLossDb)(downDeg - clamp(downDeg, ...tilts), upDeg),
        gratingLossDb(downDeg, tilts, upDeg, band, element),
      ),
    upDeg,
  );
  return element === 'flat'
    ? beam
    : { ...beam, isPeakEnvelope: true, mostAreaDeg: AREA_PER_WIDTH[isBroadcast(band) ? 'broadcast' : 'other'] * upDeg };
}

function baysBeam(spec: AntennaSpec, bays: number, spacing: number): Beam {
  const tilts = tiltsOf(spec, UNKNOWN_TILT.bays);
  return beamFrom(
    () => 0,
    (downDeg) => baysLossDb(downDeg, tilts, bays, spacing),
    APERTURE_DEG / (bays * spacing),
  );
}

function yagiBeam(
  { horizontalBeamwidthDeg, verticalBeamwidthDeg, frontToBackDb = 0 }: AntennaSpec,
  gain: number,
): Beam {
  // Across its elements a Yagi's beam is wider than along them, and which way they lie is not known.
  const width = (stated: number | undefined): number =>
    stated ? stated * STATED_MARGIN.yagi : 1.6 * Math.sqrt(SPHERE_DEG2 / gain);
  const rearDb = clamp(frontToBackDb - YAGI_REAR.higherDb, SIDE_LOBE_DB, YAGI_REAR.mostDb);
  const cut = (stated: number | undefined): Beam['vertical'] =>
    cutFrom((angle) =>
      Math.min(lobeLossDb(angle, width(stated)), Math.abs(angle) < YAGI_REAR.fromDeg ? SIDE_LOBE_DB : rearDb),
    );
  return {
    horizontal: cut(horizontalBeamwidthDeg),
    vertical: cut(verticalBeamwidthDeg),
    verticalBeamwidthDeg: Math.min(180, width(verticalBeamwidthDeg)),
  };
}

/**
 * A pattern that the real one should stay inside. Dipoles get none until their bays or beamwidth are given: they may lie flat, or
 * be stacked a wavelength apart, and then they radiate straight down as strongly as ahead.
 */
export function estimatedBeam(spec: AntennaSpec, band: Band, gainDbi: number): Beam {
  const { type, bays, baySpacingWavelengths: spacing } = spec;
  if (type === 'yagi') return yagiBeam(spec, fromDb(gainDbi));
  if (type === 'panel') return stackBeam(spec, band, fromDb(gainDbi));
  if (type !== 'dish' && bays && bays > 1 && spacing) return baysBeam(spec, bays, spacing);
  const isStack = (spec.verticalBeamwidthDeg ?? Infinity) < WIDEST_STACK_DEG || (type === 'omni' && !isBroadcast(band));
  return isStack && type !== 'dish' ? stackBeam(spec, band, fromDb(gainDbi)) : allRound();
}
