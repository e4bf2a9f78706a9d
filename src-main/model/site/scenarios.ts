import { searchKey } from '../app/search';
import { InputError, quoted } from '../input/errors';
import type { Site, Transmitter } from './site';

export const STATUS_WORDS = { existing: 'Existing', proposed: 'Proposed', removed: 'To be removed' };

/** A site as it stands, and as it is proposed. */
export const SCENARIOS = ['existing', 'proposed'] as const;
export type Scenario = (typeof SCENARIOS)[number];

export const SCENARIO_NAMES: Record<Scenario, string> = { existing: 'As it stands', proposed: 'As proposed' };

const OFF_IN: Record<Scenario, Transmitter['status']> = { existing: 'proposed', proposed: 'removed' };

export function hasProposal({ masts }: Pick<Site, 'masts'>): boolean {
  return masts.some(
    ({ neighbour, antennas }) =>
      !neighbour && antennas.some(({ transmitters }) => transmitters.some(({ status }) => status !== 'existing')),
  );
}

export function isOnIn(scenario: Scenario, { status }: Transmitter): boolean {
  return status !== OFF_IN[scenario];
}

/** With only what is on the air in that state. What a neighbour proposes is not this site's to decide, and stays. */
export function inScenario<Some extends Site>(site: Some, scenario: Scenario): Some {
  if (!hasProposal(site)) return site;
  const masts = site.masts.map((mast) =>
    mast.neighbour
      ? mast
      : {
          ...mast,
          antennas: mast.antennas.map((antenna) => ({
            ...antenna,
            transmitters: antenna.transmitters.filter((each) => isOnIn(scenario, each)),
          })),
        },
  );
  return { ...site, masts };
}

/** From its key or its name, or the start of either. */
export function statusIn(text: string): Transmitter['status'] {
  const key = searchKey(text);
  const found = Object.entries(STATUS_WORDS).find((words) => words.some((word) => searchKey(word).startsWith(key)));
  if (!found) throw new InputError(`${quoted(text)} is none of existing, proposed and to be removed`);
  return found[0] as Transmitter['status'];
}
