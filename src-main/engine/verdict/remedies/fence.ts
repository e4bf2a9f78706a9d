import { intersection } from '../../../model/geometry/polygons';
import { classOf } from '../../../model/results/verdict';
import { barrierText } from '../../../model/site/measures';
import { floorsOf } from '../../access/floors';
import { barriersOn, fencesFrom } from '../../access/measures';
import { standingOutline } from '../../zones/zones';
import type { Draft, Problem } from './problem';

/** A fence keeps nobody out of a building or off a balcony. */
export function fenceOff({ site, scene, space, before, units }: Problem): Draft | undefined {
  if (!Array.isArray(space.region) || space.kind === 'inside' || space.kind === 'place') return undefined;
  const zone = intersection(
    standingOutline(scene.rules, scene.worstCase, space, classOf(space.access), 1),
    space.region,
  );
  const forWorkers =
    space.access === 'public' && before.areas.find(({ id }) => id === space.id)!.occupationalRatio < 0.99;
  const floor = floorsOf(scene).find(({ spaces }) => spaces.includes(space))!;
  const barriers = barriersOn(floor, zone, forWorkers ? 'occupational' : 'none');
  if (!barriers) return undefined;
  const fences = fencesFrom(barriers, site.fences);
  return {
    kind: 'fence',
    title: `Fence it off, ${forWorkers ? 'for trained workers only' : 'with no access for anyone'}`,
    details: fences.map((fence) => barrierText(fence, site.buildings, units)),
    site: { ...site, fences: [...site.fences, ...fences] },
  };
}
