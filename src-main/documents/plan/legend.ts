import type { Feature, FeatureKind } from '../../formats/gis/features';
import type { Point } from '../../model/geometry';
import { type LevelId, LEVEL_IDS } from '../../model/levels';
import { type Content, hanging, heading, paragraph, space, stack } from '../drawing/flow';
import { boxAt, rectangle, type Shape } from '../drawing/shapes';
import { antennaSymbol, levelPaint, mastSymbol } from './symbols';

const LEVEL_WORDS: Record<LevelId, string> = {
  public: 'Over the public limit: general population, uncontrolled',
  occupational: 'Over the occupational limit: workers, controlled',
  tenfold: 'Over ten times the occupational limit',
};

const SYMBOLS: [FeatureKind, string, (at: Point) => Shape[]][] = [
  ['mast', 'Mast', mastSymbol],
  ['antenna', 'Antenna; an arrow shows its beam', antennaSymbol],
];

export function legendRow(words: string, symbol: (at: Point) => Shape[]): Content {
  return stack(
    hanging(28, (x, y) => symbol([x + 10, y + 5.5]), paragraph(words, { size: 7.5 })),
    space(4),
  );
}

export function levelRow(level: LevelId): Content {
  return legendRow(LEVEL_WORDS[level], ([x, y]) => [rectangle(boxAt(x - 10, y - 4, 20, 9), levelPaint(level))]);
}

/** Explains what the features hold, and nothing that they do not. */
export function legend(features: readonly Feature[]): Content {
  return stack(
    heading('Legend', 9),
    ...LEVEL_IDS.filter((level) => features.some((feature) => feature.level === level)).map(levelRow),
    ...SYMBOLS.filter(([kind]) => features.some((feature) => feature.kind === kind)).map(([, words, symbol]) =>
      legendRow(words, symbol),
    ),
  );
}
