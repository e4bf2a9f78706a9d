import type { Antenna, Transmitter } from '../site/site';

/** A figure that is valid, and yet more likely a wrong unit or a placeholder. */
export interface Implausible {
  field: 'heightM' | 'downtiltDeg' | 'powerW' | 'gainDbi' | 'frequencyMhz';
  value: number;
  text: string;
}

type Check = [
  field: Implausible['field'],
  value: number | null | undefined,
  applies: (value: number) => boolean,
  text: string,
];

function failed(checks: Check[]): Implausible[] {
  return checks.flatMap(([field, value, applies, text]) =>
    typeof value === 'number' && applies(value) ? { field, value, text } : [],
  );
}

/** A low antenna is nothing odd on a mast that is known to stand on a roof. */
export function implausiblePose(
  { heightM, downtiltDeg }: Partial<Pick<Antenna, 'heightM' | 'downtiltDeg'>>,
  baseM = 0,
): Implausible[] {
  return failed([
    [
      'heightM',
      heightM,
      (metres) => metres <= 1 && baseM <= 0,
      'The height is 1 m or less, which may be a placeholder or measured from a roof',
    ],
    [
      'heightM',
      heightM,
      (metres) => metres > 650,
      'The height is more than that of any mast, and may be above the sea',
    ],
    [
      'downtiltDeg',
      downtiltDeg,
      (degrees) => degrees > 30 || degrees < -5,
      'The tilt is upward or very steep; check its sign',
    ],
  ]);
}

export function implausibleRadio({
  frequencyMhz,
  powerW,
  gainDbi,
}: Pick<Transmitter, 'frequencyMhz'> & Partial<Transmitter>): Implausible[] {
  const isMicrowave = frequencyMhz > 1000;
  return failed([
    [
      'powerW',
      powerW,
      (watts) => watts > (isMicrowave ? 2000 : 200_000),
      'The power is implausibly high for a transmitter, and may be radiated power',
    ],
    ['powerW', powerW, (watts) => watts === 0, 'The power is 0 W, which may be a placeholder'],
    [
      'gainDbi',
      gainDbi,
      (dbi) => dbi > (isMicrowave ? 60 : frequencyMhz < 10 ? 15 : 25) || dbi < -10,
      'The gain is implausible at that frequency',
    ],
    [
      'frequencyMhz',
      frequencyMhz,
      (mhz) => mhz < 0.1 || mhz > 300_000,
      'The frequency is outside every standard; check its unit',
    ],
  ]);
}
