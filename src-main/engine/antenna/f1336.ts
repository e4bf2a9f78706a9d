import { lobeLossDb } from './beam';

// ITU-R F.1336's peak side-lobe patterns of a sector and of an omnidirectional antenna, with its typical constants, as
// losses in dB. The formulas are from secondary sources, and were not checked against the Recommendation's text.

const KP = 0.7;
const KH = 0.8;
/** Makers fill the nulls below a beam, and hold the side lobes above it down to the "improved" level. */
const KV = { below: 0.7, above: 0.3 };

const K_OMNI = 0.7;

export function omniLossDb(offDeg: number, widthDeg: number): number {
  const y = Math.abs(offDeg) / widthDeg;
  return Math.min(lobeLossDb(y, 1), 12 - 10 * Math.log10(Math.max(1, y) ** -1.5 + K_OMNI));
}

export function horizontalLossDb(offDeg: number, widthDeg: number): number {
  const x = Math.abs(offDeg) / widthDeg;
  return x <= 0.5 ? 12 * x ** 2 : 12 * x ** (2 - KH) + 3 * (1 - 0.5 ** -KH);
}

export function verticalLossDb(belowDeg: number, widthDeg: number): number {
  const y = Math.abs(belowDeg) / widthDeg;
  const kv = belowDeg > 0 ? KV.below : KV.above;
  const sideLobesDb = (at: number): number => 12 - 10 * Math.log10(at ** -1.5 + kv);
  if (y < Math.sqrt(1 - 0.36 * kv)) return lobeLossDb(y, 1);
  if (y < 4 || widthDeg >= 90 / 4) return sideLobesDb(y);
  const floorDb = 12 - 10 * Math.log10(1 + 8 * KP) + 15 * Math.log10(180 / widthDeg);
  const onward = Math.min(1, Math.log(y / 4) / Math.log(90 / widthDeg / 4));
  return sideLobesDb(4) + onward * (floorDb - sideLobesDb(4));
}
