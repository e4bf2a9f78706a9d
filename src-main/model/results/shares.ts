import { sum } from '../geometry/geometry';
import type { ByClass, ExposureClass } from '../site/standard';

/** One transmitter's exposure at a spot, as ratios to its own limits. */
export interface Share extends ByClass<number> {
  transmitterId: string;
  transmitter: string;
  antenna: string;
  operator: string;
}

export function operatorName(operator: string): string {
  return operator || 'No operator given';
}

/** Largest first. */
export function byOperator(
  all: readonly Share[],
  exposureClass: ExposureClass,
): { operator: string; ratio: number; shares: Share[] }[] {
  return [...new Set(all.map(({ operator }) => operator))]
    .map((operator) => {
      const shares = all.filter((share) => share.operator === operator);
      return { operator: operatorName(operator), ratio: sum(shares.map((share) => share[exposureClass])), shares };
    })
    .sort((a, b) => b.ratio - a.ratio);
}
