import { crowdingOf } from '../../search/search';
import { clamp, sum } from '../../../model/geometry/geometry';
import { figures, formatPower, plural } from '../../../model/quantities/format';
import { roundDownTo } from '../../../model/quantities/numbers';
import { classOf } from '../../../model/results/verdict';
import { type Constraint, fewestChanges } from '../../climb/solver';
import type { FieldSource } from '../../field/field-source';
import { partsAt, type Worst } from '../exposure';
import { decide, type Draft, type Problem, withAntennas } from './problem';

/** A transmitter with less of its power than this is of no use, so it is no remedy. */
const LEAST_POWER = 0.001;
const MOST_ROUNDS = 60;
/** The share of the limit that is left unused, so that a search can prove the rest. */
const SLACK = 0.003;
/** Among more transmitters than this, the strongest are simply taken in turn. */
const MOST_CHOICES = 60;

function worstWith(problem: Problem, changed: readonly FieldSource[], share: number): Worst {
  const sources = problem.scene.sources.map((each) => (changed.includes(each) ? each.times(share) : each));
  return decide(problem, sources, problem.space);
}

/** Adds to those changed, the largest part first, until the parts of the others fit the room. */
function withStrongest(own: FieldSource[], changed: FieldSource[], parts: number[], room: number): FieldSource[] {
  let kept = 0;
  const smallestFirst = [...own.keys()].filter((i) => !changed.includes(own[i]!)).sort((a, b) => parts[a]! - parts[b]!);
  return [...changed, ...smallestFirst.filter((i) => (kept += parts[i]!) > room).map((i) => own[i]!)];
}

/** The fewest of the site's own transmitters that will do: a programme settles the worst spots so far, and a search finds more. */
async function fewest(problem: Problem): Promise<FieldSource[] | undefined> {
  const { scene, space } = problem;
  const { rules, sources } = scene;
  const ambient = rules.ambient[classOf(space.access)];
  const own = sources.filter(({ mounted, feedW }) => !mounted.mast.neighbour && feedW > 0);
  const isClear = (changed: readonly FieldSource[]): boolean => worstWith(problem, changed, LEAST_POWER).value <= 1;
  if (!isClear(own)) return undefined;
  const choices = own.map(() => ({ operator: '', powerW: 1, onOffOnly: true }));
  const constraints: Constraint[] = [];
  let changed: FieldSource[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const worst = worstWith(problem, changed, LEAST_POWER);
    if (worst.value <= 1) {
      // Of as many, those that give the most at the worst spot lose the least.
      const parts = partsAt(rules, own, space, classOf(space.access), { at: problem.worstAt });
      const largest = [...own].sort((a, b) => parts[own.indexOf(b)]! - parts[own.indexOf(a)]!).slice(0, changed.length);
      return isClear(largest) ? largest : changed;
    }
    const parts = partsAt(rules, sources, space, classOf(space.access), worst);
    const scale =
      (worst.value - ambient) / sum(parts.map((part, i) => part * (changed.includes(sources[i]!) ? LEAST_POWER : 1)));
    const savings = own.map((each) => scale * parts[sources.indexOf(each)]! * (1 - LEAST_POWER));
    const room = Math.max(1e-9, 0.999 - ambient - scale * sum(parts) + sum(savings));
    if (own.length > MOST_CHOICES) {
      changed = withStrongest(own, changed, savings, room * (1 - SLACK * crowdingOf(sources)));
      continue;
    }
    constraints.push({ parts: savings, room });
    const found = await fewestChanges({ choices, constraints, disturbed: new Set(['']) });
    changed = own.filter((_, i) => found.changed[i]);
  }
  return own;
}

/** Each spot that is over gives the share that would settle it, so only the last search has to prove anything. */
function mostShare(problem: Problem, changed: readonly FieldSource[]): number {
  const { scene, space } = problem;
  const aim = 1 - SLACK * crowdingOf(scene.sources);
  let share = 1;
  for (let round = 0; round < MOST_ROUNDS && share > LEAST_POWER; round++) {
    const worst = worstWith(problem, changed, share);
    const { value } = worst;
    if (value <= 1) return share;
    const parts = partsAt(scene.rules, scene.sources, space, classOf(space.access), worst);
    const own = share * sum(parts.filter((_, i) => changed.includes(scene.sources[i]!)));
    const others =
      scene.rules.ambient[classOf(space.access)] + sum(parts.filter((_, i) => !changed.includes(scene.sources[i]!)));
    share *= clamp((((own + others) * aim) / value - others) / own || 0, 0.3, aim);
  }
  return LEAST_POWER;
}

export async function turnDown(problem: Problem): Promise<Draft | undefined> {
  const changed = await fewest(problem);
  if (!changed) return undefined;
  const works = mostShare(problem, changed);
  const transmitters = changed.map(({ carrier }) => carrier.transmitter);
  const lowered = (powerW: number | null): number => roundDownTo(powerW! * works, 3);
  return {
    kind: 'power',
    title: `Turn ${plural(changed.length, 'transmitter')} down to ${figures(roundDownTo(100 * works, 2))} %`,
    details: transmitters.map(
      ({ name, powerW }) => `${name}: ${formatPower(powerW)} to ${formatPower(lowered(powerW))}.`,
    ),
    site: withAntennas(problem.site, new Set(changed.map(({ mounted }) => mounted.antenna.id)), (antenna) => ({
      transmitters: antenna.transmitters.map((each) => {
        const { powerW } = transmitters.find(({ id }) => id === each.id) ?? {};
        return powerW ? { ...each, powerW: lowered(powerW), erpHorizontalW: undefined, erpVerticalW: undefined } : each;
      }),
    })),
  };
}
