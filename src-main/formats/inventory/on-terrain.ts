import type { Position } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { listed } from '../../model/quantities/format';
import type { Terrain } from '../../model/terrain/terrain';
import { cutTerrain } from '../terrain/cut';
import { OffTerrain } from '../terrain/raster';
import type { Drafted } from './draft-sites';

/** The ground that is kept beyond a site's furthest mast. */
const AROUND_M = 250;

/** Drafts a list twice: once to find where its sites are, and again with the terrain that was cut for each. */
export async function draftOnTerrain(
  path: string,
  draft: (terrainAt?: (position: Position) => Terrain | undefined) => Drafted,
): Promise<Drafted> {
  const keyOf = ({ latitude, longitude }: Position): string => `${latitude} ${longitude}`;
  const [terrains, warnings, off] = [new Map<string, Terrain>(), new Set<string>(), [] as string[]];
  for (const site of draft().sites) {
    const feet = site.masts.map(({ eastM = 0, northM = 0 }): Point => [eastM, northM]);
    const spreadM = Math.max(0, ...feet.map((foot) => Math.hypot(...foot)));
    try {
      const cut = await cutTerrain([path], site, spreadM + AROUND_M, { feet });
      terrains.set(keyOf(site), cut.terrain);
      for (const warning of cut.warnings) warnings.add(warning);
    } catch (error) {
      if (!(error instanceof OffTerrain)) throw error;
      off.push(site.name);
    }
  }
  if (terrains.size === 0 && off.length > 0) throw new InputError(`${path}: it has no heights near any of the sites`);
  if (off.length > 0) warnings.add(`The terrain does not cover ${listed(off)}, whose ground stays level.`);
  const drafted = draft((position) => terrains.get(keyOf(position)));
  return { ...drafted, warnings: [...warnings, ...drafted.warnings] };
}
