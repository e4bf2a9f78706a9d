import { AROUND_AT, AROUND_COUNT, ROWS, UP_AT, UP_COUNT, UP_NODES } from '../layout';
import { add, all, between, fixed, ONE, most, sub, mul, positive } from './vector';

// Each lane has its own tables, so values are fetched lane by lane and then turned into vectors.

/** A look into the tables by elevation leaves its two answers here: in the beam, and all round. */
export let beamAnswer = f32x4.splat(0);
export let roundAnswer = f32x4.splat(0);

const LOW_BITS = memory.data<f32>([8388608]);
const EXPONENT = memory.data<i32>([0x7f800000]);
const BIAS = memory.data<i32>([127]);
const UP_ROW = memory.data<f32>([<f32>UP_COUNT]);
const AROUND_ROW = memory.data<f32>([<f32>AROUND_COUNT]);
/** The most by which rounding moves a place. Far along an antenna's axis a whole window is narrower than that. */
const NODE_ROUNDING = memory.data<f32>([<f32>UP_NODES * 1.2e-7]);
const ROUNDED_UP = memory.data<f32>([1.000001]);

function addressOf(table: v128, node: v128, shift: i32): v128 {
  // Adding 2²³ to a whole number leaves it in the low bits, which is quicker than converting it.
  return i32x4.add(table, i32x4.shl(i32x4.sub(add(node, fixed(LOW_BITS)), fixed(LOW_BITS)), shift));
}

function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 1, 4, 5);
}

function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 3, 6, 7);
}

/** A table of pairs, on the straight line between two nodes. */
function pairAt(table: v128, place: v128): void {
  const node = f32x4.floor(place);
  const at = addressOf(table, node, 3);
  const a = v128.load(i32x4.extract_lane(at, 0));
  const b = v128.load(i32x4.extract_lane(at, 1));
  const c = v128.load(i32x4.extract_lane(at, 2));
  const d = v128.load(i32x4.extract_lane(at, 3));
  const share = sub(place, node);
  beamAnswer = between(lowHalves(firsts(a, b), firsts(c, d)), lowHalves(seconds(a, b), seconds(c, d)), share);
  roundAnswer = between(highHalves(firsts(a, b), firsts(c, d)), highHalves(seconds(a, b), seconds(c, d)), share);
}

/** Two floats from each lane's address. */
function twoAt(at: v128): void {
  const ab = firsts(v128.load64_zero(i32x4.extract_lane(at, 0)), v128.load64_zero(i32x4.extract_lane(at, 1)));
  const cd = firsts(v128.load64_zero(i32x4.extract_lane(at, 2)), v128.load64_zero(i32x4.extract_lane(at, 3)));
  beamAnswer = lowHalves(ab, cd);
  roundAnswer = highHalves(ab, cd);
}

/** A table of single values, on the straight line between two nodes. */
export function valueAt(table: v128, place: v128): v128 {
  const node = f32x4.floor(place);
  twoAt(addressOf(table, node, 2));
  return between(beamAnswer, roundAnswer, sub(place, node));
}

/** The largest power of two in a count of nodes, and which row holds runs of that length, are in the count's exponent. */
function runOf(count: v128): v128 {
  return v128.and(count, fixed(EXPONENT));
}

function rowOf(count: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.sub(i32x4.shr_u(count, 23), fixed(BIAS)));
}

/** The maxima by elevation between two places, counted in nodes. */
export function highestUp(table: v128, from: v128, to: v128): void {
  pairAt(table, from);
  let beam = beamAnswer;
  let round = roundAnswer;
  pairAt(table, to);
  beam = most(beam, beamAnswer);
  round = most(round, roundAnswer);
  const low = f32x4.floor(from);
  const inner = sub(f32x4.floor(to), low);
  const hasInner = f32x4.gt(inner, all(0));
  if (v128.any_true(hasInner)) {
    const count = most(inner, fixed(ONE));
    const first = add(mul(rowOf(count), fixed(UP_ROW)), add(low, fixed(ONE)));
    twoAt(addressOf(table, first, 3));
    beam = most(beam, v128.and(beamAnswer, hasInner));
    round = most(round, v128.and(roundAnswer, hasInner));
    twoAt(addressOf(table, add(first, sub(count, runOf(count))), 3));
    beam = most(beam, v128.and(beamAnswer, hasInner));
    round = most(round, v128.and(roundAnswer, hasInner));
  }
  beamAnswer = beam;
  roundAnswer = round;
}

/** The integrals by elevation between two places, over radians, with what rounding may have taken off them. */
export function integralUp(table: v128, from: v128, to: v128): void {
  pairAt(table, positive(sub(from, fixed(NODE_ROUNDING))));
  const beam = beamAnswer;
  const round = roundAnswer;
  pairAt(table, add(to, fixed(NODE_ROUNDING)));
  beamAnswer = sub(mul(beamAnswer, fixed(ROUNDED_UP)), beam);
  roundAnswer = sub(mul(roundAnswer, fixed(ROUNDED_UP)), round);
}

export function highestAround(table: v128, from: v128, to: v128): v128 {
  const ends = most(valueAt(table, from), valueAt(table, to));
  const low = f32x4.floor(from);
  const inner = sub(f32x4.floor(to), low);
  const hasInner = f32x4.gt(inner, all(0));
  if (!v128.any_true(hasInner)) return ends;
  const count = most(inner, fixed(ONE));
  const first = add(mul(rowOf(count), fixed(AROUND_ROW)), add(low, fixed(ONE)));
  twoAt(addressOf(table, first, 2));
  const early = beamAnswer;
  twoAt(addressOf(table, add(first, sub(count, runOf(count))), 2));
  return most(ends, v128.and(most(early, beamAnswer), hasInner));
}

function fillRows(table: usize, count: i32, width: i32): void {
  const rowBytes = 4 * count * width;
  for (let row = 1; row < ROWS; row++) {
    const above = table + (row - 1) * rowBytes;
    const step = (4 * width) << (row - 1);
    for (let at = 0; at < rowBytes; at += 4)
      store<f32>(
        above + rowBytes + at,
        max(load<f32>(above + at), at + step < rowBytes ? load<f32>(above + at + step) : 0),
      );
  }
}

/** Makes the rows of maxima from the first row of each table. */
export function complete(tables: usize): void {
  fillRows(tables + 4 * UP_AT, UP_COUNT, 2);
  fillRows(tables + 4 * AROUND_AT, AROUND_COUNT, 1);
}
