import { message, type Message } from '../../model/messages/message';
import { inputOf, type Note, noteOn } from '../../model/results/note';
import { usesPattern } from '../../model/site/methods';
import { isTwin } from '../../model/site/neighbours';
import { type ByClass, EXPOSURE_CLASSES } from '../../model/site/standard';
import { isWayInOff } from '../../model/site/surroundings';
import { spacingM } from '../../model/terrain/terrain';
import type { AntennaModel } from '../antenna/describe';
import type { DataWarning } from '../antenna/data-warnings';
import { circleRadiiM } from '../field/circles';
import { nearFieldWarning } from '../field/distances';
import type { FieldSource } from '../field/field-source';
import { STIMULATION_BELOW_MHZ } from '../limits/standards';
import { feedsMast } from './live-masts';
import { pulseStrictness } from './field-sources';
import { radioFaults } from './radio-faults';
import type { Rules } from './rules';
import type { Scene } from './scene';
import { noteAbout, type MountedAntenna } from './mounted';

// The cautious stand-ins that are in use, and what informs and changes nothing.

/** The field hugs an antenna to its ends and a little beyond, so a circle must be this much longer than half of it. An estimated or a typical length is too rough for that margin. */
const CIRCLE_COVER = 1.25;
function tooLongWarning(
  { antenna }: MountedAntenna,
  antennaModel: readonly AntennaModel[],
  radiiM: ByClass<number>,
): Message | undefined {
  const longest = (one: AntennaModel): number => Math.max(...Object.values(one.size));
  const [largest] = [...antennaModel].sort((a, b) => longest(b) - longest(a));
  if (!largest) return undefined;
  const coveredM = ((largest.sizeIsEstimate || antenna.typicalSize ? 1 : CIRCLE_COVER) * longest(largest)) / 2;
  const short = EXPOSURE_CLASSES.filter((kind) => radiiM[kind] > 0 && radiiM[kind] < coveredM);
  const values = { lengthM: longest(largest), classes: short.join(' or ') };
  return short.length > 0 ? message(largest.sizeIsEstimate ? 'tooLongEstimated' : 'tooLong', values) : undefined;
}

const ESTIMATES = {
  gain: 'about.estimatedGain',
  pattern: 'about.estimatedPattern',
  size: 'about.estimatedSize',
  steering: 'about.steering',
} as const;

export function warningNote(mounted: MountedAntenna, { said, field, about, standsIn }: DataWarning): Note {
  const estimate = { kind: 'estimate', about: inputOf(ESTIMATES[about], mounted.antenna.name), field } as const;
  return noteAbout(mounted, { ...said, ...(standsIn && estimate) });
}

/** For a mast that is taken to radiate although nobody has said that it does. */
export function liveMastNote({ mounted, carrier }: FieldSource): Note[] {
  const { mast } = mounted;
  if (mast.isAntenna !== undefined || !feedsMast(mounted, carrier.transmitter)) return [];
  const said = message('liveMast', { transmitter: carrier.transmitter.name });
  return [
    noteOn([mast], { kind: 'estimate', ...said, about: inputOf('about.liveMast', mast.name), field: 'isAntenna' }),
  ];
}

function transmitterNotes(rules: Rules, { mounted, carrier }: FieldSource): Note[] {
  const { transmitter } = carrier;
  const all = [
    ...radioFaults(transmitter).map(({ said, couldBe }) => !couldBe && said),
    transmitter.powerW === 0 && message('switchedOff'),
    transmitter.frequencyMhz < STIMULATION_BELOW_MHZ &&
      !rules.standard.limitsStimulation &&
      message('stimulationNotAssessed'),
    pulseStrictness(rules, carrier) > 1 && message('pulses'),
  ];
  return all.flatMap((said) => (said ? noteAbout(mounted, said, transmitter) : []));
}

function sourceNotes(
  rules: Rules,
  mounted: MountedAntenna,
  sources: readonly FieldSource[],
  hasEstimates: boolean,
): Note[] {
  const antennaModel = sources.map((source) => source.antennaModel);
  const radiiM = circleRadiiM(mounted.carriers, rules.reflection);
  const warning = nearFieldWarning(mounted.carriers, radiiM);
  const shortfalls = [
    warning && message('reactiveCovered', { warning }),
    !usesPattern(rules) && tooLongWarning(mounted, antennaModel, radiiM),
  ];
  // In far-field screening a pattern and a size count only close in, and are named when a result rests on them.
  // Estimates that are not wanted are left out here already, as wording them is most of the work.
  const dataWarnings = antennaModel.flatMap((one) =>
    one.dataWarnings.filter(
      ({ doubt, about, standsIn }) =>
        !doubt &&
        (hasEstimates || !standsIn) &&
        (usesPattern(rules) || about === 'gain' || (about === 'size' && one.boundingRadiusM)),
    ),
  );
  const unfed = mounted.antenna.transmitters.length === 0;
  return [
    ...(unfed ? [noteAbout(mounted, message('unfed'))] : []),
    ...shortfalls.flatMap((said) => (said ? noteAbout(mounted, said) : [])),
    ...dataWarnings.map((dataWarning) => warningNote(mounted, dataWarning)),
    ...sources.flatMap((source) => [...liveMastNote(source), ...transmitterNotes(rules, source)]),
  ];
}

function averagingNotes({ rules: { averaging, standard }, sources }: Scene): Note[] {
  if (averaging !== 'body') return [];
  const highestMhz = Math.max(
    ...sources.map(({ carrier: { transmitter } }) => transmitter.frequencyMaxMhz ?? transmitter.frequencyMhz),
  );
  return EXPOSURE_CLASSES.filter((each) => highestMhz > standard.bodyAverageToMhz[each]).map((each) => {
    const ghz = standard.bodyAverageToMhz[each] / 1000;
    return noteOn([], message(ghz > 0 ? 'noAverageAbove' : 'noAverage', { exposureClass: each, ghz }));
  });
}

function ambientNotes({ rules: { ambient } }: Scene): Note[] {
  return ambient.public >= 1 ? [noteOn([], { code: 'ambientOver', field: 'ambientPublicRatio' })] : [];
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
        ...message('twin', { name }),
        field: 'neighbourChoices',
      }),
    );
}

/** Finer than this, a terrain holds the banks and mounds that people stand on. */
const FINE_TERRAIN_M = 6;

function terrainNotes({ terrain, spotHeights = [] }: Scene): Note[] {
  const apartM = terrain ? spacingM(terrain.grids[0]!) : 0;
  const all = [
    apartM > FINE_TERRAIN_M && message('terrainCoarse', { spacingM: Math.round(apartM) }),
    terrain && spotHeights.length > 0 && message('spotHeightsUnused'),
    !terrain && spotHeights.length === 1 && message('oneSpotHeight'),
  ];
  return all.flatMap((said) => (said ? noteOn([], { ...said, field: 'terrain' }) : []));
}

function accessNotes({ buildings, spaces }: Scene): Note[] {
  const off = buildings
    .filter(isWayInOff)
    .map((building) => noteOn([building], { code: 'strayAccess', field: 'wayInM' }));
  const defeated = spaces.flatMap(({ fence, access, surfaceName }) =>
    fence && fence.access !== access ? noteOn([fence], message('accessInsideFence', { roof: surfaceName })) : [],
  );
  return [...off, ...defeated];
}

export function withoutRepeats(notes: readonly Note[]): Note[] {
  return [
    ...new Map(notes.map((note) => [`${note.partId} ${note.code} ${JSON.stringify(note.values)}`, note])).values(),
  ];
}

/** All that a reader must know, the doubts first. Estimates are the most numerous, and a summary may leave them out. */
export function notesOf(scene: Scene, hasEstimates = true): Note[] {
  const { rules, mountedAntennas, sources, doubts, spaces } = scene;
  return withoutRepeats([
    // All terrain ends somewhere, so that is said only by the results that it touches.
    ...doubts.flatMap(({ note, scope }) => (scope.kind === 'ground' ? [] : note)),
    ...terrainNotes(scene),
    ...twinNotes(scene),
    ...accessNotes(scene),
    ...averagingNotes(scene),
    ...ambientNotes(scene),
    ...spaces.flatMap(({ undrawn }) => undrawn?.note ?? []),
    ...mountedAntennas.flatMap((mounted) =>
      sourceNotes(
        rules,
        mounted,
        sources.filter((source) => source.mounted === mounted),
        hasEstimates,
      ),
    ),
  ]).filter(({ kind }) => hasEstimates || kind !== 'estimate');
}
