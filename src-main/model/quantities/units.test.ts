import { expect, it } from 'vitest';
import { formatKeepOut, formatPercent } from './format';
import { parseBand, parseDuty, parsePower, parseQuantity } from './units';

// Expected values follow from the units' definitions.
it.each([
  ['power', '42 dBm', 15.8489],
  ['power', '10W', 10],
  ['power', '−10 dbw', 0.1],
  ['power', '500 mw', 0.5],
  ['power', '1 MW', 1e6],
  ['power', '1 250 watts', 1250],
  ['power', '1,250.5', 1250.5],
  ['power', '1.250,5', 1250.5],
  ['power', '0,250 kW', 250],
  ['gain', '4.6 dBd', 6.75],
  ['gain', '-3', -3],
  ['frequency', '1,8 GHz', 1800],
  ['frequency', '2.4e9 Hz', 2400],
  ['length', '100 ft', 30.48],
  ['length', "12'", 3.6576],
  ['length', '46\u00a0cm', 0.46],
  ['angle', '120 deg', 120],
  ['density', '0.2 mW/cm2', 2],
  ['density', '10 µW/cm²', 0.1],
])('reads the %s %s', (quantity, text, value) => expect(parseQuantity(quantity, text)).toBeCloseTo(value, 4));

it.each([
  ['1,250', /unclear: write 1250 or 1.250/],
  ['10 ft', /unknown unit "ft": use W/],
  ['', /a number is needed/],
  ['ten', /not a number/],
  ['1.2.3', /not a number/],
  ['12 5', /unknown unit/],
  ['1e999', /not a number/],
  ['9999 dBm', /too large/],
])('refuses the power %j', (text, cause) => expect(() => parseQuantity('power', text)).toThrow(cause));

it('reads bands', () => {
  expect(parseBand('216-220')).toEqual({ frequencyMhz: 216, frequencyMaxMhz: 220 });
  expect(parseBand('1.8 – 2.1 GHz')).toEqual({ frequencyMhz: 1800, frequencyMaxMhz: 2100 });
  expect(parseBand('900 MHz to 1 GHz')).toEqual({ frequencyMhz: 900, frequencyMaxMhz: 1000 });
  expect(() => parseBand('220-216')).toThrow(/backwards/);
});

it('turns radiated power into power at the connector', () => {
  expect(parsePower('1 kW EIRP', 20, 0)).toBeCloseTo(10);
  expect(parsePower('60dBmEIRP', 23, 3)).toBeCloseTo(10);
  expect(parsePower('ERP 100 W', 12.15, 0)).toBeCloseTo(10);
  expect(parsePower('100 watts e.r.p.', 12.15, 0)).toBeCloseTo(10);
});

it('reads a duty as a share, a percentage or a mode', () => {
  expect(['0.5', '50 %', 'ssb', 'CW'].map((text) => parseDuty(text))).toEqual([0.5, 0.5, 0.2, 0.4]);
});

it('rounds what must be kept to upward, but not by a binary crumb', () => {
  expect([0.07, 0.0701, 1.1].map((metres) => formatKeepOut(metres, 'metric'))).toEqual(['0.07 m', '0.08 m', '1.10 m']);
  expect(formatKeepOut(1.905, 'us')).toBe('6.3 ft');
  expect([1.0001, 0.07, 0.00001].map(formatPercent)).toEqual(['101 %', '7 %', '0.1 %']);
});
