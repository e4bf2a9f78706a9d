import { toPoint } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { within } from '../../model/input/errors';
import type { Mapping } from '../../model/input/mapping';
import type { Corrections, Reviewed } from '../../model/input/review';
import { validate } from '../../model/input/validate';
import { listed } from '../../model/quantities/format';
import { withChosenMethod } from '../../model/site/method';
import { usesPattern } from '../../model/site/methods';
import { withReadingsDated } from '../../model/site/scenarios';
import { type Antenna, antennasOf, type Site, siteSchema } from '../../model/site/site';
import { nameKey } from './cells';
import { defined } from './defined';
import { isNowhere, type SiteDraft } from './drafts';
import { asStored, isSettled, type OpenQuestion, placeholder, questionsIn } from './left-out';
import { operatorsOf, sharesOperator } from './likeness';
import { mergeMasts } from './merge-masts';
import { asBefore, updated, type Lacking, type Log } from './update';

/** The open points of a stored site that the draft does not settle. */
function stillOpen(before: Site, now: Site, draft: SiteDraft, review: readonly Reviewed[]): OpenQuestion[] {
  const drafts = draft.masts.flatMap(({ antennas }) => antennas);
  const operators = new Set(
    drafts.flatMap(({ transmitters }) => transmitters.map(({ operator = '' }) => nameKey(operator))),
  );
  const isTheirs = ({ transmitters }: Antenna): boolean =>
    operators.has('') || transmitters.every(({ operator }) => operator === '' || operators.has(nameKey(operator)));
  const named = [
    ...drafts.map(({ name }) => name),
    ...review.flatMap(({ storedAs }) => storedAs?.split(' / ').at(-1) ?? []),
  ];
  const antennas = antennasOf(now).map(({ antenna }) => antenna);
  const isWhole = drafts.length > 0 && antennas.length === drafts.length && antennas.every(isTheirs);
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
  const settled = [
    ...Object.entries(given).flatMap(([what, all]) => (isWhole && all ? what : [])),
    ...(isNowhere(draft) ? [] : ['position']),
    ...(review.some(({ storedAs }) => storedAs) ? ['unlisted'] : []),
  ];
  return questionsIn(before).filter(
    (question) => !settled.includes(question.code) && !isSettled(question, named, isWhole),
  );
}

export interface MergeOptions {
  /** For a new site. */
  model?: Site['model'];
  usual?: Mapping['usual'];
  corrections?: Corrections;
}

/** A site made from its draft, or a stored one brought up to date by it, with what that changes. */
export function mergeSite(
  stored: Site | undefined,
  draft: SiteDraft,
  { model, usual, corrections = { parts: {} } }: MergeOptions = {},
): { site: Site; changes: string[]; review: Reviewed[] } {
  const { missing, isIncomplete, isSchedule, isHeightAsked, latitude, longitude, terrain, name, standard, method } =
    draft;
  const log: Log = { changes: [], kept: [], overrides: Boolean(isSchedule) };
  const position = (!stored || isNowhere(stored)) && { latitude, longitude };
  // One operator's name for a shared site is not everybody's.
  const operators = draft.masts.flatMap(({ antennas }) => antennas.flatMap(operatorsOf));
  const isShared = stored && antennasOf(stored).some(({ antenna }) => !sharesOperator(operators, operatorsOf(antenna)));
  const values = defined({ name: isShared && !isSchedule ? undefined : name, standard, ...method, ...position });
  const source = !isSchedule && { listed: { name, latitude, longitude } };
  const base = stored
    ? updated(stored, values, 'Site', log, asBefore(stored.listed, { name }))
    : { ...(!standard && usual), ...values, model: model ?? method?.model ?? 'circle' };
  if (stored && terrain && !stored.terrain) log.changes.push(`Site: terrain from ${terrain.name}`);
  const shift: Point = stored && !position && !isNowhere(draft) ? toPoint(stored, draft) : [0, 0];
  const { masts, lacking, review, ...merged } = mergeMasts(stored, draft, shift, corrections);
  const changes = [...log.changes, ...merged.changes];

  // Only far-field screening can do without the azimuth of an antenna that is aimed.
  const isNeeded = { gain: true, height: !isHeightAsked, azimuth: usesPattern(base) };
  const placeholders = (Object.keys(lacking) as (keyof Lacking)[]).flatMap((what) =>
    lacking[what].length > 0 && isNeeded[what] ? placeholder(what, listed(lacking[what])) : [],
  );
  // Our own schedule of an incomplete site only hands back the placeholders that it was given.
  const earlier = !stored
    ? []
    : isIncomplete
      ? questionsIn(stored)
      : stillOpen(stored, { ...stored, masts }, draft, review);
  const { missing: gaps, missingCodes } = asStored([...earlier, ...placeholders, ...missing, ...merged.missing]);
  if (isIncomplete && gaps.length === 0) gaps.push('the imported table marks the site as incomplete');
  if (stored && gaps.join() !== stored.missing.join())
    changes.push(`Site: ${gaps.length} open questions, from ${stored.missing.length}`);
  const site = within(draft.name, () =>
    validate(siteSchema, { ...(terrain && { terrain }), ...base, ...source, masts, missing: gaps, missingCodes }),
  );
  const isAimedAll = lacking.azimuth.length === 0;
  const choosesMethod = !stored && (model ? usesPattern({ model }) : !method && isAimedAll);
  const isFree = site.choosesMethod ? isAimedAll : choosesMethod;
  const dated = stored ? withReadingsDated(stored, site) : site;
  return { site: isFree ? withChosenMethod({ ...dated, choosesMethod: true }) : dated, changes, review };
}
