import { SPHERE_DEG2 } from '../../engine/antenna/size';
import { cutFrom, mainLobe } from '../../model/equipment/cuts';
import { type Pattern, patternSchema } from '../../model/equipment/pattern';
import { InputError } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { fromDb } from '../../model/quantities/units';
import { stemOf } from '../file-names';
import { eitherWay, type RawPattern, type Sample, toCut } from './samples';

/** A cut that misses 0 dB by more than this is worth a word. */
const NOTABLE_OFFSET_DB = 0.5;
/** The least gain of an antenna that is taken for a dish. */
const DISH_DBI = 25;

/** What stands in for a cut that the file lacks. */
function standIn({ horizontal, vertical, gainDbi = 0 }: RawPattern, name: string, warnings: string[]): Sample[] {
  const other = horizontal.length > 0 ? horizontal : vertical;
  if (other.length === 0) throw new InputError('it has no whole cut');
  const { widthDeg } = mainLobe(toCut(other, name === 'vertical' ? 'horizontal' : 'vertical').cut);
  // So much gain leaves no room for a beam that is much wider the other way.
  if (gainDbi >= DISH_DBI && SPHERE_DEG2 / (fromDb(gainDbi) * widthDeg) < 2.5 * widthDeg) {
    warnings.push(`It has no ${name} cut. Its gain is that of a round beam, so the other cut stands for both.`);
    return eitherWay(other, name);
  }
  warnings.push(`It has no ${name} cut, so it is taken at peak gain all round in that plane.`);
  return cutFrom(() => 0);
}

export function finish(raw: RawPattern, fileName: string): Pattern {
  const warnings = [...raw.warnings];
  const [horizontal, vertical] = (['horizontal', 'vertical'] as const).map((name) => {
    const { cut, offsetDb } = toCut(raw[name].length > 0 ? raw[name] : standIn(raw, name, warnings), name);
    if (offsetDb > NOTABLE_OFFSET_DB)
      warnings.push(`The ${name} cut never reaches 0 dB, and is raised by ${offsetDb.toFixed(1)} dB so that it does.`);
    return { cut, offsetDb };
  });
  const excessDb = -Math.min(horizontal!.offsetDb, vertical!.offsetDb);
  const passes = excessDb > NOTABLE_OFFSET_DB;
  if (passes)
    warnings.push(
      `A cut passes 0 dB by ${excessDb.toFixed(1)} dB${raw.gainDbi === undefined ? '' : ', which is added to the gain'}.`,
    );
  return validate(patternSchema, {
    name: (raw.name?.trim() || stemOf(fileName).trim() || 'Pattern').slice(0, 200),
    gainDbi: raw.gainDbi !== undefined && passes ? raw.gainDbi + excessDb : raw.gainDbi,
    frequencyMhz: raw.frequencyMhz,
    horizontal: horizontal!.cut,
    vertical: vertical!.cut,
    warnings,
  });
}
