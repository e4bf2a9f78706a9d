import { heatRatio } from '$model/heat';

type Rgba = [number, number, number, number];

/** From a ratio to the public limit upward. Under the limit is grey to green; over it, the warm colours. */
export const HEAT_BANDS: [ratio: number, colour: Rgba][] = [
  [0.01, [140, 160, 170, 50]],
  [0.05, [90, 175, 160, 80]],
  [0.2, [40, 150, 120, 110]],
  [0.5, [20, 115, 130, 135]],
  [1, [120, 90, 215, 160]],
  [2, [190, 70, 180, 170]],
  [5, [225, 55, 95, 180]],
  [20, [170, 15, 25, 200]],
];

export function heatColour(byte: number): Rgba {
  return (byte > 0 && HEAT_BANDS.findLast(([ratio]) => heatRatio(byte) > ratio)?.[1]) || [0, 0, 0, 0];
}
