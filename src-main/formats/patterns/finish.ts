import { type Cuts, looksRotated } from '../../engine/antenna/checks';
import { SPHERE_DEG2 } from '../../engine/antenna/size';
import { cutFrom, mainLobe } from '../../model/equipment/cuts';
import { type Cut, type Pattern, patternSchema } from '../../model/equipment/pattern';
import { InputError } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { message, type Message, textOf } from '../../model/messages/message';
import { fromDb } from '../../model/quantities/units';
import { stemOf } from '../file-names';
import { aroundCircle, eitherWay, type RawPattern, type Sample, toCut } from './samples';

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

const MOST_READINGS = 16;
const ALL_ROUND: Cut = Array.from({ length: 12 }, (_, i) => [30 * i, 0]);

/** For a vertical cut whose beam is not near its zero: the ways that programs count its angles. */
function turnings({ horizontal, vertical }: Cuts): NonNullable<RawPattern['readings']> {
  const ways: [string, (angle: number) => number][] = [
    ['0° is straight up, and 90° ahead', (angle) => angle - 90],
    ['0° is straight down, and 90° ahead', (angle) => 90 - angle],
    ['0° is straight up, and 270° ahead', (angle) => 270 - angle],
    ['0° is straight down, and 270° ahead', (angle) => angle - 270],
    ['180° is ahead', (angle) => angle - 180],
  ];
  return ways
    .map(([name, turned]) => ({
      name,
      horizontal,
      vertical: aroundCircle(
        vertical.map(([angle, loss]) => [turned(angle), loss]),
        'vertical',
      ),
    }))
    .filter((reading) => !looksRotated(reading));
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
  const cuts = { horizontal: horizontal!.cut, vertical: vertical!.cut };
  const whole = (samples: Sample[], name: string): Cut => (samples.length > 0 ? toCut(samples, name).cut : ALL_ROUND);
  const readings = (raw.readings ?? (looksRotated(cuts) ? turnings(cuts) : [])).slice(0, MOST_READINGS).map((each) => ({
    name: each.name,
    horizontal: whole(each.horizontal, 'horizontal'),
    vertical: whole(each.vertical, 'vertical'),
  }));
  return validate(patternSchema, {
    ...(readings.length > 0 && { readings }),
    name: (raw.name?.trim() || stemOf(fileName).trim() || 'Pattern').slice(0, 200),
    gainDbi: raw.gainDbi !== undefined && passes ? raw.gainDbi + excessDb : raw.gainDbi,
    frequencyMhz: raw.frequencyMhz,
    ...cuts,
    warnings: warnings.map((each) => textOf(each)),
    ...(warnings.length > 0 && { warningCodes: warnings.map(({ code }) => code) }),
  });
}
