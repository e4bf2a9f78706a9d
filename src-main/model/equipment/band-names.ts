import type { Band } from '../quantities/units';

type Ranges = Record<string, [fromMhz: number, toMhz: number]>;

/** What a base station sends in, by band number, from 3GPP TS 36.101 and TS 38.104. LTE and NR share the numbers. */
// prettier-ignore
const NUMBERED: Ranges = {
  1: [2110, 2170], 2: [1930, 1990], 3: [1805, 1880], 4: [2110, 2155], 5: [869, 894], 7: [2620, 2690], 8: [925, 960],
  11: [1475.9, 1495.9], 12: [729, 746], 13: [746, 756], 14: [758, 768], 17: [734, 746], 18: [860, 875], 19: [875, 890],
  20: [791, 821], 21: [1495.9, 1510.9], 24: [1525, 1559], 25: [1930, 1995], 26: [859, 894], 27: [852, 869],
  28: [758, 803], 29: [717, 728], 30: [2350, 2360], 31: [462.5, 467.5], 32: [1452, 1496], 34: [2010, 2025],
  38: [2570, 2620], 39: [1880, 1920], 40: [2300, 2400], 41: [2496, 2690], 42: [3400, 3600], 43: [3600, 3800],
  46: [5150, 5925], 48: [3550, 3700], 50: [1432, 1517], 51: [1427, 1432], 53: [2483.5, 2495], 65: [2110, 2200],
  66: [2110, 2200], 67: [738, 758], 70: [1995, 2020], 71: [617, 652], 72: [461, 466], 74: [1475, 1518],
  75: [1432, 1517], 76: [1427, 1432], 77: [3300, 4200], 78: [3300, 3800], 79: [4400, 5000], 85: [728, 746],
  90: [2496, 2690], 96: [5925, 7125], 100: [919.4, 925], 101: [1900, 1910], 102: [5925, 6425], 104: [6425, 7125],
  105: [612, 652], 257: [26_500, 29_500], 258: [24_250, 27_500], 259: [39_500, 43_500], 260: [37_000, 40_000],
  261: [27_500, 28_350], 262: [47_200, 48_200], 263: [57_000, 71_000],
};

/** Services that are known by a name, with their band's number. */
const SERVICES: Record<string, number> = { pcs: 25, aws: 66, dcs: 3, wcs: 30, brs: 41, cbrs: 48, cband: 77 };

export function numberedBand(number: number): Band | undefined {
  const range = NUMBERED[number];
  return range && { frequencyMhz: range[0], frequencyMaxMhz: range[1] };
}

/** The band that a name stands for: `n78`, `LTE B66`, `AWS-3`, or a system with its nominal frequency, as `GSM 900`. */
export function namedBand(name: string): Band | undefined {
  const text = name.slice(0, 40).toLowerCase();
  const number =
    /^(?:[45]g|lte|nr|[ _-])*(?:b|n|band ?n?)(\d{1,3})[a-d]?$/.exec(text)?.[1] ??
    /^(?:lte|nr)[ _-]?(\d\d?)$/.exec(text)?.[1] ??
    SERVICES[/^(?:[2-5]g |lte |nr )*([a-z]+)(?:[ -]?\d)?$/.exec(text.replace(/c[ -]band/, 'cband'))?.[1] ?? ''];
  const nominal = /^(?:[2-5]g ?|(?:[2-5]g ?)?[a-z][a-z\s_-]*?)(\d{3,5})(?: ?mhz)?$/.exec(text)?.[1];
  return numberedBand(Number(number)) ?? (nominal ? { frequencyMhz: Number(nominal) } : undefined);
}
