import L from 'leaflet';
import type { AppState } from '../../state/app';
import { type Content, emptyContent } from './content';

const SITE_PX = 14;

/** The other sites, or when far out all of them; the one that is being made; and where each base map reaches. */
export function sites({ library, editor, view, maps }: AppState, withOpenSite: boolean): Content {
  const content = emptyContent();
  for (const { info } of maps.shown) {
    const [west, south, east, north] = info.bounds;
    const corners = [
      [south, west],
      [south, east],
      [north, east],
      [north, west],
    ] as L.LatLngTuple[];
    if (east - west < 350)
      content.shapes.push({ points: [[corners.map((corner) => L.latLng(corner))]], className: 'map-extent' });
  }
  for (const { id, name, latitude, longitude } of library.list.value?.sites ?? []) {
    const isOpen = id === editor.id;
    if (isOpen && !withOpenSite) continue;
    const at = L.latLng(latitude, longitude);
    const onclick = (): unknown => (isOpen ? view.fit() : library.open(id));
    content.handles.push({ id, at, name, className: `site ${isOpen ? 'selected' : ''}`, sizePx: SITE_PX, onclick });
    content.labels[isOpen ? 'unshift' : 'push']({ at, text: name, sides: ['right', 'left'], gapPx: SITE_PX / 2 + 3 });
  }
  const { latitude, longitude } = view.newSite ?? {};
  if (latitude !== undefined && longitude !== undefined) {
    const at = L.latLng(latitude, longitude);
    content.handles.push({ id: 'new', at, name: 'New site', className: 'site selected', sizePx: SITE_PX, rank: 5 });
  }
  return content;
}
