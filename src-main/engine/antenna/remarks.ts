import { type AntennaSpec, bandsFor, patternsFor } from '../../model/equipment/equipment';
import type { Pattern } from '../../model/equipment/pattern';
import { figures } from '../../model/quantities/format';
import { type Band, fromDb } from '../../model/quantities/units';
import { faultOf } from './checks';

/** What had to be assumed or doubted in an antenna's data. */
export interface Remark {
  text: string;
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

/**
 * What the readers say when they have taken the cautious reading, or have only tidied up. A pattern keeps these as
 * text, and any other, such as one from a later release, is a doubt.
 */
const HARMLESS = [
  /^The gain .* has no unit and is read as dBd/,
  /^Line \d+ has lost a line break/,
  /^The \w+ values are negative, and are read as gain/,
  /^The \w+ cut never reaches 0 dB/,
  /^A cut passes 0 dB by/,
  /^The values peak at .* absolute gain/,
  /^It has no \w+ cut/,
  /^It does not say which way its vertical angles count/,
  /^GUNITS declares relative dB/,
  /taken at peak gain|peak gain is assumed/,
];

export function gainDoubt(text: string, times: number, field: Remark['field'] = 'gainDbi'): Remark {
  return { text, field, about: 'gain', doubt: { key: `${field} ×${figures(times, 3)}`, times, anyShape: false } };
}

export function patternRemarks(pattern: Pattern, gainDbi: number): Remark[] {
  const said = (text: string): Remark => ({
    text: `Pattern ${pattern.name}: ${text}`,
    field: 'patterns',
    about: 'pattern',
  });
  const doubt = { key: `pattern ${pattern.name}`, times: 1, anyShape: true };
  const remarks = pattern.warnings.map((text) =>
    HARMLESS.some((known) => known.test(text)) ? said(text) : { ...said(text), doubt },
  );
  const fault = faultOf(pattern, pattern.gainDbi ?? gainDbi);
  if (!fault) return remarks;
  const remark = said(fault.text);
  if (fault.kind === 'rotated') return [...remarks, { ...remark, standsIn: true }];
  return [
    ...remarks,
    fault.kind === 'excess' ? gainDoubt(remark.text, fromDb(fault.db)) : { ...remark, about: 'gain' },
  ];
}

export function understatedGain(spec: AntennaSpec, band: Band, gainDbi: number): Remark[] {
  const filed = Math.max(
    ...[...patternsFor(spec, band), ...bandsFor(spec, band)].map((each) => each.gainDbi ?? -Infinity),
  );
  if (filed <= gainDbi + UNDERSTATED_DB) return [];
  const text = `The gain in use, ${figures(gainDbi)} dBi, is below the ${figures(filed)} dBi that its ${spec.patterns.length > 0 ? 'pattern' : 'band'} states.`;
  return [gainDoubt(text, fromDb(filed - gainDbi))];
}
