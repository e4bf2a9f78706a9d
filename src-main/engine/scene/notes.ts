import { patternsFor } from '../model/equipment';
import { figures, formatBand, formatPower, listed } from '../model/format';
import type { Note } from '../model/note';
import type { Site, Transmitter } from '../model/site';
import { type ByClass, EXPOSURE_CLASSES } from '../model/standard';
import { describe, type Described } from './antenna/describe';
import { reactiveRangeM } from './far-field';
import { standardOf } from './limits';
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

/** The field hugs an antenna to its ends and a little beyond, so a circle must be this much longer than half of it. An estimated length has that margin already. */
const CIRCLE_COVER = 1.25;

function tooLongWarnings(described: readonly Described[], radiiM: ByClass<number>): string[] {
  const longest = (one: Described): number => Math.max(...Object.values(one.size));
  const [largest] = [...described].sort((a, b) => longest(b) - longest(a));
  const short = EXPOSURE_CLASSES.filter(
    (kind) =>
      largest &&
      radiiM[kind] > 0 &&
      radiiM[kind] < ((largest.sizeIsEstimate ? 1 : CIRCLE_COVER) * longest(largest)) / 2,
  );
  if (!largest || short.length === 0) return [];
  const size = `${largest.sizeIsEstimate ? 'an estimated ' : ''}${figures(longest(largest), 2)} m`;
  return [
    `At ${size} it is too long for the ${short.join(' or ')} circle to cover its ends. Close to it, use the pattern model.`,
  ];
}

/** What the pattern model had to assume or doubt. Under the circle model only a pattern's gain is used. */
function modelNotes(
  { antenna, emitters }: Source,
  model: Site['model'],
  radiiM: ByClass<number>,
): Pick<Note, 'kind' | 'text'>[] {
  const described = emitters.map(({ transmitter, gainDbi }) => describe(antenna, transmitter, gainDbi));
  const remarks = described.flatMap((one) => one.remarks);
  const unique = [...new Map(remarks.map((remark) => [remark.text, remark])).values()];
  const filedGain = ({ transmitter }: Emitter): number =>
    Math.max(...patternsFor(antenna, transmitter).map(({ gainDbi }) => gainDbi ?? -Infinity));
  const understated = emitters.find((emitter) => filedGain(emitter) > emitter.gainDbi + 0.5);
  if (understated) {
    const [used, filed] = [understated.gainDbi, filedGain(understated)].map((gain) => figures(gain));
    unique.push({
      kind: 'warning',
      text: `The gain in use, ${used} dBi, is below the ${filed} dBi that its pattern states.`,
    });
  }
  if (model === 'circle') {
    const aboutGain = unique.filter(({ kind, text }) => kind === 'warning' && text.includes('gain'));
    return [...tooLongWarnings(described, radiiM).map((text) => ({ kind: 'warning' as const, text })), ...aboutGain];
  }
  const [largest] = described.filter((one) => one.sizeIsEstimate).sort((a, b) => b.size.lengthM - a.size.lengthM);
  if (!largest) return unique;
  const [length, width, depth] = Object.values(largest.size).map((metres) => figures(metres, 2));
  const size = largest.kind === 'dish' ? `${width} m across` : `${length} m tall, ${width} m wide and ${depth} m deep`;
  return [...unique, { kind: 'estimate', text: `Its size is not fully given, and is estimated as ${size}.` }];
}

export function sourceNotes(source: Source, model: Site['model'], radiiM: ByClass<number>): Note[] {
  const { mast, antenna } = source;
  const about = (texts: string[], ...parts: { id: string; name: string }[]): Note[] =>
    texts.map((text) => ({ kind: 'warning', partId: parts.at(-1)!.id, subject: subjectOf(...parts), text }));
  const unfed = antenna.transmitters.length === 0 ? ['It has no transmitter, so nothing is computed for it.'] : [];
  return [
    ...source.gaps,
    ...about([...unfed, ...nearFieldWarnings(source.emitters, radiiM)], mast, antenna),
    ...modelNotes(source, model, radiiM).map((note) => ({
      ...note,
      partId: antenna.id,
      subject: subjectOf(mast, antenna),
    })),
    ...antenna.transmitters.flatMap((transmitter) =>
      about(transmitterWarnings(transmitter), mast, antenna, transmitter),
    ),
  ];
}

export function siteNotes(site: Site): Note[] {
  const assumed = site.buildings.filter(({ heightAssumed }) => heightAssumed).map(({ name }) => name);
  const { bodyAverage } = standardOf(site);
  const peakOnly =
    site.averaging === 'body' ? EXPOSURE_CLASSES.filter((exposureClass) => !bodyAverage[exposureClass]) : [];
  return [
    site.omittedNeighbours.length > 0 &&
      `The transmitters of ${listed(site.omittedNeighbours, 8)} are near enough to matter, and are left out.`,
    assumed.length > 0 && `The height of ${listed(assumed)} is assumed, and a roof's result depends on it.`,
    peakOnly.length > 0 &&
      `These limits allow no body average for the ${peakOnly.join(' or ')} class, so the peak is used there.`,
  ].flatMap((text) => (text ? { kind: 'warning', partId: '', subject: '', text } : []));
}
