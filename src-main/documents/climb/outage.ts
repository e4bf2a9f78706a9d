import { formatPosition } from '../../model/geometry/coordinates';
import { InputError } from '../../model/input/errors';
import { message, type Code } from '../../model/messages/message';
import { formatBand, formatEachPower } from '../../model/quantities/format';
import { phoneOf, transmittersOf } from '../../model/site/site';
import type { Job } from '../../model/site/work';
import { heading, space, stack, table, together } from '../drawing/flow';
import { blanks, facts, letterhead, prose } from '../drawing/letterhead';
import type { Drawing } from '../drawing/shapes';
import { fingerprintOf } from '../fingerprint';
import { headingOf, type Report } from '../report';
import { columnsOf } from '../tables';
import { faceOf, feasiblePlan, operatorIn, periodText } from './job';

/** A letter to each operator whose transmitters a job needs turned down. None shows another operator's. */
export async function outageRequests(report: Report, job: Job): Promise<Drawing> {
  const { site, scene, wording } = report;
  const { label, say, number } = wording;
  const named = (code: Extract<Code, `label.${string}`>): string => say(message(code));
  const { plan, work } = await feasiblePlan(report, job);
  if (plan.length === 0) throw new InputError('no transmitter needs turning down for this job');
  const all = transmittersOf(site).map(({ transmitter }) => transmitter);
  const pages = [...new Set(plan.map(({ operator }) => operator))].flatMap((operator) => {
    const rows = plan
      .filter((setting) => setting.operator === operator)
      .map(({ transmitterId, antenna, permittedW }) => {
        const transmitter = all.find(({ id }) => id === transmitterId)!;
        const power = (watts: number | null): string => number(formatEachPower(transmitter.count, watts));
        const asked = { text: permittedW > 0 ? power(permittedW) : label(message('off')), bold: true };
        return [
          transmitter.name,
          antenna,
          say(faceOf(site, transmitterId)),
          number(formatBand(transmitter)),
          power(transmitter.powerW),
          asked,
        ];
      });
    const content = stack(
      facts([
        [
          named('label.to'),
          [operatorIn(wording, operator), operator && phoneOf(site, operator)].filter(Boolean).join(', '),
        ],
        [named('label.site'), `${site.name}\n${site.address || formatPosition(site)}`],
        [named('label.work'), [...new Set([job.name, label(work)])].join(': ')],
        [named('label.valid'), periodText(wording, job)],
        [named('label.from'), [job.issuer, phoneOf(site, '')].filter(Boolean).join(', ')],
      ]),
      space(10),
      prose(...wording.each(message('outage.ask'))),
      table(
        columnsOf(
          (['label.transmitter', 'label.antenna', 'label.where'] as const).map(named),
          (['label.frequency', 'label.normal', 'label.permitted'] as const).map(named),
        ),
        rows,
        9,
      ),
      space(8),
      prose(...wording.each(message('outage.terms'))),
      together(
        stack(
          heading(label(message('outage.confirmed')), 11),
          blanks(
            (['label.name', 'label.phone', 'label.signature', 'label.date'] as const).map((code) =>
              label(message(code)),
            ),
            46,
          ),
        ),
      ),
    );
    const [title, mark] = [label(message('outage.title')), fingerprintOf(site, scene, job)];
    return letterhead(title, operatorIn(wording, operator), headingOf(report), 50, content, mark).pages;
  });
  return { title: `${site.name}: outage requests for ${job.name}`, pages };
}
