import { InputError } from '../../model/input/errors';
import { message, type Message } from '../../model/messages/message';
import type { JobSurface, SurfaceAccess } from '../../model/results/access';
import type { Job } from '../../model/site/work';
import { type Content, drawBlocks, heading, heightOf, stack, together } from '../drawing/flow';
import type { Drawing } from '../drawing/shapes';
import type { Report } from '../report';
import { roofFigure } from './drawing';

type Crossed = SurfaceAccess & JobSurface;

export function surfaceName({ kind, name }: JobSurface): Message {
  return message(kind === 'roof' || kind === 'ground' ? `surface.${kind}` : 'surface.other', { name });
}

/** Those with something to show: a work zone, a keep-out area, or a route across a roof. */
export async function surfacesToDraw(report: Report, job: Job): Promise<Crossed[]> {
  const { mastId } = await report.plan(job);
  return (await report.accessFor(job))
    .ofJob()
    .filter(
      ({ kind, region, zones, work, routes }) =>
        region.length > 0 &&
        ((!mastId && work.length > 0) || zones[job.exposureClass].length > 0 || (kind === 'roof' && routes.length > 0)),
    );
}

/** A drawing of each surface, under the job's power-down if it has one. */
export function jobFigures(report: Report, { exposureClass }: Job, surfaces: Crossed[], height: number): Content {
  return stack(
    ...surfaces.map((surface) => {
      const words = message(surface.closed[exposureClass] === 'no permit' ? 'key.fullPower' : 'key.keepOutPermit');
      const reading = {
        exposureClass,
        walkable: message('key.walkPermit'),
        keepOut: { [exposureClass]: words },
        permitted: surfaces.map(({ id }) => id),
      };
      return together(
        stack(heading(report.wording.label(surfaceName(surface)), 11), roofFigure(report, surface, height, reading)),
      );
    }),
  );
}

/** A roof job's drawings alone, for planning it in the window. */
export async function jobDrawing(report: Report, job: Job): Promise<Drawing> {
  if ((await report.plan(job)).mastId) throw new InputError('that job is not on a roof');
  const surfaces = await surfacesToDraw(report, job);
  const [width, margin] = [620, 12];
  const blocks = jobFigures(report, job, surfaces, surfaces.length > 1 ? 300 : 460)(width - 2 * margin);
  return {
    title: job.name,
    pages: [{ width, height: heightOf(blocks) + 2 * margin, shapes: drawBlocks(blocks, margin, margin) }],
  };
}
