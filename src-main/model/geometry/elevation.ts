import { pathOf } from '../equipment/wires';
import { PERSON_HEIGHT_M, type Section } from '../results/slice';
import { type Antenna, centreOf, type Mast } from '../site/site';
import { type Building, footprintOf, type Place } from '../site/surroundings';
import type { PlacedSite } from '../terrain/standing';
import { along, type Box, boxOf, edgesOf, type Point, RADIANS_PER_DEGREE, type Ring } from './geometry';

/** How far a point of the plan is along a section, and how far to the right of it. */
export function inSection({ through, bearingDeg }: Section, [east, north]: Point): [alongM: number, asideM: number] {
  const [sine, cosine] = along([0, 0], bearingDeg, 1);
  const [x, y] = [east - through[0], north - through[1]];
  return [x * sine + y * cosine, x * cosine - y * sine];
}

/** An antenna seen from the side, as its wire, or as the two ends of its length, leaning by as much of its tilt as shows. */
export function antennaInSection(section: Section, mast: Mast, antenna: Antenna): Point[] {
  const path = pathOf(mast, antenna);
  if (path.length > 0) return path.map(([eastM, northM, upM]) => [inSection(section, [eastM, northM])[0], upM]);
  const [east, north, up] = centreOf(mast, antenna);
  const [alongM] = inSection(section, [east, north]);
  const half = Math.max(0.4, (antenna.type === 'dish' ? antenna.diameterM : antenna.lengthM) ?? 0) / 2;
  const tilt = antenna.downtiltDeg * RADIANS_PER_DEGREE;
  const lean = half * Math.sin(tilt) * Math.cos((antenna.azimuthDeg - section.bearingDeg) * RADIANS_PER_DEGREE);
  return [
    [alongM - lean, up - half * Math.cos(tilt)],
    [alongM + lean, up + half * Math.cos(tilt)],
  ];
}

/** Buildings and places that are within this of a section's plane are drawn in it. */
const NEAR_PLANE_M = 15;

export interface SectionSurroundings {
  /** `isCut` if the plane passes through it. */
  buildings: { building: Building; box: Box; isCut: boolean }[];
  places: { place: Place; at: Point }[];
}

export function surroundingsInSection(site: PlacedSite, section: Section): SectionSurroundings {
  const buildings = site.buildings.flatMap((building) => {
    const rings = footprintOf(building).map((ring) => ring.map((corner) => inSection(section, corner)));
    const cuts = rings
      .flatMap(edgesOf)
      .flatMap(([[u1, v1], [u2, v2]]) => (v1 > 0 === v2 > 0 ? [] : u1 + ((u2 - u1) * v1) / (v1 - v2)))
      .sort((a, b) => a - b);
    const whole = boxOf(rings[0]!);
    if (whole.minY > NEAR_PLANE_M || whole.maxY < -NEAR_PLANE_M) return [];
    const spans = cuts.length > 0 ? cuts : [whole.minX, whole.maxX];
    return spans.flatMap((minX, i) =>
      i % 2 === 0
        ? {
            building,
            box: { minX, maxX: spans[i + 1]!, minY: building.lowestM ?? 0, maxY: building.heightM },
            isCut: cuts.length > 0,
          }
        : [],
    );
  });
  const places = site.places.flatMap((place) => {
    const [alongM, asideM] = inSection(section, [place.eastM, place.northM]);
    return section.wholeDepth || Math.abs(asideM) <= NEAR_PLANE_M ? { place, at: [alongM, place.floorM] as Point } : [];
  });
  return { buildings, places };
}

const PROFILE_STEPS = 240;

/** The ground along a section, between two distances on it. */
export function groundInSection(
  { ground }: PlacedSite,
  { through, bearingDeg }: Section,
  fromM: number,
  toM: number,
): Point[] {
  const steps = ground ? PROFILE_STEPS : 1;
  return Array.from({ length: steps + 1 }, (_, i) => {
    const alongM = fromM + ((toM - fromM) * i) / steps;
    return [alongM, ground?.at(...along(through, bearingDeg, alongM)) ?? 0];
  });
}

/** The right half of a figure one unit tall, from the top of its head down. */
// prettier-ignore
const HALF_FIGURE: Ring = [
  [0.03, 1], [0.055, 0.965], [0.055, 0.91], [0.025, 0.86], [0.12, 0.825], [0.15, 0.5], [0.11, 0.5], [0.085, 0.72],
  [0.08, 0], [0.02, 0], [0, 0.45],
];

/** A standing person, for scale. */
export function personAt([alongM, floorM]: Point): Ring {
  const whole = [...HALF_FIGURE, ...HALF_FIGURE.map(([x, y]): Point => [-x, y]).reverse()];
  return whole.map(([x, y]) => [alongM + x * PERSON_HEIGHT_M, floorM + y * PERSON_HEIGHT_M]);
}
