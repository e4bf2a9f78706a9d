import { textOf, type Message } from '../../model/messages/message';
import type { JobSurface } from '../../model/results/access';
import type { Note } from '../../model/results/note';
import { type Status, statusOf } from '../../model/results/verdict';
import type { ExposureClass } from '../../model/site/standard';
import type { Job } from '../../model/site/work';
import { approachTo, floorsBefore } from '../access/approach';
import type { FieldSource } from '../field/field-source';
import { refuseGaps, type Scene } from '../scene/scene';
import { bandsOf, type MastBands } from './bands';
import { type PowerDown, powerDown, type Setting, worstAtFullPower } from './power-down';
import { type Profile, profileOf } from './profile';
import { doubtsOver, mastIn, taskOf } from './route';

export interface MastRequest {
  mastId: string;
  reachM: number;
  exposureClass: ExposureClass;
  /** A plan to apply first. */
  plan?: Pick<Setting, 'transmitterId' | 'powerFraction'>[];
}

/** The worst case, with a plan in force. */
export function underPlan({ worstCase }: Scene, plan: NonNullable<MastRequest['plan']>): FieldSource[] {
  const shares = new Map(plan.map(({ transmitterId, powerFraction }) => [transmitterId, powerFraction]));
  return worstCase.map((source) => source.times(shares.get(source.carrier.transmitter.id) ?? 1));
}

/** A mast's profile and bands. A climber is given nothing while any transmitter is unknown. */
export function surveyMast(
  whole: Scene,
  { mastId, reachM, exposureClass, plan = [] }: MastRequest,
): MastBands & { profile: Profile } {
  refuseGaps(whole);
  const mast = mastIn(whole, mastId);
  const scene = { ...whole, worstCase: underPlan(whole, plan) };
  return { ...bandsOf(scene, mast, reachM), profile: profileOf(scene, mast, reachM, exposureClass) };
}

export interface JobPlan extends PowerDown {
  title: string;
  work: Message;
  /** Null for a job on a roof. */
  mastId: string | null;
  feetM: number;
  notes: string;
  /** At full power, where the work itself is done. */
  atWork: number;
  /** The surfaces that the job crosses or is on, in order. */
  surfaces: JobSurface[];
  /** Those to which no route leads. */
  cutOff: string[];
  /** With the plan in force. It is feasible only if this is `compliant`. */
  status: Status;
  doubts: Note[];
  /** Of the transmitters that stay on, those that are counted at less than their keyed power. */
  duties: { transmitter: string; antenna: string; duty: number }[];
}

export async function planJob(given: Scene, job: Job): Promise<JobPlan> {
  // Barriers that are only proposed may stand by the day of the job.
  const scene = given.withMeasures?.() ?? given;
  refuseGaps(scene);
  const task = taskOf(scene, job);
  const forWork = await powerDown(scene, job, task);
  const { surfaces, spaces, cutOff } = approachTo(scene, task.goals, underPlan(scene, forWork.plan), job);
  const planned = spaces.length > 0 && forWork.feasible ? await powerDown(scene, job, task, spaces) : forWork;
  // Where the sheet cannot say what is safe on a roof, a permit cannot either.
  const roofs = task.goals.flatMap((goal) => floorsBefore(scene, goal)).filter(({ kind }) => kind !== 'ground');
  const whole = roofs.flatMap((floor) => floor.spaces);
  const doubts = doubtsOver(scene, [...task.spaces, ...spaces, ...whole], job.exposureClass);
  const status = statusOf(cutOff.length > 0 ? Infinity : (planned.after ?? Infinity), doubts);
  const off = new Set(
    planned.plan.flatMap(({ transmitterId, powerFraction }) => (powerFraction === 0 ? transmitterId : [])),
  );
  const duties = scene.sources.flatMap(({ mounted, carrier: { transmitter }, feedW }) =>
    transmitter.duty < 1 && feedW > 0 && !off.has(transmitter.id)
      ? { transmitter: transmitter.name, antenna: mounted.antenna.name, duty: transmitter.duty }
      : [],
  );
  return {
    title: textOf(task.work),
    work: task.work,
    mastId: task.mast?.id ?? null,
    feetM: task.feetM,
    notes: task.notes,
    atWork: worstAtFullPower(scene, job, task.position),
    surfaces,
    cutOff,
    ...planned,
    ...(status !== 'compliant' && { feasible: false, plan: [], after: null }),
    status,
    doubts,
    duties,
  };
}
