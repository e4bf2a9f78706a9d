import { z } from 'zod';
import { boxOf, type Point, type Point3, ringAreaM2 } from '../../model/geometry/geometry';
import { offset, union } from '../../model/geometry/polygons';
import { InputError } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { METRES_PER_FOOT } from '../../model/quantities/units';
import { FLAT_M, normalOf } from '../../model/terrain/roofs';
import type { Coordinate, Found, Setting } from './found';
import { gridOf } from './grids';
import { likelyGrid } from './likely-grids';

const triple = z.tuple([z.number(), z.number(), z.number()]);

const citySchema = z.object({
  transform: z.object({ scale: triple, translate: triple }).default({ scale: [1, 1, 1], translate: [0, 0, 0] }),
  metadata: z.object({ referenceSystem: z.string().optional() }).default({}),
  vertices: z.array(triple).min(1),
  CityObjects: z.record(
    z.string(),
    z.object({
      type: z.string(),
      attributes: z.record(z.string(), z.unknown()).nullish(),
      parents: z.array(z.string()).default([]),
      geometry: z.array(z.object({ lod: z.coerce.number().default(0), boundaries: z.unknown() })).default([]),
    }),
  ),
});

/** In the file's unit: gaps between a roof's faces that are closed, and the least part or courtyard that is kept. */
const SEAM = 0.02;
const LEAST_AREA = 1;
/** A face that stays this near to a building's foot is its floor, which may follow the ground. */
const FLOOR_M = 1.5;

/** The faces of a solid or a surface of any depth, each as its rings of vertex numbers. */
function facesIn(boundaries: unknown): number[][][] {
  if (!Array.isArray(boundaries)) return [];
  return typeof boundaries[0]?.[0] === 'number' ? [boundaries] : boundaries.flatMap(facesIn);
}

/** A face that is steeper than this sine is a wall, and nobody stands on it. */
const STEEPEST = 0.985;

/** The faces that are neither walls nor floors, if they are not all at one level. */
function roofOf(faces: Point3[][][], unitM: number, footM: number, topM: number): Point3[][] | undefined {
  const roof = faces
    .map(([outer]) => outer!)
    .filter((face) => {
      const [x, y, z] = normalOf(face);
      return Math.hypot(x, y) < STEEPEST * Math.hypot(x, y, z) && face.some(([, , up]) => up * unitM > footM + FLOOR_M);
    });
  return roof.some((face) => face.some(([, , up]) => up * unitM < topM - FLAT_M)) ? roof : undefined;
}

/** Each building or part of one as its shadow, with its roof's faces. */
export function fromCityJson(json: unknown, { origin, grid: given, warnings }: Setting): Found[] {
  const { transform, metadata, vertices, CityObjects: objects } = validate(citySchema, json);
  const points = vertices.map(
    (vertex) => vertex.map((value, axis) => value * transform.scale[axis]! + transform.translate[axis]!) as Point3,
  );
  const box = boxOf(points.map(([x, y]): Point => [x, y]));
  const grid =
    given ?? (metadata.referenceSystem ? gridOf(metadata.referenceSystem) : likelyGrid(origin, box, warnings));
  if (Math.max(-box.minX, box.maxX) <= 180 && Math.max(-box.minY, box.maxY) <= 90)
    throw new InputError('its positions are in degrees: convert it to a projected system');
  const unitM = grid.isInFeet ? METRES_PER_FOOT : 1;
  const pointOf = (index: number): Point3 => {
    if (!points[index]) throw new InputError(`it names a vertex, ${index}, that it does not have`);
    return points[index];
  };

  const parts = Object.entries(objects).flatMap(([id, { type, geometry, parents }]) => {
    const [finest] = [...geometry].sort((a, b) => b.lod - a.lod);
    const faces = /^Building(Part)?$/.test(type)
      ? facesIn(finest?.boundaries).map((rings) => rings.map((ring) => ring.map(pointOf)))
      : [];
    const levels = faces.flat(2).map(([, , up]) => up * unitM);
    const [footM, topM] = [
      levels.reduce((a, b) => Math.min(a, b), Infinity),
      levels.reduce((a, b) => Math.max(a, b), -Infinity),
    ];
    return faces.length > 0 ? { id, whole: parents[0] ?? id, faces, footM, topM } : [];
  });
  // A part may begin on another's roof, and a parent's own flat outline says no more than its parts do.
  const feet = new Map<string, number>();
  for (const { whole, footM, topM } of parts)
    if (topM > footM) feet.set(whole, Math.min(footM, feet.get(whole) ?? Infinity));
  return parts.flatMap(({ id, whole, faces, footM, topM }) => {
    if (id === whole && topM === footM && feet.has(whole)) return [];
    const footAmslM = feet.get(whole);
    const attributes = { ...objects[whole]?.attributes, ...objects[id]!.attributes };
    const properties =
      footAmslM === undefined ? attributes : { name: attributes.name, height: Number((topM - footAmslM).toFixed(2)) };
    const flat = faces.map((rings) => rings.map((ring) => ring.map(([x, y]): Point => [x - box.minX, y - box.minY])));
    const roofFaces = roofOf(faces, unitM, footM, topM)?.map((face) =>
      face.map(([x, y, up]): Required<Coordinate> => {
        const { longitude, latitude } = grid.toPosition([x, y]);
        return [longitude, latitude, topM - up * unitM];
      }),
    );
    return offset(offset(union(flat), SEAM), -SEAM)
      .map((rings) => rings.filter((ring) => Math.abs(ringAreaM2(ring)) >= LEAST_AREA))
      .filter((rings) => rings.length > 0)
      .map((rings): Found => {
        const [coordinates, ...courtyards] = rings.map((ring) =>
          ring.map(([x, y]): Coordinate => {
            const { longitude, latitude } = grid.toPosition([x + box.minX, y + box.minY]);
            return [longitude, latitude];
          }),
        );
        return {
          kind: 'outline',
          coordinates: coordinates!,
          courtyards,
          roofFaces,
          properties,
          ...(footAmslM !== undefined && { footAmslM, topAmslM: topM }),
        };
      });
  });
}
