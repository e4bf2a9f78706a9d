import { figures, formatBand, formatPower } from '../model/format';
import type { Note } from '../model/note';
import type { Transmitter } from '../model/site';
import { type ByClass, EXPOSURE_CLASSES } from '../model/standard';
import { reactiveRangeM } from './far-field';
import { type Emitter, type Source, subjectOf } from './sources';

const NERVE_STIMULATION_BELOW_MHZ = 10;

/** Where the transmitter is set to something that its radio cannot or may not do. */
function radioWarnings({ radio, powerW, frequencyMhz: low, frequencyMaxMhz: high = low }: Transmitter): string[] {
  if (!radio) return [];
  const holding = (f: number): typeof radio.bands => radio.bands.filter((band) => band.fromMhz <= f && f <= band.toMhz);
  if (holding(low).length === 0 || holding(high).length === 0) {
    return [`${formatBand({ frequencyMhz: low, frequencyMaxMhz: high })} is outside the bands of the ${radio.name}.`];
  }
  if (!powerW) return [];
  // A range that ends on the edge of a band does not enter it; one frequency on an edge is held to both.
  const entered = low === high ? holding(low) : radio.bands.filter((band) => band.fromMhz < high && band.toMhz > low);
  return entered.flatMap((band) => {
    const where = formatBand({ frequencyMhz: band.fromMhz, frequencyMaxMhz: band.toMhz });
    const allows = (bound: string, watts: number): string =>
      `The ${radio.name} allows ${bound} ${formatPower(watts)} at ${where}, but ${formatPower(powerW)} is set.`;
    if (powerW > band.maxPowerW * (1 + 1e-9)) return [allows('at most', band.maxPowerW)];
    return powerW < band.minPowerW * (1 - 1e-9) ? [allows('no less than', band.minPowerW)] : [];
  });
}

export function transmitterWarnings(transmitter: Transmitter): string[] {
  const warnings = radioWarnings(transmitter);
  if (transmitter.powerW === 0) warnings.push('Its power is 0 W, so it counts as switched off.');
  if (transmitter.frequencyMhz < NERVE_STIMULATION_BELOW_MHZ) {
    warnings.push('Below 10 MHz separate limits on nerve stimulation apply, which are not assessed here.');
  }
  return warnings;
}

/** Says so when either distance lies inside λ/2π of the antenna's longest wave. */
export function nearFieldWarnings(emitters: readonly Emitter[], radiiM: ByClass<number>): string[] {
  const live = emitters.filter((emitter) => emitter.feedW > 0);
  const rangeM = Math.max(0, ...live.map(({ transmitter }) => reactiveRangeM(transmitter.frequencyMhz)));
  const inside = EXPOSURE_CLASSES.filter((exposureClass) => radiiM[exposureClass] < rangeM);
  if (inside.length === 0) return [];
  return [
    `The ${inside.join(' and ')} ${inside.length > 1 ? 'distances lie' : 'distance lies'} inside the reactive near ` +
      `field (λ/2π = ${figures(rangeM, 3)} m), where no power-density formula is dependable.`,
  ];
}

export function sourceNotes(source: Source, radiiM: ByClass<number>): Note[] {
  const { mast, antenna } = source;
  const about = (texts: string[], ...parts: { id: string; name: string }[]): Note[] =>
    texts.map((text) => ({ kind: 'warning', partId: parts.at(-1)!.id, subject: subjectOf(...parts), text }));
  const unfed = antenna.transmitters.length === 0 ? ['It has no transmitter, so nothing is computed for it.'] : [];
  return [
    ...source.gaps,
    ...about([...unfed, ...nearFieldWarnings(source.emitters, radiiM)], mast, antenna),
    ...antenna.transmitters.flatMap((transmitter) =>
      about(transmitterWarnings(transmitter), mast, antenna, transmitter),
    ),
  ];
}
