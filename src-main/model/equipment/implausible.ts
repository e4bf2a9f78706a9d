import { message, type Message } from '../messages/message';
import type { Antenna, Transmitter } from '../site/site';

/** A figure that is valid, and yet more likely a wrong unit or a placeholder. */
export interface Implausible {
  field: 'heightM' | 'downtiltDeg' | 'powerW' | 'gainDbi' | 'frequencyMhz';
  value: number;
  said: Message;
}

type Check = [
  field: Implausible['field'],
  value: number | null | undefined,
  applies: (value: number) => boolean,
  said: Message,
];

function failed(checks: Check[]): Implausible[] {
  return checks.flatMap(([field, value, applies, said]) =>
    typeof value === 'number' && applies(value) ? { field, value, said } : [],
  );
}

/** A low antenna is nothing odd on a mast that is known to stand on a roof. */
export function implausiblePose(
  { heightM, downtiltDeg }: Partial<Pick<Antenna, 'heightM' | 'downtiltDeg'>>,
  baseM = 0,
): Implausible[] {
  return failed([
    ['heightM', heightM, (metres) => metres <= 1 && baseM <= 0, message('lowHeight', { limitM: 1 })],
    ['heightM', heightM, (metres) => metres > 650, message('greatHeight')],
    ['downtiltDeg', downtiltDeg, (degrees) => degrees > 30 || degrees < -5, message('oddTilt')],
  ]);
}

export function implausibleRadio({
  frequencyMhz,
  powerW,
  gainDbi,
}: Pick<Transmitter, 'frequencyMhz'> & Partial<Transmitter>): Implausible[] {
  const isMicrowave = frequencyMhz > 1000;
  return failed([
    ['powerW', powerW, (watts) => watts > (isMicrowave ? 2000 : 200_000), message('highPower')],
    ['powerW', powerW, (watts) => watts === 0, message('zeroPower')],
    [
      'gainDbi',
      gainDbi,
      (dbi) => dbi > (isMicrowave ? 60 : frequencyMhz < 10 ? 15 : 25) || dbi < -10,
      message('oddGain'),
    ],
    ['frequencyMhz', frequencyMhz, (mhz) => mhz < 0.1 || mhz > 300_000, message('oddFrequency')],
  ]);
}
