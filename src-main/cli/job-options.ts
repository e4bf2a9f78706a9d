import { type Command, Option } from 'commander';
import { InputError, quoted } from '../model/input/errors';
import { listed } from '../model/quantities/format';
import { field } from '../model/site/fields';
import type { Site } from '../model/site/site';
import { EXPOSURE_CLASSES, type ExposureClass } from '../model/site/standard';
import { type Job, jobSchema, USUAL_REACH_M } from '../model/site/work';
import { quantityOption } from './inputs';

export interface JobOptions {
  mast?: string;
  antenna?: string;
  job?: string;
  to?: number;
  reach: number;
  margin: number;
  limit: ExposureClass;
}

export function withJobOptions(command: Command): Command {
  const { reachM, margin } = jobSchema.shape;
  return command
    .option('--mast <name>', 'the mast to climb; not needed if the site has only one')
    .addOption(
      quantityOption(
        '--to <height>',
        "the highest standing level, above the mast's foot; without it, the top",
        'length',
        field.heightM,
      ),
    )
    .addOption(new Option('--antenna <name>', 'work on this antenna of the mast').conflicts('to'))
    .addOption(quantityOption('--reach <distance>', 'from the route', 'length', reachM).default(USUAL_REACH_M))
    .addOption(
      quantityOption('--margin <share>', 'how far below the limit to stay: 0.2 or 20%', 'fraction', margin).default(0),
    )
    .addOption(
      new Option('--limit <class>', 'public for untrained workers').choices(EXPOSURE_CLASSES).default('occupational'),
    )
    .addOption(
      new Option('--job <name>', 'a job that is stored in the site file').conflicts([
        'mast',
        'to',
        'antenna',
        'reach',
        'margin',
        'limit',
      ]),
    );
}

export function named<Part extends { name: string }>(
  flag: string,
  parts: readonly Part[],
  name: string | undefined,
): Part {
  const found = name === undefined ? parts : parts.filter((part) => part.name === name);
  if (found.length === 1) return found[0]!;
  const known =
    parts.length > 0
      ? `there is ${listed(
          parts.map((part) => quoted(part.name)),
          8,
        )}`
      : 'there is none';
  if (name === undefined) throw new InputError(`${flag} is needed: ${known}`);
  throw new InputError(
    `${flag}: ${found.length > 1 ? `${found.length} are named ${quoted(name)}` : `none is named ${quoted(name)}; ${known}`}`,
  );
}

export function jobFrom(site: Site, options: JobOptions): Job {
  if (options.job !== undefined) return named('--job', site.jobs, options.job);
  const mast = named(
    '--mast',
    site.masts.filter(({ neighbour }) => !neighbour),
    options.mast,
  );
  const target = options.antenna === undefined ? mast : named('--antenna', mast.antennas, options.antenna);
  return jobSchema.parse({
    name: 'Climb',
    targetId: target.id,
    toM: options.to,
    reachM: options.reach,
    margin: options.margin,
    exposureClass: options.limit,
  });
}
