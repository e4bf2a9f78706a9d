import type { Zones } from '../engine/zones/zones';
import type { Feature, Plan } from '../formats/gis/features';
import type { Point } from '../model/geometry';
import { LEVEL_IDS, LEVELS } from '../model/levels';
import { noteText } from '../model/note';
import { centreOf } from '../model/site';
import type { Slice } from '../model/slice';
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

export function zoneFeatures(zones: Zones, slice: Slice): Feature[] {
  const { kind, ...height } = slice;
  return LEVEL_IDS.filter((level) => zones[level].length > 0).map((level) => ({
    kind: 'zone',
    name: LEVELS[level].name,
    level,
    geometry: { type: 'area', polygons: zones[level] },
    properties: {
      level,
      exposureClass: LEVELS[level].exposureClass,
      ratio: LEVELS[level].ratio,
      slice: kind,
      ...height,
    },
  }));
}

/** The site as shapes in its own metres, from the lowest layer to the highest. */
export function planOf({ site, antennas, assessment, zones, slice }: Report): Plan {
  const masts = site.masts.map(({ name, eastM, northM, baseM, heightM }): Feature => ({
    kind: 'mast',
    name,
    geometry: { type: 'point', at: [eastM, northM] },
    properties: { baseM, heightM },
  }));
  return {
    name: site.name,
    origin: site,
    features: [...zoneFeatures(zones, slice), ...masts, ...antennas.flatMap(antennaFeatures)],
    notes: assessment.notes.map(noteText),
  };
}
