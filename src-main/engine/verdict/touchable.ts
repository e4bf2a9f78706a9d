import { cached } from '../../model/app/cache';
import { type Box, boxAround, boxOf, cornersOf, overlap, sum } from '../../model/geometry/geometry';
import { inputOf, type Note } from '../../model/results/note';
import { classOf } from '../../model/results/verdict';
import type { ByClass } from '../../model/site/standard';
import { HF_BELOW_MHZ } from '../antenna/describe';
import { NEAREST_M } from '../antenna/kernel';
import type { FieldSource } from '../field/field-source';
import { feedsMast } from '../scene/live-masts';
import type { Scene } from '../scene/scene';
import { noteAbout, type MountedAntenna } from '../scene/mounted';
import type { Space } from '../scene/spaces';
import { boxOfRegion, distanceToRegionM } from '../search/region';
import type { Effort } from '../search/search';
import { worstIn } from './exposure';

/** How far a hand gets beyond the space that a body takes up. */
const ARM_M = 0.5;
/** A mean power under this cannot exceed ICNIRP's limits on local SAR, 2 and 10 W/kg, even if 10 g absorb all of it. */
const HARMLESS_W: ByClass<number> = { public: 0.02, occupational: 0.1 };

function isWithinReach({ mounted: { centre, antenna }, extent }: FieldSource, space: Space): boolean {
  const groundM = space.ground?.at(centre[0], centre[1]) ?? 0;
  const uprightM = Math.max(0, groundM + space.fromM - extent.topM, extent.bottomM - groundM - space.toM);
  if (uprightM > ARM_M || antenna.indoor !== Boolean(space.shell)) return false;
  return (
    Math.hypot(Math.max(0, distanceToRegionM([centre[0], centre[1]], space.region) - extent.radiusM), uprightM) <= ARM_M
  );
}

const touchBoxes = new WeakMap<readonly FieldSource[], Box>();

/** From above, all the places from which any antenna can be touched. */
function touchBoxOf(sources: readonly FieldSource[]): Box {
  return cached(touchBoxes, sources, () =>
    boxOf(
      sources.flatMap(({ mounted: { centre }, extent }) =>
        cornersOf(boxAround([centre[0], centre[1]], extent.radiusM + ARM_M)),
      ),
    ),
  );
}

/** The antennas that can be touched from a space, and have enough power for that to matter. */
export function touchableFrom(sources: readonly FieldSource[], space: Space): MountedAntenna[] {
  if (space.access === 'none' || !overlap(boxOfRegion(space.region), touchBoxOf(sources))) return [];
  const near = sources.filter((source) => isWithinReach(source, space));
  return [...new Set(near.map(({ mounted }) => mounted))].filter(
    (mounted) =>
      sum(near.filter((each) => each.mounted === mounted).map(({ feedW }) => feedW)) >
      HARMLESS_W[classOf(space.access)],
  );
}

const DECIDING: Effort = { boxes: 0, onlyDecide: true, mostBoxes: 20_000 };

const bare = new WeakMap<readonly FieldSource[], FieldSource[]>();

function isBare({ mounted, carrier: { transmitter } }: FieldSource): boolean {
  return transmitter.frequencyMhz < HF_BELOW_MHZ || feedsMast(mounted, transmitter);
}

/**
 * A bare conductor at HF, or a live mast, burns whoever touches it, which no figure at 20 cm shows. Contact currents are
 * not computed, so it is a doubt wherever the field at the conductor itself exceeds the limit.
 */
export function contactDoubts({ rules, sources }: Scene, space: Space): Note[] {
  return cached(bare, sources, () => sources.filter(isBare))
    .filter((source) => {
      const atContact = [source.with({ clearanceM: NEAREST_M })];
      return worstIn(rules, atContact, space, classOf(space.access), DECIDING).value > 1;
    })
    .map(({ mounted }) =>
      noteAbout(mounted, {
        isDoubt: true,
        code: 'contact',
        about: inputOf('about.contact', mounted.antenna.name),
        field: 'heightM',
      }),
    );
}
