import type { JobPlan } from '../../engine/climb/climb';
import { isDirectional } from '../../model/equipment/equipment';
import { bearingDeg } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import type { Wording } from '../../model/messages/languages';
import { message, type Message } from '../../model/messages/message';
import { listed } from '../../model/quantities/format';
import { cutOffText } from '../../model/results/access';
import { noteText } from '../../model/results/note';
import { sideToward } from '../../model/results/verdict-text';
import { mastName, type Site, transmittersOf } from '../../model/site/site';
import type { Job } from '../../model/site/work';
import type { Report } from '../report';

// What a job's permit and its outage requests have in common.

export const BLANK = '_'.repeat(20);
/** An antenna nearer than this to its mast's axis is on no face. */
const ON_AXIS_M = 0.1;

/** Refuses when there is no plan: a permit that could not be kept to must not exist on paper. */
export async function feasiblePlan(report: Report, job: Job): Promise<JobPlan> {
  const planned = await report.plan(job);
  const { validFrom = '', validUntil = '9999' } = job;
  if (validUntil.padEnd(16, 'Z') < validFrom) throw new InputError('the job ends before it begins');
  if (planned.doubts.length > 0)
    throw new InputError(
      `no permit can be given while this is unresolved: ${listed(
        planned.doubts.map((note) => noteText(note, report.options.units)),
        3,
      )}`,
    );
  if (planned.cutOff.length > 0) throw new InputError(`no permit can be given, as ${cutOffText(planned.cutOff)}`);
  if (planned.status !== 'compliant') {
    throw new InputError(
      `no plan exists, as these must stay on: ${listed(planned.blockers.map(({ transmitter, cause }) => `${transmitter} (${cause})`))}`,
    );
  }
  return planned;
}

export function periodText({ date, label }: Wording, { validFrom, validUntil }: Job): string {
  const [from, until] = [validFrom, validUntil].map((moment) => (moment ? date(moment) : BLANK.slice(6))) as [
    string,
    string,
  ];
  return `${label(message('period.from', { moment: from }))}\n${label(message('period.until', { moment: until }))}`;
}

export function operatorIn({ label }: Wording, operator: string): string {
  return operator || label(message('noOperator'));
}

/** Where a transmitter's antenna is, as "Mast 1, north face". */
export function faceOf(site: Site, transmitterId: string): Message {
  const { mast, antenna } = transmittersOf(site).find(({ transmitter }) => transmitter.id === transmitterId)!;
  const { eastM, northM, azimuthDeg, type } = antenna;
  const faceDeg =
    Math.hypot(eastM, northM) > ON_AXIS_M
      ? bearingDeg([0, 0], [eastM, northM])
      : isDirectional(type)
        ? azimuthDeg
        : undefined;
  return faceDeg === undefined
    ? message('face.axis', { mast: mastName(mast) })
    : message('face', { mast: mastName(mast), side: sideToward(faceDeg) });
}
