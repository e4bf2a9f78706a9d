import {
  type Box,
  boxAround,
  boxOf,
  cornersOf,
  grown,
  middleOf,
  overlap,
  type Point,
  sizeOf,
} from '$model/geometry/geometry';
import { antennasOf, centreOf, type Site } from '$model/site/site';
import type { Results } from '../state/results.svelte';

/** Half of what is shown of a site that has no zone yet. */
const BARE_SITE_M = 12;

/** What the map should show of a site. */
export interface Extent {
  /** Its masts and zones. */
  core: Box;
  /** With the buildings and fences near those. */
  whole: Box;
  site: Site;
}

export function extentOf(site: Site, results: Results, withCircles: boolean): Extent {
  const circles = antennasOf(withCircles ? site : { masts: [] }).flatMap(({ mast, antenna }) => {
    const radiusM = results.antenna(antenna.id)?.radiiM?.public;
    return radiusM ? cornersOf(boxAround(centreOf(mast, antenna).slice(0, 2) as Point, radiusM)) : [];
  });
  const zones = [
    ...circles,
    ...[results.zones, results.zonesBefore].flatMap(({ value }) => value?.public.flat(2) ?? []),
  ];
  const masts = site.masts.map((mast): Point => [mast.eastM, mast.northM]);
  const core = boxOf(masts.length > 0 ? [...masts, ...zones] : [[0, 0]]);
  // Surroundings are taken in if they are near the zones; a whole imported town would make those a dot.
  const near = grown(core, zones.length > 0 ? sizeOf(core) / 2 : 50);
  const around = [...site.buildings, ...site.fences]
    .map(({ outlineM }) => boxOf(outlineM))
    .filter((box) => overlap(box, near) && sizeOf(box) < 3 * sizeOf(near));
  const box = boxOf([core, ...around].flatMap(cornersOf));
  const whole = zones.length > 0 ? box : boxAround(middleOf(box), Math.max(BARE_SITE_M, sizeOf(box) / 2));
  return { core: zones.length > 0 ? core : whole, whole, site };
}

/**
 * Whether a view that was fitted to one extent still serves for another, so that a small edit does not move the map. A
 * zone that only comes nearer to some buildings does not bring them into view.
 */
export function stillServes(fitted: Extent, now: Extent): boolean {
  const isBuiltAlike = now.site.buildings === fitted.site.buildings && now.site.fences === fitted.site.fences;
  const part = isBuiltAlike ? 'core' : 'whole';
  const [box, room] = [now[part], grown(fitted.whole, 0.05 * sizeOf(fitted.whole))];
  const fits = box.minX >= room.minX && box.maxX <= room.maxX && box.minY >= room.minY && box.maxY <= room.maxY;
  return fits && sizeOf(box) > 0.8 * sizeOf(fitted[part]);
}
