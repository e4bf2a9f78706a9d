import { z } from 'zod';
import { type AntennaSpec, isDirectional } from '../equipment/equipment';
import { figures, listed } from '../quantities/format';
import { usesPattern } from './methods';
import { antennasOf, type Site, siteSchema } from './site';
import { type Building, type Place, PLINTH_M, SURFACE_NAMES } from './surroundings';

/** A perfect reflection that is in phase doubles the field strength. */
export const FULL_REFLECTION = 4;

/** The most by which a reflection raises a power density anywhere in a site. */
export function mostReflectionOf(site: Site): number {
  const hasSurface = [site, ...site.buildings, ...site.places].some(({ surface }) => surface);
  return hasSurface ? FULL_REFLECTION : Math.max(site.reflection, site.surfaceReflection);
}

/** From this gain on, an antenna that is not called an omni is most likely aimed. */
const AIMED_FROM_DBI = 10;

/** Whether its azimuth may matter. */
export function isAimed({ type = 'dipole', patterns = [], gainDbi = 0 }: Partial<AntennaSpec>): boolean {
  return isDirectional(type) || (type !== 'omni' && (patterns.length > 0 || gainDbi >= AIMED_FROM_DBI));
}

/** Far-field screening fails many safe sites that have a directional antenna or a roof. */
export function needsDetailedMethod(site: Site): boolean {
  const hasBeam = ({ patterns, downwardRelativeField, ...spec }: AntennaSpec): boolean =>
    isAimed(spec) || patterns.length > 0 || downwardRelativeField !== undefined;
  return (
    site.buildings.length > 0 ||
    site.masts.some(({ baseM }) => baseM > PLINTH_M) ||
    antennasOf(site).some(({ antenna }) => hasBeam(antenna))
  );
}

export function hasDetailedMethod(site: Site): boolean {
  return usesPattern(site) && site.averaging === 'body' && site.surface !== undefined;
}

/** A new building or place of a site whose ground has a surface gets one too. */
export function withSurfaceFor<Part extends Building | Place>({ surface }: Pick<Site, 'surface'>, part: Part): Part {
  return surface && !part.surface ? { ...part, surface: 'concrete' } : part;
}

/** With the detailed model, the spatial average, and soil or concrete wherever no surface is stated. */
export function withDetailedMethod(site: Site): Site {
  const { choosesMethod, surface = 'soil', ...rest } = site;
  return {
    ...rest,
    model: 'pattern',
    averaging: 'body',
    surface,
    buildings: site.buildings.map((building) => withSurfaceFor({ surface }, building)),
    places: site.places.map((place) => withSurfaceFor({ surface }, place)),
  };
}

/** A site that chooses its own method, with the one that it now needs. */
export function withChosenMethod(site: Site): Site {
  return site.choosesMethod && needsDetailedMethod(site) ? withDetailedMethod(site) : site;
}

/** How the ground, the roofs and the places reflect, in a sentence or two. */
export function reflectionText(site: Site): string {
  const parts = [site, ...site.buildings, ...site.places];
  const surfaces = [...new Set(parts.flatMap(({ surface }) => (surface ? SURFACE_NAMES[surface].toLowerCase() : [])))];
  const factor = figures(Math.max(site.reflection, site.surfaceReflection));
  return [
    surfaces.length > 0 && `Surfaces (${listed(surfaces)}) reflect according to their material.`,
    parts.some(({ surface }) => !surface) &&
      `A reflection factor of ${factor} applies to people on ${surfaces.length > 0 ? 'surfaces of no stated material' : 'surfaces and in buildings'}.`,
    site.reflection > 1 && `A factor of at least ${figures(site.reflection)} applies everywhere.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** All that a site's figures depend on besides its parts and its standard. A schedule carries it as JSON. */
export const methodSchema = siteSchema.pick({
  customStandard: true,
  model: true,
  averaging: true,
  reflection: true,
  surfaceReflection: true,
  surface: true,
  ambientPublicRatio: true,
});

export function methodOf(site: Site): z.output<typeof methodSchema> {
  return z.object(methodSchema.shape).parse(site);
}
