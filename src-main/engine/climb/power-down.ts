import { cached } from '../../model/app/cache';
import { along, type Point3, sum } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { formatPercent } from '../../model/quantities/format';
import { roundDown, roundDownTo } from '../../model/quantities/numbers';
import type { Basis } from '../../model/results/terms';
import type { ExposureClass } from '../../model/site/standard';
import type { Job } from '../../model/site/work';
import type { FieldSource } from '../field/field-source';
import { feedsMast } from '../scene/live-masts';
import { type Rules, withAmbient } from '../scene/rules';
import type { Scene } from '../scene/scene';
import { type Effort } from '../search/search';
import { type Occupied, partsAt, type Worst, worstIn } from '../verdict/exposure';
import { MARGIN } from '../verdict/relevance';
import { isWithinTouch, type Task } from './route';
import { fewestChanges, mostPower, type Problem } from './solver';

export interface Setting {
  transmitterId: string;
  transmitter: string;
  antenna: string;
  operator: string;
  powerFraction: number;
  /** At the connector, rounded down. */
  permittedW: number;
  reason: 'worked on' | 'the mast itself' | 'within touch' | 'exposure';
}

export interface PowerDown {
  feasible: boolean;
  /** Only the transmitters that change. Empty if there is no plan. */
  plan: Setting[];
  /** False when so many transmitters had to be traded off that a plan with fewer could not be ruled out. It is as safe. */
  isLeast: boolean;
  /** If there is none: the untouchable transmitters that stand in the way, and how. */
  blockers: { transmitter: string; cause: string }[];
  /** The worst ratio to the limit on the route and at the work position: at full power, and with the plan. */
  before: number;
  after: number | null;
}

/** The programme aims this far under the limit, so that the plan can be proved under it. It aims lower if not. */
const AIM = 1 - MARGIN;
const AIM_STEP = 0.96;
const MOST_ROUNDS = 100;
/** How many other sets of transmitters, as small but keeping more power, are tried against the whole job. */
const MOST_RIVALS = 3;
/** A transmitter left with less than this share is switched off. */
const LEAST_SHARE = 0.01;
const POINTS_AROUND = 8;
const PROVING = { boxes: 20, mostBoxes: 1500 };
const LOCATING = { boxes: 20, mostBoxes: 100 };

/** The job's exposure as a function of each transmitter's share of its power, as a ratio to what is allowed. */
class Exposure {
  readonly sources: readonly FieldSource[];
  /** The share of the limit that the job's margin and the ambient level leave to the transmitters. */
  readonly allowed: number;
  private readonly ambient: number;
  private readonly rules: Rules;
  private readonly atFull: readonly FieldSource[];
  private readonly exposureClass: ExposureClass;
  private readonly spaces: readonly Occupied[];
  private readonly turnedDown = new WeakMap<readonly number[], FieldSource[]>();

  constructor(
    rules: Rules,
    sources: readonly FieldSource[],
    { exposureClass, margin }: Job,
    spaces: readonly Occupied[],
  ) {
    this.ambient = rules.ambient[exposureClass];
    this.allowed = 1 - margin - this.ambient;
    if (this.allowed <= 0)
      throw new InputError('no power-down helps, as the ambient level alone exceeds what the job allows');
    this.sources = sources;
    this.rules = withAmbient(rules, 0);
    this.atFull = sources.map((source) => source.times(1 / this.allowed));
    this.exposureClass = exposureClass;
    this.spaces = spaces;
  }

  private search(shares: readonly number[], space: Occupied, effort: Effort): Worst {
    const sources = cached(this.turnedDown, shares, () => this.atFull.map((each, i) => each.times(shares[i]!)));
    return worstIn(this.rules, sources, space, this.exposureClass, effort);
  }

  /** As a ratio to the limit itself. */
  worst(shares: readonly number[]): number {
    const bounds = this.spaces.map((space) => ({
      space,
      upper: this.search(shares, space, { boxes: 0, mostBoxes: 1, onlyDecide: true }).upper,
    }));
    return (
      this.ambient +
      this.allowed *
        bounds
          .sort((a, b) => b.upper - a.upper)
          .reduce(
            (most, { space, upper }) =>
              upper > most ? Math.max(most, this.search(shares, space, PROVING).value) : most,
            0,
          )
    );
  }

  /** For each space that cannot be proved under, the highest first: each transmitter's part at its worst point, at full power. */
  excesses(shares: readonly number[]): number[][] {
    return this.spaces
      .filter((space) => this.search(shares, space, { ...PROVING, onlyDecide: true }).value > 1)
      .map((space) => ({ space, ...this.search(shares, space, LOCATING) }))
      .sort((a, b) => b.value - a.value)
      .map((found) => this.partsAt(found, found.space));
  }

  /** The parts at points around the route at each antenna's height, where the worst spots tend to be. */
  likelyWorst(): number[][] {
    const heights = [...new Set(this.sources.map(({ mounted }) => mounted.centre[2]))];
    return this.spaces.flatMap((space) => {
      const { region, fromM, toM } = space;
      if (Array.isArray(region)) return [];
      const ring = Array.from({ length: POINTS_AROUND }, (_, i) =>
        along(region.centre, (360 * i) / POINTS_AROUND, region.radiusM),
      );
      return heights
        .filter((upM) => upM >= fromM && upM <= toM)
        .flatMap((upM) => ring.map((point) => this.partsAt({ at: [...point, upM] }, space)));
    });
  }

  private partsAt(spot: { at: Point3; basis?: Basis }, space: Occupied): number[] {
    return partsAt(this.rules, this.atFull, space, this.exposureClass, spot);
  }
}

/** At each point where the untouchable transmitters alone are too much, the largest of them until the rest would do. */
function tooStrong(exposure: Exposure, fixed: readonly number[]): PowerDown['blockers'] {
  const causes = new Map<number, string>();
  for (const parts of exposure.excesses(fixed)) {
    const left = [...parts.keys()].filter((i) => fixed[i]).sort((a, b) => parts[b]! - parts[a]!);
    do {
      const i = left.shift()!;
      if (!causes.has(i)) causes.set(i, `it gives ${formatPercent(parts[i]! * exposure.allowed)} of the limit`);
    } while (sum(left.map((i) => parts[i]!)) > 1);
  }
  return [...causes].map(([i, cause]) => ({ transmitter: exposure.sources[i]!.carrier.transmitter.name, cause }));
}

/**
 * Each transmitter's share, found by turns: a programme settles the worst points so far, and a search of the whole job
 * finds more or proves that there are none. `preset` holds the share of each that is not free to choose.
 */
async function chooseShares(
  exposure: Exposure,
  preset: readonly (number | undefined)[],
): Promise<{ shares: number[]; isLeast: boolean }> {
  const transmitters = exposure.sources.map(({ carrier }) => carrier.transmitter);
  const free = [...preset.keys()].filter((i) => preset[i] === undefined);
  const choices = free
    .map((i) => transmitters[i]!)
    .map(({ operator, powerW, count, control }) => ({
      operator,
      powerW: powerW! * count,
      onOffOnly: control === 'on-off',
    }));
  const disturbed = new Set(transmitters.filter((_, i) => preset[i] === 0).map(({ operator }) => operator));
  const whole = (kept: readonly number[]): number[] => preset.map((share, i) => share ?? kept[free.indexOf(i)]!);
  const off = (changed: readonly boolean[]): number[] => changed.map((is) => Number(!is));
  const load = (parts: readonly number[], shares: readonly number[]): number =>
    sum(parts.map((part, i) => part * shares[i]!));
  const points = exposure.likelyWorst().filter((parts) => sum(parts) > 1);
  let rounds = 0;

  /** No point is asked for less than the given set reaches when it is simply switched off. */
  function problem(aim: number, atLeast?: readonly boolean[]): Problem {
    const presetOnly = whole(free.map(() => 0));
    const room = (parts: number[]): number =>
      Math.max(aim, load(parts, atLeast ? whole(off(atLeast)) : presetOnly) + 1e-9) - load(parts, presetOnly);
    return {
      choices,
      disturbed,
      constraints: points.map((parts) => ({ parts: free.map((i) => parts[i]!), room: room(parts) })),
    };
  }

  /** True if it is proved; if not, its worst points join the others. */
  function holds(kept: readonly number[]): boolean {
    if (rounds++ > MOST_ROUNDS)
      throw new InputError(
        'no power-down plan could be proved; switch off the antennas nearest to the route, or shorten the climb',
      );
    const found = exposure.excesses(whole(kept));
    // If no point is really over, and yet the search could not prove it, the next try must leave it more room.
    if (found.length > 0 && found.every((parts) => load(parts, whole(kept)) <= Math.min(1, 1.004 * aim)))
      aim *= AIM_STEP;
    points.push(...found);
    return found.length === 0;
  }

  let aim = 1;
  let changed = free.map(() => false);
  let isLeast = true;
  while (!holds(off(changed))) {
    // Once the least set is out of reach, the set so far is only added to, which ends in a few rounds.
    const next: Awaited<ReturnType<typeof fewestChanges>> = await fewestChanges(problem(aim), isLeast ? [] : changed);
    changed = next.changed;
    isLeast &&= next.isOptimal;
  }
  if (!changed.includes(true)) return { shares: whole(off(changed)), isLeast };

  aim = Math.min(aim, AIM);
  for (let tries = 0; isLeast && tries < MOST_RIVALS; tries++) {
    const rival = (await mostPower(problem(aim, changed), changed, true)).map((share) => share < 1);
    if (rival.join() !== changed.join() && !holds(off(rival))) continue;
    changed = rival;
    break;
  }
  for (;;) {
    const kept = (await mostPower(problem(aim, changed), changed, false)).map((share) =>
      share < LEAST_SHARE ? 0 : roundDown(share, 3),
    );
    if (holds(kept)) return { shares: whole(kept), isLeast };
  }
}

/** At full power, as a ratio to the limit. */
export function worstAtFullPower({ rules, worstCase }: Scene, job: Job, spaces: readonly Occupied[]): number {
  return new Exposure(rules, worstCase, job, spaces).worst(worstCase.map(() => 1));
}

/** Clears the work, and the route to it. Only an antenna that can be touched at the work must be off. */
export async function powerDown(
  { rules, worstCase }: Scene,
  job: Job,
  task: Task,
  route: readonly Occupied[] = [],
): Promise<PowerDown> {
  const sources = worstCase.filter(({ feedW }) => feedW > 0);
  const exposure = new Exposure(rules, sources, job, [...task.spaces, ...route]);
  const transmitters = sources.map(({ carrier }) => carrier.transmitter);
  const forced = sources.map((source): Setting['reason'] | undefined => {
    const { mounted, carrier } = source;
    if (mounted.antenna === task.workedOn) return 'worked on';
    if (mounted.mast === task.mast && feedsMast(mounted, carrier.transmitter)) return 'the mast itself';
    return isWithinTouch(source, task, job.reachM) ? 'within touch' : undefined;
  });
  const preset = transmitters.map(({ control }, i) => (forced[i] ? 0 : control === 'untouchable' ? 1 : undefined));
  const before = exposure.worst(sources.map(() => 1));
  const blockers = [
    ...transmitters.flatMap(({ name, control }, i) =>
      control === 'untouchable' && forced[i] ? { transmitter: name, cause: `its antenna is ${forced[i]}` } : [],
    ),
    ...tooStrong(
      exposure,
      preset.map((share) => share ?? 0),
    ),
  ];
  if (blockers.length > 0) return { feasible: false, isLeast: true, plan: [], blockers, before, after: null };

  const { shares, isLeast } = await chooseShares(exposure, preset);
  const plan = transmitters.flatMap(({ id, name, operator, powerW }, i): Setting[] => {
    const [powerFraction, antenna] = [shares[i]!, sources[i]!.mounted.antenna.name];
    const permittedW = roundDownTo(powerW! * powerFraction, 3);
    return powerFraction < 1
      ? [
          {
            transmitterId: id,
            transmitter: name,
            antenna,
            operator,
            powerFraction,
            permittedW,
            reason: forced[i] ?? 'exposure',
          },
        ]
      : [];
  });
  return { feasible: true, isLeast, plan, blockers, before, after: exposure.worst(shares) };
}
