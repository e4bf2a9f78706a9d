import { InputError } from '../../model/input/errors';
import { message } from '../../model/messages/message';
import {
  fieldRatioLossDb,
  isNumeric,
  type Line,
  numbersOn,
  type RawPattern,
  type Sample,
  withMirroredBack,
} from './samples';

/** Which of SPLAT's two files this is: one begins with a rotation, the other with a tilt and its bearing. */
export function splatPart(lines: readonly Line[]): 'az' | 'el' | undefined {
  const [first, second] = lines;
  if (!first || !second || !isNumeric(first) || !isNumeric(second) || !/[\s;]/.test(second.text)) return undefined;
  return /[\s;]/.test(first.text) ? 'el' : 'az';
}

function samplesOf(lines: readonly Line[]): Sample[] {
  return lines.slice(1).map((line) => {
    const [angle, field] = numbersOn(line, 2) as Sample;
    if (field < 0 || field > 1.1)
      throw new InputError(`line ${line.number}: a SPLAT value is a field ratio from 0 to 1, not ${field}`);
    return [angle, fieldRatioLossDb(field)];
  });
}

const everyDegree = (from: number, to: number): Sample[] =>
  Array.from({ length: to - from + 1 }, (_, i) => [from + i, 0]);

/** SPLAT's .az and .el, either of which may be missing. What they leave unsaid is taken at peak gain. */
export function readSplat(az: readonly Line[] | undefined, el: readonly Line[] | undefined): RawPattern {
  const warnings = [message('splatRatios')];
  const rotationDeg = az ? numbersOn(az[0]!, 1)[0]! : 0;
  const horizontal = az
    ? samplesOf(az).map(([angle, loss]): Sample => [angle + rotationDeg, loss])
    : everyDegree(0, 359);
  if (!az) warnings.push(message('peakAssumed.noAz'));
  if (!el) {
    warnings.push(message('peakAssumed.noEl'));
    return { horizontal, vertical: everyDegree(0, 359), warnings };
  }
  const [tiltDeg, towardDeg] = numbersOn(el[0]!, 2);
  if (tiltDeg !== 0) warnings.push(message('tiltNotApplied', { tiltDeg: tiltDeg!, towardDeg: towardDeg! }));
  const given = samplesOf(el);
  const highest = given.reduce((top, [angle]) => Math.min(top, angle), 90);
  if (highest < -90 || given.some(([angle]) => angle > 90)) throw new InputError('an elevation is outside −90° to 90°');
  if (highest > -90) warnings.push(message('peakAssumed.above', { deg: -highest }));
  return { horizontal, vertical: withMirroredBack([...everyDegree(-90, Math.ceil(highest) - 1), ...given]), warnings };
}
