import type { Antenna, Mast, Site, Transmitter } from '../../model/site/site';
import { nameKey } from './cells';
import type { MastDraft, SiteDraft } from './drafts';
import { isUnsettled } from './left-out';
import type { AntennaDraft, TransmitterDraft } from './row-draft';

// A table is merged into a site by names. Before that, stored parts that the table holds under another name, or in
// another place, are given that name and place, so that nothing is there twice afterwards.

type Fed = { transmitters: { operator?: string }[] };
type Likeness<Draft, Part> = (draft: Draft, part: Part) => boolean;

const isNamesake = (one: { name: string }, other: { name: string }): boolean =>
  nameKey(one.name) === nameKey(other.name);
const isNear = (one = 0, other = 0): boolean => Math.abs(one - other) < 0.01;

/** Pairs each draft with at most one part, by the surest likeness first. */
function paired<Draft, Part>(
  drafts: readonly Draft[],
  parts: readonly Part[],
  likenesses: Likeness<Draft, Part>[],
): Map<Draft, Part> {
  const [pairs, free] = [new Map<Draft, Part>(), [...parts]];
  for (const isLike of likenesses) {
    for (const draft of drafts) {
      const at = pairs.has(draft) ? -1 : free.findIndex((part) => isLike(draft, part));
      if (at >= 0) pairs.set(draft, free.splice(at, 1)[0]!);
    }
  }
  return pairs;
}

function rename(part: { name: string }, { name }: { name: string }, changes: string[]): void {
  if (isNamesake(part, { name })) return;
  changes.push(`${part.name}: renamed to ${name}`);
  part.name = name;
}

function move<Part extends { name: string }>(
  part: Part,
  from: Part[],
  to: Part[],
  owner: string,
  changes: string[],
): void {
  if (from === to) return;
  to.push(...from.splice(from.indexOf(part), 1));
  changes.push(`${part.name}: moved to ${owner}`);
}

function alignMasts(site: Site, draft: SiteDraft, changes: string[]): Map<MastDraft, Mast> {
  const pairs = paired(draft.masts, site.masts, [
    isNamesake,
    (one, other) =>
      one.antennas.length > 0 &&
      other.antennas.length > 0 &&
      other.antennas.every((antenna) => one.antennas.some((each) => isNamesake(each, antenna))),
    (one, other) =>
      isNear(one.eastM, other.eastM) && isNear(one.northM, other.northM) && isNear(one.baseM, other.baseM),
  ]);
  for (const [wanted, mast] of pairs) rename(mast, wanted, changes);
  return pairs;
}

interface Placed<Part> {
  part: Part;
  /** The stored mast or antenna that holds it, or is to. */
  owner?: Mast | Antenna;
}

function alignAntennas(
  site: Site,
  draft: SiteDraft,
  masts: Map<MastDraft, Mast>,
  changes: string[],
): Map<AntennaDraft, Antenna> {
  const wanted = draft.masts.flatMap((mast) => mast.antennas.map((part) => ({ part, owner: masts.get(mast) })));
  const stored = site.masts.flatMap((owner) => owner.antennas.map((part) => ({ part, owner })));
  const sharesRadio = (one: AntennaDraft, other: Antenna): boolean =>
    other.transmitters.some((radio) =>
      one.transmitters.some((each) => isNamesake(each, radio) && each.frequencyMhz === radio.frequencyMhz),
    );
  const pairs = paired(wanted, stored, [
    (one, other) => one.owner === other.owner && isNamesake(one.part, other.part),
    (one, other) => isNamesake(one.part, other.part) && sharesRadio(one.part, other.part),
    ({ part, owner }, other) =>
      owner === other.owner &&
      (['heightM', 'azimuthDeg', 'eastM', 'northM'] as const).every((key) => isNear(part[key], other.part[key])) &&
      part.transmitters.some(({ frequencyMhz }) =>
        other.part.transmitters.some((each) => each.frequencyMhz === frequencyMhz),
      ),
    (one, other) => one.owner === other.owner && sharesRadio(one.part, other.part),
  ]);
  for (const [{ part, owner }, found] of pairs) {
    rename(found.part, part, changes);
    // On a mast that is new, the merge makes it anew.
    move(found.part, found.owner.antennas, owner?.antennas ?? [], owner?.name ?? 'a new mast', changes);
  }
  return new Map([...pairs].filter(([{ owner }]) => owner).map(([{ part }, found]) => [part, found.part]));
}

function alignTransmitters(
  site: Site,
  draft: SiteDraft,
  antennas: Map<AntennaDraft, Antenna>,
  changes: string[],
): void {
  const wanted = draft.masts.flatMap((mast) =>
    mast.antennas.flatMap((antenna) => antenna.transmitters.map((part) => ({ part, owner: antennas.get(antenna) }))),
  );
  const stored = site.masts.flatMap((mast) =>
    mast.antennas.flatMap((owner) => owner.transmitters.map((part) => ({ part, owner }))),
  );
  type Like = Likeness<Placed<TransmitterDraft>, Placed<Transmitter>>;
  const here: Like = (one, other) => one.owner === other.owner;
  const named: Like = (one, other) => isNamesake(one.part, other.part);
  const tuned: Like = (one, other) => one.part.frequencyMhz === other.part.frequencyMhz;
  const owned: Like = (one, other) => nameKey(one.part.operator ?? '') === nameKey(other.part.operator);
  // Sectors often have transmitters that are alike, so none is taken from an antenna that the table does not list.
  const isListed: Like = (_, other) => [...antennas.values()].includes(other.owner as Antenna);
  const rules = [
    [here, named, owned],
    [here, named],
    [named, tuned, owned, isListed],
    [here, tuned, owned],
    [here, tuned],
  ];
  const likenesses = rules.map(
    (tests): Like =>
      (one, other) =>
        tests.every((test) => test(one, other)),
  );
  for (const [{ part, owner }, found] of paired(wanted, stored, likenesses)) {
    rename(found.part, part, changes);
    const { operator = '' } = part;
    if (operator !== found.part.operator)
      changes.push(`${part.name}, operator: ${found.part.operator || 'none'} to ${operator || 'none'}`);
    found.part.operator = operator;
    move(found.part, found.owner.transmitters, owner?.transmitters ?? [], owner?.name ?? 'a new antenna', changes);
  }
}

/** The stored site, with its parts named and placed as an edited schedule has them. */
export function realigned(stored: Site, draft: SiteDraft, changes: string[]): Site {
  const masts = stored.masts.map((mast) => ({
    ...mast,
    antennas: mast.antennas.map((antenna) => ({
      ...antenna,
      transmitters: antenna.transmitters.map((each) => ({ ...each })),
    })),
  }));
  const site = { ...stored, masts };
  alignTransmitters(site, draft, alignAntennas(site, draft, alignMasts(site, draft, changes), changes), changes);
  return site;
}

/** The names that an import makes up from an antenna's aim and height. */
const MADE_UP = /^(Antenna|-?[\d.]+°)( at [\d., ]+ m)?$/;

/** An antenna that was stored while its aim or its height could not be read gives way to those that now have them. */
export function withoutStandIns(stored: Site, draft: SiteDraft): Site {
  const drafts = draft.masts.flatMap(({ antennas }) => antennas);
  const known = stored.masts.flatMap(({ antennas }) => antennas);
  const fresh = drafts.filter((each) => MADE_UP.test(each.name) && !known.some((other) => isNamesake(each, other)));
  const wasOpen = stored.missing.some(isUnsettled);
  function isReplaced(antenna: Antenna): boolean {
    const { name, heightM, imported, transmitters } = antenna;
    if (
      !imported ||
      !MADE_UP.test(name) ||
      (!wasOpen && heightM !== 0) ||
      drafts.some((each) => isNamesake(each, antenna))
    )
      return false;
    const heirs = fresh.filter((each) =>
      (['heightM', 'azimuthDeg'] as const).every((key) => antenna[key] === 0 || isNear(antenna[key], each[key])),
    );
    const radios = heirs.flatMap((each) => each.transmitters);
    const isListed = (radio: Transmitter): boolean =>
      radios.some(
        ({ frequencyMhz, operator = '' }) => frequencyMhz === radio.frequencyMhz && operator === radio.operator,
      );
    return heirs.length > 0 && radios.length >= transmitters.length && transmitters.every(isListed);
  }
  const masts = stored.masts.map((mast) => ({
    ...mast,
    antennas: mast.antennas.filter((antenna) => !isReplaced(antenna)),
  }));
  return { ...stored, masts };
}

/**
 * Operators each have an "A1" on a "Mast". A draft is given its operator's name as well, if it would otherwise change
 * a stored part that only other operators use.
 */
export function apartFromOthers<Draft extends MastDraft | AntennaDraft, Part extends Mast | Antenna>(
  draft: Draft,
  stored: readonly Part[],
  differs: (part: Part) => boolean,
): Draft {
  const operatorsOf = (part: { antennas: Fed[] } | Fed): string[] =>
    ('antennas' in part ? part.antennas : [part]).flatMap(({ transmitters }) =>
      transmitters.flatMap(({ operator }) => operator || []),
    );
  const own = operatorsOf(draft);
  const namesake = stored.find((part) => isNamesake(part, draft));
  if (!namesake || own.length === 0) return draft;
  const apart = { ...draft, name: `${draft.name.slice(0, 120)} (${own[0]!.slice(0, 70)})` };
  const others = operatorsOf(namesake).map(nameKey);
  const isOthers = others.length > 0 && !own.some((operator) => others.includes(nameKey(operator)));
  return isOthers && (differs(namesake) || stored.some((part) => isNamesake(part, apart))) ? apart : draft;
}
