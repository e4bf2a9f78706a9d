import { siteSchema } from '../model/site';

/** A site at 49.56° N with one 30 m mast; each antenna is 20 m up unless it says otherwise. */
export function siteWith(antennas: object[], site: object = {}) {
  return siteSchema.parse({
    name: 'Test',
    latitude: 49.56,
    longitude: 16.07,
    masts: [
      {
        name: 'M1',
        heightM: 30,
        antennas: antennas.map((antenna, i) => ({ name: `A${i + 1}`, heightM: 20, ...antenna })),
      },
    ],
    ...site,
  });
}

export function fed(frequencyMhz: number, powerW: number | null, more: object = {}) {
  return { transmitters: [{ name: 'T1', frequencyMhz, powerW, ...more }] };
}

/** The RipEX on an OV200.2, for which its evaluation gives 190.493 and 85.191 cm. */
export const RIPEX_ON_OV200_2 = { gainDbi: 7.6, ...fed(216, 10, { toleranceDb: 2, frequencyMaxMhz: 220 }) };
