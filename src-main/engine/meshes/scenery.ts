import earcut from 'earcut';
import {
  boxOf,
  clamp,
  distanceM,
  edgesOf,
  middleOf,
  type Point,
  type Point3,
  ringAreaM2,
  sizeOf,
  sum,
} from '../../model/geometry/geometry';
import { heatLevel } from '../../model/results/heat';
import type { HeatedMesh, Scenery } from '../../model/results/mesh';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { footprintOf } from '../../model/site/surroundings';
import { eavesOf, normalOf, roofFacesOf } from '../../model/terrain/roofs';
import { ratioField } from '../field/field';
import { ReflectedField } from '../field/reflected-field';
import type { Footing } from '../field/reflection';
import type { Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { reachOf } from '../verdict/assess';
import { criteriaOf } from '../verdict/criteria';

const GROUND_STEPS = 150;
const LEAST_RADIUS_M = 20;
/** Corners to share among the buildings that get any colour, and the finest spacing of them. */
const BUILDING_CORNERS = 50_000;
const FINEST_M = 0.35;
const MOST_STEPS = 80;
/** The heat scale begins at the first, and under the second a building is sampled coarsely. */
const FAINT = [0.01, 0.2] as const;

/** For a picture, a body is averaged in so many slices. */
const PICTURE_RUNS = 4;

type Heat = (at: Point3) => number;

class Builder {
  private readonly positions: number[] = [];
  private readonly indices: number[] = [];
  private readonly heat: number[] = [];

  get triangles(): number {
    return this.indices.length / 3;
  }

  /** A sheet of so many cells each way, or with `isHalf` the triangle on one side of its diagonal. */
  sheet(across: number, up: number, pointAt: (u: number, v: number) => Point3, heatAt: Heat, isHalf = false): void {
    const starts: number[] = [];
    const widthOf = (row: number): number => (isHalf ? across - row : across);
    for (let row = 0; row <= up; row++) {
      starts.push(this.heat.length);
      for (let column = 0; column <= widthOf(row); column++) {
        const point = pointAt(column / across, row / up);
        this.positions.push(...point);
        this.heat.push(heatLevel(heatAt(point)));
        if (row === 0) continue;
        const [below, here] = [starts[row - 1]! + column, starts[row]! + column];
        if (isHalf || column < across) this.indices.push(below, below + 1, here);
        if (column < widthOf(row)) this.indices.push(below + 1, here + 1, here);
      }
    }
  }

  mesh(): HeatedMesh {
    return {
      positions: Float32Array.from(this.positions),
      indices: Uint32Array.from(this.indices),
      heat: Float32Array.from(this.heat),
    };
  }
}

function between(a: Point, b: Point, share: number): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

function addWalls(builder: Builder, { shell, fromM }: Space, stepM: number, heatAt: Heat): void {
  const faces = roofFacesOf(shell!);
  const toM = faces ? Math.min(...faces.flat().map(([, , up]) => up)) : shell!.heightM;
  const stepsIn = (metres: number): number => clamp(Math.ceil(metres / stepM), 1, MOST_STEPS);
  footprintOf(shell!).forEach((ring, i) => {
    for (const [a, b] of edgesOf(ringAreaM2(ring) > 0 === (i === 0) ? ring : [...ring].reverse()))
      builder.sheet(
        stepsIn(distanceM(a, b)),
        stepsIn(toM - fromM),
        (u, v) => [...between(a, b, u), fromM + v * (toM - fromM)],
        heatAt,
      );
  });
  // Gables, and the walls between roofs at two levels. The others lie hidden under the roof.
  for (const face of faces ?? []) {
    const corners = normalOf(face)[2] > 0 ? face : face.toReversed();
    corners.forEach((a, i) => {
      const b = corners[(i + 1) % corners.length]!;
      const pointAt = (u: number, v: number): Point3 => [
        a[0] + u * (b[0] - a[0]),
        a[1] + u * (b[1] - a[1]),
        toM + v * (a[2] + u * (b[2] - a[2]) - toM),
      ];
      if (Math.max(a[2], b[2]) > toM)
        builder.sheet(
          stepsIn(Math.hypot(b[0] - a[0], b[1] - a[1])),
          stepsIn(Math.max(a[2], b[2]) - toM),
          pointAt,
          heatAt,
        );
    });
  }
}

function addRoof(builder: Builder, { shell, toM }: Space, stepM: number, heatAt: Heat): void {
  const flat = footprintOf(shell!).map((ring) => ring.map((corner): Point3 => [...corner, toM]));
  for (const rings of roofFacesOf(shell!)?.map((face) => [face]) ?? [flat]) {
    const corners = rings.flat();
    const holes = rings.slice(1).map((_, i) => sum(rings.slice(0, i + 1).map(({ length }) => length)));
    const indices = earcut(corners.flat(), holes, 3);
    for (let i = 0; i < indices.length; i += 3) {
      const triangle = indices.slice(i, i + 3).map((index) => corners[index]!);
      const [a, b, c] = (normalOf(triangle)[2] > 0 ? triangle : triangle.reverse()) as [Point3, Point3, Point3];
      const steps = clamp(
        Math.ceil(sizeOf(boxOf(triangle.map(([east, north]): Point => [east, north]))) / stepM),
        1,
        MOST_STEPS,
      );
      const pointAt = (u: number, v: number): Point3 =>
        a.map((from, axis) => from + u * (b[axis]! - from) + v * (c[axis]! - from)) as Point3;
      builder.sheet(steps, steps, pointAt, heatAt, true);
    }
  }
}

/** Finest about the masts, and wide enough for everything to stand on it. */
function groundMesh(scene: Scene, heatAt: Heat): HeatedMesh {
  const own = scene.masts.filter(({ neighbour }) => !neighbour).map(({ eastM, northM }): Point => [eastM, northM]);
  const middle = middleOf(boxOf(own.length > 0 ? own : [[0, 0]]));
  const nearM = Math.max(LEAST_RADIUS_M, reachOf(scene) - Math.hypot(...middle));
  const parts = scene.spaces.flatMap(({ kind, region, outline }) =>
    kind === 'roof' ? outline! : Array.isArray(region) ? [] : [region.centre],
  );
  const farM = [...own, ...parts].reduce(
    (most, point) => Math.max(most, 1.1 * distanceM(middle, point)),
    (scene.ground ? 4 : 2) * nearM,
  );
  const spread = (share: number): number => nearM * (2 * share - 1) + (farM - nearM) * (2 * share - 1) ** 5;
  const builder = new Builder();
  builder.sheet(
    GROUND_STEPS,
    GROUND_STEPS,
    (u, v) => {
      const [east, north] = [middle[0] + spread(u), middle[1] + spread(v)];
      return [east, north, scene.ground?.at(east, north) ?? 0];
    },
    heatAt,
  );
  return builder.mesh();
}

/**
 * The ground and the buildings. If coloured: by the ratio to the public limit for a person standing on the ground or a
 * roof, and at a wall before any loss in it. The colours are samples, not a proof.
 */
export function sceneryOf(scene: Scene, { isColoured }: { isColoured: boolean }): Scenery {
  const { rules, spaces } = scene;
  const sources = isColoured ? scene.sources : [];
  const field = ratioField(sources, 'public', rules.mostReflection).plus(rules.ambient.public);
  const quarter = PERSON_HEIGHT_M / 4;
  function atWall({ footing }: Space): Heat {
    const reflected = new ReflectedField(ratioField(sources, 'public', 1).plus(rules.ambient.public), footing, rules);
    return (at) => reflected.bound(...at);
  }
  function standing(footing: Footing): Heat {
    const stance = { footing, fromM: footing.floorM, toM: footing.floorM + PERSON_HEIGHT_M };
    const criteria = criteriaOf(rules, sources, stance, 'public', PICTURE_RUNS);
    return ([east, north, up]) =>
      Math.max(
        ...criteria.flatMap(({ basis, field: each }) =>
          basis === 'average'
            ? each.bound(east, north, up + 2 * quarter)
            : [1, 3].map((quarters) => each.bound(east, north, up + quarters * quarter, 0, quarter)),
        ),
      );
  }
  const insides = spaces
    .filter(({ kind }) => kind === 'inside')
    .map((space) => {
      const [box, heightM] = [boxOf(space.outline!), space.toM - space.fromM];
      const most = field.bound(
        ...middleOf(box),
        space.fromM + heightM / 2 + 2 * quarter,
        sizeOf(box) / Math.SQRT2,
        heightM / 2 + 2 * quarter,
      );
      const coarseness = most < FAINT[0] ? Infinity : most < FAINT[1] ? 4 : 1;
      return { space, coarseness, areaM2: sizeOf(box) * (sizeOf(box) + 4 * heightM) };
    });
  const stepM = Math.max(
    FINEST_M,
    Math.sqrt(sum(insides.map(({ areaM2, coarseness }) => areaM2 / coarseness ** 2)) / BUILDING_CORNERS),
  );
  const builder = new Builder();
  const owners = insides.map(({ space, coarseness }) => {
    const isLit = Number.isFinite(coarseness);
    addWalls(builder, space, stepM * coarseness, isLit ? atWall(space) : () => 0);
    const wallsEnd = builder.triangles;
    addRoof(
      builder,
      space,
      stepM * coarseness,
      isLit
        ? standing({ surface: space.footing.surface, floorM: space.toM, isAnyLevel: eavesOf(space.shell!) < space.toM })
        : () => 0,
    );
    return { id: space.surfaceId, wallsEnd, roofEnd: builder.triangles };
  });
  return {
    ground: groundMesh(scene, isColoured ? standing(spaces.find(({ kind }) => kind === 'ground')!.footing) : () => 0),
    buildings: builder.mesh(),
    owners,
  };
}
