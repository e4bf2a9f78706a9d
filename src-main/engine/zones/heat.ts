import type { Box } from '../../model/geometry/geometry';
import { heatByte } from '../../model/results/heat';
import type { Slice } from '../../model/results/slice';
import type { Scene } from '../scene/scene';
import { highestBehind } from './planes';
import { planesOf } from './slices';

export interface HeatRequest {
  slice: Slice;
  box: Box;
  columns: number;
  rows: number;
}

/** The ratio to the public limit at the middle of each pixel, row by row from the north-west. A picture, not a proof. */
export function heatMap(scene: Scene, { slice, box, columns, rows }: HeatRequest): Uint8Array {
  const planes = planesOf(scene, slice, 'public');
  const [width, height] = [(box.maxX - box.minX) / columns, (box.maxY - box.minY) / rows];
  return Uint8Array.from({ length: columns * rows }, (_, i) => {
    const [east, north] = [
      box.minX + ((i % columns) + 0.5) * width,
      box.maxY - (Math.floor(i / columns) + 0.5) * height,
    ];
    return heatByte(
      planes.reduce((most, plane) => highestBehind(plane, east, north, Math.max(0.05, width), most).value, 0),
    );
  });
}
