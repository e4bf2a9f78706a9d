import { searchKey } from '../../model/app/search';
import { toPoint, toPosition, type Position } from '../../model/geometry/frame';
import { distanceM, sum, wrapDeg, type Point } from '../../model/geometry/geometry';
import type { Antenna, Mast, Site } from '../../model/site/site';
import { nameKey } from './cells';
import { isNowhere, type MastDraft, type SiteDraft } from './drafts';
import type { AntennaDraft } from './row-draft';

// Which stored antenna each listed one is: by its name, and failing that by where it is and what it sends.

export interface ListedAntenna {
  mast: MastDraft;
  antenna: AntennaDraft;
  /** Of its mast's foot. Nothing if the list gives no position. */
  position?: Position;
}

export interface StoredAntenna {
  mast: Mast;
  antenna: Antenna;
}

/** Up to the first figure two values are the same, and up to the second one is a correction of the other. */
const STEPS = { positionM: [0.5, 30], heightM: [0.05, 10], azimuthDeg: [0.5, 30] };
const [SAME, NEAR, FAR] = [0, 1, 2];

/** The names that an import makes up. */
export const MADE_UP = /^(Antenna|-?[\d.]+°)( at [\d., ]+ m)?( \(.*\))?$|^Mast( at [-\d., ]+)?( \(.*\))?$/;

export function antennasListedIn(draft: SiteDraft): ListedAntenna[] {
  return draft.masts.flatMap((mast) => {
    const position = isNowhere(draft) ? undefined : toPosition(draft, [mast.eastM ?? 0, mast.northM ?? 0]);
    return mast.antennas.map((antenna) => ({ mast, antenna, position }));
  });
}

/** Without the number or the operator that an import adds to tell namesakes apart. */
export function stemKey(name: string): string {
  return nameKey(name.replace(/ \([^()]*\)$/, ''));
}

/** "Telko" is "TELKO GmbH", and "T-Mobile" is "TMobile", but "Operator A" is not "Operator B". */
export function isSameOperator(one: string, other: string): boolean {
  const [shorter, longer] = [one, other]
    .map((name): string[] => searchKey(name).match(/[\p{L}\d]+/gu) ?? [])
    .sort((a, b) => a.length - b.length) as [string[], string[]];
  return shorter.join('') === longer.join('') || (shorter.length > 0 && shorter.every((word, i) => word === longer[i]));
}

export function operatorsOf({ transmitters }: Antenna | AntennaDraft): string[] {
  return transmitters.flatMap(({ operator, listed }) =>
    [operator, listed?.operator].flatMap((name) => (name ? String(name) : [])),
  );
}

export function sharesOperator(some: readonly string[], others: readonly string[]): boolean {
  return (
    some.length === 0 || others.length === 0 || some.some((one) => others.some((other) => isSameOperator(one, other)))
  );
}

/** `within` is the share by which two frequencies may differ. */
export function sharesBandWith(draft: AntennaDraft, { transmitters }: Antenna, within = 0): boolean {
  const bands = transmitters.flatMap((each) => [each.frequencyMhz, each.listed?.frequencyMhz]);
  return draft.transmitters.some(({ frequencyMhz }) =>
    bands.some((band) => Math.abs(Number(band) / Number(frequencyMhz) - 1) <= within),
  );
}

/** A stored part is compared both as it now is and as it was listed. What either side lacks makes no difference. */
function stepOf(kind: keyof typeof STEPS, gaps: number[]): number {
  const least = Math.min(...gaps.filter((gap) => !Number.isNaN(gap)));
  return least === Infinity ? SAME : STEPS[kind].filter((step) => least > step).length;
}

function nameStep(listed: { name: string; isUnnamed?: boolean }, stored: unknown[]): number | undefined {
  const names = stored.filter((name) => typeof name === 'string').filter((name) => !MADE_UP.test(name));
  if (listed.isUnnamed || MADE_UP.test(listed.name) || names.length === 0) return undefined;
  return names.some((name) => stemKey(name) === stemKey(listed.name)) ? SAME : NEAR;
}

interface Pair {
  listed: ListedAntenna;
  stored: StoredAntenna;
  /** How far each of the names, the position, the height and the azimuth differs. */
  steps: number[];
  hasSameName: boolean;
  isNamesake: boolean;
  sharesBand: boolean;
  sendsSame: boolean;
  isTheirs: boolean;
  /** Orders pairs that are otherwise alike. */
  gap: number;
}

function compared(site: Site, listed: ListedAntenna, stored: StoredAntenna, foot?: Point): Pair {
  const [{ antenna: draft, position }, { mast, antenna }] = [listed, stored];
  const was = antenna.listed ?? {};
  const isStandIn = (key: 'heightM' | 'azimuthDeg'): boolean =>
    antenna.imported &&
    antenna[key] === 0 &&
    (antenna.listed ? was[key] === undefined : /^Antenna/.test(antenna.name) || key === 'heightM');
  const gaps = {
    positionM:
      foot && position && !isNowhere(site)
        ? [
            distanceM(foot, [mast.eastM, mast.northM]),
            was.latitude === undefined ? NaN : Math.hypot(...toPoint(was as unknown as Position, position)),
          ]
        : [],
    heightM: isStandIn('heightM')
      ? []
      : [antenna.heightM, mast.baseM + antenna.heightM, was.heightM].map((each) =>
          Math.abs(Number(each) - Number(draft.heightM)),
        ),
    azimuthDeg: isStandIn('azimuthDeg')
      ? []
      : [antenna.azimuthDeg, was.azimuthDeg].map((each) =>
          Math.abs(wrapDeg(Number(each) - Number(draft.azimuthDeg) + 180) - 180),
        ),
  };
  const name = nameStep(draft, [antenna.name, was.name]);
  const mastName = nameStep(listed.mast, [mast.name, was.mastName]);
  const steps = [
    name ?? SAME,
    mastName ?? SAME,
    ...Object.entries(gaps).map(([kind, each]) => stepOf(kind as keyof typeof STEPS, each)),
  ];
  const sent = (radios: { frequencyMhz?: unknown; powerW?: unknown }[]): string =>
    String(radios.map(({ frequencyMhz, powerW }) => `${frequencyMhz} ${powerW}`).sort());
  const sendsSame = sent(draft.transmitters) === sent(antenna.transmitters.map((each) => each.listed ?? each));
  const sharesBand =
    antenna.transmitters.length === 0 || draft.transmitters.length === 0 || sharesBandWith(draft, antenna);
  const [, , place, height] = steps;
  // Another mast, or another operator of a like name, may well have an antenna of the same name.
  const isSameMast = mastName === undefined ? place! < FAR || height === SAME : mastName === SAME || place === SAME;
  const isSameOwner =
    sharesBand ||
    height! < FAR ||
    operatorsOf(draft).every((one) => operatorsOf(antenna).some((other) => nameKey(one) === nameKey(other)));
  return {
    listed,
    stored,
    steps,
    hasSameName: name === SAME,
    isNamesake: name === SAME && isSameMast && isSameOwner,
    sharesBand,
    sendsSame,
    isTheirs: sharesOperator(operatorsOf(draft), operatorsOf(antenna)),
    gap:
      sum(Object.values(gaps).map((each) => Math.min(1000, ...each.filter((gap) => !Number.isNaN(gap))) % 1000)) +
      (sendsSame ? 0 : 0.2) +
      (draft.name === antenna.name ? 0 : 0.1),
  };
}

export interface Pairing {
  pairs: Map<ListedAntenna, StoredAntenna>;
  /** The stored antennas that the list speaks for and does not have. */
  unlisted: StoredAntenna[];
}

/**
 * A likeness counts only where the list is evidently a new issue of an earlier one: it has other stored antennas too,
 * or it has one for each. Otherwise it may be a list of more antennas, and taking them for the old ones would hide those.
 */
export function pairUp(
  site: Site,
  listed: readonly ListedAntenna[],
  stored: readonly StoredAntenna[],
  {
    isSchedule = false,
    chosen = new Map(),
  }: { isSchedule?: boolean; chosen?: Map<ListedAntenna, StoredAntenna | undefined> } = {},
): Pairing {
  const all = listed
    .filter((each) => !chosen.has(each))
    .flatMap((one) => {
      const foot = one.position && toPoint(site, one.position);
      return stored.map((other) => compared(site, one, other, foot));
    })
    .sort((a, b) => sum(a.steps) - sum(b.steps) || a.gap - b.gap);
  const own = all.filter(({ isTheirs }) => isTheirs || isSchedule);

  function taken(before: Pairing['pairs'], among: Pair[]): Pairing['pairs'] {
    const [pairs, used] = [new Map(before), new Set(before.values())];
    for (const pair of among)
      if (!pairs.has(pair.listed) && !used.has(pair.stored))
        pairs.set(pair.listed, (used.add(pair.stored), pair.stored));
    return pairs;
  }
  const differences = ({ steps }: Pair): number => steps.filter(Boolean).length;
  const byUser = new Map([...chosen].flatMap(([one, other]) => (other ? [[one, other] as const] : [])));
  const sure = taken(byUser, [
    ...own.filter((pair) => pair.isNamesake),
    ...own.filter((pair) => differences(pair) === 0 && pair.sharesBand),
  ]);
  const alike = own.filter((pair) =>
    pair.sharesBand ? sum(pair.steps) <= 2 || (isSchedule && pair.sendsSame) : differences(pair) === 0,
  );
  const hopeful = taken(sure, alike);

  const stated = listed.flatMap(({ antenna }) => operatorsOf(antenna));
  const operators = stated.length > 0 ? stated : [...hopeful.values()].flatMap(({ antenna }) => operatorsOf(antenna));
  const spokenFor = stored.filter(({ mast, antenna }) =>
    isSchedule ? !mast.neighbour : antenna.imported && sharesOperator(operators, operatorsOf(antenna)),
  );
  const isWhole = hopeful.size === listed.length && spokenFor.every((each) => [...hopeful.values()].includes(each));
  const pairs = taken(
    sure,
    alike.filter((pair) => (pair.sharesBand ? sure.size > 0 || isWhole : sure.size > 0)),
  );

  const matched = new Set(pairs.values());
  const mayBe = (pair: Pair): boolean =>
    !pairs.has(pair.listed) &&
    (pair.isTheirs
      ? pair.sharesBand && (!pair.steps.includes(FAR) || (pair.hasSameName && pair.sendsSame && pair.steps[4] === SAME))
      : pair.sendsSame && (differences(pair) === 0 || (pairs.size > 0 && !pair.steps.includes(FAR))));
  const suspects = new Set(all.filter(mayBe).map((pair) => pair.stored));
  const unlisted = stored.filter(
    (each) =>
      !matched.has(each) &&
      !each.antenna.listed?.isKept &&
      (suspects.has(each) || (pairs.size > 0 && spokenFor.includes(each))),
  );
  return { pairs, unlisted };
}
