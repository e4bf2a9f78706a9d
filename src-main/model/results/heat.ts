import { clamp } from '../geometry/geometry';

// A heat map holds a byte a pixel: the ratio to the public limit, on a logarithmic scale from 1 % to 10 000 %.

const LOWEST_DECADE = -2;
const DECADES = 4;

export function heatLevel(ratio: number): number {
  return clamp(((Math.log10(ratio) - LOWEST_DECADE) / DECADES) * 255, -255, 255);
}

export function heatByte(ratio: number): number {
  return Math.max(0, Math.ceil(heatLevel(ratio)));
}

export function heatRatio(byte: number): number {
  return 10 ** (LOWEST_DECADE + (DECADES * byte) / 255);
}
