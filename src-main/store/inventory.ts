import { nameKey } from '../formats/inventory/cells';
import { isNowhere, SAME_SITE_M, type SiteDraft } from '../formats/inventory/drafts';
import { mayBeSite } from '../formats/inventory/left-out';
import { antennasListedIn, pairUp } from '../formats/inventory/likeness';
import { type MergeOptions, mergeSite } from '../formats/inventory/merge';
import { cached } from '../model/app/cache';
import { toPoint } from '../model/geometry/frame';
import { distanceM } from '../model/geometry/geometry';
import { AS_NEW, type Reviewed } from '../model/input/review';
import { plural } from '../model/quantities/format';
import { newId } from '../model/site/fields';
import { antennasOf, type Site } from '../model/site/site';
import type { Listed } from './sites';
import type { Store } from './store';

export interface Arrival {
  id: string;
  site: Site;
  outcome: 'new' | 'changed' | 'unchanged';
  changes: string[];
  /** Of a site that is stored already, or that is near one. */
  review: Reviewed[];
  /** Of the stored site that it updates. */
  revision?: string;
}

/** A site under another name is looked for this near to where it was. */
const RENAMED_M = 100;
const SAME_MAST_M = 5;
const BAND_DEG = 0.002;

/** The share of the antennas that the two have in common. */
function likenessOf(site: Site, draft: SiteDraft): number {
  const [listed, stored] = [antennasListedIn(draft), antennasOf(site)];
  const { pairs, unlisted } = pairUp(site, listed, stored, { isSchedule: draft.isSchedule });
  // A name such as "A1" says nothing of which site it is on.
  const alike = [...pairs].filter(
    ([one, other]) =>
      one.antenna.transmitters.some(({ frequencyMhz }) =>
        other.antenna.transmitters.some((each) => each.frequencyMhz === frequencyMhz),
      ) &&
      one.position &&
      distanceM(toPoint(site, one.position), [other.mast.eastM, other.mast.northM]) < SAME_MAST_M,
  );
  return alike.length / Math.max(1, listed.length, pairs.size + unlisted.length);
}

/** What the drafts would become. Each updates the stored site nearby that has its name, or failing that its antennas. */
export function planArrivals(...given: Parameters<typeof eachArrival>): Arrival[] {
  return [...eachArrival(...given)];
}

/** The same, one by one. The store may change between them. */
export function* eachArrival(
  store: Store | undefined,
  drafts: readonly SiteDraft[],
  options: MergeOptions = {},
): Generator<Arrival> {
  const [byName, byLatitude] = [new Map<string, Listed[]>(), new Map<number, Listed[]>()];
  for (const summary of store?.influences() ?? []) {
    for (const key of new Set([summary.name, summary.listedAs ?? summary.name].map(nameKey)))
      cached(byName, key, () => []).push(summary);
    cached(byLatitude, Math.round(summary.latitude / BAND_DEG), () => []).push(summary);
  }
  const taken = new Set<Listed>();
  const apartM = (other: Listed, draft: SiteDraft): number => Math.hypot(...toPoint(other, draft));
  const answerFor = ({ name }: SiteDraft): string | undefined => options.corrections?.parts[name];

  function named(draft: SiteDraft): Listed | undefined {
    const answer = answerFor(draft);
    const namesakes = (answer === AS_NEW ? [] : (byName.get(nameKey(answer ?? draft.name)) ?? [])).filter(
      (each) => !taken.has(each),
    );
    const near = namesakes.filter((other) => apartM(other, draft) < SAME_SITE_M);
    const found =
      near.find((other) => other.name === draft.name) ??
      near[0] ??
      namesakes.find((other) => isNowhere(other) || (isNowhere(draft) && namesakes.length === 1));
    if (found) taken.add(found);
    return found;
  }

  /** A namesake elsewhere that has one of the two coordinates. */
  function mistyped(draft: SiteDraft): Listed | undefined {
    return byName
      .get(nameKey(draft.name))
      ?.find(
        (other) => !taken.has(other) && (other.latitude === draft.latitude || other.longitude === draft.longitude),
      );
  }

  function nearby(draft: SiteDraft): Listed[] {
    const band = Math.round(draft.latitude / BAND_DEG);
    return [band - 1, band, band + 1]
      .flatMap((each) => byLatitude.get(each) ?? [])
      .filter(
        (other) =>
          !isNowhere(other) &&
          !taken.has(other) &&
          Math.abs(other.longitude - draft.longitude) < 0.1 &&
          apartM(other, draft) < RENAMED_M,
      );
  }

  for (const [draft, namesake] of drafts.map((draft) => [draft, named(draft)] as const)) {
    const others = nearby(draft);
    const [likest] = (namesake || answerFor(draft) ? [] : others)
      .flatMap((other) => {
        const site = store!.site(other.id)?.site;
        return site ? { other, likeness: likenessOf(site, draft) - (site.alternativeTo ? 0.01 : 0) } : [];
      })
      .sort((a, b) => b.likeness - a.likeness);
    const found = namesake ?? (likest && likest.likeness > 0.5 ? likest.other : undefined);
    if (found) taken.add(found);
    const twin = found || answerFor(draft) ? undefined : likest && likest.likeness > 0 ? likest.other : mistyped(draft);
    const asked = twin ? { ...draft, missing: [...draft.missing, mayBeSite(twin.name)] } : draft;
    const stored = found && store!.site(found.id);
    const { site, changes, review } = mergeSite(stored?.site, asked, options);
    const outcome = !stored ? 'new' : changes.length > 0 ? 'changed' : 'unchanged';
    const own: Reviewed = {
      key: draft.name,
      kind: 'site',
      name: draft.name,
      outcome: outcome === 'unchanged' ? 'matched' : outcome,
      storedAs: found?.name,
      changes: stored ? changes.filter((change) => !review.some((part) => part.changes.includes(change))) : [],
      kept: [],
      candidates: [...new Set([found ?? [], others].flat().map(({ name }) => name))],
    };
    yield {
      id: stored?.id ?? newId(),
      revision: stored?.revision,
      site,
      outcome,
      changes: stored ? changes : [],
      review: stored ? [own, ...review] : others.length > 0 ? [own] : [],
    };
  }
}

/** One transaction, and one step of undo. Gives the number of sites that it stored. */
export function storeArrivals(store: Store, arrivals: readonly Arrival[]): number {
  const edit = arrivals
    .filter(({ outcome }) => outcome !== 'unchanged')
    .map(({ id, site, revision }) => ({ kind: 'site' as const, id, site, revision }));
  if (edit.length > 0) store.apply({ label: `Import ${plural(edit.length, 'site')}`, edit });
  return edit.length;
}
