import { InputError } from '../../model/input/errors';
import { type Note, noteText } from '../../model/results/note';
import { hasMeasures, withMeasures, withoutMeasures } from '../../model/site/measures';
import { hasProposal, inScenario, isOnIn, type Scenario } from '../../model/site/scenarios';
import type { Mast, Site } from '../../model/site/site';
import type { Compared } from '../../model/site/survey';
import type { PlacedBuilding } from '../../model/terrain/buildings';
import type { Ground } from '../../model/terrain/ground';
import { placedOnTerrain } from '../../model/terrain/standing';
import type { Terrain } from '../../model/terrain/terrain';
import type { FieldSource } from '../field/field-source';
import type { Doubt } from './doubt';
import { doubtsOf } from './doubts';
import { fieldSourcesOf, worstCaseOf } from './field-sources';
import { compare, readingDoubts } from './readings';
import { type Rules, rulesOf, withAmbient } from './rules';
import { type MountedAntenna, mountedAntennasOf } from './mounted';
import { type Space, spacesOf } from './spaces';

/** A site as the engine sees it. Every result is computed from one of these, and none from the site itself. */
export interface Scene {
  rules: Rules;
  /** None for a level site. Every level in a scene counts from the ground at the origin. */
  ground?: Ground;
  terrain?: Terrain;
  spotHeights?: Site['spotHeights'];
  mountedAntennas: MountedAntenna[];
  /** The transmitters that can be computed. Each of the others is a doubt. */
  sources: FieldSource[];
  /** The same, in the same order, at the worst that the doubts about their strength allow. */
  worstCase: FieldSource[];
  spaces: Space[];
  /** The routes up, and the work zones on them. */
  masts: Mast[];
  buildings: PlacedBuilding[];
  roofZones: Site['roofZones'];
  signPositions: Site['signPositions'];
  readings: Compared[];
  doubts: Doubt[];
  /** Set for one state of a site with a proposal. The scene of its whole gives those. */
  scenario?: Scenario;
  inState?: (scenario: Scenario) => Scene;
  /** Set for a site with proposed locks or barriers, which its own scene leaves out. */
  withMeasures?: () => Scene;
}

/** With whatever may be on the air, or with only what is in one state of the site. */
export function compile(site: Site, scenario?: Scenario): Scene {
  if (hasMeasures(site)) {
    let installed: Scene | undefined;
    return {
      ...compile(withoutMeasures(site), scenario),
      withMeasures: () => (installed ??= compile(withMeasures(site), scenario)),
    };
  }
  if (!hasProposal(site)) return sceneOf(site);
  if (scenario) return { ...sceneOf(inScenario(site, scenario), site), scenario };
  const made: Partial<Record<Scenario, Scene>> = {};
  return { ...sceneOf(site), inState: (state) => (made[state] ??= compile(site, state)) };
}

function sceneOf(given: Site, whole: Site = given): Scene {
  const site = placedOnTerrain(given);
  const rules = rulesOf(site);
  const mountedAntennas = mountedAntennasOf(site);
  const sources = fieldSourcesOf(rules, mountedAntennas);
  const spaces = spacesOf(site);
  const all =
    given.readings?.length && whole !== given
      ? fieldSourcesOf(rules, mountedAntennasOf(placedOnTerrain(whole)))
      : sources;
  const onAir = all.filter(({ carrier }) => isOnIn('existing', carrier.transmitter));
  const readings = (given.readings ?? []).map((reading) => compare(reading, onAir, rules, spaces));
  const doubts = [...doubtsOf(site, rules, mountedAntennas, sources), ...readingDoubts(readings, sources)];
  const ambient = Math.max(rules.ambient.public, ...readings.map(({ backgroundRatio }) => backgroundRatio));
  return {
    rules: withAmbient(rules, ambient),
    ground: site.ground,
    terrain: given.terrain,
    spotHeights: given.spotHeights,
    mountedAntennas,
    sources,
    worstCase: worstCaseOf(sources, doubts),
    spaces,
    readings,
    masts: site.masts,
    buildings: site.buildings,
    roofZones: site.roofZones,
    signPositions: site.signPositions,
    doubts,
  };
}

/** The doubts that leave something out of the field altogether. */
export function gapsOf({ doubts }: Scene): Note[] {
  return doubts.map(({ note }) => note).filter(({ kind }) => kind === 'gap');
}

/** For results that have no place to say that they are incomplete. */
export function refuseGaps(scene: Scene): void {
  const [gap] = gapsOf(scene);
  if (gap) throw new InputError(noteText(gap));
}

/** For results that can say that a power is unknown. A frequency outside the standard is the caller's mistake. */
export function refuseUncovered(scene: Scene): void {
  const gap = gapsOf(scene).find(({ field }) => field === 'frequencyMhz');
  if (gap) throw new InputError(noteText(gap));
}
