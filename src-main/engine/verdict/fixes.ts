import { figures, formatLength, formatPower, listed, plural } from '../../model/format';
import type { Point3 } from '../../model/geometry';
import { round, roundDownTo } from '../../model/numbers';
import { type Antenna, type Site, transmittersOf } from '../../model/site';
import { fenceSchema } from '../../model/surroundings';
import type { UnitSystem } from '../../model/units';
import { classOf, headline, ratioIn, RESPONSIBLE_FROM, type Verdict } from '../../model/verdict';
import { radiatorsOf } from '../field';
import { spotAt } from '../spot';
import { surfaceReflectionOf } from '../zones/zones';
import { type Area, areasOf } from './areas';
import { enclosures, setOut } from './fence';
import { worstStanding } from './standing';
import { verdictOf } from './verdict';

export interface Fix {
  kind: 'height' | 'power' | 'fence';
  title: string;
  details: string[];
  /** The site's masts and fences with the fix applied. */
  changed: Pick<Site, 'masts' | 'fences'>;
  /** The whole site's verdict after it. */
  outcome: string;
}

/** Heights are tried from the bottom in these steps, as raising an antenna can first make things worse. */
const RAISE = { stepM: 0.5, fineM: 0.05, mostM: 60 };
const LEAST_POWER = 0.001;

type Draft = Omit<Fix, 'changed' | 'outcome'> & { site: Site };

interface Problem {
  site: Site;
  area: Area;
  worstAt: Point3;
  before: Verdict;
  units: UnitSystem;
}

function isClear(site: Site, area: Area, hints: Point3[]): boolean {
  return (
    area.access === 'none' ||
    worstStanding(site, radiatorsOf(site), area, classOf(area.access), {
      boxes: 0,
      onlyDecide: true,
      mostBoxes: 20_000,
      hints,
    }).value <= 1
  );
}

function withAntennas(site: Site, change: (antenna: Antenna) => Antenna): Site {
  return { ...site, masts: site.masts.map((mast) => ({ ...mast, antennas: mast.antennas.map(change) })) };
}

function raise({ site, area, worstAt, before, units }: Problem, ids: ReadonlySet<string>): Draft | undefined {
  const isRaised = (antenna: Antenna): boolean => antenna.transmitters.some(({ id }) => ids.has(id));
  const raised = (byM: number): Site =>
    withAntennas(site, (antenna) =>
      isRaised(antenna) ? { ...antenna, heightM: round(antenna.heightM + byM, 3) } : antenna,
    );
  // A higher beam may land on a roof that was clear.
  const clearBefore = areasOf(site).filter((_, i) => ratioIn(before.areas[i]!) <= 1);
  const works = (byM: number): boolean => [area, ...clearBefore].every((each) => isClear(raised(byM), each, [worstAt]));
  let byM = RAISE.stepM;
  while (byM <= RAISE.mostM && !works(byM)) byM += RAISE.stepM;
  if (byM > RAISE.mostM) return undefined;
  while (byM > RAISE.fineM && works(byM - RAISE.fineM)) byM = round(byM - RAISE.fineM, 2);

  const taller: string[] = [];
  const masts = raised(byM).masts.map((mast) => {
    const heightM = Math.max(
      mast.heightM,
      ...mast.antennas
        .filter(isRaised)
        .map((antenna) => round(Math.min(mast.heightM + byM, antenna.heightM + (antenna.lengthM ?? 0) / 2), 2)),
    );
    if (heightM > mast.heightM) taller.push(`${mast.name} grows to ${formatLength(heightM, units)}.`);
    return { ...mast, heightM };
  });
  const names = masts.flatMap((mast) => mast.antennas.filter(isRaised).map(({ name }) => name));
  return {
    kind: 'height',
    title: `Raise ${listed(names)} by ${formatLength(byM, units)}`,
    details: taller,
    site: { ...site, masts },
  };
}

function turnDown({ site, area, worstAt }: Problem, ids: ReadonlySet<string>): Draft | undefined {
  const at = (share: number): Site =>
    withAntennas(site, (antenna) => ({
      ...antenna,
      transmitters: antenna.transmitters.map((each) =>
        ids.has(each.id) ? { ...each, powerW: roundDownTo(each.powerW! * share, 3) } : each,
      ),
    }));
  let [works, fails] = [LEAST_POWER, 1];
  if (!isClear(at(works), area, [worstAt])) return undefined;
  while (fails / works > 1.005) {
    const middle = Math.sqrt(works * fails);
    if (isClear(at(middle), area, [worstAt])) works = middle;
    else fails = middle;
  }
  const was = transmittersOf(site);
  const details = transmittersOf(at(works)).flatMap(({ transmitter: { id, name, powerW } }, i) =>
    ids.has(id) ? `${name}: ${formatPower(was[i]!.transmitter.powerW)} to ${formatPower(powerW)}.` : [],
  );
  return {
    kind: 'power',
    title: `Turn ${plural(ids.size, 'transmitter')} down to ${figures(roundDownTo(100 * works, 2))} %`,
    details,
    site: at(works),
  };
}

function fenceOff({ site, area, before, units }: Problem): Draft | undefined {
  const { region } = area;
  if (!Array.isArray(region)) return undefined;
  const rings = enclosures(site, { ...area, region });
  const forWorkers =
    area.access === 'public' && before.areas.find(({ id }) => id === area.id)!.occupationalRatio < 0.99;
  const fences = rings.map(
    (outlineM, i) =>
      fenceSchema.safeParse({
        name: `Fence ${site.fences.length + i + 1}`,
        outlineM,
        surface: area.kind,
        access: forWorkers ? 'occupational' : 'none',
      }).data,
  );
  if (fences.includes(undefined)) return undefined;
  return {
    kind: 'fence',
    title: `Fence it off, ${forWorkers ? 'for trained workers only' : 'with no access for anyone'}`,
    details: rings.map((ring) => setOut(site, ring, units)),
    site: { ...site, fences: [...site.fences, ...fences.map((fence) => fence!)] },
  };
}

/**
 * Ways to bring one area within its limit. Each changes only this site's own equipment, and is offered only if the
 * whole site, computed again, has that area within its limit and no other newly over.
 */
export function fixesFor({ site, areaId, units }: { site: Site; areaId: string; units: UnitSystem }): Fix[] {
  const before = verdictOf(site);
  const area = areasOf(site).find(({ id }) => id === areaId);
  const result = before.areas.find(({ id }) => id === areaId);
  if (!area || !result || ratioIn(result) <= 1 || before.gaps > 0) return [];
  const problem: Problem = {
    site,
    area,
    worstAt: [result.worstAt.eastM, result.worstAt.northM, result.worstAt.upM],
    before,
    units,
  };

  const own = radiatorsOf(site).filter(({ source, emitter }) => !source.mast.neighbour && emitter.feedW > 0);
  const { shares } = spotAt(own, problem.worstAt, surfaceReflectionOf(site));
  const idsFrom = (least: number): Set<string> =>
    new Set(shares.filter((share) => share[classOf(area.access)] > least).map((share) => share.transmitterId));
  // First only those responsible at the worst spot; the area may have other spots that need the rest.
  const firstOf = (fix: typeof raise): Draft | undefined =>
    fix(problem, idsFrom(RESPONSIBLE_FROM)) ?? fix(problem, idsFrom(0));
  const failing = (verdict: Verdict): string[] => verdict.areas.filter((each) => ratioIn(each) > 1).map(({ id }) => id);
  const mayStillFail = failing(before).filter((id) => id !== areaId);

  return [firstOf(raise), firstOf(turnDown), fenceOff(problem)].flatMap((draft) => {
    const after = draft && verdictOf(draft.site);
    if (!after || !failing(after).every((id) => mayStillFail.includes(id))) return [];
    const { site: fixed, ...words } = draft;
    return { ...words, changed: { masts: fixed.masts, fences: fixed.fences }, outcome: headline(fixed, after, units) };
  });
}
