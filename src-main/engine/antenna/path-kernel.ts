import { spanM, type Wire, wiresOf } from '../../model/equipment/wires';
import { clamp, type Point3 } from '../../model/geometry/geometry';
import { type Cell, type Kernel, NEAREST_M, positive } from './kernel';

/** A conductor whose place is known, in its antenna's own frame. */
export interface Conductor {
  path: Point3[];
  /** Close to it, the field is that of a point source of this gain on the wire. */
  nearGain: number;
  /** The length of the straight dipole that needs as much current for its power. */
  dipoleM: number;
  /** A vertical's raised radials, which may run any way from its foot. */
  radialsM: number;
}

/** A half-wave dipole's, which each of a vertical's radials stays under. */
export const DIPOLE_GAIN = 1.64;

function distanceToWireM({ x, y, z }: Cell, [from, to]: Wire): number {
  const [dx, dy, dz] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  const [px, py, pz] = [x - from[0], y - from[1], z - from[2]];
  const share = clamp((px * dx + py * dy + pz * dz) / (dx * dx + dy * dy + dz * dz || 1), 0, 1);
  return Math.hypot(px - share * dx, py - share * dy, pz - share * dz);
}

/**
 * Beside the middle of a half-wave wire, the far-field formula is exact at any distance from the wire, and along the
 * rest of it the field is less. A shorter one adds the 1/R⁴ and 1/R⁶ terms of a small dipole or loop.
 */
export class PathKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly conductor: Conductor;
  private readonly wires: Wire[];
  private readonly gain: number;
  /** What a bend or a low resistance adds close in. Further off the fields of the wire's parts cancel. */
  private readonly extraGain: number;
  private readonly halfWaveM: number;

  constructor(conductor: Conductor, gain: number, wavelengthM: number) {
    this.conductor = conductor;
    this.wires = wiresOf(conductor.path);
    this.gain = Math.max(gain, DIPOLE_GAIN);
    this.extraGain = positive(conductor.nearGain - this.gain);
    this.halfWaveM = wavelengthM / 2;
    const farthestM = Math.max(...conductor.path.map((point) => spanM([[0, 0, 0], point])));
    // From a quarter wave off, each of the two extra terms is at most the first.
    const clearM = this.reactive(0) > 0 ? wavelengthM / 4 : 0;
    this.ceiling = {
      gain: this.gain + this.extraGain + (clearM > 0 ? 2 * conductor.nearGain : 0),
      radiusM: farthestM + conductor.radialsM + clearM + NEAREST_M,
    };
  }

  private reactive(gapM: number): number {
    const { dipoleM } = this.conductor;
    const full = Math.min(1, dipoleM / this.halfWaveM) ** 2;
    const short = (this.halfWaveM / (dipoleM + 2 * gapM + NEAREST_M)) ** 2;
    return short * (1 - full) + short ** 2 * (1 - full ** 2);
  }

  private farthestM({ x, y, z }: Cell): number {
    return this.conductor.path.reduce(
      (most, point) => Math.max(most, Math.hypot(x - point[0], y - point[1], z - point[2])),
      0,
    );
  }

  bound(cell: Cell): void {
    const { path, nearGain, dipoleM, radialsM } = this.conductor;
    let nearestM = Infinity;
    for (const wire of this.wires) nearestM = Math.min(nearestM, distanceToWireM(cell, wire));
    const gapM = Math.max(cell.clearanceM, nearestM - Math.hypot(cell.radius, cell.halfHeight));
    // A small loop's two sides cancel, so its field goes by the mean of the distances to its near and its far one.
    const reactiveM =
      dipoleM > 0
        ? gapM
        : Math.sqrt(gapM * Math.max(gapM, this.farthestM(cell) - Math.hypot(cell.radius, cell.halfHeight)));
    let intensity =
      (this.gain + this.extraGain / (1 + ((4 * gapM) / this.halfWaveM) ** 2)) / gapM ** 2 +
      (nearGain * this.reactive(reactiveM)) / reactiveM ** 2;
    if (radialsM > 0) {
      const level = positive(Math.hypot(cell.x, cell.y) - cell.radius - radialsM);
      const offM = Math.hypot(level, positive(Math.abs(cell.z - path[0]![2]) - cell.halfHeight));
      intensity = Math.max(intensity, DIPOLE_GAIN / Math.max(cell.clearanceM, offM) ** 2);
    }
    cell.density = intensity / (4 * Math.PI);
  }
}
