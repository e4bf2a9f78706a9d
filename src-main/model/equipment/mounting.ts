import { type Antenna, centreOf, type Mast } from '../site/site';
import { type Building, covers } from '../site/surroundings';
import { roofLevelAt } from '../terrain/roofs';

// Antennas that cannot be where a site says that they are.

/** A bracket or a short pole can hold an antenna's lower end this far above a mast's top. */
const BRACKET_M = 1.5;
/** Half the length that an antenna of unknown size is allowed. */
const HALF_LENGTH_M = 2;

/** How far an antenna's centre is above the top of its mast, if that is more than could be; else 0. */
export function overhangM(mast: Mast, antenna: Antenna): number {
  const stated = antenna.lengthM ?? antenna.diameterM;
  const aboveM = antenna.heightM - mast.heightM;
  return aboveM > BRACKET_M + (stated === undefined ? HALF_LENGTH_M : stated / 2) ? aboveM : 0;
}

/** The building that an antenna's centre is inside. */
export function buildingAround(buildings: readonly Building[], mast: Mast, antenna: Antenna): Building | undefined {
  const [east, north, up] = centreOf(mast, antenna);
  return buildings.find(
    (building) =>
      (building.roofFacesM || up < building.heightM) &&
      covers(building, [east, north]) &&
      up < roofLevelAt(building, [east, north]),
  );
}
