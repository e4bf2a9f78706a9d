import { routeOf } from '../../model/climb';
import { bearingDeg, along, distanceM, edgesOf, middleOf, boxOf, type Point, type Point3 } from '../../model/geometry';
import { LEVEL_IDS, type LevelId, LEVELS } from '../../model/levels';
import type { Sign } from '../../model/signs';
import type { Mast } from '../../model/site';
import { PERSON_HEIGHT_M } from '../../model/slice';
import type { AreaResult, Verdict } from '../../model/verdict';
import { USUAL_REACH_M } from '../../model/work';
import { ratioField } from '../field';
import { refuseGaps, type Scene } from '../scene/scene';
import { radiatorsIn } from '../verdict/exposure';
import { verdictOf } from '../verdict/verdict';
import { planOutline } from '../zones/zones';
import { bandsOf, type MastBands } from './bands';

/** The bands of each of a site's own masts, and the signs that the site needs. */
export interface Maintenance {
  masts: MastBands[];
  signs: Sign[];
}

function mastSigns(mast: Mast, { bands, highestStepM, doubts }: MastBands): Sign[] {
  const { name, baseM } = mast;
  const route = routeOf(mast);
  const level = LEVEL_IDS.findLast(
    (id) => bands.some((band) => band.level === id) || (id === 'occupational' && doubts.length > 0),
  );
  const stepM = level && highestStepM[LEVELS[level].exposureClass];
  const foot: Sign = {
    key: `foot ${name}`,
    level: level ?? 'information',
    post: 'foot',
    name,
    at: [...route, baseM],
    highestStepM: stepM ?? undefined,
  };
  // A sign stands where the level rises, low enough to be read before the head is in the band, and names all that follows at that level or above.
  const rank = (id: LevelId): number => LEVEL_IDS.indexOf(id);
  const rises = bands.flatMap((band, i): Sign[] => {
    if (bands[i - 1]?.toM === band.fromM && rank(bands[i - 1]!.level) > rank(band.level)) return [];
    const toM = bands
      .slice(i)
      .reduce((end, next) => (next.fromM === end && rank(next.level) >= rank(band.level) ? next.toM : end), band.fromM);
    const number = bands.slice(0, i).filter((other) => other.level === band.level).length + 1;
    const at: Point3 = [...route, baseM + Math.max(0, band.fromM - PERSON_HEIGHT_M / 4)];
    return [
      {
        key: `${band.level} ${number} ${name}`,
        level: band.level,
        post: 'band',
        name,
        at,
        stretch: { fromM: band.fromM, toM },
      },
    ];
  });
  return [foot, ...rises];
}

const POSTS = { ground: 'ground', roof: 'roof', foot: 'roof', inside: 'door' } as const;

function areaSign({ rules, radiators, spaces }: Scene, area: AreaResult): Sign[] {
  const level = LEVEL_IDS.findLast((id) => area[`${LEVELS[id].exposureClass}Ratio`] > LEVELS[id].ratio);
  if (!level || area.kind === 'place' || (area.kind === 'inside' && area.access === 'none')) return [];
  const space = spaces.find(({ id }) => id === area.id)!;
  // The sign is at the boundary that the public or a worker must not cross, so it gives that boundary's distance.
  const { exposureClass } = LEVELS[level];
  const zone = planOutline(
    ratioField(radiatorsIn(space, radiators), exposureClass, rules.surfaceReflection),
    { kind: 'standing', floorM: area.floorM, ground: space.ground },
    1,
  );
  const antennas = radiators.map(({ source }): Point => [source.centre[0], source.centre[1]]);
  const fromAntennas = (point: Point): number => Math.min(...antennas.map((antenna) => distanceM(point, antenna)));
  const keepM = zone.flat(2).reduce((furthest, corner) => Math.max(furthest, fromAntennas(corner)), 0);
  const { fence } = space;
  const outline = fence?.outlineM ?? space.outline;
  const worst: Point = [area.worstAt.eastM, area.worstAt.northM];
  // Where the door or the gate is, is not known: the side furthest from the worst spot is proposed.
  const sides = outline
    ? edgesOf(outline).map((edge) => middleOf(boxOf(edge)))
    : [along(antennas[0]!, bearingDeg(antennas[0]!, worst), keepM)];
  const at = sides.reduce((best, side) => (distanceM(side, worst) > distanceM(best, worst) ? side : best));
  const post = fence ? 'fence' : POSTS[area.kind];
  return [
    {
      key: `${post} ${area.name}`,
      level,
      post,
      name: fence?.name ?? space.shell?.name ?? area.name,
      at: [...at, space.fromM + (space.ground?.at(...at) ?? 0)],
      keepM,
    },
  ];
}

export function maintenanceOf(scene: Scene, verdict?: Verdict): Maintenance {
  refuseGaps(scene);
  const own = scene.masts.filter((mast) => !mast.neighbour);
  const masts = own.map((mast) => bandsOf(scene, mast, USUAL_REACH_M));
  const proposed =
    scene.radiators.length === 0
      ? []
      : [
          ...own.flatMap((mast, i) => mastSigns(mast, masts[i]!)),
          ...(verdict ?? verdictOf(scene)).areas.flatMap((area) => areaSign(scene, area)),
        ];
  const signs = proposed.map((sign, i): Sign => {
    // Two masts may have one name.
    const twins = proposed.slice(0, i).filter(({ key }) => key === sign.key).length;
    const key = twins > 0 ? `${sign.key} (${twins + 1})` : sign.key;
    return { ...sign, key, at: scene.signPositions[key] ?? sign.at };
  });
  return { masts, signs };
}
