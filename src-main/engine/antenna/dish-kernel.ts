import { RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { fromDb } from '../../model/quantities/units';
import type { Dish } from './describe';
import type { Cell, Kernel } from './kernel';
import { coneBeyond, coneTable } from './pattern-tables';

/** In diameters along the axis: the back of the reflector, and the feed. Between them the surface value holds. */
const BACK = -0.1;
const FEED = 0.4;
/** A tapered dish's half-power beamwidth is this many degrees times λ/D. */
const BEAMWIDTH_DEG = 70;

/** The aperture regions of OET Bulletin 65: surface, near field, transition and far field, on and off the axis. */
export class DishKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly dish: Dish;
  private readonly diameter: number;
  private readonly surface: number;
  private readonly nearField: number;
  private readonly nearFieldEnd: number;
  private readonly farFieldStart: number;
  private readonly filed: Float32Array | undefined;

  constructor(dish: Dish) {
    const diameter = (this.diameter = dish.size.widthM);
    this.dish = dish;
    this.nearField = (16 * dish.efficiency) / (Math.PI * diameter ** 2);
    this.surface = Math.max(this.nearField, 16 / (Math.PI * diameter ** 2));
    this.nearFieldEnd = diameter ** 2 / (4 * dish.shortestWavelengthM);
    this.farFieldStart = (0.6 * diameter ** 2) / dish.shortestWavelengthM;
    this.filed = dish.cuts && coneTable(dish.cuts, 1);
    this.ceiling = { gain: 1.1 * dish.gain, radiusM: this.farFieldStart + 2 * diameter };
  }

  bound(cell: Cell): void {
    const { x, y, z, radius, halfHeight } = cell;
    const { diameter, farFieldStart } = this;
    const [rear, front] = [y - radius, y + radius];
    const offNear = Math.hypot(Math.max(0, Math.abs(x) - radius), Math.max(0, Math.abs(z) - halfHeight));
    const offFar = Math.hypot(Math.abs(x) + radius, Math.abs(z) + halfHeight);
    const alongNear = Math.max(0, Math.abs(y) - radius);
    const range = Math.hypot(offNear, alongNear);
    const back = BACK * diameter;
    let density = 0;

    // Within a diameter of the axis, the value on the axis holds.
    if (offNear < diameter && front >= back && rear < Math.max(farFieldStart, FEED * diameter)) {
      density = offNear <= diameter / 2 && rear <= FEED * diameter ? this.surface : this.onAxis(rear);
    }
    // Further off, a hundredth of it; behind the dish that falls away with distance.
    if (range < farFieldStart) {
      density = Math.max(
        density,
        (this.onAxis(range) / 100) * (front >= back ? 1 : Math.min(1, (diameter / range) ** 2)),
      );
    }
    // The far-field envelope holds beyond the transition, beside the beam and behind the dish.
    if (front >= farFieldStart)
      density = Math.max(density, this.farField(offNear, front, Math.max(rear, farFieldStart)));
    if (offFar >= diameter) density = Math.max(density, this.farField(Math.max(offNear, diameter), front, alongNear));
    if (rear < back) density = Math.max(density, this.farField(offNear, 0, Math.max(alongNear, -back)));
    cell.density = density;
  }

  private onAxis(distance: number): number {
    return distance <= this.nearFieldEnd ? this.nearField : (this.nearField * this.nearFieldEnd) / distance;
  }

  /** The angle is taken at the furthest point ahead, and at most 90°; the distance at the nearest. */
  private farField(off: number, ahead: number, along: number): number {
    const [forward, aside] = ahead > 0 ? [ahead, off] : [0, 1];
    const filed = this.filed ? coneBeyond(this.filed, forward, aside) : 0;
    const gain = Math.max(
      dishEnvelope(this.dish, Math.atan2(aside, forward) / RADIANS_PER_DEGREE),
      this.dish.gain * filed,
    );
    return gain / (4 * Math.PI * (off * off + along * along));
  }
}

/**
 * Gain at an angle off the axis: the highest of the main lobe, the side lobes of an evenly lit disc, and the
 * 32 − 25 log θ envelope that OET Bulletin 65 gives for earth stations. The first two matter for small dishes, whose
 * beams are wider than that envelope.
 */
function dishEnvelope({ gain, size, wavelengthM }: Dish, offDeg: number): number {
  const wavelengths = size.widthM / wavelengthM;
  const mainLobe = gain * fromDb(-12 * ((offDeg * wavelengths) / BEAMWIDTH_DEG) ** 2);
  const disc = (gain * 8) / (Math.PI * (Math.PI * wavelengths * Math.sin(offDeg * RADIANS_PER_DEGREE)) ** 3);
  const envelope = fromDb(Math.max(-10, 32 - 25 * Math.log10(Math.max(1, offDeg))));
  return Math.min(gain, Math.max(mainLobe, disc, envelope));
}
