import { boxOf, grown, overlap } from '../../model/geometry/geometry';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Site } from '../../model/site/site';
import { BRACKET_M, type Building, distanceToBuildingM } from '../../model/site/surroundings';
import { stood } from '../../model/terrain/standing';

/** Roofs that are this near can be stepped between. */
const JOINED_M = 0.5;

function areJoined(a: Building, b: Building): boolean {
  const touches = (one: Building, other: Building): boolean =>
    one.outlineM.some((corner) => distanceToBuildingM(other, corner) <= JOINED_M);
  return overlap(grown(boxOf(a.outlineM), JOINED_M), boxOf(b.outlineM)) && (touches(a, b) || touches(b, a));
}

/** The fewest joined roofs that lead from a marked way in to a roof, without that one. */
function fromWayIn(others: readonly Building[], to: Building): Building[] {
  if (to.wayInM || !others.some(({ wayInM }) => wayInM)) return [];
  const ways = new Map<Building, Building[]>([[to, []]]);
  for (const [roof, way] of ways) {
    if (roof.wayInM) return way;
    for (const other of others) if (!ways.has(other) && areJoined(roof, other)) ways.set(other, [other, ...way]);
  }
  return [];
}

/** The roofs that one crosses to a mast, in order and with their levels: from the way in, up to the one that holds it. */
export function roofsTo(site: Site, mastId: string): Building[] {
  const { masts, buildings } = stood(site);
  const { eastM, northM, baseM, groundM = 0 } = masts.find(({ id }) => id === mastId)!;
  const holds = (roof: Building): boolean =>
    roof.heightM <= baseM + PERSON_HEIGHT_M && distanceToBuildingM(roof, [eastM, northM]) <= BRACKET_M;
  const under = baseM > groundM ? buildings.filter(holds).sort((a, b) => a.heightM - b.heightM) : [];
  return under[0]
    ? [
        ...fromWayIn(
          buildings.filter((roof) => !under.includes(roof)),
          under[0],
        ),
        ...under,
      ]
    : [];
}
