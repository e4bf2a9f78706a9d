import L from 'leaflet';
import { type Picking, pickingOf } from '../../state/editor.svelte';

/** A marker that can be picked, and dragged if it says what that does. */
export interface Handle {
  id: string;
  at: L.LatLng;
  name: string;
  className: string;
  sizePx: number;
  /** Shown inside it. */
  text?: string;
  /** Higher stands in front. */
  rank?: number;
  onclick?: (picking: Picking) => void;
  ondrag?: (at: L.LatLng, finished: boolean) => void;
}

interface Mounted {
  marker: L.Marker;
  handle: Handle;
  dragging: boolean;
}

const LOOKS = ['className', 'name', 'text', 'rank'] as const;

/** Keeps one marker for each id across redraws, since replacing a marker would end its drag. */
export class HandleLayer {
  #map: L.Map;
  #mounted = new Map<string, Mounted>();

  constructor(map: L.Map) {
    this.#map = map;
  }

  draw(handles: readonly Handle[]): void {
    const ids = new Set(handles.map(({ id }) => id));
    for (const [id, { marker }] of this.#mounted) {
      if (ids.has(id)) continue;
      marker.remove();
      this.#mounted.delete(id);
    }
    for (const handle of handles) {
      const mounted = this.#mounted.get(handle.id) ?? this.#mount(handle);
      const { marker, handle: before } = mounted;
      const isSame = (key: keyof Handle): boolean => before !== handle && before[key] === handle[key];
      mounted.handle = handle;
      if (!mounted.dragging && !marker.getLatLng().equals(handle.at, 0)) marker.setLatLng(handle.at);
      if (LOOKS.every(isSame)) continue;
      const element = marker.getElement()!;
      element.classList.remove(...before.className.split(' ').filter(Boolean));
      element.classList.add(...handle.className.split(' ').filter(Boolean));
      element.title = handle.name;
      element.textContent = handle.text ?? '';
      marker.setZIndexOffset(1000 * (handle.rank ?? 0));
    }
  }

  #mount(handle: Handle): Mounted {
    const icon = L.divIcon({ className: 'map-handle', iconSize: [handle.sizePx, handle.sizePx] });
    // The tree and the inspector do by keyboard all that these do by pointer.
    const marker = L.marker(handle.at, { icon, draggable: Boolean(handle.ondrag), keyboard: false }).addTo(this.#map);
    const mounted = { marker, handle, dragging: false };
    marker
      .on('click', ({ originalEvent }) => mounted.handle.onclick?.(pickingOf(originalEvent)))
      .on('contextmenu', ({ originalEvent, latlng }) => {
        mounted.handle.onclick?.('keep');
        this.#map.fire('partmenu', { originalEvent, latlng });
      })
      .on('dragstart', () => {
        mounted.dragging = true;
        this.#map.fire('handledrag');
        mounted.handle.onclick?.('keep');
      })
      .on('drag', () => mounted.handle.ondrag?.(marker.getLatLng(), false))
      .on('dragend', () => {
        mounted.dragging = false;
        mounted.handle.ondrag?.(marker.getLatLng(), true);
      });
    this.#mounted.set(handle.id, mounted);
    return mounted;
  }
}
