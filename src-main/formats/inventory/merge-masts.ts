import { toPoint, type Position } from '../../model/geometry/frame';
import { distanceM, type Point } from '../../model/geometry/geometry';
import { AS_LISTED, AS_NEW, type Corrections, type Reviewed, UNLISTED_ANSWERS } from '../../model/input/review';
import { figures } from '../../model/quantities/format';
import { round } from '../../model/quantities/numbers';
import { antennasOf, type Antenna, type Mast, type Site } from '../../model/site/site';
import { nameKey } from './cells';
import { defined } from './defined';
import { isNowhere, type MastDraft, type SiteDraft } from './drafts';
import { leftOut, noLongerListed, type OpenQuestion } from './left-out';
import {
  antennasListedIn,
  MADE_UP,
  operatorsOf,
  pairUp,
  sharesBandWith,
  sharesOperator,
  stemKey,
  type ListedAntenna,
  type StoredAntenna,
} from './likeness';
import { asBefore, plain, updateAntenna, updated, type Lacking, type Listed, type Log } from './update';

/** Feet that are this near are those of one mast. */
const SAME_FOOT_M = 0.5;
/** A position that moves by less has only been rounded anew. */
const UNMOVED_M = 0.02;
/** A frequency that changes by no more than this share is in the same band. */
const RETUNED = 0.1;

export interface MergedMasts {
  masts: Mast[];
  changes: string[];
  review: Reviewed[];
  missing: OpenQuestion[];
  lacking: Lacking;
}

/** Its name, and its mast's too if that is needed to tell it from another. */
function labelsOf<Each extends ListedAntenna | StoredAntenna>(all: readonly Each[]): Map<Each, string> {
  const isShared = (name: string): boolean => all.filter(({ antenna }) => antenna.name === name).length > 1;
  return new Map(
    all.map((each) => [each, `${isShared(each.antenna.name) ? `${each.mast.name} / ` : ''}${each.antenna.name}`]),
  );
}

/** Operators each have an "A1" on a "Mast", so a second one is given its operator's name as well, or a number. */
function freeName(name: string, taken: readonly { name: string }[], operator: string | undefined): string {
  const isFree = (wanted: string): boolean => taken.every((other) => nameKey(other.name) !== nameKey(wanted));
  const tags = [...(operator ? [operator.slice(0, 70)] : []), ...Array.from(taken, (_, i) => i + 2)];
  return [name, ...tags.map((tag) => `${name.slice(0, 120)} (${tag})`)].find(isFree)!;
}

function mastListedOf({ mast: { name, isUnnamed, heightM, baseM }, position }: ListedAntenna): Listed {
  return plain({ mastName: isUnnamed ? undefined : name, mastHeightM: heightM, mastBaseM: baseM, ...position });
}

/** Whether the list has an antenna where it had it last time, wherever it has been moved to since. */
function isPlacedAsBefore(listed: ListedAntenna, { listed: was }: Antenna): boolean {
  if (!was || nameKey(String(was.mastName)) !== nameKey(String(mastListedOf(listed).mastName))) return false;
  return (
    !listed.position ||
    (was.latitude !== undefined && Math.hypot(...toPoint(was as unknown as Position, listed.position)) < UNMOVED_M)
  );
}

/**
 * A plain height counts from the mast's foot. But once its mast has been stood on a roof and its antennas lowered to
 * match, the list's heights are those above the ground.
 */
function countsFromGround({ baseM }: MastDraft, known: readonly [ListedAntenna, StoredAntenna][]): boolean {
  return (
    baseM === undefined &&
    known.some(([listed, { mast, antenna }]) => {
      const listedM = Number(antenna.listed?.heightM ?? listed.antenna.heightM);
      return Math.abs(listedM - mast.baseM - antenna.heightM) < Math.abs(listedM - antenna.heightM);
    })
  );
}

/** The masts of a site with those of a draft merged into them. `shift` is where the draft's origin is in the site. */
export function mergeMasts(
  site: Site | undefined,
  draft: SiteDraft,
  shift: Point,
  corrections: Corrections,
): MergedMasts {
  const merged: MergedMasts = {
    masts: (site?.masts ?? []).map((mast) => ({ ...mast, antennas: [...mast.antennas] })),
    changes: [],
    review: [],
    missing: [],
    lacking: { gain: [], height: [], azimuth: [] },
  };
  const { masts, changes, review, missing } = merged;
  const [listed, stored] = [antennasListedIn(draft), antennasOf({ masts })];
  const [listedLabels, storedLabels] = [labelsOf(listed), labelsOf(stored)];
  const keyOf = (each: ListedAntenna): string => `${draft.name} / ${listedLabels.get(each)}`;
  const chosen = new Map(
    listed.flatMap((each) => {
      const answer = corrections.parts[keyOf(each)];
      const other = stored.find((one) => storedLabels.get(one) === answer);
      return other || answer === AS_NEW ? [[each, other] as const] : [];
    }),
  );
  const { pairs, unlisted } = site
    ? pairUp(site, listed, stored, { isSchedule: draft.isSchedule, chosen })
    : { pairs: new Map<ListedAntenna, StoredAntenna>(), unlisted: [] };
  const matched = new Set([...pairs.values()].map(({ antenna }) => antenna));
  const overrides = (each: ListedAntenna): boolean =>
    Boolean(draft.isSchedule) || corrections.parts[keyOf(each)] === AS_LISTED;
  const stays = (each: ListedAntenna): boolean =>
    pairs.has(each) && !overrides(each) && isPlacedAsBefore(each, pairs.get(each)!.antenna);
  const spare = [...pairs].flatMap(([{ antenna: rows }, { antenna }]) =>
    antenna.transmitters.filter(({ name }) => !rows.transmitters.some((row) => nameKey(row.name) === nameKey(name))),
  );
  const claimed = new Set<Mast>();
  // A list that has none of the stored bands may be a list of additions.
  const isReissue =
    draft.isSchedule || [...pairs].some(([one, other]) => sharesBandWith(one.antenna, other.antenna, RETUNED));

  /** Records a stored part that the list no longer has, and gives the user's answer for it. */
  function askUnlisted(name: string, kind: Reviewed['kind']): Corrections['unlisted'] {
    const key = `${draft.name} / stored ${name}`;
    const answer = UNLISTED_ANSWERS.find((each) => each === corrections.parts[key]) ?? corrections.unlisted;
    if (!answer) missing.push(noLongerListed(`${kind} ${name}`));
    review.push({ key, kind, name, outcome: 'unlisted', changes: [], kept: [], candidates: [] });
    return answer;
  }

  /** Whether all that a mast carries is in the list, or is its operators'. */
  function speaksFor({ antennas }: Mast, wanted: MastDraft): boolean {
    const operators = wanted.antennas.flatMap(operatorsOf);
    return antennas.every((antenna) => matched.has(antenna) || sharesOperator(operators, operatorsOf(antenna)));
  }

  /** The stored mast that most of its antennas are on, or that has its name or its place. */
  function mastFor(wanted: MastDraft, own: ListedAntenna[], foot: Point): Mast | undefined {
    const held = (mast: Mast): ListedAntenna[] => own.filter((each) => pairs.get(each)?.mast === mast);
    const isThere = (mast: Mast): boolean =>
      isNowhere(draft) ||
      (distanceM(foot, [mast.eastM, mast.northM]) <= SAME_FOOT_M && (wanted.baseM ?? mast.baseM) === mast.baseM);
    const mayMove = (mast: Mast): boolean => speaksFor(mast, wanted);
    const free = masts.filter((mast) => !claimed.has(mast));
    return (
      free
        .filter((mast) => held(mast).length > 0 && (held(mast).some(stays) || isThere(mast) || mayMove(mast)))
        .sort((a, b) => held(b).length - held(a).length)[0] ??
      free.find(
        (mast) => !wanted.isUnnamed && stemKey(mast.name) === nameKey(wanted.name) && (isThere(mast) || mayMove(mast)),
      ) ??
      (site ? free.find((mast) => wanted.isUnnamed && isThere(mast)) : undefined)
    );
  }

  function overFoot(
    part: { name: string; heightM?: number },
    isAboveGround: boolean | undefined,
    baseM: number,
  ): number | undefined {
    if (!isAboveGround || part.heightM === undefined) return part.heightM;
    if (part.heightM < baseM)
      missing.push(leftOut(`a height of ${figures(part.heightM)} m, which is under the mast's foot`, part.name));
    return Math.max(0, round(part.heightM - baseM, 6));
  }

  function mergeMast(wanted: MastDraft, own: ListedAntenna[]): void {
    const { antennas, isAboveGround, isUnnamed, ...values } = wanted;
    const foot: Point = [shift[0] + (wanted.eastM ?? 0), shift[1] + (wanted.northM ?? 0)];
    const found = mastFor(wanted, own, foot);
    const known = own.flatMap((each): [ListedAntenna, StoredAntenna][] =>
      pairs.has(each) ? [[each, pairs.get(each)!]] : [],
    );
    const fromGround = countsFromGround(wanted, known);
    const [was, now] = [known[0]?.[1].antenna.listed, mastListedOf(own[0]!)];
    const isMoved =
      !found || (!own.some(stays) && !isNowhere(draft) && distanceM(foot, [found.eastM, found.northM]) > UNMOVED_M);
    const keepsName =
      found &&
      (isUnnamed ||
        !speaksFor(found, wanted) ||
        MADE_UP.test(wanted.name) ||
        stemKey(found.name) === nameKey(wanted.name));
    // One that parts from another goes on standing on the same roof.
    const baseM = wanted.baseM ?? found?.baseM ?? known[0]?.[1].mast.baseM;
    const log: Log = { changes, kept: [], overrides: own.some(overrides) };
    const fresh = updated(
      found,
      defined({
        ...values,
        name: keepsName
          ? undefined
          : freeName(
              wanted.name,
              masts.filter((other) => other !== found),
              site && antennas.flatMap(operatorsOf)[0],
            ),
        baseM,
        heightM: overFoot(wanted, isAboveGround || (fromGround && wanted.heightM! > baseM!), baseM ?? 0),
        eastM: isMoved ? round(foot[0], 6) : undefined,
        northM: isMoved ? round(foot[1], 6) : undefined,
      }),
      wanted.name,
      log,
      (key) => asBefore(was, now)(`mast${key[0]!.toUpperCase()}${key.slice(1)}`),
    );
    const mast: Mast = found ? Object.assign(found, fresh) : { ...fresh, heightM: fresh.heightM ?? 0, antennas: [] };
    if (!found) masts.push(mast);
    claimed.add(mast);

    for (const each of own) {
      const before = pairs.get(each);
      const to = stays(each) ? before!.mast : mast;
      const own: Log = { changes: [], kept: [], overrides: overrides(each) };
      const path = `${to.name} / ${before?.antenna.name ?? each.antenna.name}`;
      const antenna = updateAntenna(
        {
          stored: before?.antenna,
          draft: each.antenna,
          heightM: overFoot(each.antenna, each.antenna.isAboveGround || fromGround, to.baseM ?? 0),
          mastListed: draft.isSchedule ? undefined : mastListedOf(each),
          path,
          spare: spare.filter((other) => !before?.antenna.transmitters.includes(other)),
          isCertain: Boolean(draft.isSchedule) || chosen.has(each),
          answerFor: ({ name, listed: was }) =>
            isReissue && !was?.isUnlisted
              ? 'remove'
              : askUnlisted(`${storedLabels.get(before!)} / ${name}`, 'transmitter'),
        },
        own,
        merged.lacking,
      );
      if (before?.mast === to) to.antennas[to.antennas.indexOf(before.antenna)] = antenna;
      else {
        if (before) own.changes.push(`${path}: moved from ${before.mast.name}`);
        before?.mast.antennas.splice(before.mast.antennas.indexOf(before.antenna), 1);
        to.antennas.push({
          ...antenna,
          name: freeName(antenna.name, to.antennas, site && operatorsOf(each.antenna)[0]),
        });
      }
      if (wanted.heightM === undefined && antenna.heightM !== before?.antenna.heightM)
        to.heightM = Math.max(to.heightM, antenna.heightM);
      if (found || before) changes.push(...own.changes);
      const shown = [...(before && isMoved && to === found ? [`${to.name}: moved`] : []), ...own.changes];
      review.push({
        key: keyOf(each),
        kind: 'antenna',
        name: listedLabels.get(each)!,
        outcome: !before ? 'new' : shown.length > 0 ? 'changed' : 'matched',
        storedAs: before && storedLabels.get(before),
        changes: before ? shown : [],
        kept: own.kept,
        candidates: stored
          .filter((other) => other === before || !matched.has(other.antenna))
          .map((other) => storedLabels.get(other)!),
      });
    }
  }

  // Those that the list has not moved take their masts first, and then those with the most antennas.
  const groups = draft.masts.map((wanted) => [wanted, listed.filter(({ mast }) => mast === wanted)] as const);
  const rankOf = ([, own]: (typeof groups)[number]): number =>
    site ? Number(own.some(stays)) * listed.length + own.filter((each) => pairs.has(each)).length : 0;
  for (const [wanted, own] of groups.toSorted((a, b) => rankOf(b) - rankOf(a))) mergeMast(wanted, own);

  // A row that could not be read may be one of these.
  for (const each of draft.missing.some(({ code }) => code === 'leftOut') ? [] : unlisted) {
    const [{ mast, antenna }, name] = [each, storedLabels.get(each)!];
    const [answer, at] = [askUnlisted(name, 'antenna'), mast.antennas.indexOf(antenna)];
    if (answer === 'remove') mast.antennas.splice(at, 1);
    else if (answer === 'keep') mast.antennas[at] = { ...antenna, listed: { ...antenna.listed, isKept: true } };
    if (answer)
      changes.push(
        `${mast.name} / ${antenna.name}: ${answer === 'remove' ? 'removed' : 'kept, though no longer listed'}`,
      );
  }

  const isLeftBare = (mast: Mast): boolean =>
    mast.antennas.length === 0 &&
    mast.workZones.length === 0 &&
    stored.some((each) => each.mast === mast && each.antenna.imported) &&
    !site!.jobs.some(({ targetId }) => targetId === mast.id);
  for (const { name } of masts.filter(isLeftBare)) changes.push(`${name}: removed, as it carries nothing now`);
  return { ...merged, masts: masts.filter((mast) => !isLeftBare(mast)) };
}
