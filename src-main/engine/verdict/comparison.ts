import { sum } from '../../model/geometry/geometry';
import { type AreaResult, classOf, ratioIn, type Status, type Verdict } from '../../model/results/verdict';
import { withoutRepeats } from '../scene/notes';
import type { Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { partsAt } from './exposure';

const GRAVITY: Record<Status, number> = { compliant: 0, incomplete: 1, over: 2 };

/** The part of the exposure at an area's worst spot that comes from the site's proposed transmitters. */
function proposalShare({ rules, sources }: Scene, space: Space, { access, worstAt }: AreaResult): number {
  const parts = partsAt(rules, sources, space, classOf(access), { at: [worstAt.eastM, worstAt.northM, worstAt.upM] });
  const own = parts.filter(
    (_, i) => sources[i]!.carrier.transmitter.status === 'proposed' && !sources[i]!.mounted.mast.neighbour,
  );
  return sum(own) / (sum(parts) + rules.ambient[classOf(access)] || 1);
}

/** Each area in its worse state. The two states have the same areas, in the same order. */
export function worseOf(existing: Verdict, proposed: Verdict, proposedScene: Scene): Verdict {
  const areas = proposed.areas.map((after, i): AreaResult => {
    const before = existing.areas[i]!;
    const isBetter =
      (GRAVITY[before.status] - GRAVITY[after.status] ||
        ratioIn(before) - ratioIn(after) ||
        before.publicRatio - after.publicRatio) > 0;
    return {
      ...(isBetter ? before : after),
      scenario: isBetter ? 'existing' : 'proposed',
      proposalShare: proposalShare(proposedScene, proposedScene.spaces[i]!, after),
    };
  });
  const { status, compliant } = GRAVITY[existing.status] > GRAVITY[proposed.status] ? existing : proposed;
  const doubts = withoutRepeats([...proposed.doubts, ...existing.doubts]);
  return {
    status,
    compliant,
    compliantWithMeasures: compliant,
    gaps: doubts.filter(({ kind }) => kind === 'gap').length,
    doubts,
    areas,
    scenarios: { existing, proposed },
  };
}
