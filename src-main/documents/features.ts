import type { Zones } from '../engine/zones/zones';
import type { Feature, Geometry, Plan } from '../formats/gis/features';
import { isDirectional } from '../model/equipment/equipment';
import { boxOf, type MultiPolygon, overlap, type Point, type Ring } from '../model/geometry/geometry';
import { intersection } from '../model/geometry/polygons';
import { LEVEL_IDS, type LevelId, LEVELS } from '../model/results/levels';
import { signDistance, signPlace, signStyle } from '../model/results/signs';
import { type Slice, sliceName, sliceWarnings } from '../model/results/slice';
import { headline } from '../model/results/verdict-text';
import { runsOf } from '../model/site/measures';
import { centreOf, mastName, type Site } from '../model/site/site';
import { EXPOSURE_CLASSES, standardName } from '../model/site/standard';
import { footprintOf } from '../model/site/surroundings';
import { placedOnTerrain } from '../model/terrain/standing';
import { noteLines, type Report } from './report';

const point = (...at: Point): Geometry => ({ type: 'point', at });
const area = (...rings: Ring[]): Geometry => ({ type: 'area', polygons: [rings] });

function antennaFeatures(site: Site, { mast: { id }, antenna, result }: Report['antennas'][number]): Feature[] {
  const mast = placedOnTerrain(site).masts.find((each) => each.id === id)!;
  const [eastM, northM, upM] = centreOf(mast, antenna);
  const { name, model, type, azimuthDeg, downtiltDeg, heightM } = antenna;
  const heightsM: [number, number] = [upM, upM];
  const circles = EXPOSURE_CLASSES.flatMap((level): Feature[] => {
    const radiusM = result.radiiM?.[level];
    if (!radiusM) return [];
    const properties = { exposureClass: level, antenna: name, mast: mast.name, radiusM, upM };
    return [
      {
        kind: 'circle',
        name: `${name} ${level}`,
        level,
        geometry: { type: 'circle', at: [eastM, northM], radiusM },
        heightsM,
        properties,
      },
    ];
  });
  const aimed = isDirectional(type) || antenna.patterns.length > 0;
  const properties = { mast: mast.name, model, type, azimuthDeg, downtiltDeg, heightM, upM, aimed };
  return [...circles, { kind: 'antenna', name, geometry: point(eastM, northM), heightsM, properties }];
}

function zoneFeature(level: LevelId, polygons: MultiPolygon, about: Feature['properties']): Feature {
  const { name, exposureClass, ratio } = LEVELS[level];
  return {
    kind: 'zone',
    name,
    level,
    geometry: { type: 'area', polygons },
    properties: { level, exposureClass, ratio, ...about },
  };
}

export function zoneFeatures(zones: Zones, { kind, ...height }: Slice): Feature[] {
  return LEVEL_IDS.filter((level) => zones[level].length > 0).map((level) =>
    zoneFeature(level, zones[level], { slice: kind, ...height }),
  );
}

function solidFeatures(report: Report): Feature[] {
  const solids = report.solids();
  return LEVEL_IDS.flatMap((level) =>
    solids[level].map(({ polygons, fromM, toM }): Feature => ({
      ...zoneFeature(level, polygons, { fromM, toM }),
      heightsM: [fromM, toM],
    })),
  );
}

/** An outline on the roofs lies at the highest of them that it touches. */
function onRoof({ buildings }: Site, outline: Ring): Pick<Feature, 'heightsM'> {
  const box = boxOf(outline);
  const levels = buildings
    .filter((roof) => overlap(box, boxOf(roof.outlineM)) && intersection([[outline]], [footprintOf(roof)]).length > 0)
    .map(({ heightM }) => heightM);
  return levels.length > 0 ? { heightsM: [Math.max(...levels), Math.max(...levels)] } : {};
}

function surroundingFeatures(site: Site): Feature[] {
  const [{ buildings, fences, roofZones, places }, standing] = [site, placedOnTerrain(site)];
  return [
    ...buildings.map(
      (
        {
          name,
          outlineM,
          courtyardsM = [],
          heightM,
          heightAssumed,
          access,
          insideAccess,
          wallLossDb = 0,
          roofLossDb = 0,
        },
        i,
      ): Feature => ({
        kind: 'building',
        name,
        geometry: area(outlineM, ...courtyardsM),
        heightsM: [standing.buildings[i]!.lowestM ?? 0, standing.buildings[i]!.heightM],
        properties: { heightM, heightAssumed, access, insideAccess, wallLossDb, roofLossDb },
      }),
    ),
    ...fences.map(({ name, outlineM, access, surface, proposed }): Feature => ({
      kind: 'fence',
      name: proposed ? `${name} (proposed)` : name,
      geometry: area(outlineM),
      ...(surface === 'roof' && onRoof(standing, outlineM)),
      ...(proposed && { runs: runsOf({ outlineM, surface }, buildings) }),
      properties: { access, surface, ...(proposed && { proposed }) },
    })),
    ...roofZones.map(({ name, outlineM, notes }): Feature => ({
      kind: 'work-zone',
      name,
      geometry: area(outlineM),
      ...onRoof(standing, outlineM),
      properties: { notes },
    })),
    ...places.map(({ name, eastM, northM, floorM, radiusM, access }, i): Feature => ({
      kind: 'place',
      name,
      geometry: point(eastM, northM),
      heightsM: [standing.places[i]!.floorM, standing.places[i]!.floorM],
      properties: { floorM, radiusM, access },
    })),
  ];
}

/** All of the site but its zones and its signs, in its own metres. */
export function fixedFeatures({ site, antennas }: Report): Feature[] {
  const masts = site.masts.map(({ name, eastM, northM, baseM, heightM, neighbour }, i): Feature => {
    const footM = placedOnTerrain(site).masts[i]!.baseM;
    const properties = { baseM, heightM, ...(neighbour && { neighbour }) };
    return {
      kind: 'mast',
      name: mastName({ name, neighbour }),
      geometry: point(eastM, northM),
      heightsM: [footM, footM + heightM],
      properties,
    };
  });
  return [...surroundingFeatures(site), ...masts, ...antennas.flatMap((each) => antennaFeatures(site, each))];
}

export function siteFeatures(report: Report): Feature[] {
  const { units } = report.options;
  const signs = report.maintenance().signs.map((sign, i): Feature => {
    const [eastM, northM, upM] = sign.at;
    const properties = {
      signalWord: signStyle(sign.level).signalWord,
      post: sign.post,
      where: signPlace(sign, units),
      text: signDistance(sign, units),
      upM,
    };
    return { kind: 'sign', name: `S${i + 1}`, geometry: point(eastM, northM), heightsM: [upM, upM], properties };
  });
  return [...fixedFeatures(report), ...signs];
}

/** For GIS and CAD: with the zones as outlines on the plan, or as solids at their heights. */
export function planOf(report: Report, zonesAs: 'outlines' | 'solids'): Plan {
  const { site, slice, options } = report;
  const basis = `Limits: ${standardName(site)}. Zones are shown ${zonesAs === 'solids' ? 'at their heights' : sliceName(site, slice, options.units)}.`;
  return {
    name: site.name,
    origin: site,
    ground: report.scene.ground,
    features: [
      ...(zonesAs === 'solids' ? solidFeatures(report) : zoneFeatures(report.zones(), slice)),
      ...siteFeatures(report),
    ],
    notes: [
      `${headline(report.verdict())}.`,
      basis,
      ...(zonesAs === 'solids' ? [] : sliceWarnings(site, slice)),
      ...noteLines(report),
    ],
  };
}
