import { searchKey } from '../app/search';
import { InputError, quoted } from '../input/errors';
import { antennasOf, type Site, type Transmitter } from './site';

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

/** Once a planned site goes on the air, its readings say that they are older, so that they stay its ambient level. */
export function withReadingsDated(before: Site, after: Site): Site {
  const statusesOf = (site: Site): Transmitter['status'][] =>
    antennasOf(site).flatMap(({ antenna }) => antenna.transmitters.map(({ status }) => status));
  const isPlanned = (site: Site): boolean => statusesOf(site).every((status) => status === 'proposed');
  if (!after.readings || statusesOf(before).length === 0 || !isPlanned(before) || isPlanned(after)) return after;
  const earlier = new Set(before.readings?.map(({ id }) => id));
  return {
    ...after,
    readings: after.readings.map((reading) =>
      earlier.has(reading.id) ? { ...reading, beforeBuilding: true } : reading,
    ),
  };
}
