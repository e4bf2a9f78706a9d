import type L from 'leaflet';
import { along, type Point } from '$model/geometry/geometry';
import { api } from '../../state/client';
import type { MapScene } from '../content/content';
import { CanvasLayer } from './canvas';

/** Draws the open site's plans and photos beneath it. */
export function showUnderlays(map: L.Map, sceneOf: () => MapScene | undefined): void {
  let images: Record<string, ImageBitmap | undefined> = {};

  const layer = new CanvasLayer(map, 'underlay', ({ context, corner, zoom }) => {
    const scene = sceneOf();
    if (!scene?.site.underlays.length) return false;
    // Site metres are laid on the canvas as they lie at the middle of the view.
    const middle = scene.toSite(map.getCenter());
    const pixel = (point: Point): L.Point => map.project(scene.toMap(point), zoom).subtract(corner);
    const [at, east, north] = [middle, along(middle, 90, 1), along(middle, 0, 1)].map(pixel) as [
      L.Point,
      L.Point,
      L.Point,
    ];
    context.transform(east.x - at.x, east.y - at.y, at.x - north.x, at.y - north.y, at.x, at.y);
    for (const { image, eastM, northM, widthM, heightM, rotationDeg, opacity } of scene.site.underlays) {
      if (!images[image]) continue;
      context.save();
      context.globalAlpha = opacity;
      context.translate(eastM - middle[0], middle[1] - northM);
      context.rotate((rotationDeg * Math.PI) / 180);
      context.drawImage(images[image], -widthM / 2, -heightM / 2, widthM, heightM);
      context.restore();
    }
    return true;
  });

  $effect(() => {
    const scene = sceneOf();
    const wanted = scene?.site.underlays ?? [];
    for (const { image: key, name } of wanted.filter(({ image }) => !(image in images))) {
      images[key] = undefined;
      void scene!.app.messages.attempt(`show ${name}`, async () => {
        const response = await api.images[':key'].$get({ param: { key } });
        images[key] = await createImageBitmap(new Blob([await response.arrayBuffer()]));
        layer.redraw();
      });
    }
    const hadAny = Object.keys(images).length > 0;
    images = Object.fromEntries(wanted.map(({ image }) => [image, images[image]]));
    if (hadAny) layer.redraw();
  });
}
