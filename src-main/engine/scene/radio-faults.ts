import { message, type Message } from '../../model/messages/message';
import { formatBand, formatPower } from '../../model/quantities/format';
import type { Band } from '../../model/quantities/units';
import type { Transmitter } from '../../model/site/site';

export interface RadioFault {
  said: Message;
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
    const said = message('outsideRadioBands', {
      band: formatBand({ frequencyMhz: low, frequencyMaxMhz: high }),
      radio: radio.name,
    });
    return [{ said, couldBe: { bands, timesPower: 1 } }];
  }
  if (!powerW) return [];
  // A range that ends on the edge of a band does not enter it; one frequency on an edge is held to both.
  const entered = low === high ? holding(low) : radio.bands.filter((band) => band.fromMhz < high && band.toMhz > low);
  return entered.flatMap((band): RadioFault[] => {
    const where = formatBand({ frequencyMhz: band.fromMhz, frequencyMaxMhz: band.toMhz });
    const values = (watts: number): Record<'radio' | 'band' | 'allowed' | 'set', string> => ({
      radio: radio.name,
      band: where,
      allowed: formatPower(watts),
      set: formatPower(powerW),
    });
    if (powerW > band.maxPowerW * (1 + 1e-9)) return [{ said: message('aboveRadioPower', values(band.maxPowerW)) }];
    if (powerW >= band.minPowerW * (1 - 1e-9)) return [];
    // A figure that the radio cannot give says nothing of the real one, which may be its highest.
    return [
      {
        said: message('belowRadioPower', values(band.minPowerW)),
        couldBe: { bands: [], timesPower: band.maxPowerW / powerW },
      },
    ];
  });
}
