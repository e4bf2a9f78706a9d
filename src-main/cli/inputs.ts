import { Option } from 'commander';
import { dirname, resolve } from 'node:path';
import type { z } from 'zod';
import { notesOf } from '../engine/scene/notes';
import { compile, refuseGaps, type Scene } from '../engine/scene/scene';
import { readInput } from '../formats/files';
import { loadPatterns } from '../formats/patterns/from-disk';
import { type PatternLoader, readSiteFile } from '../formats/site-file';
import { PAPER_SIZES } from '../model/app/export-options';
import { within } from '../model/input/errors';
import { validate } from '../model/input/validate';
import { parseQuantity, type Quantity, UNIT_SYSTEMS, type UnitSystem } from '../model/quantities/units';
import { noteLines } from '../model/results/note';
import { whatOf } from '../model/results/verdict-text';
import { field } from '../model/site/fields';
import { type Scenario, SCENARIOS } from '../model/site/scenarios';
import type { Site } from '../model/site/site';
import { warn } from './output';

export async function loadSite(path: string): Promise<Site> {
  const beside: PatternLoader = (name) => loadPatterns(resolve(dirname(path), name));
  const { site, warnings, terrainFile } = readInput(path, (bytes) => readSiteFile(bytes, beside));
  warn(warnings.map((warning) => `${path}: ${warning}`));
  if (terrainFile === undefined) return site;
  const { terrainFor } = await import('../formats/terrain/cut');
  const cut = await terrainFor(site, [resolve(dirname(path), terrainFile)]).catch((error: unknown) =>
    within(`${path}: terrainFile`, () => {
      throw error;
    }),
  );
  warn(cut.warnings);
  return { ...site, terrain: cut.terrain };
}

/** For commands whose answer would be wrong with any transmitter left out. */
export async function loadCompleteSite(path: string, scenario?: Scenario): Promise<{ site: Site; scene: Scene }> {
  const site = await loadSite(path);
  const scene = compile(site, scenario);
  within(path, () => refuseGaps(scene));
  return { site, scene };
}

/** An option that takes a quantity in any of its units, within the range of a field of the model. */
export function quantityOption(flags: string, help: string, quantity: Quantity, range: z.ZodType<number>): Option {
  const option = new Option(flags, help);
  return option.argParser((text) => within(option.long!, () => validate(range, parseQuantity(quantity, text))));
}

export function heightOption(): Option {
  return quantityOption(
    '--height <height>',
    'of the outlines, above the ground at the origin; without it, their maximum extent',
    'length',
    field.levelM,
  );
}

export function scenarioOption(without: string): Option {
  return new Option('--scenario <state>', `the site as it stands, or as proposed; without it, ${without}`).choices(
    SCENARIOS,
  );
}

export function paperOption(): Option {
  return new Option('--paper <size>', 'paper size').choices(PAPER_SIZES).default('a4');
}

export function jsonOption(): Option {
  return new Option('--json', 'print JSON, unrounded');
}

export function unitsOption(): Option {
  return new Option('--units <system>', 'units of length in text and documents')
    .choices(UNIT_SYSTEMS)
    .default('metric');
}

/** Prints what a reader of the site's results must know. */
export function warnAbout(scene: Scene, units?: UnitSystem): void {
  const empty = scene.sources.length === 0 ? ['The site has no transmitter, so this shows nothing.'] : [];
  warn([...empty, ...noteLines(notesOf(scene), units)]);
}

/** For results that are computed from the figures as they are stated. */
export function doubtLines({ doubts }: Scene): string[] {
  // Those about the ground and the buildings change where people are, and not the field.
  const open = doubts.filter(({ scope }) => scope.kind !== 'ground' && scope.kind !== 'height');
  return open.length > 0
    ? [
        `The exposure may be higher, as it depends on ${whatOf(
          open.map(({ note }) => note),
          3,
        )}.`,
      ]
    : [];
}
