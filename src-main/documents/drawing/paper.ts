import type { PaperSize } from '../../model/app/export-options';
import { POINTS_PER_MM } from './shapes';

const SIDES_MM: Record<PaperSize, [short: number, long: number]> = {
  a4: [210, 297],
  a3: [297, 420],
  letter: [215.9, 279.4],
  tabloid: [279.4, 431.8],
};

export interface Paper {
  width: number;
  height: number;
}

export function paperOf(size: PaperSize, orientation: 'portrait' | 'landscape'): Paper {
  const [short, long] = SIDES_MM[size].map((mm) => mm * POINTS_PER_MM) as [number, number];
  return orientation === 'portrait' ? { width: short, height: long } : { width: long, height: short };
}
