import { type Command, Option } from 'commander';
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { stemOf } from '../formats/file-names';
import { readInput, writeOutput } from '../formats/files';
import { refuseForeign } from '../formats/foreign';
import { writeSiteFile } from '../formats/site-file';
import type { NamedFile } from '../formats/zip';
import { InputError, quoted, within } from '../model/input/errors';
import { HEIGHT_SCALES, type HeightScale } from '../model/site/building-height';
import { isTerrainName } from '../model/terrain/file-names';
import { jsonOption, loadSite, quantityOption } from './inputs';
import { print, warn } from './output';

interface Flags {
  out: string;
  within?: number;
  grid?: string;
  heightAttribute?: string;
  heightIn: HeightScale;
  json?: boolean;
}

/** The files, and those that lie beside them and belong to them. */
function withCompanions(paths: readonly string[]): NamedFile[] {
  const read = (name: string): NamedFile => readInput(name, (bytes) => ({ name, bytes }));
  const given = [...new Set(paths.map((path) => join(path)))];
  const files = given.map(read);
  const beside = given
    .filter((path) => /\.(shp|dxf|png|jpe?g)$/i.test(path))
    .flatMap((path) =>
      readdirSync(dirname(path))
        .filter((name) => stemOf(name) === stemOf(basename(path)))
        .filter((name) => (/\.(shp|dxf)$/i.test(path) ? /\.(dbf|prj)$/i : /\.(prj|pgw|pngw|jgw|jpgw|wld)$/i).test(name))
        .map((name) => join(dirname(path), name)),
    );
  return [...files, ...[...new Set(beside)].filter((path) => !given.includes(path)).map(read)];
}

export function addAdd(program: Command): void {
  program
    .command('add')
    .description('write a site with the buildings, places, plans and terrain of other files')
    .argument('<site>', 'a site file')
    .argument('<files...>', 'GeoJSON, KML, KMZ, GPX, CityJSON, a Shapefile, DXF, PNG, JPEG, or terrain')
    .requiredOption('--out <file>', 'the site file to write')
    .addOption(
      quantityOption(
        '--within <metres>',
        "leave out what is further from the site's origin",
        'length',
        z.number().positive(),
      ),
    )
    .option('--grid <code>', 'the coordinate system, as an EPSG code, where a file names none or a wrong one')
    .option('--height-attribute <name>', "the attribute that holds a building's height")
    .addOption(
      new Option('--height-in <unit>', 'what that attribute counts').choices(Object.keys(HEIGHT_SCALES)).default('m'),
    )
    .addOption(jsonOption())
    .action(async (path: string, paths: string[], flags: Flags) => {
      const [site, files] = [await loadSite(path), withCompanions(paths.filter((each) => !isTerrainName(each)))];
      const terrains = paths.filter(isTerrainName);
      const [{ addFilesAndTerrain }, { kindOf, OF_A_SITE }] = await Promise.all([
        import('../formats/gis/add'),
        import('../formats/sniff'),
      ]);
      for (const file of files.filter((each) => !OF_A_SITE.includes(kindOf(each)))) {
        if (kindOf(file) === 'terrain') {
          terrains.push(file.name);
          continue;
        }
        within(file.name, () => refuseForeign(file));
        throw new InputError(
          `${file.name}: it holds no buildings, places, plan or terrain${kindOf(file) === 'table' ? '; a list of antennas goes through "keepout import"' : ''}`,
        );
      }
      const height =
        flags.heightAttribute === undefined ? undefined : { attribute: flags.heightAttribute, scale: flags.heightIn };
      const added = await addFilesAndTerrain(site, files, terrains, {
        withinM: flags.within,
        grid: flags.grid,
        height,
      });
      if (added.refusals.length > 0) throw new InputError(added.refusals.join('; '));
      writeOutput(flags.out, writeSiteFile(added.site));
      const offers = (height ? [] : added.offers).map(
        ({ attribute, scale, values }) =>
          `The attribute ${quoted(attribute)} (${Object.values(values).slice(0, 3).join(', ')}) may give the heights: use it with --height-attribute ${quoted(attribute)} --height-in ${scale === 'storeys' ? scale : 'm|ft'}.`,
      );
      const warnings = [...added.warnings, ...offers];
      print(flags, { added: added.counts, warnings }, () => [
        `Wrote ${flags.out}, with ${added.counts.join(', ') || 'nothing'} added.`,
      ]);
      if (!flags.json) warn(warnings);
    });
}
