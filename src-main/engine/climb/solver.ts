import type { Highs } from 'highs';
import { sum } from '../../model/geometry/geometry';

/** A transmitter whose power the plan may choose. */
export interface Choice {
  operator: string;
  powerW: number;
  onOffOnly: boolean;
}

/** At one point: the sum of each choice's part, times the share of its power that is kept, may be at most `room`. */
export interface Constraint {
  parts: number[];
  room: number;
}

export interface Problem {
  choices: readonly Choice[];
  constraints: readonly Constraint[];
  /** Operators that lose a transmitter anyway, and so cost nothing more. */
  disturbed: ReadonlySet<string>;
}

// In the programmes x is the share of a transmitter's power that is kept, z says that it is changed, and y that an
// operator is disturbed.

/** Smaller parts are taken out of the room instead, at full power, which keeps a programme well scaled. */
const NEGLIGIBLE = 1e-6;
/** A transmitter that alone is this many times the room would be left too little to be worth keeping on. */
const HOPELESS = 1000;
/** These programmes are small, and the solver's aids for large ones take longer than the search. */
const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 1e-4,
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_pscost_minreliable: 0,
  mip_allow_cut_separation_at_nodes: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
};

let loading: Promise<Highs> | undefined;

/** Up to this many choices a programme is solved to the end. Beyond, proving the optimum can take minutes. */
const ALWAYS_SOLVED = 20;
const MOST_NODES = 20;

interface Solution {
  /** Undefined if the search was cut short before it had any. */
  value?: (name: string) => number;
  isOptimal: boolean;
}

async function minimise(
  { choices }: Problem,
  objective: string[],
  rows: string[],
  shares: string[],
  switches: string[],
): Promise<Solution> {
  const highs = await (loading ??= import('highs').then(({ default: load }) => load()));
  const programme = [
    'Minimize',
    ...objective,
    'Subject To',
    ...rows,
    'Bounds',
    ...shares.map((name) => `0 <= ${name} <= 1`),
    'Binary',
    ...switches,
    'End',
  ];
  return highs.withModel({ format: 'lp', data: programme.join('\n') }, (model): Solution => {
    model.options.set({ ...OPTIONS, ...(choices.length > ALWAYS_SOLVED && { mip_max_nodes: MOST_NODES }) });
    const isOptimal = model.run().modelStatus === highs.constants.modelStatus.optimal;
    if (model.info.get('primal_solution_status') !== highs.constants.solutionStatus.feasible)
      return { isOptimal: false };
    const { colValue } = model.getSolution();
    const values = new Map(
      choices
        .flatMap((_, i) => [`z${i}`, ...shares.slice(i, i + 1)])
        .map((name) => [name, colValue[model.getColByName(name)]!]),
    );
    return { value: (name) => values.get(name)!, isOptimal };
  });
}

/** What a set of changes costs, with weights that make one operator dearer than all the transmitters. */
function disturbance({ choices, disturbed }: Problem): {
  terms: string[];
  rows: string[];
  switches: string[];
  of(changed: readonly boolean[]): number;
} {
  const operators = [...new Set(choices.map(({ operator }) => operator))].filter(
    (operator) => !disturbed.has(operator),
  );
  const perOperator = choices.length + 1;
  return {
    terms: [...operators.map((_, o) => `+ ${perOperator} y${o}`), ...choices.map((_, i) => `+ z${i}`)],
    rows: choices.flatMap(({ operator }, i) =>
      disturbed.has(operator) ? [] : `z${i} - y${operators.indexOf(operator)} <= 0`,
    ),
    switches: [...choices.map((_, i) => `z${i}`), ...operators.map((_, o) => `y${o}`)],
    of: (changed) =>
      changed.filter(Boolean).length +
      perOperator *
        operators.filter((name) => choices.some(({ operator }, i) => changed[i] && operator === name)).length,
  };
}

/** Each constraint as shares of its room. A part is capped where any more would make no difference. */
function scaled({ constraints }: Problem, most: number): { parts: number[]; room: number }[] {
  return constraints.map(({ parts, room }) => {
    const shares = parts.map((part) => Math.min(most, part / room || 0));
    return {
      parts: shares.map((share) => (share > NEGLIGIBLE ? share : 0)),
      room: 1 - sum(shares.filter((share) => share <= NEGLIGIBLE)),
    };
  });
}

function termsOf(parts: readonly number[], variable: string): string {
  return parts.flatMap((part, i) => (part > 0 ? `+ ${part} ${variable}${i}` : [])).join(' ');
}

/** What must go at each point if the changed transmitters are simply switched off. */
function coverRows(problem: Problem): string[] {
  return scaled(problem, 2).flatMap(({ parts, room }) =>
    sum(parts) > room ? `${termsOf(parts, 'z')} >= ${sum(parts) - room}` : [],
  );
}

/** The transmitters to change that disturb the fewest operators, and then are the fewest, among sets that hold `kept`. */
export async function fewestChanges(
  problem: Problem,
  kept: readonly boolean[] = [],
): Promise<{ changed: boolean[]; isOptimal: boolean }> {
  const { terms, rows, switches } = disturbance(problem);
  const { value, isOptimal } = await minimise(
    problem,
    terms,
    [...rows, ...coverRows(problem), ...kept.flatMap((is, i) => (is ? `z${i} = 1` : []))],
    [],
    switches,
  );
  return { changed: problem.choices.map((_, i) => !value || value(`z${i}`) > 0.5), isOptimal };
}

/** The shares that keep the most watts: by changing just those given, or with `orOthers` any set that disturbs no more. */
export async function mostPower(problem: Problem, changed: readonly boolean[], orOthers: boolean): Promise<number[]> {
  const { choices } = problem;
  const cost = disturbance(problem);
  const totalW = sum(choices.map(({ powerW }) => powerW));
  const constraints = scaled(problem, HOPELESS);
  const rows = [
    ...(orOthers
      ? [...cost.rows, `${cost.terms.join(' ')} <= ${cost.of(changed)}`, ...coverRows(problem)]
      : changed.map((is, i) => `z${i} = ${Number(is)}`)),
    ...choices.map(({ onOffOnly }, i) => `x${i} + z${i} ${onOffOnly ? '=' : '>='} 1`),
    ...choices.flatMap((_, i) => (constraints.some(({ parts }) => parts[i] === HOPELESS) ? `x${i} = 0` : [])),
    ...constraints.flatMap(({ parts, room }) => (sum(parts) > room ? `${termsOf(parts, 'x')} <= ${room}` : [])),
  ];
  const shares = choices.map((_, i) => `x${i}`);
  const { value } = await minimise(
    problem,
    choices.map(({ powerW }, i) => `- ${powerW / totalW} x${i}`),
    rows,
    shares,
    orOthers ? cost.switches : [],
  );
  if (!value) return changed.map((is) => Number(!is));
  return choices.map((_, i) => (value(`z${i}`) < 0.5 ? 1 : Math.max(0, value(`x${i}`))));
}
