import { heatRatio } from '$model/results/heat';

type Rgba = [number, number, number, number];

const RATIOS = [0.01, 0.05, 0.2, 0.5, 1, 2, 5, 20];

/** From each ratio to the public limit upward. Under the limit is grey to green; over it, the warm colours. */
// prettier-ignore
const COLOURS: Record<'light' | 'dark', Rgba[]> = {
  light: [
    [140, 160, 170, 50], [90, 175, 160, 80], [40, 150, 120, 110], [20, 115, 130, 135],
    [120, 90, 215, 160], [190, 70, 180, 170], [225, 55, 95, 180], [170, 15, 25, 200],
  ],
  dark: [
    [90, 110, 135, 80], [40, 125, 140, 130], [45, 165, 125, 160], [135, 200, 110, 185],
    [135, 105, 245, 215], [220, 95, 215, 220], [255, 105, 105, 225], [255, 205, 170, 235],
  ],
};

export function heatBands(isDark: boolean): [ratio: number, colour: Rgba][] {
  return RATIOS.map((ratio, i) => [ratio, COLOURS[isDark ? 'dark' : 'light'][i]!]);
}

export function heatColour(byte: number, isDark: boolean): Rgba {
  return (
    (byte > 0 && COLOURS[isDark ? 'dark' : 'light'][RATIOS.findLastIndex((ratio) => heatRatio(byte) > ratio)]) || [
      0, 0, 0, 0,
    ]
  );
}
