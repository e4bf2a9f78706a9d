import { basename } from 'node:path';
import { compile } from '../../engine/scene/scene';
import { reachOf } from '../../engine/verdict/assess';
import { attempt, attemptAsync, InputError, within } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { listed, plural } from '../../model/quantities/format';
import type { HeightOffer } from '../../model/site/building-height';
import { withSurfaceFor } from '../../model/site/method';
import { MOST_BUILDINGS, type Site, siteSchema } from '../../model/site/site';
import { prjOf } from '../../model/terrain/file-names';
import { companionOf, withoutFolder } from '../file-names';
import { type FileKind, kindOf } from '../sniff';
import { terrainFor } from '../terrain/cut';
import type { NamedFile } from '../zip';
import type { Setting } from './found';
import { gridOf } from './grids';
import { reconcile } from './reconcile';
import { readRoofPlan } from './roof-plan';
import { gridBeside } from './shapefile';
import { type Choices, readSurroundings, type Surroundings, surroundingsOf } from './surroundings';
import { readUnderlay } from './underlay';

export interface Added {
  site: Site;
  /** What came in, such as "3 buildings". */
  counts: string[];
  warnings: string[];
  refusals: string[];
  offers: HeightOffer[];
  /** The buildings and places that an earlier issue of a file had. */
  unlistedIds: string[];
}

const MOST_LISTED = 30;
const WORLD_FILE = /\.(pgw|pngw|jgw|jpgw|wld)$/i;

type AllChoices = Choices & { grid?: string };

/** The site with the outlines, points, drawings and images of some files. One that is refused stops no other. */
export function addFiles(before: Site, files: readonly NamedFile[], choices: AllChoices = {}): Added {
  const added: Added = { site: before, counts: [], warnings: [], refusals: [], offers: [], unlistedIds: [] };
  let changed = 0;
  const grid = choices.grid === undefined ? undefined : gridOf(choices.grid);

  function withRead(site: Site, read: Surroundings, { warnings }: Setting, name: string): Site {
    const { missing, offers, warnings: own, leftOutFromM = Infinity } = read;
    const { fresh, matched, changes, unlisted, questions, ...kept } = reconcile(
      site,
      read,
      withoutFolder(name).slice(0, 200),
    );
    const [buildings, places] = [fresh.filter((part) => 'outlineM' in part), fresh.filter((part) => 'floorM' in part)];
    if (matched > 0) warnings.push(`Left out ${plural(matched, 'feature')} that the site already has.`);
    warnings.push(
      ...changes.slice(0, MOST_LISTED).map((change) => `Changed ${change}.`),
      ...questions.map((text) => `Open question: ${text}.`),
    );
    const gone = leftOutFromM < Infinity ? [] : unlisted;
    if (gone.length > 0)
      warnings.push(
        `No longer in the file, and kept: ${listed(
          gone.map((part) => part.name),
          8,
        )}.`,
      );
    added.unlistedIds.push(...gone.map(({ id }) => id));
    changed += changes.length;
    if (site.buildings.length + buildings.length > MOST_BUILDINGS)
      throw new InputError(
        `it has ${buildings.length} buildings, and a site holds ${MOST_BUILDINGS}: take those within a radius, under Surroundings or with \`keepout add --within\``,
      );
    const tooNear = `some of what ${name.slice(0, 200)} holds was left out where a zone could reach it`;
    const neededM = leftOutFromM < Infinity ? reachOf(compile(site), 1) : 0;
    const isShort = leftOutFromM < neededM;
    if (isShort) warnings.push(`A zone could reach what was left out. Add it again, within ${neededM} m or more.`);
    warnings.push(...own);
    added.offers.push(...offers);
    return {
      ...site,
      buildings: [...kept.buildings, ...buildings.map((each) => withSurfaceFor(site, each))],
      masts: kept.masts,
      places: [...kept.places, ...places.map((each) => withSurfaceFor(site, each))],
      missing: [
        ...new Set([
          ...site.missing.filter((text) => text !== tooNear),
          ...missing,
          ...questions.slice(0, MOST_LISTED),
          ...(isShort ? [tooNear] : []),
        ]),
      ],
    };
  }

  const readers: Partial<Record<FileKind, (file: NamedFile, site: Site, setting: Setting) => Site>> = {
    surroundings: (file, site, setting) =>
      within(file.name, () =>
        withRead(
          site,
          readSurroundings(file.bytes, site, { ...choices, grid, others: files, name: file.name }),
          setting,
          file.name,
        ),
      ),
    drawing: (file, site, setting) =>
      within(file.name, () => {
        const { features, underlays } = readRoofPlan(file, setting);
        return {
          ...(features.length > 0 ? withRead(site, surroundingsOf(features, site, choices), setting, file.name) : site),
          underlays: [...site.underlays, ...underlays],
        };
      }),
    image(file, site) {
      const { underlay, warnings } = readUnderlay(
        file,
        companionOf(file, WORLD_FILE, files),
        site,
        grid ?? gridBeside(file, files),
      );
      added.warnings.push(...warnings);
      return { ...site, underlays: [...site.underlays, underlay] };
    },
    companion(file, site) {
      const [main, what] = WORLD_FILE.test(file.name)
        ? [/\.(png|jpe?g)$/i, 'a world file together with its image']
        : [/\.(shp|dxf|png|jpe?g)$/i, 'it together with its .shp file'];
      if (!companionOf(file, main, files)) throw new InputError(`${file.name}: choose ${what}`);
      return site;
    },
  };
  for (const file of files) {
    const setting: Setting = { origin: before, others: files, grid, warnings: [] };
    const { refusal } = attempt(() => {
      const site = readers[kindOf(file)]?.(file, added.site, setting) ?? added.site;
      if (site !== added.site) added.site = within(file.name, () => validate(siteSchema, site));
      added.warnings.push(...setting.warnings.map((warning) => `${file.name}: ${warning}`));
    });
    if (refusal) added.refusals.push(refusal);
  }
  for (const [key, noun] of [
    ['buildings', 'building'],
    ['places', 'place'],
    ['underlays', 'image'],
  ] as const) {
    const more = added.site[key].length - before[key].length;
    if (more > 0) added.counts.push(plural(more, noun));
  }
  if (changed > 0) added.counts.push(`changes to ${plural(changed, 'feature')}`);
  return added;
}

/** The same, with the terrain in some files on the disk. It comes first, as heights above the sea need it. */
export async function addFilesAndTerrain(
  before: Site,
  files: readonly NamedFile[],
  terrainPaths: readonly string[],
  choices: AllChoices = {},
): Promise<Added> {
  if (terrainPaths.length === 0) return addFiles(before, files, choices);
  const others = files.filter(({ name }) => !terrainPaths.some((path) => basename(prjOf(path)) === basename(name)));
  const grid = choices.grid === undefined || others.length > 0 ? undefined : gridOf(choices.grid);
  const { value: cut, refusal } = await attemptAsync(() =>
    terrainFor(addFiles(before, others, choices).site, terrainPaths, grid),
  );
  const added = addFiles(cut ? { ...before, terrain: cut.terrain } : before, others, choices);
  if (!cut) return { ...added, refusals: [refusal, ...added.refusals] };
  const { terrain, warnings } = cut;
  if (before.terrain && before.terrain.name !== terrain.name)
    warnings.push(`It replaces ${before.terrain.name}. To join tiles, add them together.`);
  if (choices.grid !== undefined && !grid)
    warnings.push(`${choices.grid} is not applied to the terrain, which came with other files. Add it alone for that.`);
  return { ...added, counts: ['the terrain', ...added.counts], warnings: [...warnings, ...added.warnings] };
}
