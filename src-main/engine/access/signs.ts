import type { Point3 } from '../../model/geometry/geometry';
import { routeOf } from '../../model/results/climb';
import { LEVEL_IDS, LEVELS } from '../../model/results/levels';
import { type Sign, signKey } from '../../model/results/signs';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Verdict } from '../../model/results/verdict';
import type { Mast } from '../../model/site/site';
import { USUAL_REACH_M } from '../../model/site/work';
import { bandsOf, type MastBands } from '../climb/bands';
import { refuseGaps, type Scene } from '../scene/scene';
import { touchableFrom } from '../verdict/touchable';
import { verdictOf } from '../verdict/verdict';
import { areaSigns } from './area-signs';
import { AccessPlan } from './plan';
import { entryTo } from './ways';

/** The bands of each of a site's own masts, and the signs that the site needs. */
export interface Maintenance {
  masts: MastBands[];
  signs: Sign[];
}

/** A sign can be read from this far below it. */
const SHORT_M = 6;

function mastSigns(scene: Scene, mast: Mast, { bands, highestStepM, doubts, isLive }: MastBands): Sign[] {
  const { name, baseM } = mast;
  const [route, floor] = [routeOf(mast), entryTo(scene, mast)];
  const surface = floor.name;
  const level = LEVEL_IDS.findLast(
    (id) => bands.some((band) => band.level === id) || (id === 'occupational' && doubts.length > 0),
  );
  const stepM = level && highestStepM[LEVELS[level].exposureClass];
  const foot: Sign = {
    key: signKey('foot', name),
    level: isLive ? 'danger' : (level ?? 'information'),
    surface,
    entry: isLive ? 'none' : level ? 'occupational' : 'public',
    post: 'foot',
    name,
    at: [...route, Math.max(baseM, floor.levelAt(route))],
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
        key: signKey('band', `${stretches.length + 1} ${name}`),
        surface,
        entry: 'none',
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

/** A label on each of the site's own antennas that can be touched. */
function labels({ sources, spaces }: Scene): Sign[] {
  const surfaces = new Map(
    spaces.flatMap((space) => touchableFrom(sources, space).map((mounted) => [mounted, space.surfaceName] as const)),
  );
  return [...surfaces]
    .filter(([{ mast }]) => !mast.neighbour)
    .map(
      ([
        {
          mast,
          antenna: { name },
          centre,
        },
        surface,
      ]) => ({
        key: signKey('antenna', `${mast.name} ${name}`),
        level: 'public',
        post: 'antenna',
        name,
        surface,
        entry: 'public',
        at: centre,
      }),
    );
}

/** The verdict and the access plan may be given, if they are known already. */
export function maintenanceOf(given: Scene, verdict?: Verdict, plan = new AccessPlan(given)): Maintenance {
  const { scene } = plan;
  refuseGaps(scene);
  const own = scene.masts.filter((mast) => !mast.neighbour);
  const masts = own.map((mast) => bandsOf(scene, mast, USUAL_REACH_M));
  const proposed =
    scene.sources.length === 0
      ? []
      : [
          ...own.flatMap((mast, i) => mastSigns(scene, mast, masts[i]!)),
          ...areaSigns(plan, ((scene === given && verdict) || verdictOf(scene)).areas),
          ...labels(given),
        ];
  const signs = proposed.map((sign, i): Sign => {
    // Two masts may have one name.
    const twins = proposed.slice(0, i).filter(({ key }) => key === sign.key).length;
    const key = twins > 0 ? `${sign.key} (${twins + 1})` : sign.key;
    return { ...sign, key, at: scene.signPositions[key] ?? sign.at };
  });
  return { masts, signs };
}
