import { buildingAround } from '$model/equipment/mounting';
import { boxOf, overlap } from '$model/geometry/geometry';
import { areaM2, intersection } from '$model/geometry/polygons';
import { antennasOf, centreOf, type Site } from '$model/site/site';
import { covers } from '$model/site/surroundings';

/** Antennas whose centres are nearer than this are in each other. */
const APART_M = 0.25;

/** A sentence for each new part that has landed inside something else. */
export function clashesOf(site: Site, before: Site): string[] {
  const known = new Set(
    [...antennasOf(before).map(({ antenna }) => antenna), ...before.buildings, ...before.places].map(({ id }) => id),
  );
  const antennas = antennasOf(site).map((each) => ({ ...each, centre: centreOf(each.mast, each.antenna) }));
  const isNew = ({ id }: { id: string }): boolean => !known.has(id);
  return [
    ...antennas.flatMap(({ mast, antenna, centre }) => {
      if (!isNew(antenna)) return [];
      const other = antennas.find(
        (each) => !isNew(each.antenna) && Math.hypot(...centre.map((metres, i) => metres - each.centre[i]!)) < APART_M,
      );
      if (other) return `Antenna ${antenna.name} is in the same place as antenna ${other.antenna.name}.`;
      const building = !antenna.indoor && buildingAround(site.buildings, mast, antenna);
      return building
        ? `Antenna ${antenna.name} is inside ${building.name}.`
        : antenna.heightM > mast.heightM
          ? `Antenna ${antenna.name} is above the top of ${mast.name}.`
          : [];
    }),
    ...site.places.filter(isNew).flatMap(({ name, eastM, northM, floorM }) => {
      const building = site.buildings.find((each) => floorM < each.heightM && covers(each, [eastM, northM]));
      return building ? `${name} is inside ${building.name}.` : [];
    }),
    ...site.buildings.filter(isNew).flatMap((building) => {
      const { name, outlineM } = building;
      const other = before.buildings.find(
        (each) =>
          overlap(boxOf(outlineM), boxOf(each.outlineM)) && areaM2(intersection([[outlineM]], [[each.outlineM]])) > 1,
      );
      const held = antennas.find(({ mast, antenna }) => !isNew(antenna) && buildingAround([building], mast, antenna));
      return held
        ? `Antenna ${held.antenna.name} is now inside ${name}.`
        : other
          ? `${name} overlaps ${other.name}.`
          : [];
    }),
  ];
}
