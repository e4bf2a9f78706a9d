import { isOffZero, peakAzimuthDeg } from '../../model/equipment/cuts';
import { patternsFor } from '../../model/equipment/equipment';
import { implausiblePose, implausibleRadio, type Implausible } from '../../model/equipment/implausible';
import { buildingAround, overhangM } from '../../model/equipment/mounting';
import { sum, wrapDeg } from '../../model/geometry/geometry';
import { formatLength, listed } from '../../model/quantities/format';
import { toDb } from '../../model/quantities/units';
import { type Note, noteOn } from '../../model/results/note';
import type { Mast, Site, Transmitter } from '../../model/site/site';
import { EXPOSURE_CLASSES } from '../../model/site/standard';
import type { Radiator } from '../field/radiator';
import { strictestIn } from '../limits/limits';
import { STIMULATION_BELOW_MHZ } from '../limits/standards';
import { beamFactorRemarks } from './beam-factor';
import { groundDoubts } from './ground-doubts';
import { inducedIn } from './live-masts';
import { radioFaults } from './radio-faults';
import type { Rules } from './rules';
import { noteAbout, type Source } from './sources';

/** How far what is not known can change the field, which decides the spaces that it touches. */
export type Scope =
  /** There is no bound. */
  | { kind: 'everywhere' }
  /** These may be at any height. */
  | { kind: 'misplaced'; radiators: Radiator[] }
  /** These may be so many times stronger, or have their peak gain in any direction, or be held to a limit on nerves. */
  | { kind: 'stronger'; radiators: Radiator[]; by: number | 'shape' | 'stimulation' }
  /** A mast may carry an induced current. */
  | { kind: 'induced'; mast: Mast }
  /** Ground with no data may be at any height. */
  | { kind: 'ground' }
  /** A building or a place may have any height. */
  | { kind: 'height'; buildingId: string };

export interface Doubt {
  note: Note;
  scope: Scope;
}

const EVERYWHERE: Scope = { kind: 'everywhere' };

const NOUNS: Record<Implausible['field'], string> = {
  heightM: 'height',
  downtiltDeg: 'tilt',
  powerW: 'power',
  gainDbi: 'gain',
  frequencyMhz: 'frequency',
};

/** A doubt about an antenna or a transmitter. With a key it can be confirmed away, and is nothing once it has been. */
function doubtOn(
  source: Source,
  scope: Scope,
  { noun, key, ...words }: { text: string; field: string; noun: string; key?: string },
  transmitter?: Transmitter,
): Doubt[] {
  const { antenna, mast } = source;
  if (key !== undefined && antenna.confirmed.includes(key)) return [];
  const confirm = key === undefined ? undefined : { antennaId: antenna.id, key };
  const what = `the ${noun} of ${(transmitter ?? antenna).name}${mast.neighbour ? ` at ${mast.neighbour}` : ''}`;
  return [{ note: noteAbout(source, { ...words, isDoubt: true, what, confirm }, transmitter), scope }];
}

function importDoubts(rules: Rules, source: Source, radiators: Radiator[]): Doubt[] {
  const { antenna, mast } = source;
  if (!antenna.imported) return [];
  const doubt = ({ field, value, text }: Implausible, transmitter?: Transmitter): Doubt[] =>
    doubtOn(
      source,
      field === 'heightM' ? { kind: 'misplaced', radiators } : EVERYWHERE,
      { text: `${text}.`, field, noun: NOUNS[field], key: [field, value, transmitter?.name].join(' ').trim() },
      transmitter,
    );
  return [
    ...implausiblePose(antenna, mast.baseM - (mast.groundM ?? 0))
      .filter(({ field }) => field === 'heightM' || rules.model === 'pattern')
      .flatMap((odd) => doubt(odd)),
    ...source.emitters.flatMap(({ transmitter, gainDbi }) =>
      implausibleRadio({ ...transmitter, gainDbi }).flatMap((odd) =>
        doubt(odd, odd.field === 'gainDbi' && transmitter.gainDbi === undefined ? undefined : transmitter),
      ),
    ),
  ];
}

function mountingDoubts({ buildings }: Site, source: Source, radiators: Radiator[]): Doubt[] {
  const { mast, antenna } = source;
  const scope: Scope = { kind: 'misplaced', radiators };
  const [aboveM, building] = [overhangM(mast, antenna), buildingAround(buildings, mast, antenna)];
  const above = `It is ${formatLength(aboveM, 'metric', 1)} above the top of its mast. Its height counts from the mast's foot, not from the ground.`;
  const inside = `It is inside ${building?.name}. Stand its mast on the roof, or mark it as indoors.`;
  return [
    ...wallDoubts(source, radiators),
    ...(aboveM > 0 ? doubtOn(source, scope, { text: above, field: 'heightM', noun: 'height' }) : []),
    ...(building && !antenna.indoor ? doubtOn(source, scope, { text: inside, field: 'indoor', noun: 'position' }) : []),
  ];
}

/** On a slope, a height up a wall has two readings. */
function wallDoubts(source: Source, radiators: Radiator[]): Doubt[] {
  const { onWall, neighbour } = source.mast;
  if (!onWall || neighbour) return [];
  const footM = formatLength(onWall.overGroundM, 'metric', 1);
  const text = `Its mast is on a wall of ${onWall.name}, so it counts from that building's mean ground. That puts its foot ${footM} above the ground under it.`;
  return doubtOn(
    source,
    { kind: 'misplaced', radiators },
    { text, field: 'heightM', noun: 'height', key: `wall ${footM}` },
  );
}

function strengthDoubts({ standard, model }: Rules, radiator: Radiator): Doubt[] {
  const { source, emitter, described } = radiator;
  const { transmitter, limits } = emitter;
  const stronger = (by: number | 'shape' | 'stimulation'): Scope => ({ kind: 'stronger', radiators: [radiator], by });
  // A licence's ERP holds whatever the gain is.
  const hasErp = source.antenna.transmitters.some(({ id, powerW }) => id === transmitter.id && powerW === null);
  const remarks = [...described.remarks, ...beamFactorRemarks(radiator)].flatMap(({ doubt, text, field, about }) =>
    doubt && (model === 'pattern' || !doubt.anyShape) && !(hasErp && field === 'gainDbi')
      ? doubtOn(source, doubt.times === Infinity ? EVERYWHERE : stronger(doubt.anyShape ? 'shape' : doubt.times), {
          text,
          field,
          noun: about,
          key: doubt.key,
        })
      : [],
  );
  const faults = radioFaults(transmitter).flatMap(({ text, couldBe }) => {
    if (!couldBe) return [];
    const stricter = couldBe.bands.flatMap((band) => {
      const other = strictestIn(standard.bands, band) ?? limits;
      return EXPOSURE_CLASSES.map((each) => limits[each].limitWm2 / other[each].limitWm2);
    });
    const times = Math.max(1, ...stricter) * couldBe.timesPower;
    const field = couldBe.timesPower > 1 ? 'powerW' : 'frequencyMhz';
    return doubtOn(source, stronger(times), { text, field, noun: NOUNS[field], key: text }, transmitter);
  });
  const nerves = {
    text: 'Below 10 MHz separate limits on nerve stimulation apply. Nothing is called clear where the keyed field could reach them.',
    field: 'powerW',
    noun: 'nerve stimulation',
  };
  const stimulates = standard.limitsStimulation && transmitter.frequencyMhz < STIMULATION_BELOW_MHZ;
  return [...remarks, ...faults, ...(stimulates ? doubtOn(source, stronger('stimulation'), nerves, transmitter) : [])];
}

/** A file may already be turned to its sector's bearing, which the antenna's azimuth then repeats. */
function aimDoubts({ model }: Rules, radiator: Radiator): Doubt[] {
  const { source, emitter } = radiator;
  const { azimuthDeg } = source.antenna;
  if (model !== 'pattern' || wrapDeg(azimuthDeg + 0.5) < 1) return [];
  const turned = patternsFor(source.antenna, emitter.transmitter).find(({ horizontal }) => isOffZero(horizontal));
  if (!turned) return [];
  const peakDeg = Math.round(peakAzimuthDeg(turned.horizontal));
  const text = `Its pattern peaks ${peakDeg}° from its own zero, so with the azimuth the beam is at ${Math.round(wrapDeg(azimuthDeg + peakDeg))}°. It may be turned twice.`;
  const words = { text, field: 'azimuthDeg', noun: 'aim', key: `peak ${peakDeg}` };
  return doubtOn(source, { kind: 'stronger', radiators: [radiator], by: 'shape' }, words);
}

export const NO_TRANSMITTER = noteOn([], { isDoubt: true, text: 'There is no transmitter to assess.' });

/** A measurement holds at its place and frequencies until the estimate grows. One confirmed by the mast's name alone always holds. */
function inducedDoubts(mast: Mast, all: readonly Radiator[]): Doubt[] {
  const parts = inducedIn(mast, all).filter(({ source }) => !source.antenna.confirmed.includes(`induced ${mast.name}`));
  const overDb = Math.ceil(toDb(sum(parts.map(({ ratio }) => ratio))));
  if (overDb <= 0) return [];
  const { source } = parts.reduce((strongest, other) => (other.ratio > strongest.ratio ? other : strongest));
  const [east, north] = [mast.eastM - source.mast.eastM, mast.northM - source.mast.northM].map(Math.round);
  const frequencies = [...new Set(parts.map(({ frequencyMhz }) => frequencyMhz))].sort((a, b) => a - b);
  const stem = `induced ${east} m east, ${north} m north, at ${frequencies.join('+').slice(0, 400)} MHz, up to `;
  const covers = (key: string): boolean => key.startsWith(stem) && parseInt(key.slice(stem.length)) >= overDb;
  if (source.antenna.confirmed.some(covers)) return [];
  const text = `It may induce a current in ${mast.name} whose field is over the limit. That is not computed: measure it.`;
  const words = { text, field: 'confirmed', noun: `effect on ${mast.name}`, key: `${stem}${overDb} dB` };
  return doubtOn(source, { kind: 'induced', mast }, words);
}

function siteDoubts({ missing, omittedNeighbours, buildings }: Site): Doubt[] {
  const omitted = {
    isDoubt: true,
    text: `The transmitters of ${listed(omittedNeighbours, 8)} are near enough to matter, and are left out.`,
    what: `the left-out ${omittedNeighbours.length > 1 ? 'neighbours' : 'neighbour'} ${listed(omittedNeighbours, 2)}`,
    field: 'neighbourChoices',
  };
  const assumed = { isDoubt: true, text: 'Its height is assumed.', field: 'heightM' };
  return [
    ...missing.map((text) => ({
      note: noteOn([], { kind: 'gap', isDoubt: true, text, field: 'missing' }),
      scope: EVERYWHERE,
    })),
    ...(omittedNeighbours.length > 0 ? [{ note: noteOn([], omitted), scope: EVERYWHERE }] : []),
    ...buildings
      .filter(({ heightAssumed }) => heightAssumed)
      .map((building): Doubt => ({
        note: noteOn([building], { ...assumed, what: `the height of ${building.name}` }),
        scope: { kind: 'height', buildingId: building.id },
      })),
  ];
}

/** All that is not known of a site and has no cautious stand-in. */
export function doubtsOf(site: Site, rules: Rules, sources: readonly Source[], all: readonly Radiator[]): Doubt[] {
  return [
    ...siteDoubts(site),
    ...groundDoubts(site, all),
    ...sources.flatMap((source) => {
      const radiators = all.filter((radiator) => radiator.source === source);
      const gaps = source.gaps.map((note) => ({ note, scope: EVERYWHERE }));
      if (radiators.length === 0) return gaps;
      return [
        ...gaps,
        ...importDoubts(rules, source, radiators),
        ...mountingDoubts(site, source, radiators),
        ...radiators.flatMap((radiator) => aimDoubts(rules, radiator)),
        ...radiators.flatMap((radiator) => (radiator.feedW > 0 ? strengthDoubts(rules, radiator) : [])),
      ];
    }),
    ...site.masts.flatMap((mast) => inducedDoubts(mast, all)),
  ];
}
