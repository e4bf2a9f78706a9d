import { z } from 'zod';
import { formatLength, listed } from '../quantities/format';
import type { UnitSystem } from '../quantities/units';
import { field } from '../site/fields';
import type { Site } from '../site/site';
import { groundOf, type Landscape } from '../terrain/ground';

/** A person occupies from the surface up to this height. */
export const PERSON_HEIGHT_M = 2;

/** The heights that a plan's outlines stand for. */
export const sliceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('widest') }),
  z.object({ kind: z.literal('height'), heightM: field.levelM }),
  /** A person standing on a surface at this height, or on the ground wherever that is, with the surface's reflection. */
  z.object({ kind: z.literal('standing'), floorM: field.levelM, onGround: z.boolean().optional() }),
]);
export type Slice = z.output<typeof sliceSchema>;

/** A vertical plane through a point. Distances along it run toward its bearing. */
export const sectionSchema = z.object({
  through: z.tuple([z.number(), z.number()]),
  bearingDeg: field.bearingDeg,
  /** Shows everything in front of and behind the plane too, as a silhouette. */
  wholeDepth: z.boolean(),
});
export type Section = z.output<typeof sectionSchema>;

export function sliceAt(heightM: number | undefined): Slice {
  return heightM === undefined ? { kind: 'widest' } : { kind: 'height', heightM };
}

export function standingIn({ kind, floorM }: { kind: string; floorM: number }): Slice {
  return { kind: 'standing', floorM, ...(kind === 'ground' && { onGround: true }) };
}

/** On terrain a height counts from the ground at the origin, so an empty slice may only be under the hill. */
export function sliceWarnings(site: Site, slice: Slice): string[] {
  const ground = groundOf(site);
  if (!ground || slice.kind !== 'height') return [];
  const buried = site.masts.filter(
    ({ eastM, northM, neighbour }) => !neighbour && ground.at(eastM, northM) > slice.heightM,
  );
  if (buried.length === 0) return [];
  return [
    `The zones' height counts from the ground at the origin. It is under the ground at ${listed(buried.map(({ name }) => name))}, so it says nothing of people there.`,
  ];
}

export function sliceName(site: Landscape, slice: Slice, units: UnitSystem): string {
  if (slice.kind === 'widest') return 'at their maximum extent';
  if (slice.kind === 'height')
    return `at ${formatLength(slice.heightM, units)} above ${groundOf(site) ? 'the ground at the origin' : 'ground'}`;
  return `for a person standing ${slice.floorM === 0 ? 'on the ground' : `at ${formatLength(slice.floorM, units)}`}`;
}
