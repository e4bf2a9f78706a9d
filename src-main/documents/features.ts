import type { Feature, Plan } from '../formats/gis/features';
import type { Point } from '../model/geometry';
import { noteText } from '../model/note';
import { centreOf } from '../model/site';
import { EXPOSURE_CLASSES } from '../model/standard';
import type { Report } from './report';

function antennaFeatures({ mast, antenna, result }: Report['antennas'][number]): Feature[] {
  const [eastM, northM, upM] = centreOf(mast, antenna);
  const at: Point = [eastM, northM];
  const { name, model, type, azimuthDeg, downtiltDeg, heightM } = antenna;
  const circles = EXPOSURE_CLASSES.flatMap((exposureClass): Feature[] => {
    const radiusM = result.radiiM?.[exposureClass];
    if (!radiusM) return [];
    const properties = { exposureClass, antenna: name, mast: mast.name, radiusM, upM };
    return [
      {
        kind: 'circle',
        name: `${name} ${exposureClass}`,
        level: exposureClass,
        geometry: { type: 'circle', at, radiusM },
        properties,
      },
    ];
  });
  const properties = { mast: mast.name, model, type, azimuthDeg, downtiltDeg, heightM, upM };
  return [...circles, { kind: 'antenna', name, geometry: { type: 'point', at }, properties }];
}

/** The site as shapes in its own metres, from the lowest layer to the highest. */
export function planOf({ site, antennas, assessment }: Report): Plan {
  const masts = site.masts.map(({ name, eastM, northM, baseM, heightM }): Feature => ({
    kind: 'mast',
    name,
    geometry: { type: 'point', at: [eastM, northM] },
    properties: { baseM, heightM },
  }));
  return {
    name: site.name,
    origin: site,
    features: [...masts, ...antennas.flatMap(antennaFeatures)],
    notes: assessment.notes.map(noteText),
  };
}
