import type { Feature, FeatureKind } from '../../formats/gis/features';
import type { Point } from '../../model/geometry/geometry';
import { type LevelId, LEVEL_IDS } from '../../model/results/levels';
import { type Content, hanging, heading, paragraph, space, stack } from '../drawing/flow';
import { boxAt, line, type Paint, rectangle, type Shape } from '../drawing/shapes';
import { antennaSymbol, AREA_PAINTS, BARRIER, levelPaint, mastSymbol, placeSymbol, signSymbol } from './symbols';

const LEVEL_WORDS: Record<LevelId, string> = {
  public: 'Exceeds the public limit: general population, uncontrolled',
  occupational: 'Exceeds the occupational limit: workers, controlled',
  tenfold: 'Exceeds ten times the occupational limit',
};

export function swatch(paint: Paint): (at: Point) => Shape[] {
  return ([x, y]) => [rectangle(boxAt(x - 10, y - 4, 20, 9), paint)];
}

const SYMBOLS: [FeatureKind, string, (at: Point) => Shape[]][] = [
  ['mast', 'Mast', mastSymbol],
  ['antenna', 'Antenna; an arrow shows its beam', antennaSymbol],
  ['building', 'Building, with its height', swatch(AREA_PAINTS.building)],
  ['fence', 'Fence', swatch(AREA_PAINTS.fence)],
  ['work-zone', 'Work zone', swatch(AREA_PAINTS['work-zone'])],
  ['place', 'Place where people stand', placeSymbol],
  ['sign', 'Sign; those on a mast are at its label', signSymbol],
];

export function legendRow(words: string, symbol: (at: Point) => Shape[]): Content {
  return stack(
    hanging(28, (x, y) => symbol([x + 10, y + 5.5]), paragraph(words, { size: 7.5 })),
    space(4),
  );
}

export const barrierSymbol = ([x, y]: Point): Shape[] => [
  line(
    [
      [x - 10, y],
      [x + 10, y],
    ],
    BARRIER,
  ),
];

export function levelRow(level: LevelId): Content {
  return legendRow(LEVEL_WORDS[level], swatch(levelPaint(level)));
}

/** Explains what the features hold, and nothing that they do not. */
export function legend(features: readonly Feature[]): Content {
  return stack(
    heading('Legend', 9),
    ...LEVEL_IDS.filter((level) => features.some((feature) => feature.level === level)).map(levelRow),
    ...(features.some(({ runs }) => runs) ? [legendRow('Proposed barrier', barrierSymbol)] : []),
    ...SYMBOLS.filter(([kind]) => features.some((feature) => feature.kind === kind && !feature.runs)).map(
      ([, words, symbol]) => legendRow(words, symbol),
    ),
  );
}
