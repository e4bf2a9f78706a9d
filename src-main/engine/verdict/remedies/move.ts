import { cached } from '../../../model/app/cache';
import { atHeight } from '../../../model/equipment/wires';
import { clamp, wrapDeg } from '../../../model/geometry/geometry';
import { figures, formatLength, listed } from '../../../model/quantities/format';
import { round } from '../../../model/quantities/numbers';
import { type Antenna, antennasOf, type Site } from '../../../model/site/site';
import { type Draft, holdsAfterMove, type Problem, withAntennas } from './problem';

/** Heights are tried from the bottom in steps that grow, as raising an antenna can first make things worse. */
const RAISE = { stepM: 0.5, longerEveryM: 5, fineM: 0.05, mostM: 60 };
/** Past these an antenna no longer serves what it was put up for. */
const TURN = { stepDeg: 5, mostDeg: 90 };
const TILT = { stepDeg: 1, mostDeg: 15 };

function chosen({ site }: Problem, ids: ReadonlySet<string>): Antenna[] {
  return antennasOf(site).flatMap(({ antenna }) => (ids.has(antenna.id) ? antenna : []));
}

function namesOf(problem: Problem, ids: ReadonlySet<string>): string {
  return listed(chosen(problem, ids).map(({ name }) => name));
}

export function raise(problem: Problem, ids: ReadonlySet<string>): Draft | undefined {
  const { site, units } = problem;
  const raised = (byM: number): Site =>
    withAntennas(site, ids, (antenna) => atHeight(antenna, round(antenna.heightM + byM, 3)));
  let [tooLowM, byM] = [0, RAISE.stepM];
  while (byM <= RAISE.mostM && !holdsAfterMove(problem, raised(byM), ids))
    [tooLowM, byM] = [byM, byM + RAISE.stepM * Math.ceil(byM / RAISE.longerEveryM)];
  if (byM > RAISE.mostM) return undefined;
  while (byM - tooLowM > 1.5 * RAISE.fineM) {
    const middleM = round(RAISE.fineM * Math.round((tooLowM + byM) / 2 / RAISE.fineM), 2);
    [tooLowM, byM] = holdsAfterMove(problem, raised(middleM), ids) ? [tooLowM, middleM] : [middleM, byM];
  }

  const grown = new Map<string, string[]>();
  const masts = raised(byM).masts.map((mast) => {
    const tops = mast.antennas
      .filter(({ id }) => ids.has(id))
      .map((antenna) => round(Math.min(mast.heightM + byM, antenna.heightM + (antenna.lengthM ?? 0) / 2), 2));
    const heightM = Math.max(mast.heightM, ...tops);
    if (heightM > mast.heightM) cached(grown, formatLength(heightM, units), () => []).push(mast.name);
    return { ...mast, heightM };
  });
  const details = [...grown].map(
    ([height, names]) => `${listed(names)} ${names.length > 1 ? 'grow' : 'grows'} to ${height}.`,
  );
  const title = `Raise ${namesOf(problem, ids)} by ${formatLength(byM, units)}`;
  return { kind: 'height', title, details, site: { ...site, masts } };
}

/** The smallest change of an angle, either way, that will do. */
function aim(
  problem: Problem,
  ids: ReadonlySet<string>,
  field: 'azimuthDeg' | 'downtiltDeg',
  { stepDeg, mostDeg }: typeof TURN,
): (Pick<Draft, 'site' | 'details'> & { byDeg: number }) | undefined {
  const changed = (antenna: Antenna, byDeg: number): number =>
    field === 'azimuthDeg' ? wrapDeg(antenna[field] + byDeg) : clamp(antenna[field] + byDeg, -90, 90);
  for (let sizeDeg = stepDeg; sizeDeg <= mostDeg; sizeDeg += stepDeg) {
    for (const byDeg of [-sizeDeg, sizeDeg]) {
      const site = withAntennas(problem.site, ids, (antenna) => ({ [field]: changed(antenna, byDeg) }));
      if (!holdsAfterMove(problem, site, ids)) continue;
      const details = chosen(problem, ids).map(
        (each) => `${each.name}: ${figures(each[field])}° to ${figures(changed(each, byDeg))}°.`,
      );
      return { site, details, byDeg };
    }
  }
  return undefined;
}

export function turn(problem: Problem, ids: ReadonlySet<string>): Draft | undefined {
  const found = aim(problem, ids, 'azimuthDeg', TURN);
  if (!found) return undefined;
  const { byDeg, ...draft } = found;
  return {
    kind: 'turn',
    title: `Turn ${namesOf(problem, ids)} by ${Math.abs(byDeg)}° ${byDeg > 0 ? 'clockwise' : 'anticlockwise'}`,
    ...draft,
  };
}

export function tilt(problem: Problem, ids: ReadonlySet<string>): Draft | undefined {
  const found = aim(problem, ids, 'downtiltDeg', TILT);
  if (!found) return undefined;
  const { byDeg, ...draft } = found;
  return {
    kind: 'tilt',
    title: `Tilt ${namesOf(problem, ids)} ${byDeg > 0 ? 'down' : 'up'} by ${Math.abs(byDeg)}°`,
    ...draft,
  };
}
