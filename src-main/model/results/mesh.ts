import type { ByLevel } from './levels';

/** Triangles in a site's metres east, north and up, anticlockwise as seen from outside. */
export interface Mesh {
  positions: Float32Array;
  indices: Uint32Array;
}

/** With a level of `heat.ts` for each corner. */
export interface HeatedMesh extends Mesh {
  heat: Float32Array;
}

export type Solids = ByLevel<Mesh>;

export interface Scenery {
  ground: HeatedMesh;
  buildings: HeatedMesh;
  /** The buildings in the order of their triangles: the number after the last of each one's walls, and of its roof. */
  owners: { id: string; wallsEnd: number; roofEnd: number }[];
}

/** For JSON: each array as its bytes in base 64. */
export type Packed<Some extends Mesh> = Record<keyof Some, string>;
