import { InputError } from '../../model/input/errors';
import { isNumeric, type Line, numbersOn, type RawPattern, type Sample, withMirroredBack } from './samples';

const HORIZONTAL_VALUES = 360;
const FRONT_VALUES = 181;

export function isRadioMobile(lines: readonly Line[]): boolean {
  return lines.length > FRONT_VALUES && lines.slice(0, 5).every((line) => isNumeric(line) && !/[\s;]/.test(line.text));
}

/** Radio Mobile's .ant: a relative gain a line, 360 around and then any from the zenith down through the front. */
export function readRadioMobile(lines: readonly Line[]): RawPattern[] {
  const losses = lines.map((line) => -numbersOn(line, 1)[0]!);
  const vertical = losses.slice(HORIZONTAL_VALUES).map((loss, i): Sample => [i - 90, loss]);
  if (![360, 540, 541, 720].includes(losses.length)) {
    throw new InputError(`a Radio Mobile pattern has 360, 540, 541 or 720 values, and this has ${losses.length}`);
  }
  if (losses.every((loss) => loss <= 0) && losses.some((loss) => loss < -1)) {
    throw new InputError('its values are all positive, where Radio Mobile has decibels below the peak as negative');
  }
  return [
    {
      horizontal: losses.slice(0, HORIZONTAL_VALUES).map((loss, angle) => [angle, loss]),
      vertical: vertical.length <= FRONT_VALUES ? withMirroredBack(vertical) : vertical,
      warnings: [],
    },
  ];
}
