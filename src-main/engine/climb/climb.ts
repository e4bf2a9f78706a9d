import { InputError } from '../../model/errors';
import type { Site } from '../../model/site';
import type { ExposureClass } from '../../model/standard';
import type { Job } from '../../model/work';
import { radiatorsOf } from '../field';
import { refuseGaps } from '../sources';
import { bandsOf, type MastBands } from './bands';
import { type PowerDown, powerDown, type Setting } from './power-down';
import { type Profile, profileOf } from './profile';
import { taskOf } from './route';

export interface MastRequest {
  site: Site;
  mastId: string;
  reachM: number;
  exposureClass: ExposureClass;
  /** A plan to apply first. */
  plan?: Pick<Setting, 'transmitterId' | 'powerFraction'>[];
}

function turnedDown(site: Site, plan: NonNullable<MastRequest['plan']>): Site {
  const shares = new Map(plan.map(({ transmitterId, powerFraction }) => [transmitterId, powerFraction]));
  const masts = site.masts.map((mast) => ({
    ...mast,
    antennas: mast.antennas.map((antenna) => ({
      ...antenna,
      transmitters: antenna.transmitters.map((each) => ({
        ...each,
        powerW: each.powerW && each.powerW * (shares.get(each.id) ?? 1),
      })),
    })),
  }));
  return { ...site, masts };
}

/** A mast's profile and bands. A climber is given nothing while any transmitter is unknown. */
export function surveyMast({
  site: whole,
  mastId,
  reachM,
  exposureClass,
  plan = [],
}: MastRequest): MastBands & { profile: Profile } {
  refuseGaps(whole);
  const site = turnedDown(whole, plan);
  const mast = site.masts.find(({ id }) => id === mastId);
  if (!mast) throw new InputError('that mast no longer exists');
  const radiators = radiatorsOf(site);
  return {
    ...bandsOf(site, radiators, mast, reachM),
    profile: profileOf(site, radiators, mast, reachM, exposureClass),
  };
}

export interface JobPlan extends PowerDown {
  title: string;
  /** Null for a job on a roof. */
  mastId: string | null;
  feetM: number;
}

export async function planJob({ site, job }: { site: Site; job: Job }): Promise<JobPlan> {
  refuseGaps(site);
  const task = taskOf(site, job);
  return {
    title: task.title,
    mastId: task.mast?.id ?? null,
    feetM: task.feetM,
    ...(await powerDown(site, radiatorsOf(site), job, task)),
  };
}
