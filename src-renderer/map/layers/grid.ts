import L from 'leaflet';
import { boxOf, type Point } from '$model/geometry/geometry';
import { LENGTH_UNITS } from '$model/quantities/format';
import { niceStep } from '$model/quantities/numbers';
import type { UnitSystem } from '$model/quantities/units';
import { metresPerPixel, type Projection } from '../projection';

const COARSEST_M_PER_PIXEL = 150;
const WIDEST_CELL_PIXELS = 70;

/** The side of a grid square, in the system's unit; undefined when too far out for a grid. */
export function gridStep(metresAPixel: number, units: UnitSystem): number | undefined {
  if (metresAPixel > COARSEST_M_PER_PIXEL) return undefined;
  return niceStep((WIDEST_CELL_PIXELS * metresAPixel) / LENGTH_UNITS[units].metres);
}

/** Lines at round distances from the site's origin, every fifth one heavier. */
export class GridLayer {
  #map: L.Map;
  #minor: L.Polyline;
  #major: L.Polyline;

  constructor(map: L.Map) {
    this.#map = map;
    const renderer = L.svg({ pane: 'grid', padding: 1 });
    const lines = (className: string): L.Polyline =>
      L.polyline([], { renderer, className, interactive: false }).addTo(map);
    this.#minor = lines('map-grid');
    this.#major = lines('map-grid major');
  }

  draw(projection: Projection | undefined, units: UnitSystem): void {
    const step = gridStep(metresPerPixel(this.#map), units);
    const lines: Record<'minor' | 'major', L.LatLng[][]> = { minor: [], major: [] };
    if (projection && step) {
      const stepM = step * LENGTH_UNITS[units].metres;
      const view = this.#map.getBounds().pad(1);
      const corners = [view.getNorthWest(), view.getNorthEast(), view.getSouthWest(), view.getSouthEast()];
      const { minX, minY, maxX, maxY } = boxOf(corners.map(projection.toSite));
      const add = (from: number, to: number, ends: (at: number) => Point[]): void => {
        for (let i = Math.ceil(from / stepM), left = 600; i * stepM < to && left > 0; i++, left--) {
          lines[i % 5 === 0 ? 'major' : 'minor'].push(ends(i * stepM).map(projection.toMap));
        }
      };
      add(minX, maxX, (x) => [
        [x, minY],
        [x, (minY + maxY) / 2],
        [x, maxY],
      ]);
      add(minY, maxY, (y) => [
        [minX, y],
        [(minX + maxX) / 2, y],
        [maxX, y],
      ]);
    }
    this.#minor.setLatLngs(lines.minor);
    this.#major.setLatLngs(lines.major);
  }
}
