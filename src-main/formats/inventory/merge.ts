import { gainFor, hasGain } from '../../model/equipment';
import { within } from '../../model/errors';
import { figures, listed } from '../../model/format';
import { toPoint } from '../../model/frame';
import type { Point } from '../../model/geometry';
import { round } from '../../model/numbers';
import { type Antenna, type Mast, type Site, siteSchema, type Transmitter } from '../../model/site';
import { validate } from '../../model/validate';
import { defined } from './defined';
import type { AntennaDraft, MastDraft, SiteDraft } from './drafts';
import { isSettled } from './left-out';

/** A schedule rounds its numbers, so differences under this are not changes. */
const SAME = 1e-5;

const KEY_NAMES: Record<string, string> = {
  powerW: 'power, W',
  gainDbi: 'gain, dBi',
  heightM: 'height, m',
  frequencyMhz: 'frequency, MHz',
};

/** What is done to one site, and what it is still short of. */
interface Log {
  changes: string[];
  unknown: Record<'gain' | 'height' | 'azimuth', string[]>;
}

/** The stored part with the draft's values over it. */
function updated<Part extends object>(stored: Part | undefined, values: object, path: string, { changes }: Log): Part {
  if (!stored) {
    changes.push(`${path}: new`);
    return values as Part;
  }
  const differing = Object.entries(values).filter(([key, value]) => {
    const before: unknown = Reflect.get(stored, key);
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
  const take = ({ name }: Part): Draft | undefined =>
    left.some((draft) => draft.name === name)
      ? left.splice(
          left.findIndex((draft) => draft.name === name),
          1,
        )[0]
      : undefined;
  const merged = stored.map((part) => {
    const draft = take(part);
    return draft ? merge(part, draft) : part;
  });
  return [...merged, ...left.map((draft) => merge(undefined, draft))];
}

function mergeAntenna(
  stored: Antenna | undefined,
  { transmitters: drafts, ...values }: AntennaDraft,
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
  if (antenna.azimuthDeg === undefined && model === 'pattern' && antenna.type !== 'omni')
    log.unknown.azimuth.push(values.name);
  const whole = {
    ...(lacksGain && { gainDbi: 0 }),
    ...antenna,
    heightM: antenna.heightM ?? 0,
    patterns: antenna.patterns ?? [],
  };

  const before = [...(stored?.transmitters ?? [])];
  const operators = new Set(drafts.map(({ operator = '' }) => operator));
  const take = (test: (other: Transmitter) => boolean): Transmitter | undefined =>
    before.some(test) ? before.splice(before.findIndex(test), 1)[0] : undefined;
  const isTheirs = (other: Transmitter, operator: string | undefined): boolean =>
    operator === undefined || other.operator === operator;
  const named = drafts.map(({ name, operator }) => take((other) => other.name === name && isTheirs(other, operator)));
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
  const dropped = before.filter(({ operator }) => operators.has(operator));
  for (const { name } of dropped) log.changes.push(`${path} / ${name}: removed`);
  const imported = whole.imported || log.changes.length > changesBefore;
  return { ...whole, imported, transmitters: [...transmitters, ...before.filter((other) => !dropped.includes(other))] };
}

function mergeMast(
  stored: Mast | undefined,
  { antennas: drafts, ...values }: MastDraft,
  [east, north]: Point,
  model: Site['model'],
  log: Log,
): Mast {
  const isMoved = Math.hypot(east, north) > 0.01;
  const foot = isMoved
    ? { eastM: round(east + (values.eastM ?? 0), 3), northM: round(north + (values.northM ?? 0), 3) }
    : {};
  const mast = updated(stored, { ...values, ...foot }, values.name, log);
  const inner = stored ? log : { ...log, changes: [] };
  const antennas = mergeList(stored?.antennas ?? [], drafts, (antenna, draft) =>
    mergeAntenna(antenna, draft, `${values.name} / ${draft.name}`, model, inner),
  );
  return {
    ...mast,
    heightM: values.heightM ?? Math.max(mast.heightM ?? 0, ...drafts.map(({ heightM = 0 }) => heightM)),
    antennas,
  };
}

/** A site made from its draft, or a stored one brought up to date by it, with what that changes. */
export function mergeSite(
  stored: Site | undefined,
  draft: SiteDraft,
  newModel: Site['model'] = 'circle',
): { site: Site; changes: string[] } {
  const log: Log = { changes: [], unknown: { gain: [], height: [], azimuth: [] } };
  const { masts: drafts, missing, isIncomplete, latitude, longitude, ...values } = draft;
  const base = stored ? updated(stored, values, 'Site', log) : { ...values, latitude, longitude, model: newModel };
  const masts = mergeList(stored?.masts ?? [], drafts, (mast, each) =>
    mergeMast(mast, each, stored ? toPoint(stored, draft) : [0, 0], base.model, log),
  );
  const placeholders = Object.entries(log.unknown).flatMap(([what, names]) =>
    names.length > 0 ? `the ${what} of ${listed(names)} is not known, and stands at 0`.slice(-500) : [],
  );
  // A placeholder stays on record until someone says that it is dealt with; a row that now reads well needs no record.
  const [named, known] = [drafts, stored?.masts ?? []].map((each) =>
    each.flatMap(({ antennas }) => antennas.map(({ name }) => name)),
  );
  const earlier = (stored?.missing ?? []).filter((text) => !isSettled(text, named!, known!));
  const gaps = [...new Set([...earlier, ...placeholders, ...missing])].slice(0, 200);
  if (isIncomplete && gaps.length === 0) gaps.push('the imported table marks the site as incomplete');
  if (stored && gaps.join() !== stored.missing.join())
    log.changes.push(`Site: ${gaps.length} open points, from ${stored.missing.length}`);
  return {
    site: within(draft.name, () => validate(siteSchema, { ...base, masts, missing: gaps })),
    changes: log.changes,
  };
}
