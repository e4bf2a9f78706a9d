import Flatbush from 'flatbush';
import {
  boxAround,
  boxOf,
  distanceM,
  grown,
  middleOf,
  ringAreaM2,
  type Box,
  type Point,
} from '../../model/geometry/geometry';
import { areaM2, intersection } from '../../model/geometry/polygons';
import { formatLength } from '../../model/quantities/format';
import { round } from '../../model/quantities/numbers';
import { mastName, type Site } from '../../model/site/site';
import { standsOn } from '../../model/site/carried';
import type { Building, Place } from '../../model/site/surroundings';

// A file of buildings and places that a site has had before, in whole or in part.

type Part = Building | Place;

/** Outlines that share this much of their joint area are one building, and those that share half as much may be. */
const SAME_OUTLINE = 0.5;
/** A place that has moved no further is the same one, and so is a building with the same identifier. */
const NEAR_M = { place: 3, identified: 30 };

/** Changes if an outline does, and not with the corner that it starts at. */
export function shapeKey(points: readonly Point[]): string {
  const { minX, minY, maxX, maxY } = boxOf(points);
  return [minX, minY, maxX, maxY, Math.abs(ringAreaM2([...points]))].map((value) => round(value, 1)).join(' ');
}

const boxFor = (part: Part): Box =>
  'outlineM' in part ? boxOf(part.outlineM) : boxAround([part.eastM, part.northM], 0);
const levelOf = (part: Part): number => ('outlineM' in part ? part.heightM : part.floorM);

/** From 0 to 1. Two things at different levels of one file are told apart by the better match that each has. */
function likenessOf(fresh: Part, stored: Part): number {
  if (fresh.source?.shape === stored.source?.shape && fresh.source?.name === stored.source?.name) return 1;
  if ('outlineM' in fresh && 'outlineM' in stored) {
    const shared = areaM2(intersection([[fresh.outlineM]], [[stored.outlineM]]));
    return shared / (Math.abs(ringAreaM2(fresh.outlineM)) + Math.abs(ringAreaM2(stored.outlineM)) - shared);
  }
  const apartM = distanceM(middleOf(boxFor(fresh)), middleOf(boxFor(stored)));
  const isOtherFloor = Math.abs(levelOf(fresh) - levelOf(stored)) > 1 && fresh.name !== stored.name;
  return isOtherFloor ? 0 : Math.max(0, 1 - (SAME_OUTLINE * apartM) / NEAR_M.place);
}

function pairsOf<Some extends Part>(
  fresh: readonly Some[],
  stored: readonly Some[],
): { pairs: Map<Some, Some>; unsure: [Some, Some][] } {
  const pairs = new Map<Some, Some>();
  if (stored.length === 0) return { pairs, unsure: [] };
  const index = new Flatbush(stored.length);
  for (const { minX, minY, maxX, maxY } of stored.map(boxFor)) index.add(minX, minY, maxX, maxY);
  index.finish();
  const all = fresh
    .flatMap((one) => {
      const { minX, minY, maxX, maxY } = grown(boxFor(one), NEAR_M.identified);
      return index.search(minX, minY, maxX, maxY).map((i) => {
        const other: Some = stored[i]!;
        const likeness = likenessOf(one, other);
        // Files number their features afresh, so an identifier counts only with a name or some of the outline.
        const isIdentified =
          ['ref', 'name'].filter((key) => one.source?.[key] && one.source[key] === other.source?.[key]).length +
            Math.ceil(likeness) >
          1;
        const levelGapM = Math.abs(levelOf(one) - Number(other.source?.heightM ?? levelOf(other)));
        return {
          one,
          other,
          score:
            likeness + Number(isIdentified && (likeness > 0.1 || likeness === 0)) - Math.min(0.01, levelGapM / 1e4),
        };
      });
    })
    .filter(({ score }) => score >= SAME_OUTLINE / 2)
    .sort((a, b) => b.score - a.score);
  const used = new Set<Some>();
  for (const { one, other, score } of all)
    if (score >= SAME_OUTLINE && !pairs.has(one) && !used.has(other)) pairs.set(one, (used.add(other), other));
  const unsure = all.filter(
    ({ one, other }) =>
      'outlineM' in one &&
      !pairs.has(one) &&
      !used.has(other) &&
      other.source &&
      Math.abs(levelOf(one) - levelOf(other)) < 1,
  );
  return { pairs, unsure: unsure.map(({ one, other }) => [one, other]) };
}

export interface Reconciled extends Pick<Site, 'buildings' | 'places' | 'masts'> {
  fresh: Part[];
  matched: number;
  changes: string[];
  /** Those that came from a file that this one is a new issue of. They stay. */
  unlisted: Part[];
  questions: string[];
}

/** Only what the file says differently from last time is changed. Access, materials and the roof access always stay. */
export function reconcile(site: Site, read: Pick<Site, 'buildings' | 'places'>, file: string): Reconciled {
  const done: Reconciled = { ...site, fresh: [], matched: 0, changes: [], unlisted: [], questions: [] };
  const metres = (value: number): string => formatLength(value, site.units ?? 'metric');

  function updated<Some extends Part>(stored: Some, fresh: Some): Some {
    const isNew = (key: string): boolean => stored.source !== undefined && stored.source[key] !== fresh.source![key];
    const [values, said]: [Partial<Building & Place>, string[]] = [{}, []];
    if (isNew('name') && fresh.source!.name) said.push(`renamed to ${(values.name = fresh.name)}`);
    if ('outlineM' in fresh && 'outlineM' in stored) {
      const { outlineM, courtyardsM, roofFacesM, heightM, heightAssumed, eavesM } = fresh;
      if (isNew('shape')) said.push((Object.assign(values, { outlineM, courtyardsM, roofFacesM }), 'new outline'));
      for (const mast of site.masts)
        if (standsOn(mast, stored) && !standsOn(mast, { ...stored, ...values }))
          done.questions.push(
            `${mastName(mast).slice(0, 150)} may be misplaced: the new outline of ${stored.name.slice(0, 150)} leaves it off the roof`,
          );
      const differs = Math.abs(heightM - stored.heightM) > 0.05 && (!heightAssumed || stored.heightAssumed);
      if (differs && (isNew('heightM') || (!stored.source && stored.heightAssumed))) {
        Object.assign(values, { heightM, heightAssumed, eavesM, roofFacesM });
        done.masts = done.masts.map((mast) => (standsOn(mast, stored) ? { ...mast, baseM: heightM } : mast));
        said.push(`height ${metres(stored.heightM)} to ${metres(heightM)}`);
      } else if (differs && !stored.source) {
        values.heightAssumed = true;
        said.push(
          `the file gives a height of ${metres(heightM)}; ${metres(stored.heightM)} is kept, as assumed until you confirm it`,
        );
      }
    } else if ('floorM' in fresh) {
      if (isNew('shape')) said.push((Object.assign(values, { eastM: fresh.eastM, northM: fresh.northM }), 'moved'));
      if (isNew('floorM')) said.push(`floor at ${metres((values.floorM = fresh.floorM))}`);
    }
    if (said.length > 0) done.changes.push(`${stored.name}: ${said.join(', ')}`);
    else done.matched++;
    return said.length > 0 || !stored.source ? { ...stored, ...values, source: fresh.source } : stored;
  }

  function merged<Some extends Part>(stored: Some[], given: Some[]): Some[] {
    const fresh = given.map((part) => ({ ...part, source: { ...part.source, file } }));
    const { pairs, unsure } = pairsOf<Some>(
      fresh,
      stored.filter((part) => !('neighbour' in part)),
    );
    const heirs = new Map([...pairs].map(([one, other]) => [other, one]));
    const files = new Set([...heirs.keys()].flatMap(({ source }) => source?.file ?? []));
    done.unlisted.push(...stored.filter((part) => !heirs.has(part) && files.has(part.source?.file ?? '')));
    done.fresh.push(...fresh.filter((part) => !pairs.has(part)));
    done.questions.push(
      ...unsure.map(
        ([one, other]) =>
          `the imported ${one.name.slice(0, 150)} may be the stored ${other.name.slice(0, 150)}, redrawn: delete one, or say that both are there`,
      ),
    );
    return stored.map((part) => (heirs.has(part) ? updated(part, heirs.get(part)!) : part));
  }

  const [buildings, places] = [merged(site.buildings, read.buildings), merged(site.places, read.places)];
  return { ...done, buildings, places };
}
