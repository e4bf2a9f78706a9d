import TinyQueue from 'tinyqueue';
import { along, type Box, middleOf, type Point, sizeOf } from '../../model/geometry/geometry';
import type { Relief } from '../../model/terrain/ground';
import type { BoundedField } from '../field/field';
import { boundOf, draped } from '../search/search';

/** A range of depths behind a plane, and the field to use in it. It heads a list, which the quarters of a square share. */
export interface Span {
  readonly depth: number;
  readonly half: number;
  readonly field: BoundedField;
  readonly next: Span | undefined;
}

export function spanOf(depth: number, half: number, field: BoundedField, next?: Span): Span {
  return { depth, half, field, next };
}

type Lie = { through: Point; bearingDeg: number } | Relief;

/** A field seen on a plane with coordinates u and v: at each point, its highest value over a span, which may be flat. */
export class Plane {
  readonly span: Span;
  readonly ground: Relief | undefined;
  private readonly lie: Lie | undefined;
  /** For an upright plane: where it passes, and the unit vector of u. Without them it is the ground plan. */
  private readonly upright: { east: number; north: number; sine: number; cosine: number } | undefined;

  /** On a ground, the depths of a plan are heights above that. */
  constructor(field: BoundedField, [from, to]: [number, number], lie?: Lie) {
    this.lie = lie;
    this.ground = lie && 'rangeIn' in lie ? lie : undefined;
    const upright = lie && 'through' in lie ? lie : undefined;
    this.span = spanOf((from + to) / 2, (to - from) / 2, field);
    const [sine, cosine] = along([0, 0], upright?.bearingDeg ?? 0, 1);
    this.upright = upright && { east: upright.through[0], north: upright.through[1], sine, cosine };
  }

  /** The field's bound over a disc of the plane, drawn out by `half` either side of a depth. */
  bound(field: BoundedField, u: number, v: number, radius: number, depth: number, half: number): number {
    if (this.ground) return draped(boundOf(field), this.ground)(u, v, depth, radius, half);
    if (!this.upright) return field.bound(u, v, depth, radius, half);
    const { east, north, sine, cosine } = this.upright;
    return field.bound(
      east + u * sine + depth * cosine,
      north + u * cosine - depth * sine,
      v,
      Math.sqrt(radius * radius + half * half),
      radius,
    );
  }

  roughly(): Plane {
    return this.of(this.span.field.roughly());
  }

  folded(): Plane {
    return this.of(this.span.field.folded());
  }

  private of(field: BoundedField): Plane {
    const { depth, half } = this.span;
    return new Plane(field, [depth - half, depth + half], this.lie);
  }

  /** The same within a box, without the surfaces that lie outside it. */
  over(box: Box): Plane {
    const [u, v] = middleOf(box);
    return this.of(this.narrowed(this.span, u, v, sizeOf(box), 0));
  }

  /** A quicker field for a span, which holds only behind this disc. */
  narrowed({ depth, half, field }: Span, u: number, v: number, radius: number, tolerance: number): BoundedField {
    if (!this.upright) {
      const [low, high] = this.ground?.rangeIn(u, v, radius) ?? [0, 0];
      return field.within([u, v, depth + (low + high) / 2], radius, half + (high - low) / 2, tolerance);
    }
    const { east, north, sine, cosine } = this.upright;
    const at: Point = [east + u * sine + depth * cosine, north + u * cosine - depth * sine];
    return field.within([...at, v], Math.hypot(radius, half), radius, tolerance);
  }
}

/** The list with its first span cut in two. */
export function halved({ depth, half, field, next }: Span): Span {
  return spanOf(depth + half / 2, half / 2, field, spanOf(depth - half / 2, half / 2, field, next));
}

/** Where a disc may be over a threshold. */
export interface Finding {
  /** A span in which it could not be proved under, and after it those that were not tried. */
  span: Span;
  /** The disc's bound at the middle of that span. */
  upper: number;
}

/** A span is not split once that could lower its bound by no more than this. */
const CLOSE_ENOUGH = 1.02;

/** Tries to prove a disc under the threshold in all of the given spans. It gives up at the first where it cannot. */
export function doubt(
  plane: Plane,
  u: number,
  v: number,
  radius: number,
  given: Span,
  threshold: number,
  finest: number,
): Finding | undefined {
  for (let span: Span | undefined = given; span;) {
    const { depth, half, field } = span;
    const whole = plane.bound(field, u, v, radius, depth, half);
    if (whole < threshold) {
      span = span.next;
      continue;
    }
    const upper = half === 0 ? whole : plane.bound(field, u, v, radius, depth, 0);
    if (upper >= threshold || half <= Math.max(radius, finest) || whole <= upper * CLOSE_ENOUGH) return { span, upper };
    span = halved(span);
  }
  return undefined;
}

/** Where the field is highest behind a point, to within `resolution` or a hundredth of its value. */
export function highestBehind(
  plane: Plane,
  u: number,
  v: number,
  resolution: number,
  atLeast = 0,
): { depth: number; value: number } {
  const { span } = plane;
  if (span.half === 0)
    return { depth: span.depth, value: Math.max(atLeast, plane.bound(span.field, u, v, 0, span.depth, 0)) };
  let best = { depth: span.depth, value: atLeast };
  const open = new TinyQueue([{ span, upper: Infinity }], (a, b) => b.upper - a.upper);
  for (let next; (next = open.pop()) && next.upper > best.value * 1.01;) {
    const { depth, half, field } = next.span;
    const value = plane.bound(field, u, v, 0, depth, 0);
    if (value > best.value) best = { depth, value };
    if (half <= resolution) continue;
    const second = halved(next.span);
    for (const part of [second.next!, second])
      open.push({ span: part, upper: plane.bound(field, u, v, 0, part.depth, part.half) });
  }
  return best;
}
