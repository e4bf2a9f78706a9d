import {
  bearingDeg,
  along,
  distanceM,
  edgesOf,
  middleOf,
  boxOf,
  type Point,
  type Point3,
} from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import { routeOf } from '../../model/results/climb';
import { LEVEL_IDS, LEVELS } from '../../model/results/levels';
import type { Sign } from '../../model/results/signs';
import { PERSON_HEIGHT_M, type Slice, standingIn } from '../../model/results/slice';
import type { AreaResult, Verdict } from '../../model/results/verdict';
import type { Mast } from '../../model/site/site';
import { byClass } from '../../model/site/standard';
import { USUAL_REACH_M } from '../../model/site/work';
import { ratioField } from '../field/field';
import { isBounded, refuseGaps, type Scene } from '../scene/scene';
import { radiatorsIn, worstIn } from '../verdict/exposure';
import { verdictOf } from '../verdict/verdict';
import { planOutline, type Zones } from '../zones/zones';
import { bandsOf, type MastBands } from './bands';

/** The bands of each of a site's own masts, and the signs that the site needs. */
export interface Maintenance {
  masts: MastBands[];
  signs: Sign[];
}

/** A sign can be read from this far below it. */
const SHORT_M = 6;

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
  // On a short pole the sign at its foot says all. Higher up, one stands under each stretch that a worker must not enter.
  const stretches: Sign[] = [];
  for (const { level, fromM, toM } of bands.filter((band) => band.level !== 'public')) {
    const last = stretches.at(-1);
    if (last && fromM - last.stretch!.toM < SHORT_M) {
      last.stretch!.toM = toM;
      if (level === 'tenfold') last.level = level;
    } else {
      const at: Point3 = [...route, baseM + fromM - PERSON_HEIGHT_M / 4];
      stretches.push({
        key: `occupational ${stretches.length + 1} ${name}`,
        level,
        post: 'band',
        name,
        at,
        stretch: { fromM, toM },
      });
    }
  }
  return [foot, ...stretches.filter(({ stretch }) => stretch!.fromM >= SHORT_M)];
}

const POSTS = { ground: 'ground', roof: 'roof', foot: 'roof', inside: 'door' } as const;

const SIGN_EFFORT = { boxes: 200 };

type ZonesAt = (slice: Slice) => Zones;

function areaSign(scene: Scene, area: AreaResult, zonesAt?: ZonesAt): Sign[] {
  const { rules, radiators, worstCase, spaces } = scene;
  if (area.kind === 'place' || (area.kind === 'inside' && area.access === 'none')) return [];
  const space = spaces.find(({ id }) => id === area.id)!;
  const mayBeHigher = area.status !== 'compliant' && worstCase.some((radiator, i) => radiator !== radiators[i]);
  const ratios = byClass((each) =>
    Math.max(area[`${each}Ratio`], mayBeHigher ? worstIn(rules, worstCase, space, each, SIGN_EFFORT).value : 0),
  );
  const level = LEVEL_IDS.findLast((id) => ratios[LEVELS[id].exposureClass] > LEVELS[id].ratio);
  if (!level) return [];
  // Its distance is for the least trained person who can get there.
  const exposureClass = area.access === 'public' ? 'public' : LEVELS[level].exposureClass;
  const own = radiatorsIn(space, worstCase);
  const isNominal = own.every((radiator, i) => radiator === radiators[i]);
  const zone =
    (isNominal ? zonesAt?.(standingIn(area))[exposureClass] : undefined) ??
    planOutline(
      ratioField(own, exposureClass, rules.surfaceReflection),
      { kind: 'standing', floorM: area.floorM, ground: space.ground },
      1,
    );
  const antennas = radiators.map(({ source }): Point => [source.centre[0], source.centre[1]]);
  const fromAntennas = (point: Point): number => Math.min(...antennas.map((antenna) => distanceM(point, antenna)));
  const onArea = Array.isArray(space.region) && !space.ground ? intersection(zone, space.region) : zone;
  const keepM = (onArea.length > 0 ? onArea : zone)
    .flat(2)
    .reduce((furthest, corner) => Math.max(furthest, fromAntennas(corner)), 0);
  const { fence } = space;
  const outline = fence?.outlineM ?? space.outline;
  const worst: Point = [area.worstAt.eastM, area.worstAt.northM];
  // Where the door or the gate is not known, the side furthest from the worst spot is proposed.
  const sides = outline
    ? edgesOf(outline).map((edge) => middleOf(boxOf(edge)))
    : [along(antennas[0]!, bearingDeg(antennas[0]!, worst), keepM)];
  const wayIn = fence || area.kind !== 'roof' ? undefined : space.wayInM;
  const at = wayIn ?? sides.reduce((best, side) => (distanceM(side, worst) > distanceM(best, worst) ? side : best));
  const post = fence ? 'fence' : POSTS[area.kind];
  return [
    {
      key: `${post} ${area.name}`,
      level,
      post,
      name: fence?.name ?? space.shell?.name ?? area.name,
      at: [...at, space.fromM + (space.ground?.at(...at) ?? 0)],
      ...(isBounded(scene) && { keepM }),
    },
  ];
}

/** The verdict and the outlines may be given, if they are known already. */
export function maintenanceOf(scene: Scene, verdict?: Verdict, zonesAt?: ZonesAt): Maintenance {
  refuseGaps(scene);
  const own = scene.masts.filter((mast) => !mast.neighbour);
  const masts = own.map((mast) => bandsOf(scene, mast, USUAL_REACH_M));
  const proposed =
    scene.radiators.length === 0
      ? []
      : [
          ...own.flatMap((mast, i) => mastSigns(mast, masts[i]!)),
          ...(verdict ?? verdictOf(scene)).areas.flatMap((area) => areaSign(scene, area, zonesAt)),
        ];
  const signs = proposed.map((sign, i): Sign => {
    // Two masts may have one name.
    const twins = proposed.slice(0, i).filter(({ key }) => key === sign.key).length;
    const key = twins > 0 ? `${sign.key} (${twins + 1})` : sign.key;
    return { ...sign, key, at: scene.signPositions[key] ?? sign.at };
  });
  return { masts, signs };
}
