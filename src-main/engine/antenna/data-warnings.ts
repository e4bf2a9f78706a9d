import { type AntennaSpec, bandsFor, patternsFor } from '../../model/equipment/equipment';
import { type Pattern, warningsOf } from '../../model/equipment/pattern';
import { message, type Message } from '../../model/messages/message';
import { figures } from '../../model/quantities/format';
import { type Band, fromDb } from '../../model/quantities/units';
import { faultOf } from './checks';

/** What had to be assumed or doubted in an antenna's data. */
export interface DataWarning {
  said: Message;
  field: keyof AntennaSpec;
  /** What it is about, as a noun. */
  about: 'gain' | 'pattern' | 'size' | 'steering';
  /** Set if a cautious stand-in is in use. */
  standsIn?: boolean;
  /** Set for a doubt: the field may be so many times stronger, without bound, or of any shape. The key changes with its figures. */
  doubt?: { key: string; times: number; anyShape: boolean };
}

/** A gain this far below its pattern's is more than rounding. */
const UNDERSTATED_DB = 0.5;

export function gainDoubt(said: Message, times: number, field: DataWarning['field'] = 'gainDbi'): DataWarning {
  return { said, field, about: 'gain', doubt: { key: `${field} ×${figures(times, 3)}`, times, anyShape: false } };
}

export function patternWarnings(pattern: Pattern, gainDbi: number): DataWarning[] {
  const of = (text: string | Message, code = ''): DataWarning => ({
    said: message('ofPattern', { name: pattern.name, text, ...{ code } }),
    field: 'patterns',
    about: 'pattern',
  });
  const doubt = { key: `pattern ${pattern.name}`, times: 1, anyShape: true };
  const dataWarnings = warningsOf(pattern).map(({ text, code, effect }) =>
    effect === 'none'
      ? of(text, code)
      : {
          ...of(text, code),
          doubt:
            effect === 'shape' || gainDbi > (pattern.gainDbi ?? -Infinity)
              ? doubt
              : { ...doubt, times: Infinity, anyShape: false },
        },
  );
  const fault = faultOf(pattern, pattern.gainDbi ?? gainDbi);
  if (!fault) return dataWarnings;
  const dataWarning = of(fault.said);
  if (fault.kind === 'rotated') return [...dataWarnings, { ...dataWarning, standsIn: true }];
  return [
    ...dataWarnings,
    fault.kind === 'excess' ? gainDoubt(dataWarning.said, fromDb(fault.db)) : { ...dataWarning, about: 'gain' },
  ];
}

export function understatedGain(spec: AntennaSpec, band: Band, gainDbi: number): DataWarning[] {
  const filed = Math.max(
    ...[...patternsFor(spec, band), ...bandsFor(spec, band)].map((each) => each.gainDbi ?? -Infinity),
  );
  if (filed <= gainDbi + UNDERSTATED_DB) return [];
  const source = spec.patterns.length > 0 ? 'pattern' : 'band';
  return [gainDoubt(message('gainBelowStated', { gainDbi, statedDbi: filed, source }), fromDb(filed - gainDbi))];
}
