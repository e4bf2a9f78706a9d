import { packHeights } from './terrain';

/** Terrain about 49.56° N, 16.07° E, with a node every `stepM`. A height that is undefined is no data. */
export function terrainWith(heightAt, stepM = 2, half = 100) {
  const side = 2 * half + 1;
  const heights = Float32Array.from(
    { length: side ** 2 },
    (_, i) => heightAt(((i % side) - half) * stepM, (half - Math.floor(i / side)) * stepM) ?? NaN,
  );
  const grid = {
    columns: side,
    rows: side,
    toCell: [1 / stepM, 0, half, 0, -1 / stepM, half],
    heights: packHeights(heights),
  };
  return { name: 'Made up', latitude: 49.56, longitude: 16.07, grids: [grid] };
}
