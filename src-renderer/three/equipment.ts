import {
  BoxGeometry,
  type BufferGeometry,
  CapsuleGeometry,
  CylinderGeometry,
  Group,
  Matrix4,
  Mesh,
  MeshStandardMaterial,
  Quaternion,
  SphereGeometry,
  Vector3,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import type { AntennaResult } from '$api';
import { pathOf, wiresOf } from '$model/equipment/wires';
import { along, distanceM, edgesOf, type Point, type Point3, RADIANS_PER_DEGREE } from '$model/geometry/geometry';
import { PERSON_HEIGHT_M } from '$model/results/slice';
import { type Antenna, centreOf } from '$model/site/site';
import { covers, type Fence, roofAt } from '$model/site/surroundings';
import type { PlacedSite, PlacedMast } from '$model/terrain/standing';
import { token } from './palette';

type Size = NonNullable<AntennaResult['size']>;

/** Nothing is drawn thinner than this, or it could not be seen. */
const THINNEST_M = 0.035;
const UNFED: Size = { lengthM: 1, widthM: 0.2, depthM: 0.1 };
const FENCE = { heightM: 1.8, postsM: 2.5 };

function rod(from: Point3, to: Point3, radiusM = THINNEST_M, topM = radiusM): BufferGeometry {
  const run = new Vector3(...to).sub(new Vector3(...from));
  return new CylinderGeometry(topM, radiusM, run.length(), radiusM > 0.2 ? 32 : 10)
    .translate(0, run.length() / 2, 0)
    .applyQuaternion(
      new Quaternion().setFromUnitVectors(
        new Vector3(0, 1, 0),
        run.length() > 0 ? run.normalize() : new Vector3(0, 1, 0),
      ),
    )
    .translate(...from);
}

/** In its own frame: x to the right, y along the beam, z up. */
function bodyOf({ type }: Antenna, { lengthM, widthM, depthM }: Size): BufferGeometry[] {
  const upright = (y: number, heightM: number): BufferGeometry => rod([0, y, -heightM / 2], [0, y, heightM / 2]);
  switch (type) {
    case 'panel':
      return [
        new BoxGeometry(...([widthM, depthM, lengthM].map((metres) => Math.max(2 * THINNEST_M, metres)) as Point3)),
      ];
    case 'dish':
      return [
        rod([0, -0.2 * lengthM, 0], [0, 0, 0], 0.15 * lengthM, lengthM / 2),
        rod([0, 0, 0], [0, 0.12 * lengthM, 0], lengthM / 2),
      ];
    case 'yagi':
      return [
        rod([0, -depthM / 2, 0], [0, depthM / 2, 0]),
        ...[-0.5, -0.2, 0.15, 0.5].map((share) => upright(share * depthM, lengthM * (0.92 - share / 6))),
      ];
    default:
      return [
        widthM > 2 * lengthM
          ? rod([-widthM / 2, 0, 0], [widthM / 2, 0, 0])
          : rod([0, 0, -lengthM / 2], [0, 0, lengthM / 2], Math.max(1.5 * THINNEST_M, Math.min(widthM, depthM) / 4)),
      ];
  }
}

function antennaParts(mast: PlacedMast, antenna: Antenna, size = UNFED): BufferGeometry[] {
  const path = pathOf(mast, antenna);
  if (path.length > 0) return wiresOf(path).map((ends) => rod(...ends));
  const pose = new Matrix4()
    .makeRotationZ(-antenna.azimuthDeg * RADIANS_PER_DEGREE)
    .multiply(new Matrix4().makeRotationX(-antenna.downtiltDeg * RADIANS_PER_DEGREE))
    .setPosition(...centreOf(mast, antenna));
  return bodyOf(antenna, size).map((part) => part.applyMatrix4(pose));
}

function mastParts(mast: PlacedMast): BufferGeometry[] {
  const { eastM, northM, baseM, heightM } = mast;
  const radiusM = 0.05 + heightM / 220;
  const arms = mast.antennas
    .map((antenna) => centreOf(mast, antenna))
    .map((centre) => rod([eastM, northM, Math.min(centre[2], baseM + heightM)], centre));
  return [rod([eastM, northM, baseM], [eastM, northM, baseM + heightM], 1.3 * radiusM, 0.6 * radiusM), ...arms];
}

function person(at: Point3): BufferGeometry[] {
  const limb = (x: number, from: number, to: number, radius: number): BufferGeometry =>
    new CapsuleGeometry(radius, to - from - 2 * radius, 4, 10).rotateX(Math.PI / 2).translate(x, 0, (from + to) / 2);
  const parts = [
    new SphereGeometry(0.062, 14, 10).translate(0, 0, 0.938),
    limb(0, 0.44, 0.87, 0.088).scale(1, 0.7, 1),
    ...[-1, 1].flatMap((side) => [limb(0.046 * side, 0, 0.54, 0.04), limb(0.118 * side, 0.45, 0.83, 0.027)]),
  ];
  return parts.map((part) => part.scale(PERSON_HEIGHT_M, PERSON_HEIGHT_M, PERSON_HEIGHT_M).translate(...at));
}

function fenceParts({ buildings, ground }: PlacedSite, { outlineM, surface }: Fence): BufferGeometry[] {
  const posts = edgesOf(outlineM).flatMap(([a, b]) => {
    const count = Math.min(40, Math.ceil(distanceM(a, b) / FENCE.postsM));
    return Array.from({ length: count }, (_, i): Point => [
      a[0] + ((b[0] - a[0]) * i) / count,
      a[1] + ((b[1] - a[1]) * i) / count,
    ]);
  });
  const roofM =
    surface === 'roof'
      ? posts.map((at) => roofAt(buildings, at)?.heightM).find((metres) => metres !== undefined)
      : undefined;
  const raised = (at: Point, byM: number): Point3 => [...at, (roofM ?? ground?.at(...at) ?? 0) + byM];
  return edgesOf(posts).flatMap(([a, b]) => [
    rod(raised(a, 0), raised(a, FENCE.heightM)),
    ...[0.5, 1].map((share) => rod(raised(a, share * FENCE.heightM), raised(b, share * FENCE.heightM), 0.02)),
  ]);
}

/** Beside the first mast, on whatever that stands on. */
function standingRoom({ masts, buildings, ground }: PlacedSite): Point3 {
  const foot: Point = masts[0] ? [masts[0].eastM, masts[0].northM] : [0, 0];
  const roof = roofAt(buildings, foot);
  const at =
    [150, 60, 240, 330].map((bearing) => along(foot, bearing, 2.5)).find((point) => !roof || covers(roof, point)) ??
    foot;
  return [...at, roof?.heightM ?? ground?.at(...at) ?? 0];
}

/** Masts, antennas at their size and aim, fences, and people. Each carries the id that selecting it selects. */
export function equipment(
  site: PlacedSite,
  selectedId: string,
  sizeOf: (antennaId: string) => Size | undefined,
): Group {
  const group = Object.assign(new Group(), { name: 'Equipment' });
  function add({ id, name }: { id: string; name: string }, parts: BufferGeometry[], colour: string): void {
    const material = new MeshStandardMaterial({
      color: token(id && id === selectedId ? 'accent' : colour),
      roughness: 0.6,
    });
    group.add(Object.assign(new Mesh(mergeGeometries(parts), material), { name, castShadow: true, userData: { id } }));
  }
  for (const mast of site.masts) {
    add(mast, mastParts(mast), 'structure');
    for (const antenna of mast.antennas) add(antenna, antennaParts(mast, antenna, sizeOf(antenna.id)), 'text');
  }
  for (const fence of site.fences) add(fence, fenceParts(site, fence), 'structure');
  for (const place of site.places) {
    const at = (byM: number): Point3 => [place.eastM, place.northM, place.floorM + byM];
    add(place, [rod(at(-0.1), at(0), Math.max(0.6, place.radiusM))], 'structure');
    add(place, person(at(0)), 'text');
  }
  add({ id: '', name: 'A person 2 m tall' }, person(standingRoom(site)), 'text');
  return group;
}
