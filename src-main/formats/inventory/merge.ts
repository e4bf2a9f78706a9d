import { gainFor, hasGain } from '../../model/equipment/equipment';
import { toPoint } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { within } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { figures, listed } from '../../model/quantities/format';
import { round } from '../../model/quantities/numbers';
import { isAimed, withChosenMethod } from '../../model/site/method';
import { withReadingsDated } from '../../model/site/scenarios';
import {
  type Antenna,
  antennasOf,
  type Mast,
  missingOf,
  type Site,
  siteSchema,
  type Transmitter,
} from '../../model/site/site';
import { nameKey } from './cells';
import { defined } from './defined';
import { isNowhere, type MastDraft, type SiteDraft } from './drafts';
import { isPlaceholder, isPositionDoubt, isSettled, leftOut, placeholder } from './left-out';
import { apartFromOthers, realigned, withoutStandIns } from './realign';
import type { AntennaDraft } from './row-draft';

/** A schedule rounds its numbers, so differences under this are not changes. */
const SAME = 1e-5;

const KEY_NAMES: Record<string, string> = {
  powerW: 'power, W',
  gainDbi: 'gain, dBi',
  heightM: 'height, m',
  frequencyMhz: 'frequency, MHz',
};

const POSE_KEYS = ['heightM', 'azimuthDeg', 'downtiltDeg', 'eastM', 'northM', 'gainDbi', 'model', 'type'] as const;

/** What is done to one site, and what it is still short of. */
interface Log {
  changes: string[];
  missing: string[];
  unknown: Record<'gain' | 'height' | 'azimuth', string[]>;
  /** The antennas that are aimed, and have no azimuth. Only far-field screening can do without it. */
  unaimed: string[];
}

/** The stored part with the draft's values over it. */
function updated<Part extends object>(stored: Part | undefined, values: object, path: string, { changes }: Log): Part {
  if (!stored) {
    changes.push(`${path}: new`);
    return values as Part;
  }
  const differing = Object.entries(values).filter(([key, value]) => {
    const before: unknown = Reflect.get(stored, key);
    if (key === 'operator' || key === 'name') return nameKey(String(before)) !== nameKey(String(value));
    return typeof before === 'number' && typeof value === 'number'
      ? Math.abs(before - value) > SAME
      : JSON.stringify(before) !== JSON.stringify(value);
  });
  const shown = (value: unknown): string =>
    typeof value === 'number' ? figures(value, 6) : typeof value === 'string' ? value : value ? 'others' : 'none';
  for (const [key, value] of differing) {
    changes.push(
      `${path}, ${
        KEY_NAMES[key] ??
        key
          .replace(/(M|Deg|Db|Mhz)$/, '')
          .replace(/[A-Z]/g, ' $&')
          .toLowerCase()
      }: ${shown(Reflect.get(stored, key))} to ${shown(value)}`,
    );
  }
  return { ...stored, ...Object.fromEntries(differing) };
}

/** The drafts merged into the stored parts of their names. Stored parts that the table does not mention are kept. */
function mergeList<Part extends { name: string }, Draft extends { name: string }>(
  stored: readonly Part[],
  drafts: readonly Draft[],
  merge: (part: Part | undefined, draft: Draft) => Part,
): Part[] {
  const left = [...drafts];
  function take(isLike: (name: string) => boolean): Draft | undefined {
    const at = left.findIndex(({ name }) => isLike(name));
    return at < 0 ? undefined : left.splice(at, 1)[0];
  }
  const exact = stored.map((part) => take((name) => name === part.name));
  const merged = stored.map((part, i) => {
    const draft = exact[i] ?? take((name) => nameKey(name) === nameKey(part.name));
    return draft ? merge(part, draft) : part;
  });
  return [...merged, ...left.map((draft) => merge(undefined, draft))];
}

function mergeAntenna(
  stored: Antenna | undefined,
  { transmitters: drafts, isAboveGround, ...values }: AntennaDraft,
  path: string,
  model: Site['model'],
  log: Log,
): Antenna {
  const changesBefore = log.changes.length;
  // Where patterns give the gains, a row's gain is its own band's, and the table's first must not stand for them all.
  const byPattern = stored !== undefined && stored.gainDbi === undefined;
  const antenna = updated(
    stored,
    defined({
      ...values,
      ...(byPattern && { gainDbi: undefined }),
      ...(stored?.patterns.length && stored.model === values.model && { patterns: undefined }),
    }),
    path,
    log,
  );
  if (antenna.heightM === undefined) log.unknown.height.push(values.name);
  const lacksGain = !hasGain({ ...antenna, patterns: antenna.patterns ?? [] });
  if (antenna.azimuthDeg === undefined && isAimed(antenna)) {
    log.unaimed.push(values.name);
    if (model === 'pattern') log.unknown.azimuth.push(values.name);
  }
  const whole = {
    ...(lacksGain && { gainDbi: 0 }),
    ...antenna,
    heightM: antenna.heightM ?? 0,
    patterns: antenna.patterns ?? [],
  };

  const before = [...(stored?.transmitters ?? [])];
  const operators = new Set(drafts.map(({ operator = '' }) => nameKey(operator)));
  const take = (test: (other: Transmitter) => boolean): Transmitter | undefined =>
    before.some(test) ? before.splice(before.findIndex(test), 1)[0] : undefined;
  const isTheirs = (other: Transmitter, operator: string | undefined): boolean =>
    operator === undefined || nameKey(other.operator) === nameKey(operator);
  const named = drafts.map(({ name, operator }) =>
    take((other) => nameKey(other.name) === nameKey(name) && isTheirs(other, operator)),
  );
  const transmitters = drafts.map(({ gainDbi: own, gain, ...draft }, i) => {
    const match =
      named[i] ?? take((other) => other.frequencyMhz === draft.frequencyMhz && isTheirs(other, draft.operator));
    const stated = own ?? values.gainDbi;
    const differs =
      stated !== undefined && Math.abs(stated - gainFor(whole, { ...match, ...draft } as Transmitter)) > SAME;
    const merged = updated(
      match,
      { ...draft, ...(differs && { gainDbi: stated }), ...(match && { name: match.name }) },
      `${path} / ${draft.name}`,
      stored ? log : { ...log, changes: [] },
    );
    // A gain of exactly 0 dBi that the table does not state may be an earlier import's placeholder.
    if (gain === 'wanted' && gainFor(whole, merged) === 0 && !log.unknown.gain.includes(values.name))
      log.unknown.gain.push(values.name);
    return { ...merged, powerW: merged.powerW ?? null };
  });
  if (lacksGain && drafts.length === 0) log.unknown.gain.push(values.name);
  // The table speaks for the operators that it lists on this antenna, and for no others.
  const dropped = before.filter(({ operator }) => operators.has(nameKey(operator)));
  for (const { name } of dropped) log.changes.push(`${path} / ${name}: removed`);
  const imported = whole.imported || log.changes.length > changesBefore;
  return { ...whole, imported, transmitters: [...transmitters, ...before.filter((other) => !dropped.includes(other))] };
}

/** A height above the ground as one above the mast's foot. */
function overFoot<Draft extends AntennaDraft | MastDraft>(draft: Draft, baseM: number, log: Log): Draft {
  if (!draft.isAboveGround || draft.heightM === undefined) return draft;
  if (draft.heightM < baseM)
    log.missing.push(leftOut(`a height of ${figures(draft.heightM)} m, which is under the mast's foot`, draft.name));
  return { ...draft, heightM: Math.max(0, round(draft.heightM - baseM, 6)) };
}

function mergeMast(
  stored: Mast | undefined,
  draft: MastDraft,
  [east, north]: Point,
  model: Site['model'],
  log: Log,
): Mast {
  const baseM = draft.baseM ?? stored?.baseM ?? 0;
  const { antennas: listedAntennas, isAboveGround, ...values } = overFoot(draft, baseM, log);
  const drafts = listedAntennas
    .map((antenna) => overFoot(antenna, baseM, log))
    .map((each) =>
      apartFromOthers(each, stored?.antennas ?? [], (part) =>
        POSE_KEYS.some((key) => (each[key] ?? part[key]) !== part[key]),
      ),
    );
  const isMoved = Math.hypot(east, north) > 0.01;
  const foot = isMoved
    ? { eastM: round(east + (values.eastM ?? 0), 3), northM: round(north + (values.northM ?? 0), 3) }
    : {};
  const mast = updated(stored, { ...values, ...foot }, values.name, log);
  const inner = stored ? log : { ...log, changes: [] };
  const antennas = mergeList(stored?.antennas ?? [], drafts, (antenna, each) =>
    mergeAntenna(antenna, each, `${values.name} / ${each.name}`, model, inner),
  );
  return {
    ...mast,
    heightM: values.heightM ?? Math.max(mast.heightM ?? 0, ...drafts.map(({ heightM = 0 }) => heightM)),
    antennas,
  };
}

/** The open points of a stored site that the draft does not settle. */
function stillOpen(before: Site, now: Site, draft: SiteDraft): string[] {
  const drafts = draft.masts.flatMap(({ antennas }) => antennas);
  const [was, is] = [before, now].map((site) => antennasOf(site).map(({ antenna }) => antenna.name)) as [
    string[],
    string[],
  ];
  const keys = new Set(drafts.map(({ name }) => nameKey(name)));
  const isListed = (name: string): boolean => keys.has(nameKey(name));
  const operators = new Set(
    drafts.flatMap(({ transmitters }) => transmitters.map(({ operator = '' }) => nameKey(operator))),
  );
  const isTheirs = ({ transmitters }: Antenna): boolean =>
    operators.has('') || transmitters.every(({ operator }) => operator === '' || operators.has(nameKey(operator)));
  const named = [...drafts.map(({ name }) => name), ...was.filter((name) => isListed(name) || !is.includes(name))];
  const isWhole = drafts.length > 0 && is.every(isListed) && antennasOf(now).every(({ antenna }) => isTheirs(antenna));
  const given = {
    height: drafts.every(({ heightM }) => heightM),
    azimuth: drafts.some(({ azimuthDeg }) => azimuthDeg) && drafts.every(({ azimuthDeg }) => azimuthDeg !== undefined),
    gain: drafts.every(
      ({ gainDbi, patterns, transmitters }) =>
        gainDbi ||
        patterns?.length ||
        (transmitters.length > 0 && transmitters.every(({ gain }) => gain === 'unneeded')),
    ),
  };
  const isGiven = (record: string): boolean =>
    isWhole && Object.entries(given).some(([what, all]) => all && isPlaceholder(record, what));
  return before.missing.filter(
    (record) =>
      !isSettled(record, named, isWhole) && !isGiven(record) && !(isPositionDoubt(record) && !isNowhere(draft)),
  );
}

/** A site made from its draft, or a stored one brought up to date by it, with what that changes. */
export function mergeSite(
  before: Site | undefined,
  draft: SiteDraft,
  newModel?: Site['model'],
): { site: Site; changes: string[] } {
  const log: Log = { changes: [], missing: [], unknown: { gain: [], height: [], azimuth: [] }, unaimed: [] };
  const {
    masts: drafts,
    missing,
    isIncomplete,
    isSchedule,
    isHeightAsked,
    latitude,
    longitude,
    terrain,
    ...values
  } = draft;
  const stored = before && (isSchedule ? realigned(before, draft, log.changes) : withoutStandIns(before, draft));
  const position = (!stored || isNowhere(stored)) && { latitude, longitude };
  const base = stored
    ? updated(stored, { ...values, ...position }, 'Site', log)
    : { ...values, ...position, model: newModel ?? 'circle' };
  if (stored && terrain && !stored.terrain) log.changes.push(`Site: terrain from ${terrain.name}`);
  const shift: Point = stored && !position && !isNowhere(draft) ? toPoint(stored, draft) : [0, 0];
  const movesIt = ({ eastM = 0, northM = 0, baseM }: MastDraft, mast: Mast): boolean =>
    Math.hypot(shift[0] + eastM - mast.eastM, shift[1] + northM - mast.northM) > 0.5 ||
    (baseM ?? mast.baseM) !== mast.baseM;
  const own = drafts.map((each) => apartFromOthers(each, stored?.masts ?? [], (mast) => movesIt(each, mast)));
  const masts = mergeList(stored?.masts ?? [], own, (mast, each) => mergeMast(mast, each, shift, base.model, log));
  const placeholders = Object.entries(log.unknown).flatMap(([what, names]) =>
    names.length > 0 && !(what === 'height' && isHeightAsked) ? placeholder(what, listed(names)) : [],
  );
  // Our own schedule of an incomplete site only hands back the placeholders that it was given.
  const earlier = !stored ? [] : isIncomplete ? before.missing : stillOpen(before, stored, draft);
  const gaps = missingOf([...earlier, ...placeholders, ...missing, ...log.missing]);
  if (isIncomplete && gaps.length === 0) gaps.push('the imported table marks the site as incomplete');
  if (stored && gaps.join() !== stored.missing.join())
    log.changes.push(`Site: ${gaps.length} open points, from ${stored.missing.length}`);
  const site = within(draft.name, () =>
    validate(siteSchema, { ...(terrain && { terrain }), ...base, masts, missing: gaps }),
  );
  const choosesMethod = !stored && (newModel ? newModel === 'pattern' : log.unaimed.length === 0);
  const isFree = site.choosesMethod ? log.unaimed.length === 0 : choosesMethod;
  const dated = stored ? withReadingsDated(stored, site) : site;
  return { site: isFree ? withChosenMethod({ ...dated, choosesMethod: true }) : dated, changes: log.changes };
}
