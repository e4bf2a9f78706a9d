import { AROUND_NODES, Slot, UP_NODES } from '../layout';
import { beamAnswer, capByHighest, highestAround, highestUp, integralUp, roundAnswer, valueAt } from './tables';
import { add, all, div, fixed, ONE, least, most, mul, positive, root, size, squares, sub, where } from './vector';

export { complete } from './tables';

// The formulas of engine/field/formulas.ts for four transmitters at once, and for a cell in place of a point. Each step takes
// the end of its range that makes the result larger, and that is what makes it a bound.

/** Keeps a division by a distance of zero from giving NaN, and the density at an antenna's own centre finite. */
const TINY = memory.data<f32>([1e-12]);
const NEAREST_M = memory.data<f32>([0.001]);
const NEAREST_SQUARED = memory.data<f32>([1e-6]);
const TWO = memory.data<f32>([2]);
const UP_SCALE = memory.data<f32>([<f32>UP_NODES]);
const AROUND_SCALE = memory.data<f32>([<f32>AROUND_NODES]);
/** A table's integral between nodes is within this of the true one. */
const TABLE_MARGIN: f32 = 1.011;
/** More than the rounding of a position in 32 bits, as a share of its distance; a cell is grown by it. */
const ROUNDING: f32 = 1e-6;

function slot(quad: usize, which: Slot): v128 {
  return v128.load(quad + 16 * which);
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
function spillOf(quad: usize, x: v128, y: v128, clearZ: v128, radius: v128, axisNear: v128): v128 {
  const boxX = positive(sub(size(x), slot(quad, Slot.HalfWidth)));
  const boxY = positive(sub(size(y), slot(quad, Slot.HalfDepth)));
  const level = positive(sub(root(squares(boxX, boxY)), radius));
  const gapSquared = most(squares(level, positive(sub(clearZ, slot(quad, Slot.HalfLength)))), fixed(NEAREST_SQUARED));
  const spread = mul(
    add(gapSquared, mul(slot(quad, Slot.SpillStack), root(gapSquared))),
    add(fixed(ONE), mul(gapSquared, slot(quad, Slot.PerSpillRangeSquared))),
  );
  const reactiveSquared = slot(quad, Slot.ReactiveSquared);
  const spill = div(mul(slot(quad, Slot.SpillIntensity), add(gapSquared, reactiveSquared)), mul(spread, gapSquared));
  const core = slot(quad, Slot.SmallCore);
  if (!v128.any_true(core)) return spill;
  const range = most(most(core, fixed(NEAREST_M)), sub(root(squares(axisNear, positive(clearZ))), core));
  const perSquared = div(fixed(ONE), mul(range, range));
  const reactive = mul(reactiveSquared, perSquared);
  return add(spill, mul(mul(slot(quad, Slot.SmallIntensity), perSquared), mul(reactive, add(fixed(ONE), reactive))));
}

/** The distances from the axis and from the core, and the spill. */
function measure(quad: usize): void {
  const x = slot(quad, Slot.X);
  const y = slot(quad, Slot.Y);
  const radius = slot(quad, Slot.Radius);
  const clearZ = sub(size(slot(quad, Slot.Z)), slot(quad, Slot.Half));
  const axis = add(root(squares(x, y)), fixed(TINY));
  const axisNear = add(positive(sub(axis, radius)), fixed(TINY));
  const core = root(
    squares(positive(sub(size(x), slot(quad, Slot.CoreX))), positive(sub(size(y), slot(quad, Slot.CoreY)))),
  );
  const coreNear = most(sub(core, radius), fixed(NEAREST_M));
  keep(quad, Slot.ClearZ, clearZ);
  keep(quad, Slot.AxisNear, axisNear);
  keep(quad, Slot.AxisFar, add(axis, radius));
  keep(quad, Slot.CoreNear, coreNear);
  keep(quad, Slot.CoreFar, most(add(core, radius), fixed(NEAREST_M)));
  keep(quad, Slot.RangeSquared, squares(coreNear, positive(sub(clearZ, slot(quad, Slot.CoreZ)))));
  keep(quad, Slot.Swing, div(add(mul(slot(quad, Slot.Sideways), axis), mul(radius, axisNear)), mul(axisNear, axis)));
  keep(quad, Slot.Spill, spillOf(quad, x, y, clearZ, radius, axisNear));
}

/** The elevations of the cell, with so much more above and below it. */
function keepWindow(quad: usize, which: Slot, reach: v128, near: Slot): void {
  const height = add(slot(quad, Slot.Half), reach);
  keep(quad, which, lowestNode(sub(slot(quad, Slot.Z), height), slot(quad, near), slot(quad, near + 1)));
  keep(quad, which + 1, highestNode(add(slot(quad, Slot.Z), height), slot(quad, near), slot(quad, near + 1)));
  keep(quad, which + 2, reach);
}

/** The elevations that the antenna blurs together, and those of two cylinders about the aperture: its middle and its fringe. */
function findWindows(quad: usize): void {
  const slack = slot(quad, Slot.Slack);
  const blur = div(slot(quad, Slot.BlurArea), add(slot(quad, Slot.BlurRange), root(slot(quad, Slot.RangeSquared))));
  const fresnel = add(
    slot(quad, Slot.HalfAperture),
    root(mul(slot(quad, Slot.FresnelSquared), slot(quad, Slot.CoreFar))),
  );
  keepWindow(quad, Slot.BlurFrom, add(blur, slack), Slot.AxisNear);
  keepWindow(quad, Slot.MiddleFrom, add(slot(quad, Slot.MiddleHalf), slack), Slot.CoreNear);
  keepWindow(quad, Slot.FringeFrom, add(least(slot(quad, Slot.FringeHalf), fresnel), slack), Slot.CoreNear);
}

function findAcross(quad: usize): void {
  keep(quad, Slot.Across, acrossOf(quad, slot(quad, Slot.X), slot(quad, Slot.Y), slot(quad, Slot.Swing)));
}

/** The gain's integral over one of the cylinders' windows, left as the tables' answer. */
function integralOver(quad: usize, which: Slot): void {
  const from = slot(quad, which);
  const to = slot(quad, which + 1);
  const reach = slot(quad, which + 2);
  const near = slot(quad, Slot.CoreNear);
  const clearZ = slot(quad, Slot.ClearZ);
  integralUp(slot(quad, Slot.IntegralTable), from, to);
  const isBeyond = v128.and(f32x4.gt(slot(quad, Slot.CoreFar), mul(all(1.2), near)), f32x4.gt(clearZ, reach));
  if (!v128.any_true(isBeyond)) return;
  // Under or over the antenna the widest angle and the nearest distance make a poor pair. There the angle that the
  // aperture fills, for each metre from the axis, is bounded directly.
  const angle = div(
    mul(all(2 * TABLE_MARGIN), mul(reach, near)),
    add(mul(near, near), mul(sub(clearZ, reach), add(clearZ, reach))),
  );
  capByHighest(slot(quad, Slot.UpTable), f32x4.floor(from), f32x4.ceil(to), angle, isBeyond);
}

/** The far-field gain at its highest over the blur, capped by the same power spread over the two cylinders. */
function densityOf(quad: usize): v128 {
  const perRangeSquared = div(fixed(ONE), slot(quad, Slot.RangeSquared));
  const perNear = div(fixed(ONE), slot(quad, Slot.CoreNear));
  const limit = slot(quad, Slot.MostIntegral);
  integralOver(quad, Slot.MiddleFrom);
  let beam = mul(least(beamAnswer, limit), slot(quad, Slot.PerMiddle));
  let round = mul(least(roundAnswer, limit), slot(quad, Slot.PerMiddle));
  integralOver(quad, Slot.FringeFrom);
  beam = mul(perNear, add(beam, mul(least(beamAnswer, limit), slot(quad, Slot.PerFringe))));
  round = mul(perNear, add(round, mul(least(roundAnswer, limit), slot(quad, Slot.PerFringe))));
  highestUp(slot(quad, Slot.UpTable), slot(quad, Slot.BlurFrom), slot(quad, Slot.BlurTo));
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
  return add(mul(slot(quad, Slot.Intensity), relative), slot(quad, Slot.Spill));
}

function offset(quad: usize, which: Slot, whole: v128, rest: v128): v128 {
  return add(sub(whole, slot(quad, which)), sub(rest, slot(quad, which + 1)));
}

function restOf(metres: f64): v128 {
  return all(<f32>(metres - <f32>metres));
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
  const isCell = radiusM + halfHeightM > 0;
  const rounding = all(isCell ? ROUNDING : 0);
  const radius = all(<f32>radiusM);
  const half = all(<f32>halfHeightM);
  const eastWhole = all(<f32>eastM);
  const northWhole = all(<f32>northM);
  const upWhole = all(<f32>upM);
  const eastRest = restOf(eastM);
  const northRest = restOf(northM);
  const upRest = restOf(upM);
  // Each stage is a loop of its own. One long chain of steps that wait for each other would leave the processor idle.
  for (let n = 0, quad = first; n < quads; n++, quad += 16 * Slot.Count) {
    if (!((chosen >> n) & 1)) continue;
    const east = offset(quad, Slot.East, eastWhole, eastRest);
    const north = offset(quad, Slot.North, northWhole, northRest);
    const up = offset(quad, Slot.Up, upWhole, upRest);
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
  for (let n = 0, quad = first; n < quads; n++, quad += 16 * Slot.Count) if ((chosen >> n) & 1) measure(quad);
  for (let n = 0, quad = first; n < quads; n++, quad += 16 * Slot.Count) if ((chosen >> n) & 1) findWindows(quad);
  for (let n = 0, quad = first; n < quads; n++, quad += 16 * Slot.Count) if ((chosen >> n) & 1) findAcross(quad);
  let total = all(0);
  for (let n = 0, quad = first; n < quads; n++, quad += 16 * Slot.Count) {
    if (!((chosen >> n) & 1)) continue;
    keep(quad, Slot.Part, mul(slot(quad, Slot.Weight), densityOf(quad)));
    total = add(total, slot(quad, Slot.Part));
  }
  return isCell ? sumOf(total) * (1 + 20 * ROUNDING) : sumOf(total);
}
