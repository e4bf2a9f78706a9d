import type { Note } from '../../model/results/note';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { type Status, statusOf } from '../../model/results/verdict';
import type { ExposureClass } from '../../model/site/standard';
import type { Job } from '../../model/site/work';
import type { Radiator } from '../field/radiator';
import { refuseGaps, type Scene } from '../scene/scene';
import { bandsOf, type MastBands } from './bands';
import { type PowerDown, powerDown, type Setting } from './power-down';
import { type Profile, profileOf } from './profile';
import { doubtsOver, mastIn, onRoute, taskOf } from './route';

export interface MastRequest {
  mastId: string;
  reachM: number;
  exposureClass: ExposureClass;
  /** A plan to apply first. */
  plan?: Pick<Setting, 'transmitterId' | 'powerFraction'>[];
}

/** The worst case, with a plan in force. */
export function underPlan({ worstCase }: Scene, plan: NonNullable<MastRequest['plan']>): Radiator[] {
  const shares = new Map(plan.map(({ transmitterId, powerFraction }) => [transmitterId, powerFraction]));
  return worstCase.map((radiator) => radiator.times(shares.get(radiator.emitter.transmitter.id) ?? 1));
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
  /** Null for a job on a roof. */
  mastId: string | null;
  feetM: number;
  /** With the plan in force. It is feasible only if this is `compliant`. */
  status: Status;
  doubts: Note[];
  /** Of the transmitters that stay on, those that are counted at less than their keyed power. */
  duties: { transmitter: string; antenna: string; duty: number }[];
}

export async function planJob(scene: Scene, job: Job): Promise<JobPlan> {
  refuseGaps(scene);
  const task = taskOf(scene, job);
  const doubts = doubtsOver(scene, task, job.exposureClass);
  const planned = await powerDown(scene, job, task);
  const status = statusOf(planned.after ?? Infinity, doubts);
  const off = new Set(
    planned.plan.flatMap(({ transmitterId, powerFraction }) => (powerFraction === 0 ? transmitterId : [])),
  );
  const duties = scene.radiators.flatMap(({ source, emitter: { transmitter }, feedW }) =>
    transmitter.duty < 1 && feedW > 0 && !off.has(transmitter.id)
      ? { transmitter: transmitter.name, antenna: source.antenna.name, duty: transmitter.duty }
      : [],
  );
  return {
    title: task.title,
    mastId: task.mast?.id ?? null,
    feetM: task.feetM,
    ...planned,
    ...(status !== 'compliant' && { feasible: false, plan: [], after: null }),
    status,
    doubts,
    duties,
  };
}

/** At full power, where a job on a mast is done: at its antenna, or at the top of its climb. */
export async function ratioAtWork(scene: Scene, job: Job): Promise<number> {
  const task = taskOf(scene, job);
  const position = task.workedOn
    ? task.spaces.at(-1)!
    : onRoute(scene, task.mast!, job.reachM, task.feetM, task.feetM + PERSON_HEIGHT_M);
  return (await powerDown(scene, job, { ...task, spaces: [position] })).before;
}
