import { InputError } from './errors';
import { ASSUMED_HEIGHT_M, type Building } from './surroundings';
import { parseQuantity } from './units';

const STOREY_M = 3;

function lengthUnder(properties: Record<string, unknown>, keys: RegExp): number | undefined {
  for (const [key, value] of Object.entries(properties)) {
    if (!keys.test(key)) continue;
    try {
      const metres = parseQuantity('length', String(value));
      if (metres > 0 && metres <= 2000) return metres;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

/** A building's height from the tags that maps use. One from a count of storeys, or from nothing, is marked as assumed. */
export function heightFromTags(properties: Record<string, unknown>): Pick<Building, 'heightM' | 'heightAssumed'> {
  const heightM = lengthUnder(properties, /^(building:|render_)?height(_?m)?$/i);
  const storeys = lengthUnder(properties, /(^|[:_])(levels|floors|storeys)$/i);
  return {
    heightM: heightM ?? (storeys ? Math.min(2000, storeys * STOREY_M) : ASSUMED_HEIGHT_M),
    heightAssumed: heightM === undefined,
  };
}
