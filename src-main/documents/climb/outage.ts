import { formatPosition } from '../../model/geometry/coordinates';
import { InputError } from '../../model/input/errors';
import { formatBand, formatEachPower } from '../../model/quantities/format';
import { operatorName } from '../../model/results/shares';
import { phoneOf, transmittersOf } from '../../model/site/site';
import type { Job } from '../../model/site/work';
import { heading, space, stack, table, together } from '../drawing/flow';
import { blanks, facts, letterhead, prose } from '../drawing/letterhead';
import type { Drawing } from '../drawing/shapes';
import { fingerprintOf } from '../fingerprint';
import type { Report } from '../report';
import { columnsOf } from '../tables';
import { faceOf, feasiblePlan, periodText } from './job';

/** A letter to each operator whose transmitters a job needs turned down. None shows another operator's. */
export async function outageRequests(report: Report, job: Job): Promise<Drawing> {
  const { site, scene, options } = report;
  const { plan, title } = await feasiblePlan(report, job);
  if (plan.length === 0) throw new InputError('no transmitter needs turning down for this job');
  const all = transmittersOf(site).map(({ transmitter }) => transmitter);
  const pages = [...new Set(plan.map(({ operator }) => operator))].flatMap((operator) => {
    const rows = plan
      .filter((setting) => setting.operator === operator)
      .map(({ transmitterId, antenna, permittedW }) => {
        const transmitter = all.find(({ id }) => id === transmitterId)!;
        const power = (watts: number | null): string => formatEachPower(transmitter.count, watts);
        const asked = { text: permittedW > 0 ? power(permittedW) : 'OFF', bold: true };
        return [
          transmitter.name,
          antenna,
          faceOf(site, transmitterId),
          formatBand(transmitter),
          power(transmitter.powerW),
          asked,
        ];
      });
    const content = stack(
      facts([
        ['To', [operatorName(operator), operator && phoneOf(site, operator)].filter(Boolean).join(', ')],
        ['Site', `${site.name}\n${site.address || formatPosition(site)}`],
        ['Work', [...new Set([job.name, title])].join(': ')],
        ['When', periodText(job)],
        ['From', [job.issuer, phoneOf(site, '')].filter(Boolean).join(', ')],
      ]),
      space(10),
      prose(
        'People will work near your antennas. Please set these transmitters as follows for all of that time, and lock them so, with remote control and automatic restarts disabled.',
      ),
      table(columnsOf(['Transmitter', 'Antenna', 'Where'], ['Frequency', 'Normal', 'At most']), rows, 9),
      space(8),
      prose(
        'Powers are at the connector. Your other transmitters here may stay at their normal power, and no higher. Restore nothing until you are told that everyone is clear, even if the time has run out.',
      ),
      together(
        stack(
          heading('Confirmed for the operator', 11),
          blanks(['Name', 'Phone during the work', 'Signature', 'Date'], 46),
        ),
      ),
    );
    return letterhead('Outage request', operatorName(operator), options, 50, content, fingerprintOf(site, scene, job))
      .pages;
  });
  return { title: `${site.name}: outage requests for ${job.name}`, pages };
}
