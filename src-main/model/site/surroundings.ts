import { z } from 'zod';
import {
  along,
  boxOf,
  crossesItself,
  distanceToEdgesM,
  insideRing,
  middleOf,
  type Point,
  type Ring,
  ringAreaM2,
} from '../geometry/geometry';
import { InputError } from '../input/errors';
import { field } from './fields';
import type { ExposureClass } from './standard';

const ACCESS_KINDS = ['public', 'occupational', 'none'] as const;
export type Access = (typeof ACCESS_KINDS)[number];

export const ACCESS_NAMES: Record<Access, string> = {
  public: 'Public',
  occupational: 'Trained workers',
  none: 'Nobody',
};

export const SURFACE_NAMES = { concrete: 'Concrete', metal: 'Metal', soil: 'Soil' };
export type Surface = keyof typeof SURFACE_NAMES;

/** What people stand on, which then reflects by the antenna's image. Left out, the site's reflection factor holds. */
export const surfaceSchema = z.enum(Object.keys(SURFACE_NAMES) as Surface[]).optional();

/** The height given to a building whose own is not known. */
export const ASSUMED_HEIGHT_M = 10;

/** A mast this near to a wall that reaches its foot is held by that wall. */
export const BRACKET_M = 1;
/** Up to this far above a surface a mast stands on a plinth, which is about as wide. */
export const PLINTH_M = 1;

/** The radius of a place that is drawn or imported. A site file that states none means a point. */
export const NEW_PLACE_RADIUS_M = 1;

/**
 * Losses into a building in dB, after the Swiss site data sheets. A wall with one window or balcony lets the field in
 * whatever the rest is made of.
 */
export const MATERIALS: Record<'wallLossDb' | 'roofLossDb', [lossDb: number, name: string][]> = {
  wallLossDb: [
    [0, 'With windows, or wood'],
    [5, 'Brick, no windows'],
    [15, 'Reinforced concrete, no windows'],
  ],
  roofLossDb: [
    [0, 'Tiles, wood or skylights'],
    [5, 'Brick or hollow block'],
    [15, 'Reinforced concrete'],
  ],
};

const access = z.enum(ACCESS_KINDS).default('public');
/** The access that a lock or a gate would give, which is proposed and not yet installed. */
const proposedAccess = z.enum(ACCESS_KINDS).optional();
/** The name of the other site that a part belongs to, if it is here only because that is near. */
const neighbour = field.name.optional();
const point = z.tuple([field.offsetM, field.offsetM]);

export const outlineSchema = z
  .array(point)
  .min(3, { abort: true })
  .max(2000, { abort: true })
  .refine((ring) => !crossesItself(ring), 'must not cross itself')
  .refine((ring) => Math.abs(ringAreaM2(ring)) > 1e-6, 'must enclose an area');

export const buildingSchema = z.strictObject({
  id: field.id,
  name: field.name,
  /** Where people come onto its roof. */
  wayInM: z.tuple([field.offsetM, field.offsetM]).optional(),
  outlineM: outlineSchema,
  /** Open to the sky, with the ground in them. */
  courtyardsM: z.array(outlineSchema).max(200).optional(),
  heightM: field.heightM,
  /** The roof slopes from here up to `heightM`. */
  eavesM: field.heightM.optional(),
  /** The faces of a pitched roof, each corner as east, north and its depth under the highest point. */
  roofFacesM: z
    .array(
      z
        .array(z.tuple([field.offsetM, field.offsetM, field.heightM]))
        .min(3)
        .max(2000),
    )
    .max(2000)
    .optional(),
  /** Whether its edge has a parapet or a rail, so that a barrier may run up to it. */
  guardedEdge: z.boolean().optional(),
  /** Set until someone gives the real height. */
  heightAssumed: z.boolean().default(false),
  /** Of the roof. */
  access,
  proposedAccess,
  insideAccess: access,
  /** On the way in. One that is not stated counts as 0. */
  wallLossDb: field.lossDb.optional(),
  roofLossDb: field.lossDb.optional(),
  /** Of its roof and its floors. */
  surface: surfaceSchema,
  neighbour,
  source: field.listed,
});

export const placeSchema = z.strictObject({
  id: field.id,
  name: field.name,
  eastM: field.offsetM.default(0),
  northM: field.offsetM.default(0),
  floorM: field.levelM.default(0),
  radiusM: field.sizeM.default(0),
  access,
  proposedAccess,
  surface: surfaceSchema,
  source: field.listed,
});

/** The ground, or any roof, inside a fence takes its access. Where fences overlap, the smaller decides. */
export const fenceSchema = z.strictObject({
  id: field.id,
  name: field.name,
  outlineM: outlineSchema,
  surface: z.enum(['ground', 'roof']).default('ground'),
  access: z.enum(ACCESS_KINDS).default('occupational'),
  /** It is a measure that is not yet installed. */
  proposed: z.boolean().optional(),
  neighbour,
});

const imageM = z.number().min(-5e6).max(5e6);

/** A PNG or JPEG as a data address; once stored, `stored:` and its SHA-256. */
export const imageSchema = z
  .string()
  .refine((text) => /^(data:image\/(png|jpeg);base64,|stored:)/.test(text), 'must be a PNG or JPEG data address');

/** A roof plan or a photo under the site, placed by its centre. */
export const underlaySchema = z.strictObject({
  id: field.id,
  name: field.name,
  image: imageSchema,
  eastM: imageM.default(0),
  northM: imageM.default(0),
  widthM: imageM.min(0.01),
  heightM: imageM.min(0.01),
  /** The bearing of its upward direction. */
  rotationDeg: field.bearingDeg.default(0),
  opacity: z.number().min(0.05).max(1).default(0.8),
  attribution: field.label,
});

export type Fence = z.output<typeof fenceSchema>;
export type Underlay = z.output<typeof underlaySchema>;
export type Building = z.output<typeof buildingSchema>;
export type Place = z.output<typeof placeSchema>;

/** A building's outline, and then its courtyards. */
export function footprintOf({ outlineM, courtyardsM = [] }: Pick<Building, 'outlineM' | 'courtyardsM'>): Ring[] {
  return [outlineM, ...courtyardsM];
}

export function covers(building: Building, at: Point): boolean {
  return insideRing(at, building.outlineM) && !building.courtyardsM?.some((ring) => insideRing(at, ring));
}

/** Zero for a point under its roof. */
export function distanceToBuildingM(building: Building, at: Point): number {
  return covers(building, at) ? 0 : Math.min(...footprintOf(building).map((ring) => distanceToEdgesM(at, ring)));
}

export function admits(access: Access, exposureClass: ExposureClass): boolean {
  return access === 'public' || access === exposureClass;
}

/** Of two kinds of access, the one that lets more people in. */
export function widerAccess(a: Access, b: Access): Access {
  return ACCESS_KINDS.find((kind) => kind === a || kind === b)!;
}

/** A door or a hatch is on its roof, and a ladder no further from it than a bracket. */
export function isWayInOff(building: Building): boolean {
  return building.wayInM !== undefined && distanceToBuildingM(building, building.wayInM) > BRACKET_M;
}

export function refuseStrayAccess(buildings: readonly Building[]): void {
  const off = buildings.find(isWayInOff);
  if (off) throw new InputError(`the roof access of ${off.name} is not on its roof: move it there`);
}

/** A point on a roof of any shape: toward its first corner from its middle, or failing that the corner. */
export function pointOn(building: Building): Point {
  const middle = middleOf(boxOf(building.outlineM));
  const halfway = building.outlineM.map((corner) => middleOf(boxOf([corner, middle])));
  return halfway.find((at) => covers(building, at)) ?? building.outlineM[0]!;
}

/** The highest roof over a point. */
export function roofAt<Part extends Building>(buildings: readonly Part[], at: Point): Part | undefined {
  return buildings.filter((building) => covers(building, at)).sort((a, b) => b.heightM - a.heightM)[0];
}

/** Where a point of an underlay is, given as shares of its width and height from its centre, rightward and upward. */
export function onUnderlay(
  { eastM, northM, widthM, heightM, rotationDeg }: Underlay,
  right: number,
  up: number,
): Point {
  return along(along([eastM, northM], rotationDeg, up * heightM), rotationDeg + 90, right * widthM);
}
