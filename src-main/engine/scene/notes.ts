import { figures } from '../../model/quantities/format';
import { type Note, noteOn } from '../../model/results/note';
import { isTwin } from '../../model/site/neighbours';
import { type ByClass, EXPOSURE_CLASSES } from '../../model/site/standard';
import { isWayInOff } from '../../model/site/surroundings';
import { spacingM } from '../../model/terrain/terrain';
import type { Described } from '../antenna/describe';
import type { Remark } from '../antenna/remarks';
import { circleRadiiM } from '../field/circles';
import { nearFieldWarning, STIMULATION_WARNING, SWITCHED_OFF } from '../field/distances';
import type { Radiator } from '../field/radiator';
import { STIMULATION_BELOW_MHZ } from '../limits/standards';
import { feedsMast } from './live-masts';
import { pulseStrictness } from './radiators';
import { radioFaults } from './radio-faults';
import type { Rules } from './rules';
import type { Scene } from './scene';
import { noteAbout, type Source } from './sources';

// The cautious stand-ins that are in use, and what informs and changes nothing.

/** The field hugs an antenna to its ends and a little beyond, so a circle must be this much longer than half of it. An estimated or a typical length is too rough for that margin. */
const CIRCLE_COVER = 1.25;
const ZONES_HOLD = 'The zones and the verdict allow for that.';

function tooLongWarning(
  { antenna }: Source,
  described: readonly Described[],
  radiiM: ByClass<number>,
): string | undefined {
  const longest = (one: Described): number => Math.max(...Object.values(one.size));
  const [largest] = [...described].sort((a, b) => longest(b) - longest(a));
  if (!largest) return undefined;
  const coveredM = ((largest.sizeIsEstimate || antenna.typicalSize ? 1 : CIRCLE_COVER) * longest(largest)) / 2;
  const short = EXPOSURE_CLASSES.filter((kind) => radiiM[kind] > 0 && radiiM[kind] < coveredM);
  const size = `${largest.sizeIsEstimate ? 'an estimated ' : ''}${figures(longest(largest), 2)} m`;
  return short.length > 0
    ? `At ${size} it is too long for the ${short.join(' or ')} circle to cover its ends.`
    : undefined;
}

export function remarkNote(source: Source, { text, field, about, standsIn }: Remark): Note {
  const estimate = { kind: 'estimate', what: `the estimated ${about} of ${source.antenna.name}`, field } as const;
  return noteAbout(source, { text, ...(standsIn && estimate) });
}

/** For a mast that is taken to radiate although nobody has said that it does. */
export function liveMastNote({ source, emitter }: Radiator): Note[] {
  const { mast } = source;
  if (mast.isAntenna !== undefined || !feedsMast(source, emitter.transmitter)) return [];
  const text = `The mast itself is taken to radiate, as ${emitter.transmitter.name} suggests. It may not be climbed live.`;
  return [
    noteOn([mast], { kind: 'estimate', text, what: `${mast.name} being taken as the antenna`, field: 'isAntenna' }),
  ];
}

function transmitterNotes(rules: Rules, { source, emitter }: Radiator): Note[] {
  const { transmitter } = emitter;
  const texts = [
    ...radioFaults(transmitter).map(({ text, couldBe }) => !couldBe && text),
    transmitter.powerW === 0 && SWITCHED_OFF,
    transmitter.frequencyMhz < STIMULATION_BELOW_MHZ && !rules.standard.limitsStimulation && STIMULATION_WARNING,
    pulseStrictness(rules, emitter) > 1 &&
      `Its pulses may not pass 1000 times the limit, which is stricter than its mean and its circles. ${ZONES_HOLD}`,
  ];
  return texts.flatMap((text) => (text ? noteAbout(source, { text }, transmitter) : []));
}

function sourceNotes(rules: Rules, source: Source, radiators: readonly Radiator[]): Note[] {
  const described = radiators.map((radiator) => radiator.described);
  const radiiM = circleRadiiM(source.emitters, rules.reflection);
  const shortfalls = [
    nearFieldWarning(source.emitters, radiiM),
    rules.model === 'circle' && tooLongWarning(source, described, radiiM),
  ];
  // In far-field screening a pattern and a size count only close in, and are named when a result rests on them.
  const remarks = described.flatMap((one) =>
    one.remarks.filter(
      ({ doubt, about }) =>
        !doubt && (rules.model === 'pattern' || about === 'gain' || (about === 'size' && one.anyWayM)),
    ),
  );
  const unfed = source.antenna.transmitters.length === 0;
  return [
    ...(unfed ? [noteAbout(source, { text: 'It has no transmitter, so nothing is computed for it.' })] : []),
    ...shortfalls.flatMap((text) => (text ? noteAbout(source, { text: `${text} ${ZONES_HOLD}` }) : [])),
    ...remarks.map((remark) => remarkNote(source, remark)),
    ...radiators.flatMap((radiator) => [...liveMastNote(radiator), ...transmitterNotes(rules, radiator)]),
  ];
}

function averagingNotes({ rules: { averaging, standard }, radiators }: Scene): Note[] {
  if (averaging !== 'body') return [];
  const highestMhz = Math.max(
    ...radiators.map(({ emitter: { transmitter } }) => transmitter.frequencyMaxMhz ?? transmitter.frequencyMhz),
  );
  return EXPOSURE_CLASSES.filter((each) => highestMhz > standard.bodyAverageToMhz[each]).map((each) => {
    const above = standard.bodyAverageToMhz[each] > 0 ? ` above ${standard.bodyAverageToMhz[each] / 1000} GHz` : '';
    return noteOn([], {
      text: `These limits allow no body average for the ${each} class${above}, so the peak is used there.`,
    });
  });
}

function ambientNotes({ rules: { ambient } }: Scene): Note[] {
  const text = 'The ambient level alone is over the public limit, so the public zone has no true edge.';
  return ambient.public >= 1 ? [noteOn([], { text, field: 'ambientPublicRatio' })] : [];
}

function twinNotes({ masts }: Scene): Note[] {
  return [...new Set(masts.flatMap(({ neighbour }) => neighbour ?? []))]
    .filter((name) =>
      isTwin(
        { masts },
        masts.filter(({ neighbour }) => neighbour === name),
      ),
    )
    .map((name) =>
      noteOn([], {
        text: `${name} has the same antennas in the same places, and they are counted twice. Is it another version of this site?`,
        field: 'neighbourChoices',
      }),
    );
}

/** Finer than this, a terrain holds the banks and mounds that people stand on. */
const FINE_TERRAIN_M = 6;

function terrainNotes({ terrain, spotHeights = [] }: Scene): Note[] {
  const apartM = terrain ? spacingM(terrain.grids[0]!) : 0;
  const texts = [
    apartM > FINE_TERRAIN_M &&
      `The terrain has a height only every ${figures(apartM, 2)} m. A bank or a mound that is narrower is not in it: add one that matters as a place.`,
    terrain && spotHeights.length > 0 && 'The spot heights are not used, as there is terrain. Add a mound as a place.',
    !terrain && spotHeights.length === 1 && 'One spot height leaves the ground level. Add another to make a slope.',
  ];
  return texts.flatMap((text) => (text ? noteOn([], { text, field: 'terrain' }) : []));
}

function accessNotes({ buildings, spaces }: Scene): Note[] {
  const off = buildings
    .filter(isWayInOff)
    .map((building) =>
      noteOn([building], { text: 'Its roof access is not on its roof. Move it there.', field: 'wayInM' }),
    );
  const defeated = spaces.flatMap(({ fence, access, surfaceName }) =>
    fence && fence.access !== access
      ? noteOn([fence], {
          text: `The roof access of ${surfaceName} is inside it, so it keeps nobody out who can get onto that roof.`,
        })
      : [],
  );
  return [...off, ...defeated];
}

export function withoutRepeats(notes: readonly Note[]): Note[] {
  return [...new Map(notes.map((note) => [`${note.partId} ${note.text}`, note])).values()];
}

/** All that a reader must know, the doubts first. */
export function notesOf(scene: Scene): Note[] {
  const { rules, sources, radiators, doubts, spaces } = scene;
  return withoutRepeats([
    // All terrain ends somewhere, so that is said only by the results that it touches.
    ...doubts.flatMap(({ note, scope }) => (scope.kind === 'ground' ? [] : note)),
    ...terrainNotes(scene),
    ...twinNotes(scene),
    ...accessNotes(scene),
    ...averagingNotes(scene),
    ...ambientNotes(scene),
    ...spaces.flatMap(({ undrawn }) => undrawn?.note ?? []),
    ...sources.flatMap((source) =>
      sourceNotes(
        rules,
        source,
        radiators.filter((radiator) => radiator.source === source),
      ),
    ),
  ]);
}
