import { signedDeg } from '../../model/cuts';
import { type AngleTable, angleTable, fullSlant, highestBetween } from './angle-table';
import { ARRAY_MODEL } from './array-model';
import type { Cuts } from './checks';
import type { ArrayAntenna } from './describe';
import { type Cell, type Kernel, NEAREST_M, positive } from './kernel';
import { coneGain, profileOf, sideLobeGain } from './profile';
import { Spill } from './spill';

/** Keeps a division by a distance of zero from giving NaN. */
const TINY = 1e-12;
/** Table nodes to a quadrant: about 0.11° apart near the horizon, and twice that near the boresight's azimuth. */
const UP_NODES = 512;
const AROUND_NODES = 256;
/** A table's integral between nodes is within this of the true one. */
const TABLE_MARGIN = 1.01;

function bothSigns(angles: readonly number[]): number[] {
  return angles.flatMap((angle) => [angle, -angle]);
}

/** Relative gain by the angle from the boresight, never above `ceiling`. */
export function coneTable(cuts: Cuts, ceiling: number): AngleTable {
  const corners = [...cuts.horizontal, ...cuts.vertical].map(([angle]) => Math.abs(signedDeg(angle)));
  return angleTable((offDeg) => Math.min(ceiling, coneGain(cuts, offDeg)), [0, 2], AROUND_NODES, [...new Set(corners)]);
}

/** A cone table's highest value in a direction or further off the boresight. */
export function coneBeyond(cone: AngleTable, ahead: number, aside: number): number {
  return highestBetween(cone, fullSlant(ahead, aside) * AROUND_NODES, 2 * AROUND_NODES);
}

/** The `pattern` model for all antennas but dishes, from tables and without trigonometry. */
export class ArrayKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly across: AngleTable;
  private readonly inBeam: AngleTable;
  private readonly allRound: AngleTable;
  private readonly cone: AngleTable | undefined;
  private readonly spill: Spill;
  /** Lengths in metres and plain factors, worked out once. */
  private readonly k;

  constructor(antenna: ArrayAntenna) {
    const { cuts, size, gain, wavelengthM, apertureM, endFire } = antenna;
    const profile = profileOf(cuts);
    const elevations = bothSigns(cuts.vertical.map(([angle]) => 90 - Math.abs(90 - (angle % 180))));
    this.across = angleTable(
      profile.across,
      [-2, 4],
      AROUND_NODES,
      cuts.horizontal.flatMap(([angle]) => [angle, angle - 360]),
    );
    this.inBeam = angleTable(profile.inBeam, [-1, 1], UP_NODES, elevations);
    this.allRound = angleTable(profile.allRound, [-1, 1], UP_NODES, elevations);
    this.cone = endFire ? coneTable(cuts, sideLobeGain(cuts)) : undefined;
    this.spill = new Spill(antenna);

    const { core, blur, blurRange, sideways, middle, fringe, fresnel } = ARRAY_MODEL;
    const [halfWidth, halfDepth, halfLength] = [size.widthM / 2, size.depthM / 2, size.lengthM / 2];
    const reactiveM = wavelengthM / (2 * Math.PI);
    const blurRangeM = (blurRange * size.lengthM ** 2) / wavelengthM;
    this.k = {
      coreX: core.across * halfWidth,
      coreY: core.along * halfDepth,
      coreZ: core.up * halfLength,
      blurRangeM,
      blurArea: blur * halfLength * blurRangeM,
      // An aperture shorter than the box may lie anywhere in it.
      slack: Math.max(0, halfLength - apertureM / 2),
      halfAperture: apertureM / 2,
      middleHalf: (middle * apertureM) / 2,
      fringeHalf: (fringe * apertureM) / 2,
      perMiddle: 1 / (middle * apertureM),
      perFringe: 1 / (fringe * apertureM),
      fullFringeM: (((fringe - 1) * apertureM) / 2 / fresnel) ** 2 / wavelengthM,
      acrossPeak: highestBetween(this.across, 0, 6 * AROUND_NODES),
      fresnelSquared: fresnel ** 2 * wavelengthM,
      sideways: sideways.width * halfWidth + sideways.wavelength * wavelengthM,
      intensity: gain / (4 * Math.PI),
    };
    // The tables may stand a little above 1 beside a sharp peak.
    const peak =
      Math.max(1, this.k.acrossPeak) *
      Math.max(...[this.inBeam, this.allRound].map((table) => highestBetween(table, 0, 2 * UP_NODES)));
    this.ceiling = {
      gain: gain * peak + this.spill.ceilingGain,
      radiusM: Math.hypot(halfWidth, halfDepth, halfLength) + reactiveM,
    };
  }

  // This is the innermost loop of every search, so it is written flat. Each step takes the end of its range that
  // makes the result larger, and that is what makes it a bound.
  bound(cell: Cell): void {
    const { x, y, z, radius, halfHeight } = cell;
    const { k, inBeam, allRound } = this;
    const absX = Math.abs(x);
    const absY = Math.abs(y);
    const absZ = Math.abs(z) - halfHeight;
    const top = z + halfHeight;
    const bottom = z - halfHeight;

    const axis = Math.sqrt(x * x + y * y) + TINY;
    const axisNear = positive(axis - radius) + TINY;
    const axisFar = axis + radius;
    const coreX = positive(absX - k.coreX);
    const coreY = positive(absY - k.coreY);
    const coreZ = positive(absZ - k.coreZ);
    const core = Math.sqrt(coreX * coreX + coreY * coreY) - NEAREST_M;
    const coreNear = positive(core - radius) + NEAREST_M;
    const coreFar = positive(core + radius) + NEAREST_M;
    const rangeSquared = coreNear * coreNear + coreZ * coreZ;
    const perRangeSquared = 1 / rangeSquared;

    // The far-field gain, at its highest over the elevations that the antenna blurs together.
    const blur = k.blurArea / (k.blurRangeM + Math.sqrt(rangeSquared)) + k.slack;
    const under = bottom - blur;
    const over = top + blur;
    const low = UP_NODES + (UP_NODES * under) / (under < 0 ? axisNear - under : axisFar + under);
    const high = UP_NODES + (UP_NODES * over) / (over > 0 ? axisNear + over : axisFar - over);
    const beamHighest = highestBetween(inBeam, low, high) * perRangeSquared;
    const roundHighest = highestBetween(allRound, low, high) * perRangeSquared;

    // Capped by the same power spread over two cylinders about the aperture: its middle, and then its fringe.
    const beamSums = inBeam.integrals;
    const roundSums = allRound.integrals;
    let beamMean = 0;
    let roundMean = 0;
    let reach = k.middleHalf + k.slack;
    let weight = k.perMiddle / coreNear;
    for (let pass = 0; pass < 2; pass++) {
      const foot = bottom - reach;
      const head = top + reach;
      const from = UP_NODES + (UP_NODES * foot) / (foot < 0 ? coreNear - foot : coreFar + foot);
      const to = UP_NODES + (UP_NODES * head) / (head > 0 ? coreNear + head : coreFar - head);
      const i = from | 0;
      const j = to | 0;
      const s = from - i;
      const t = to - j;
      let beamPart = (1 - t) * beamSums[j]! + t * beamSums[j + 1]! - (1 - s) * beamSums[i]! - s * beamSums[i + 1]!;
      let roundPart = (1 - t) * roundSums[j]! + t * roundSums[j + 1]! - (1 - s) * roundSums[i]! - s * roundSums[i + 1]!;
      if (coreFar > 1.2 * coreNear && absZ > reach) {
        // Under or over the antenna the widest angle and the nearest distance make a poor pair. There the angle that
        // the aperture fills, for each metre from the axis, is bounded directly.
        const angle = (TABLE_MARGIN * 2 * reach * coreNear) / (coreNear * coreNear + (absZ - reach) * (absZ + reach));
        const last = Math.min(j + 1, 2 * UP_NODES);
        beamPart = Math.min(beamPart, angle * highestBetween(inBeam, i, last));
        roundPart = Math.min(roundPart, angle * highestBetween(allRound, i, last));
      }
      beamMean += weight * beamPart;
      roundMean += weight * roundPart;
      if (pass > 0) break;
      reach =
        k.slack + (coreFar > k.fullFringeM ? k.fringeHalf : k.halfAperture + Math.sqrt(k.fresnelSquared * coreFar));
      weight = k.perFringe / coreNear;
    }
    const beam = Math.min(beamHighest, beamMean);
    const round = Math.min(roundHighest, roundMean);

    // The horizontal cut, at its highest within an angle either side, which is known by its sine.
    const sine = (k.sideways * axis + radius * axisNear) / (axisNear * axis);
    let across = k.acrossPeak;
    if (sine < 1) {
      const cosine = Math.sqrt(1 - sine * sine);
      const from = fullSlant(y * cosine + x * sine, x * cosine - y * sine) + 2;
      const to = fullSlant(y * cosine - x * sine, x * cosine + y * sine) + 2;
      across = highestBetween(this.across, from * AROUND_NODES, (to < from - 1 ? to + 4 : to) * AROUND_NODES);
    }
    const relative = round + across * positive(beam - round);

    cell.density = k.intensity * (this.cone ? Math.max(relative, inCone(this.cone, cell) * perRangeSquared) : relative);
    this.spill.add(cell);
  }
}

/** A cone table's highest value over a cell. */
function inCone(cone: AngleTable, { x, y, z, radius, halfHeight }: Cell): number {
  const off = Math.sqrt(x * x + z * z);
  const size = Math.sqrt(radius * radius + halfHeight * halfHeight);
  return coneBeyond(cone, y + radius, (y + radius >= 0 ? positive(off - size) : off + size) + TINY);
}
