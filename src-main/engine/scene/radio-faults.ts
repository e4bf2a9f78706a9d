import { formatBand, formatPower } from '../../model/quantities/format';
import type { Band } from '../../model/quantities/units';
import type { Transmitter } from '../../model/site/site';

export interface RadioFault {
  text: string;
  /** Set if the truth may be worse than what is set: the bands that it may be in, and how much more power it may have. */
  couldBe?: { bands: Band[]; timesPower: number };
}

/** Where a transmitter is set to something that its radio cannot or may not do. */
export function radioFaults({
  radio,
  powerW,
  frequencyMhz: low,
  frequencyMaxMhz: high = low,
}: Transmitter): RadioFault[] {
  if (!radio) return [];
  const holding = (f: number): typeof radio.bands => radio.bands.filter((band) => band.fromMhz <= f && f <= band.toMhz);
  if (holding(low).length === 0 || holding(high).length === 0) {
    const bands = radio.bands.map(({ fromMhz, toMhz }) => ({ frequencyMhz: fromMhz, frequencyMaxMhz: toMhz }));
    const text = `${formatBand({ frequencyMhz: low, frequencyMaxMhz: high })} is outside the bands of the ${radio.name}.`;
    return [{ text, couldBe: { bands, timesPower: 1 } }];
  }
  if (!powerW) return [];
  // A range that ends on the edge of a band does not enter it; one frequency on an edge is held to both.
  const entered = low === high ? holding(low) : radio.bands.filter((band) => band.fromMhz < high && band.toMhz > low);
  return entered.flatMap((band): RadioFault[] => {
    const where = formatBand({ frequencyMhz: band.fromMhz, frequencyMaxMhz: band.toMhz });
    const allows = (bound: string, watts: number): string =>
      `The ${radio.name} allows ${bound} ${formatPower(watts)} at ${where}, but ${formatPower(powerW)} is set.`;
    if (powerW > band.maxPowerW * (1 + 1e-9)) return [{ text: allows('at most', band.maxPowerW) }];
    if (powerW >= band.minPowerW * (1 - 1e-9)) return [];
    // A figure that the radio cannot give says nothing of the real one, which may be its highest.
    return [
      { text: allows('no less than', band.minPowerW), couldBe: { bands: [], timesPower: band.maxPowerW / powerW } },
    ];
  });
}
