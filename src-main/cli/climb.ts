import type { Command } from 'commander';
import { bandsOf } from '../engine/climb/bands';
import { planJob } from '../engine/climb/climb';
import { withinAsync } from '../model/input/errors';
import { formatPercent, formatPower } from '../model/quantities/format';
import type { UnitSystem } from '../model/quantities/units';
import { cutOffText } from '../model/results/access';
import { dutyConditions, formatStay, formatStretch, highestStepText, NOT_LEAST } from '../model/results/climb';
import { LEVELS } from '../model/results/levels';
import { noteText } from '../model/results/note';
import { jsonOption, loadCompleteSite, unitsOption, warnAbout } from './inputs';
import { jobFrom, type JobOptions, withJobOptions } from './job-options';
import { columns, print, warn } from './output';

export function addClimb(program: Command): void {
  withJobOptions(
    program
      .command('climb')
      .description("a mast's height ranges that exceed the limit, and the least power-down to climb it")
      .argument('<site>', 'a site file'),
  )
    .addOption(unitsOption())
    .addOption(jsonOption())
    .action(async (path: string, options: JobOptions & { units: UnitSystem; json?: boolean }) => {
      const { units } = options;
      const { site, scene } = await loadCompleteSite(path);
      const job = await withinAsync(path, () => jobFrom(site, options));
      const { title, mastId, feasible, isLeast, plan, blockers, before, after, status, doubts, duties, cutOff } =
        await withinAsync(path, () => planJob(scene, job));
      const survey = mastId === null ? undefined : bandsOf(scene, { id: mastId }, job.reachM);
      const { zones = [], bands = [], highestStepM } = survey ?? {};
      const settings = plan.map(({ transmitterId, ...setting }) => setting);
      print(
        options,
        {
          zones,
          plan: settings,
          feasible,
          isLeast,
          bands,
          highestStepM,
          blockers,
          peakRatioBefore: before,
          peakRatioAfter: after,
          status,
          doubts: doubts.map((doubt) => ({ text: noteText(doubt), code: doubt.code, values: doubt.values })),
          duties,
          cutOff,
        },
        () => [
          title,
          ...(survey ? [`At full power: ${highestStepText(survey, job.exposureClass, units)}.`] : []),
          ...columns(
            bands.map((band) => [
              `  ${formatStretch(band, units)}`,
              LEVELS[band.level].signalWord,
              formatPercent(band.peakRatio).replace('%', '% occupational'),
              formatStay(band),
            ]),
          ),
          cutOff.length > 0
            ? `No plan exists, as ${cutOffText(cutOff)}.`
            : after === null
              ? 'No plan exists. In the way:'
              : `${plan.length > 0 ? 'With this plan' : 'No power reduction is needed'}: at most ${formatPercent(after)} of the ${job.exposureClass} limit.`,
          ...columns(
            plan.map((each) => [
              `  ${each.antenna} / ${each.transmitter}`,
              each.operator,
              each.permittedW > 0 ? formatPower(each.permittedW) : 'OFF',
              each.reason,
            ]),
          ),
          ...(feasible ? [isLeast ? '' : NOT_LEAST, dutyConditions(duties)].filter(Boolean) : []),
          ...doubts.map((doubt) => `  ${noteText(doubt, units)}`),
          ...blockers.map(({ transmitter, cause }) => `  ${transmitter} must stay on, and ${cause}.`),
        ],
      );
      warnAbout(scene, units);
      if (
        job.permit &&
        job.permit.fingerprint !== (await import('../documents/fingerprint')).fingerprintOf(site, scene, job)
      )
        warn([`The permit of ${job.permit.date} is out of date: the site or the job has changed since.`]);
      if (doubts.length > 0) process.exitCode = 1;
    });
}
