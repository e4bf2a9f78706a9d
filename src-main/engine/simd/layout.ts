// What the engine and its WebAssembly agree on. Both compilers read this file.

/** Table nodes to a quadrant: about 0.11° apart near the horizon, and twice that near the boresight's azimuth. */
export const UP_NODES = 512;
export const AROUND_NODES = 256;

/** Nodes in a row of each table: one more than its range needs, so that its last angle is looked up like any other. */
export const UP_COUNT = 2 * UP_NODES + 2;
export const AROUND_COUNT = 6 * AROUND_NODES + 2;
export const CONE_COUNT = 2 * AROUND_NODES + 2;
/** Row k of a table holds the maximum of 2ᵏ nodes from each node on, so that any range takes two looks. */
export const ROWS = 11;

/** Where an antenna's tables start, in floats. Those by elevation hold pairs: in the beam, and all round. */
export const UP_AT = 0;
export const INTEGRALS_AT = 2 * ROWS * UP_COUNT;
export const AROUND_AT = INTEGRALS_AT + 2 * UP_COUNT;
export const CONE_AT = AROUND_AT + ROWS * AROUND_COUNT;
export const TABLE_FLOATS = CONE_AT + CONE_COUNT;

/** The bytes of memory up to this are for `assembly/memo.ts`. */
export const MEMO_END = 16 * 1024 * 1024;

/** The figures of one transmitter. Four transmitters make a quad, which holds each figure four times over. */
export enum Slot {
  // A position is a sum of two floats, as one alone is millimetres out at the edge of a site.
  East,
  EastRest,
  North,
  NorthRest,
  Up,
  UpRest,
  SinAzimuth,
  CosAzimuth,
  SinTilt,
  CosTilt,
  Weight,
  Clearance,
  // The addresses of its tables, as integers.
  UpTable,
  IntegralTable,
  AroundTable,
  ConeTable,
  Intensity,
  PhaseCentre,
  /** 0, but for a lane that stands for several: how much further than that their phase centres may be. */
  PhaseCentreSpread,
  PerAperture,
  MostIntegral,
  NearMargin,
  /** The same on the pattern's highest gain, which an envelope does not need. */
  PatternMargin,
  /** Far away, this makes the peaks of an integral that holds the side lobes' mean; 0 for any other. */
  FarMargin,
  MostRelative,
  FresnelRange,
  /** 2L²/λ, beyond which single side lobes have formed. */
  LobesRange,
  LeastFarField,
  AcrossPeak,
  Smear,
  HasCone,
  HalfWidth,
  HalfDepth,
  HalfLength,
  /** The same, but for a lane that stands for several. */
  LeastHalfLength,
  ElementIntensity,
  ElementStack,
  PerElementRange,
  ReactiveSquared,
  /** Both are 0 for an antenna that is not small. */
  SmallCore,
  SmallIntensity,
  /** An integer that no quad with other figures has had, whatever its weights; 0 if its results are not to be kept. */
  Identity,
  // The rest are handed from one stage of a computation to the next. First the address of the next quad to compute.
  Next,
  // The cell, in the antenna's own frame.
  X,
  Y,
  Z,
  Radius,
  Half,
  Near,
  PerRangeSquared,
  Margin,
  IntegralMargin,
  Swing,
  Element,
  Across,
  WindowFrom,
  WindowTo,
  Part,
  Count,
}
