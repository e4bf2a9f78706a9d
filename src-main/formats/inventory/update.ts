import type { Corrections } from '../../model/input/review';
import { figures } from '../../model/quantities/format';
import type { Antenna, Transmitter } from '../../model/site/site';
import { gainFor, hasGain } from '../../model/equipment/equipment';
import { isAimed } from '../../model/site/method';
import { nameKey } from './cells';
import { defined } from './defined';
import { isSameOperator, MADE_UP, stemKey } from './likeness';
import type { AntennaDraft, TransmitterDraft } from './row-draft';

// A stored antenna and its transmitters, brought up to date by their rows.

/** A schedule rounds its numbers, so differences under this are not changes. */
const SAME = 1e-5;

const KEY_NAMES: Record<string, string> = {
  powerW: 'power, W',
  gainDbi: 'gain, dBi',
  heightM: 'height, m',
  frequencyMhz: 'frequency, MHz',
};

export type Listed = NonNullable<Antenna['listed']>;

export interface Log {
  changes: string[];
  kept: string[];
  /** Whether the list's values replace even those that were edited since it was last imported. */
  overrides: boolean;
}

/** The names of the antennas that lack each value. */
export type Lacking = Record<'gain' | 'height' | 'azimuth', string[]>;

function differs(key: string, one: unknown, other: unknown): boolean {
  if (key === 'operator' || key === 'name') return nameKey(String(one)) !== nameKey(String(other));
  return typeof one === 'number' && typeof other === 'number'
    ? Math.abs(one - other) > SAME
    : JSON.stringify(one) !== JSON.stringify(other);
}

/** Those of some values that can be kept as what a list said. */
export function plain(values: object): Listed {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined && (value === null || typeof value !== 'object')),
  );
}

/** The stored part with a list's values over it, but for those that `isAsBefore` says the list has not changed. */
export function updated<Part extends object>(
  stored: Part | undefined,
  values: object,
  path: string,
  log: Log,
  isAsBefore: (key: string) => boolean = () => false,
): Part {
  if (!stored) {
    log.changes.push(`${path}: new`);
    return values as Part;
  }
  const shown = (value: unknown): string =>
    typeof value === 'number' ? figures(value, 6) : typeof value === 'string' ? value : value ? 'others' : 'none';
  const taken = Object.entries(values).filter(([key, value]) => {
    const before: unknown = Reflect.get(stored, key);
    if (!differs(key, before, value)) return false;
    const what =
      KEY_NAMES[key] ??
      key
        .replace(/(M|Deg|Db|Mhz)$/, '')
        .replace(/[A-Z]/g, ' $&')
        .toLowerCase();
    const isKept = !log.overrides && isAsBefore(key);
    if (isKept) log.kept.push(`${path}, ${what}: ${shown(before)}, where the list has ${shown(value)}`);
    else log.changes.push(`${path}, ${what}: ${shown(before)} to ${shown(value)}`);
    return !isKept;
  });
  return { ...stored, ...Object.fromEntries(taken) };
}

export function asBefore(was: Listed | undefined, now: Listed): (key: string) => boolean {
  return (key) => was !== undefined && key in now && key in was && !differs(key, was[key], now[key]);
}

/** By the surest likeness first. `spare` are those that other antennas of the list have lost. */
function pairTransmitters(
  drafts: readonly TransmitterDraft[],
  stored: readonly Transmitter[],
  spare: readonly Transmitter[],
  anyOperator: boolean,
): Map<TransmitterDraft, Transmitter> {
  type Like = (draft: TransmitterDraft, other: Transmitter) => boolean;
  const same =
    (key: 'frequencyMhz' | 'powerW'): Like =>
    (draft, other) =>
      [other[key], other.listed?.[key]].includes(draft[key]);
  const [tuned, powered] = [same('frequencyMhz'), same('powerW')];
  const named: Like = (draft, other) =>
    !draft.isUnnamed && [other.name, other.listed?.name].some((name) => nameKey(String(name)) === nameKey(draft.name));
  const owned: Like = ({ operator }, other) =>
    operator === undefined ||
    [other.operator, other.listed?.operator].some((name) => name === '' || isSameOperator(String(name), operator));
  const rules: [readonly Transmitter[], ...Like[]][] = [
    [stored, named, owned],
    [spare, named, tuned, owned],
    [stored, tuned, powered, owned],
    [stored, tuned, owned],
    ...(anyOperator
      ? ([
          [stored, named],
          [stored, tuned],
        ] as [readonly Transmitter[], Like][])
      : []),
  ];
  const [pairs, used] = [new Map<TransmitterDraft, Transmitter>(), new Set<Transmitter>()];
  for (const [among, ...tests] of rules)
    for (const draft of drafts.filter((each) => !pairs.has(each))) {
      const found = among.find((other) => !used.has(other) && tests.every((test) => test(draft, other)));
      if (found) pairs.set(draft, (used.add(found), found));
    }
  return pairs;
}

export interface AntennaUpdate {
  stored?: Antenna;
  draft: AntennaDraft;
  /** Above the foot of the mast that it is to be on. */
  heightM?: number;
  /** What the list says of that mast. Nothing for our own schedule, which is a copy of the site and not its source. */
  mastListed?: Listed;
  path: string;
  spare: readonly Transmitter[];
  /** Whether it is known to be this antenna, even under another operator. */
  isCertain: boolean;
  /** What becomes of a stored transmitter that its operator no longer lists. With no answer it stays, as a question. */
  answerFor(transmitter: Transmitter): Corrections['unlisted'];
}

export function updateAntenna(
  { stored, draft, heightM, mastListed, path, spare, isCertain, answerFor }: AntennaUpdate,
  log: Log,
  lacking: Lacking,
): Antenna {
  const { transmitters: drafts, isAboveGround, isUnnamed, ...values } = draft;
  const listed = { ...plain(values), ...mastListed };
  const isSameModel = stored && stored.model === values.model;
  // Where patterns give the gains, a row's gain is its own band's, and the table's first must not stand for them all.
  const byPattern = stored !== undefined && stored.gainDbi === undefined;
  const keepsName = stored && (isUnnamed ? !MADE_UP.test(stored.name) : stemKey(stored.name) === nameKey(values.name));
  const antenna = updated(
    stored,
    defined({
      ...values,
      heightM,
      ...(keepsName && { name: undefined }),
      ...(byPattern && { gainDbi: undefined }),
      ...(isSameModel && stored.patterns.length > 0 && { patterns: undefined }),
    }),
    path,
    log,
    asBefore(stored?.listed, listed),
  );
  if (antenna.heightM === undefined) lacking.height.push(values.name);
  if (antenna.azimuthDeg === undefined && isAimed(antenna)) lacking.azimuth.push(values.name);
  const lacksGain = !hasGain({ ...antenna, patterns: antenna.patterns ?? [] });
  const whole = {
    ...(lacksGain && { gainDbi: 0 }),
    ...antenna,
    heightM: antenna.heightM ?? 0,
    patterns: antenna.patterns ?? [],
  };

  const before = stored?.transmitters ?? [];
  const pairs = pairTransmitters(drafts, before, spare, isCertain);
  const inner = stored ? log : { ...log, changes: [] };
  const names = new Set([...before, ...pairs.values()].map(({ name }) => name));
  const transmitters = drafts.map((each) => {
    const [match, { gainDbi: own, gain, isUnnamed: isMadeUp, ...settings }] = [pairs.get(each), each];
    const stated = own ?? values.gainDbi;
    const isOwnGain =
      stated !== undefined && Math.abs(stated - gainFor(whole, { ...match, ...settings } as Transmitter)) > SAME;
    const said = plain({ ...settings, gainDbi: stated });
    let { name } = settings;
    for (let number = 1; isMadeUp && !match && names.has(name); number++)
      name = settings.name.replace(/\d+$/, String(number));
    names.add(name);
    if (match && !before.includes(match)) inner.changes.push(`${path} / ${match.name}: moved here`);
    const merged = updated(
      match,
      { ...settings, name: match && isMadeUp ? match.name : name, ...(isOwnGain && { gainDbi: stated }) },
      `${path} / ${match?.name ?? name}`,
      inner,
      asBefore(match?.listed, said),
    );
    // A gain of exactly 0 dBi that the table does not state may be an earlier import's placeholder.
    if (gain === 'wanted' && gainFor(whole, merged) === 0 && !lacking.gain.includes(values.name))
      lacking.gain.push(values.name);
    return { ...merged, powerW: merged.powerW ?? null, ...(mastListed && { listed: said }) };
  });
  if (lacksGain && drafts.length === 0) lacking.gain.push(values.name);

  // A list speaks for its operators' transmitters on this antenna, but not for one that was added here since.
  const left = before.filter((each) => ![...pairs.values()].includes(each));
  const isDropped = (other: Transmitter): boolean =>
    (other.listed !== undefined || !stored?.listed || !mastListed) &&
    drafts.some(({ operator = '' }) => isSameOperator(operator, other.operator));
  const staying = left.flatMap((each): Transmitter[] => {
    if (!isDropped(each)) return [each];
    const answer = answerFor(each);
    if (!answer) return [{ ...each, listed: { ...each.listed, isUnlisted: true } }];
    log.changes.push(`${path} / ${each.name}: ${answer === 'remove' ? 'removed' : 'kept, though no longer listed'}`);
    return answer === 'remove' ? [] : [{ ...each, listed: undefined }];
  });
  return {
    ...whole,
    imported: whole.imported || log.changes.length > 0,
    ...(mastListed && { listed }),
    transmitters: [...transmitters, ...staying],
  };
}
