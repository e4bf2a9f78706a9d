import { AROUND_NODES, Slot, UP_NODES } from '../layout';
import { entryOf, IDENTITY_AT, RECORD_BYTES, RECORDS_AT } from './memo';
import { beamAnswer, highestAround, highestUp, integralUp, roundAnswer, valueAt } from './tables';
import {
  add,
  all,
  between,
  div,
  fixed,
  ONE,
  least,
  most,
  mul,
  positive,
  root,
  size,
  squares,
  sub,
  where,
} from './vector';

export { complete } from './tables';

// The formulas of engine/field/formulas.ts for four transmitters at once, and for a cell in place of a point. Each step takes
// the end of its range that makes the result larger, and that is what makes it a bound.

/** Keeps a division by a distance of zero from giving NaN, and the density at an antenna's own centre finite. */
const TINY = memory.data<f32>([1e-12]);
const NEAREST_M = memory.data<f32>([0.001]);
const TWO = memory.data<f32>([2]);
const UP_SCALE = memory.data<f32>([<f32>UP_NODES]);
const AROUND_SCALE = memory.data<f32>([<f32>AROUND_NODES]);
/** More than the rounding of a position in 32 bits, as a share of its distance; a cell is grown by it. */
const ROUNDING: f32 = 1e-6;

function slot(quad: usize, which: Slot): v128 {
  return v128.load(quad + 16 * which);
}

function wordOf(quad: usize, which: Slot): usize {
  return load<usize>(quad + 16 * which);
}

function keep(quad: usize, which: Slot, values: v128): void {
  v128.store(quad + 16 * which, values);
}

/** The node of the lowest elevation at a height, and of the highest, anywhere from `near` to `far`. */
function lowestNode(height: v128, near: v128, far: v128): v128 {
  return nodeOf(height, where(f32x4.lt(height, all(0)), near, far));
}

function highestNode(height: v128, near: v128, far: v128): v128 {
  return nodeOf(height, where(f32x4.gt(height, all(0)), near, far));
}

function nodeOf(height: v128, level: v128): v128 {
  return mul(fixed(UP_SCALE), add(fixed(ONE), div(height, add(level, size(height)))));
}

/** As `fullSlant`, from −2 to 2. */
function slant(along: v128, across: v128): v128 {
  const near = div(across, add(add(size(along), size(across)), fixed(TINY)));
  return where(f32x4.ge(along, all(0)), near, sub(where(f32x4.ge(across, all(0)), fixed(TWO), all(-2)), near));
}

/** The horizontal cut, at its highest within an angle either side, which is known by its sine. */
function acrossOf(quad: usize, x: v128, y: v128, wanted: v128): v128 {
  const isNarrow = f32x4.lt(wanted, all(0.9999));
  if (!v128.any_true(isNarrow)) return slot(quad, Slot.AcrossPeak);
  const sine = v128.and(wanted, isNarrow);
  const cosine = root(sub(fixed(ONE), mul(sine, sine)));
  const from = add(slant(add(mul(y, cosine), mul(x, sine)), sub(mul(x, cosine), mul(y, sine))), fixed(TWO));
  const to = add(slant(sub(mul(y, cosine), mul(x, sine)), add(mul(x, cosine), mul(y, sine))), fixed(TWO));
  const onward = add(to, v128.and(all(4), f32x4.lt(to, sub(from, fixed(ONE)))));
  const nodes = fixed(AROUND_SCALE);
  const highest = highestAround(slot(quad, Slot.AroundTable), mul(from, nodes), mul(least(onward, all(6)), nodes));
  return where(isNarrow, highest, slot(quad, Slot.AcrossPeak));
}

/** A Yagi's side lobes, as a cone about its boom. The table only falls, so the nearest angle has the highest. */
function coneOf(quad: usize, x: v128, y: v128, z: v128, radius: v128, half: v128): v128 {
  const off = root(squares(x, z));
  const extent = root(squares(radius, half));
  const ahead = add(y, radius);
  const aside = where(f32x4.ge(ahead, all(0)), positive(sub(off, extent)), add(off, extent));
  return valueAt(slot(quad, Slot.ConeTable), mul(slant(ahead, aside), fixed(AROUND_SCALE)));
}

/** What single elements radiate before their fields cancel, and the reactive field of an antenna that is small. */
function elementOf(quad: usize, x: v128, y: v128, clearZ: v128, radius: v128, axisNear: v128): v128 {
  const clearance = slot(quad, Slot.Clearance);
  const boxX = positive(sub(size(x), slot(quad, Slot.HalfWidth)));
  const boxY = positive(sub(size(y), slot(quad, Slot.HalfDepth)));
  const level = positive(sub(root(squares(boxX, boxY)), radius));
  const gap = most(root(squares(level, positive(sub(clearZ, slot(quad, Slot.HalfLength))))), clearance);
  const gapSquared = mul(gap, gap);
  const cancelled = add(fixed(ONE), mul(gap, slot(quad, Slot.PerElementRange)));
  const spread = mul(add(gapSquared, mul(slot(quad, Slot.ElementStack), gap)), mul(cancelled, cancelled));
  const reactiveSquared = slot(quad, Slot.ReactiveSquared);
  const near = div(mul(slot(quad, Slot.ElementIntensity), add(gapSquared, reactiveSquared)), mul(spread, gapSquared));
  const core = slot(quad, Slot.SmallCore);
  if (!v128.any_true(core)) return near;
  const range = most(add(core, clearance), sub(root(squares(axisNear, clearZ)), core));
  const perSquared = div(fixed(ONE), mul(range, range));
  const reactive = mul(reactiveSquared, perSquared);
  return add(near, mul(mul(slot(quad, Slot.SmallIntensity), perSquared), mul(reactive, add(fixed(ONE), reactive))));
}

/** How far from the antenna's line the clearance reaches, at a height that is so far past its end. */
function clearanceAt(quad: usize, pastEnd: v128): v128 {
  const clearance = slot(quad, Slot.Clearance);
  const past = positive(pastEnd);
  return root(positive(sub(mul(clearance, clearance), mul(past, past))));
}

/** For an integral that holds the side lobes' mean: the margin close in, and far away what makes their peaks of it. */
function envelopeMargin(quad: usize, far: v128, farUp: v128): v128 {
  const farMargin = slot(quad, Slot.FarMargin);
  if (!v128.any_true(farMargin)) return farMargin;
  const range = slot(quad, Slot.LobesRange);
  const share = div(mul(range, range), add(mul(range, range), squares(far, farUp)));
  return v128.and(between(farMargin, slot(quad, Slot.NearMargin), share), f32x4.gt(farMargin, all(0)));
}

/** The distances from the antenna's line, the elevations under which that is seen, the margin and the elements' field. */
function measure(quad: usize): void {
  const x = slot(quad, Slot.X);
  const y = slot(quad, Slot.Y);
  const z = slot(quad, Slot.Z);
  const radius = slot(quad, Slot.Radius);
  const half = slot(quad, Slot.Half);
  const halfLength = slot(quad, Slot.HalfLength);
  const clearZ = positive(sub(size(z), half));
  const axis = add(root(squares(x, y)), fixed(TINY));
  const axisNear = add(positive(sub(axis, radius)), fixed(TINY));
  const line = root(squares(x, positive(sub(size(y), slot(quad, Slot.PhaseCentre)))));
  let closest = fixed(NEAREST_M);
  let near = most(sub(line, radius), closest);
  let far = most(add(add(line, radius), slot(quad, Slot.PhaseCentreSpread)), closest);
  if (v128.any_true(f32x4.lt(near, slot(quad, Slot.Clearance)))) {
    closest = most(closest, clearanceAt(quad, sub(add(size(z), half), slot(quad, Slot.LeastHalfLength))));
    near = most(near, closest);
    far = most(far, clearanceAt(quad, sub(clearZ, halfLength)));
  }
  const height = add(half, halfLength);
  keep(quad, Slot.WindowFrom, lowestNode(sub(z, height), near, far));
  keep(quad, Slot.WindowTo, highestNode(add(z, height), near, far));
  keep(quad, Slot.Near, near);

  const nearSquared = mul(near, near);
  const upSquared = mul(clearZ, clearZ);
  const pastEnds = positive(mul(sub(clearZ, halfLength), add(clearZ, halfLength)));
  keep(quad, Slot.PerRangeSquared, div(fixed(ONE), add(nearSquared, pastEnds)));
  const facing = div(mul(far, far), add(mul(far, far), upSquared));
  const farField = add(mul(slot(quad, Slot.FresnelRange), facing), slot(quad, Slot.LeastFarField));
  const farSquared = mul(farField, farField);
  const share = div(farSquared, add(farSquared, add(nearSquared, upSquared)));
  const margin = between(fixed(ONE), slot(quad, Slot.PatternMargin), share);
  keep(quad, Slot.Margin, margin);
  keep(quad, Slot.IntegralMargin, most(margin, envelopeMargin(quad, far, add(size(z), half))));

  const smeared = most(axisNear, closest);
  keep(quad, Slot.Swing, div(add(mul(slot(quad, Slot.Smear), axis), mul(radius, smeared)), mul(smeared, axis)));
  keep(quad, Slot.Element, elementOf(quad, x, y, clearZ, radius, axisNear));
}

function findAcross(quad: usize): void {
  keep(quad, Slot.Across, acrossOf(quad, slot(quad, Slot.X), slot(quad, Slot.Y), slot(quad, Slot.Swing)));
}

/** The mean of g/r² along the line, which is ∫ g dθ over its length times ρ, and no more than at the highest gain. */
function densityOf(quad: usize): v128 {
  const from = slot(quad, Slot.WindowFrom);
  const to = slot(quad, Slot.WindowTo);
  const perRangeSquared = mul(slot(quad, Slot.Margin), slot(quad, Slot.PerRangeSquared));
  const perArea = div(mul(slot(quad, Slot.IntegralMargin), slot(quad, Slot.PerAperture)), slot(quad, Slot.Near));
  const limit = slot(quad, Slot.MostIntegral);
  integralUp(slot(quad, Slot.IntegralTable), from, to);
  let beam = mul(least(beamAnswer, limit), perArea);
  let round = mul(least(roundAnswer, limit), perArea);
  highestUp(slot(quad, Slot.UpTable), from, to);
  beam = least(beam, mul(beamAnswer, perRangeSquared));
  round = least(round, mul(roundAnswer, perRangeSquared));
  let relative = add(round, mul(slot(quad, Slot.Across), positive(sub(beam, round))));
  if (v128.any_true(slot(quad, Slot.HasCone))) {
    const cone = coneOf(
      quad,
      slot(quad, Slot.X),
      slot(quad, Slot.Y),
      slot(quad, Slot.Z),
      slot(quad, Slot.Radius),
      slot(quad, Slot.Half),
    );
    relative = most(relative, mul(cone, perRangeSquared));
  }
  relative = least(relative, mul(slot(quad, Slot.MostRelative), slot(quad, Slot.PerRangeSquared)));
  return add(mul(slot(quad, Slot.Intensity), relative), slot(quad, Slot.Element));
}

function offset(quad: usize, which: Slot, whole: v128, rest: v128): v128 {
  return add(sub(whole, slot(quad, which)), sub(rest, slot(quad, which + 1)));
}

function restOf(metres: f64): f32 {
  return <f32>(metres - <f32>metres);
}

/** Takes a cell into the antennas' frames. Its position is the sum of two vectors, which end in its radius and its half-height. */
function place(quad: usize, whole: v128, rest: v128, rounding: v128): void {
  const east = offset(quad, Slot.East, all(f32x4.extract_lane(whole, 0)), all(f32x4.extract_lane(rest, 0)));
  const north = offset(quad, Slot.North, all(f32x4.extract_lane(whole, 1)), all(f32x4.extract_lane(rest, 1)));
  const up = offset(quad, Slot.Up, all(f32x4.extract_lane(whole, 2)), all(f32x4.extract_lane(rest, 2)));
  const radius = all(f32x4.extract_lane(whole, 3));
  const half = all(f32x4.extract_lane(rest, 3));
  const sinAzimuth = slot(quad, Slot.SinAzimuth);
  const cosAzimuth = slot(quad, Slot.CosAzimuth);
  const sinTilt = slot(quad, Slot.SinTilt);
  const cosTilt = slot(quad, Slot.CosTilt);
  const ahead = add(mul(east, sinAzimuth), mul(north, cosAzimuth));
  const grown = mul(rounding, root(add(squares(east, north), mul(up, up))));
  keep(quad, Slot.X, sub(mul(east, cosAzimuth), mul(north, sinAzimuth)));
  keep(quad, Slot.Y, sub(mul(ahead, cosTilt), mul(up, sinTilt)));
  keep(quad, Slot.Z, add(mul(ahead, sinTilt), mul(up, cosTilt)));
  keep(quad, Slot.Radius, add(add(radius, mul(half, size(sinTilt))), grown));
  keep(quad, Slot.Half, add(add(mul(half, cosTilt), mul(radius, size(sinTilt))), grown));
}

function sumOf(values: v128): f64 {
  const pairs = add(values, v128.shuffle<f32>(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/**
 * The weighted sum of some quads' densities: at a point, or no less than its highest in an upright cylinder. Quad n
 * counts if bit n of `chosen` is set, going round after 32, and keeps its own part in its slot for that.
 */
export function weightedSum(
  first: usize,
  quads: i32,
  chosen: i32,
  eastM: f64,
  northM: f64,
  upM: f64,
  radiusM: f64,
  halfHeightM: f64,
): f64 {
  const whole = f32x4(<f32>eastM, <f32>northM, <f32>upM, <f32>radiusM);
  const rest = f32x4(restOf(eastM), restOf(northM), restOf(upM), <f32>halfHeightM);
  const isCell = <f32>radiusM + <f32>halfHeightM > 0;
  const records = wordOf(first, Slot.Identity) ? entryOf(whole, rest, quads) + RECORDS_AT : 0;
  let due: usize = 0;
  for (let n = quads - 1; n >= 0; n--) {
    const quad = first + n * 16 * Slot.Count;
    const record = records + n * RECORD_BYTES;
    if (!((chosen >> n) & 1)) continue;
    if (records && load<usize>(record + IDENTITY_AT) === wordOf(quad, Slot.Identity)) {
      keep(quad, Slot.Part, v128.load(record));
    } else {
      store<usize>(quad + 16 * Slot.Next, due);
      due = quad;
    }
  }
  // Each stage is a loop of its own. One long chain of steps that wait for each other would leave the processor idle.
  for (let quad = due; quad; quad = wordOf(quad, Slot.Next)) place(quad, whole, rest, all(isCell ? ROUNDING : 0));
  for (let quad = due; quad; quad = wordOf(quad, Slot.Next)) measure(quad);
  for (let quad = due; quad; quad = wordOf(quad, Slot.Next)) findAcross(quad);
  for (let quad = due; quad; quad = wordOf(quad, Slot.Next)) keep(quad, Slot.Part, densityOf(quad));
  let total = all(0);
  for (let n = 0, quad = first; n < quads; n++, quad += 16 * Slot.Count) {
    if (!((chosen >> n) & 1)) continue;
    if (records) {
      v128.store(records + n * RECORD_BYTES, slot(quad, Slot.Part));
      store<usize>(records + n * RECORD_BYTES + IDENTITY_AT, wordOf(quad, Slot.Identity));
    }
    keep(quad, Slot.Part, mul(slot(quad, Slot.Weight), slot(quad, Slot.Part)));
    total = add(total, slot(quad, Slot.Part));
  }
  return isCell ? sumOf(total) * (1 + 20 * ROUNDING) : sumOf(total);
}
