import { SPHERE_DEG2 } from '../../engine/antenna/size';
import { cutFrom, mainLobe } from '../../model/equipment/cuts';
import { type Pattern, patternSchema } from '../../model/equipment/pattern';
import { InputError } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { message, type Message, textOf } from '../../model/messages/message';
import { fromDb } from '../../model/quantities/units';
import { stemOf } from '../file-names';
import { eitherWay, type RawPattern, type Sample, toCut } from './samples';

/** A cut that misses 0 dB by more than this is worth a word. */
const NOTABLE_OFFSET_DB = 0.5;
/** The least gain of an antenna that is taken for a dish. */
const DISH_DBI = 25;

/** What stands in for a cut that the file lacks. */
function standIn({ horizontal, vertical, gainDbi = 0 }: RawPattern, name: string, warnings: Message[]): Sample[] {
  const other = horizontal.length > 0 ? horizontal : vertical;
  if (other.length === 0) throw new InputError('it has no whole cut');
  const { widthDeg } = mainLobe(toCut(other, name === 'vertical' ? 'horizontal' : 'vertical').cut);
  // So much gain leaves no room for a beam that is much wider the other way.
  if (gainDbi >= DISH_DBI && SPHERE_DEG2 / (fromDb(gainDbi) * widthDeg) < 2.5 * widthDeg) {
    warnings.push(message('cutMissing.round', { cut: name }));
    return eitherWay(other, name);
  }
  warnings.push(message('cutMissing', { cut: name }));
  return cutFrom(() => 0);
}

export function finish(raw: RawPattern, fileName: string): Pattern {
  const warnings = [...raw.warnings];
  const [horizontal, vertical] = (['horizontal', 'vertical'] as const).map((name) => {
    const { cut, offsetDb } = toCut(raw[name].length > 0 ? raw[name] : standIn(raw, name, warnings), name);
    if (offsetDb > NOTABLE_OFFSET_DB) warnings.push(message('raised', { cut: name, db: offsetDb.toFixed(1) }));
    return { cut, offsetDb };
  });
  const excessDb = -Math.min(horizontal!.offsetDb, vertical!.offsetDb);
  const passes = excessDb > NOTABLE_OFFSET_DB;
  if (passes)
    warnings.push(message(raw.gainDbi === undefined ? 'abovePeak' : 'abovePeak.added', { db: excessDb.toFixed(1) }));
  return validate(patternSchema, {
    name: (raw.name?.trim() || stemOf(fileName).trim() || 'Pattern').slice(0, 200),
    gainDbi: raw.gainDbi !== undefined && passes ? raw.gainDbi + excessDb : raw.gainDbi,
    frequencyMhz: raw.frequencyMhz,
    horizontal: horizontal!.cut,
    vertical: vertical!.cut,
    warnings: warnings.map((each) => textOf(each)),
    ...(warnings.length > 0 && { warningCodes: warnings.map(({ code }) => code) }),
  });
}
