import { sum } from '../../model/geometry/geometry';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Mast } from '../../model/site/site';
import type { ExposureClass } from '../../model/site/standard';
import type { Scene } from '../scene/scene';
import { partsAt } from '../verdict/exposure';
import { onRoute } from './route';
import { routeSearch } from './route-search';

const ROWS = 160;
const EFFORT = { boxes: 30, mostBoxes: 120 };

/** The worst value within reach at each height, from the foot up in equal rows, divided among the operators. */
export interface Profile {
  rowM: number;
  operators: string[];
  /** For each row, each operator's part. They add up to a bound for the whole row, so nothing thin falls between rows. */
  rows: number[][];
}

export function profileOf(scene: Scene, mast: Mast, reachM: number, exposureClass: ExposureClass): Profile {
  const sources = scene.worstCase;
  const search = routeSearch(scene, sources, mast, reachM, exposureClass);
  const operators = [...new Set(sources.map(({ carrier }) => carrier.transmitter.operator))];
  const rowM = (mast.heightM + PERSON_HEIGHT_M) / ROWS;
  const rows = Array.from({ length: ROWS }, (_, i) => {
    const { at, upper } = search(i * rowM, (i + 1) * rowM, EFFORT);
    const parts = partsAt(
      scene.rules,
      sources,
      onRoute(scene, mast, reachM, i * rowM, (i + 1) * rowM).at(-1)!,
      exposureClass,
      { at },
    );
    const partOf = (operator: string): number =>
      sum(parts.filter((_, n) => sources[n]!.carrier.transmitter.operator === operator));
    return operators.map((operator) => (upper * partOf(operator)) / (sum(parts) || 1));
  });
  return { rowM, operators, rows };
}
