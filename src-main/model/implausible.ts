interface Values {
  frequencyMhz: number;
  powerW?: number | null;
  gainDbi?: number;
  heightM?: number;
  downtiltDeg?: number;
}

/** What is valid in a row, and yet more likely a wrong unit or a placeholder. */
export function implausible({ frequencyMhz, powerW, gainDbi, heightM, downtiltDeg }: Values): string[] {
  const flags: [boolean, string][] = [
    [
      heightM !== undefined && heightM <= 1,
      'The height is 1 m or less, which may be a placeholder or measured from a roof',
    ],
    [heightM !== undefined && heightM > 650, 'The height is more than that of any mast, and may be above the sea'],
    [
      (powerW ?? 0) > (frequencyMhz > 1000 ? 2000 : 200_000),
      'The power is implausibly high for a transmitter, and may be radiated power',
    ],
    [powerW === 0, 'The power is 0 W, which counts as switched off'],
    [
      gainDbi !== undefined && (gainDbi > (frequencyMhz > 1000 ? 60 : 25) || gainDbi < -10),
      'The gain is implausible at that frequency',
    ],
    [(downtiltDeg ?? 0) > 30 || (downtiltDeg ?? 0) < -5, 'The tilt is upward or very steep; check its sign'],
    [frequencyMhz < 0.1 || frequencyMhz > 300_000, 'The frequency is outside every standard; check its unit'],
  ];
  return flags.flatMap(([applies, text]) => (applies ? text : []));
}
