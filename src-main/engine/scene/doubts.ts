import { isOffZero, peakAzimuthDeg } from '../../model/equipment/cuts';
import { patternsFor } from '../../model/equipment/equipment';
import { implausiblePose, implausibleRadio, type Implausible } from '../../model/equipment/implausible';
import { buildingAround, overhangM } from '../../model/equipment/mounting';
import { sum, wrapDeg } from '../../model/geometry/geometry';
import { message, type Message } from '../../model/messages/message';
import { releasedRadioKey } from '../../model/messages/released';
import { listed } from '../../model/quantities/format';
import { round } from '../../model/quantities/numbers';
import { toDb } from '../../model/quantities/units';
import { inputOf, noteOn } from '../../model/results/note';
import { usesPattern } from '../../model/site/methods';
import type { Mast, Site, Transmitter } from '../../model/site/site';
import { EXPOSURE_CLASSES } from '../../model/site/standard';
import type { DataWarning } from '../antenna/data-warnings';
import type { FieldSource } from '../field/field-source';
import { strictestIn } from '../limits/limits';
import { STIMULATION_BELOW_MHZ } from '../limits/standards';
import { powerReductionWarnings } from './power-reduction';
import type { Doubt, Scope } from './doubt';
import { groundDoubts } from './ground-doubts';
import { inducedIn } from './live-masts';
import { radioFaults } from './radio-faults';
import type { Rules } from './rules';
import { noteAbout, type MountedAntenna } from './mounted';

type Noun =
  | 'height'
  | 'tilt'
  | 'power'
  | 'gain'
  | 'frequency'
  | 'position'
  | 'aim'
  | 'stimulation'
  | 'induced'
  | DataWarning['about'];

const EVERYWHERE: Scope = { kind: 'everywhere' };

const NOUNS: Record<Implausible['field'], Noun> = {
  heightM: 'height',
  downtiltDeg: 'tilt',
  powerW: 'power',
  gainDbi: 'gain',
  frequencyMhz: 'frequency',
};

/** A doubt about an antenna or a transmitter. With a key it can be confirmed away, and is nothing once it has been. */
function doubtOn(
  mounted: MountedAntenna,
  scope: Scope,
  { noun, key, said, field }: { said: Message; field: string; noun: Noun; key?: string },
  transmitter?: Transmitter,
): Doubt[] {
  const { antenna, mast } = mounted;
  if (key !== undefined && antenna.confirmed.includes(key)) return [];
  const confirm = key === undefined ? undefined : { antennaId: antenna.id, key };
  const about = inputOf(
    `about.${noun}`,
    `${(transmitter ?? antenna).name}${mast.neighbour ? ` (${mast.neighbour})` : ''}`,
  );
  return [{ note: noteAbout(mounted, { ...said, field, isDoubt: true, about, confirm }, transmitter), scope }];
}

function importDoubts(rules: Rules, mounted: MountedAntenna, sources: FieldSource[]): Doubt[] {
  const { antenna, mast } = mounted;
  if (!antenna.imported) return [];
  const doubt = ({ field, value, said }: Implausible, transmitter?: Transmitter): Doubt[] =>
    doubtOn(
      mounted,
      field === 'heightM' ? { kind: 'misplaced', sources } : EVERYWHERE,
      { said, field, noun: NOUNS[field], key: [field, value, transmitter?.name].join(' ').trim() },
      transmitter,
    );
  return [
    ...implausiblePose(antenna, mast.baseM - (mast.groundM ?? 0))
      .filter(({ field }) => field === 'heightM' || usesPattern(rules))
      .flatMap((odd) => doubt(odd)),
    ...mounted.carriers.flatMap(({ transmitter, gainDbi }) =>
      implausibleRadio({ ...transmitter, gainDbi }).flatMap((odd) =>
        doubt(odd, odd.field === 'gainDbi' && transmitter.gainDbi === undefined ? undefined : transmitter),
      ),
    ),
  ];
}

function mountingDoubts({ buildings }: Site, mounted: MountedAntenna, sources: FieldSource[]): Doubt[] {
  const { mast, antenna } = mounted;
  const scope: Scope = { kind: 'misplaced', sources };
  const [aboveM, building] = [overhangM(mast, antenna), buildingAround(buildings, mast, antenna)];
  return [
    ...wallDoubts(mounted, sources),
    ...(aboveM > 0
      ? doubtOn(mounted, scope, { said: message('aboveMast', { aboveM }), field: 'heightM', noun: 'height' })
      : []),
    ...(building && !antenna.indoor
      ? doubtOn(mounted, scope, {
          said: message('insideBuilding', { building: building.name }),
          field: 'indoor',
          noun: 'position',
        })
      : []),
  ];
}

/** On a slope, a height up a wall has two readings. */
function wallDoubts(mounted: MountedAntenna, sources: FieldSource[]): Doubt[] {
  const { onWall, neighbour } = mounted.mast;
  if (!onWall || neighbour) return [];

  const said = message('onWall', { building: onWall.name, footM: onWall.overGroundM });
  return doubtOn(
    mounted,
    { kind: 'misplaced', sources },
    { said, field: 'heightM', noun: 'height', key: `wall ${round(onWall.overGroundM, 1)} m` },
  );
}

function strengthDoubts(rules: Rules, source: FieldSource): Doubt[] {
  const { standard } = rules;
  const { mounted, carrier, antennaModel } = source;
  const { transmitter, limits } = carrier;
  const stronger = (by: number | 'shape' | 'stimulation'): Scope => ({ kind: 'stronger', sources: [source], by });
  // A licence's ERP holds whatever the gain is.
  const hasErp = mounted.antenna.transmitters.some(({ id, powerW }) => id === transmitter.id && powerW === null);
  const dataWarnings = [...antennaModel.dataWarnings, ...powerReductionWarnings(source)].flatMap(
    ({ doubt, said, field, about }) =>
      doubt && (usesPattern(rules) || !doubt.anyShape) && !(hasErp && field === 'gainDbi')
        ? doubtOn(mounted, doubt.times === Infinity ? EVERYWHERE : stronger(doubt.anyShape ? 'shape' : doubt.times), {
            said,
            field,
            noun: about,
            key: doubt.key,
          })
        : [],
  );
  const faults = radioFaults(transmitter).flatMap(({ said, couldBe }) => {
    if (!couldBe || mounted.antenna.confirmed.includes(releasedRadioKey(said.values!))) return [];
    const stricter = couldBe.bands.flatMap((band) => {
      const other = strictestIn(standard.bands, band) ?? limits;
      return EXPOSURE_CLASSES.map((each) => limits[each].limitWm2 / other[each].limitWm2);
    });
    const times = Math.max(1, ...stricter) * couldBe.timesPower;
    const field = couldBe.timesPower > 1 ? 'powerW' : 'frequencyMhz';
    return doubtOn(
      mounted,
      stronger(times),
      { said, field, noun: NOUNS[field], key: [said.code, ...Object.values(said.values!)].join(' ').slice(0, 500) },
      transmitter,
    );
  });
  const nerves = {
    said: message('stimulation'),
    field: 'powerW',
    noun: 'stimulation',
  } as const;
  const stimulates = standard.limitsStimulation && transmitter.frequencyMhz < STIMULATION_BELOW_MHZ;
  return [
    ...dataWarnings,
    ...faults,
    ...(stimulates ? doubtOn(mounted, stronger('stimulation'), nerves, transmitter) : []),
  ];
}

/** A file may already be turned to its sector's bearing, which the antenna's azimuth then repeats. */
function aimDoubts(rules: Rules, source: FieldSource): Doubt[] {
  const { mounted, carrier } = source;
  const { azimuthDeg } = mounted.antenna;
  if (!usesPattern(rules) || wrapDeg(azimuthDeg + 0.5) < 1) return [];
  const turned = patternsFor(mounted.antenna, carrier.transmitter).find(({ horizontal }) => isOffZero(horizontal));
  if (!turned) return [];
  const peakDeg = Math.round(peakAzimuthDeg(turned.horizontal));
  const said = message('turnedTwice', { peakDeg, beamDeg: Math.round(wrapDeg(azimuthDeg + peakDeg)) });
  const words = { said, field: 'azimuthDeg', noun: 'aim', key: `peak ${peakDeg}` } as const;
  return doubtOn(mounted, { kind: 'stronger', sources: [source], by: 'shape' }, words);
}

export const NO_TRANSMITTER = noteOn([], { isDoubt: true, code: 'noTransmitter' });

/** A measurement holds at its place and frequencies until the estimate grows. One confirmed by the mast's name alone always holds. */
function inducedDoubts(mast: Mast, all: readonly FieldSource[]): Doubt[] {
  const parts = inducedIn(mast, all).filter(
    ({ mounted }) => !mounted.antenna.confirmed.includes(`induced ${mast.name}`),
  );
  const overDb = Math.ceil(toDb(sum(parts.map(({ ratio }) => ratio))));
  if (overDb <= 0) return [];
  const { mounted } = parts.reduce((strongest, other) => (other.ratio > strongest.ratio ? other : strongest));
  const [east, north] = [mast.eastM - mounted.mast.eastM, mast.northM - mounted.mast.northM].map(Math.round);
  const frequencies = [...new Set(parts.map(({ frequencyMhz }) => frequencyMhz))].sort((a, b) => a - b);
  const stem = `induced ${east} m east, ${north} m north, at ${frequencies.join('+').slice(0, 400)} MHz, up to `;
  const covers = (key: string): boolean => key.startsWith(stem) && parseInt(key.slice(stem.length)) >= overDb;
  if (mounted.antenna.confirmed.some(covers)) return [];
  const said = message('induced', { mast: mast.name });
  const words = { said, field: 'confirmed', noun: 'induced', key: `${stem}${overDb} dB` } as const;
  return doubtOn(mounted, { kind: 'induced', mast }, words);
}

function siteDoubts({ missing, omittedNeighbours, buildings }: Site): Doubt[] {
  const omitted = {
    isDoubt: true,
    ...message('neighboursLeftOut', { names: omittedNeighbours }),
    about: inputOf('about.neighbours', listed(omittedNeighbours, 2)),
    field: 'neighbourChoices',
  };
  const assumed = { isDoubt: true, ...message('heightAssumed'), field: 'heightM' };
  return [
    ...missing.map((text) => ({
      note: noteOn([], { kind: 'gap', isDoubt: true, ...message('missing', { text }), field: 'missing' }),
      scope: EVERYWHERE,
    })),
    ...(omittedNeighbours.length > 0 ? [{ note: noteOn([], omitted), scope: EVERYWHERE }] : []),
    ...buildings
      .filter(({ heightAssumed }) => heightAssumed)
      .map((building): Doubt => ({
        note: noteOn([building], { ...assumed, about: inputOf('about.buildingHeight', building.name) }),
        scope: { kind: 'height', buildingId: building.id },
      })),
  ];
}

/** All that is not known of a site and has no cautious stand-in. */
export function doubtsOf(
  site: Site,
  rules: Rules,
  mountedAntennas: readonly MountedAntenna[],
  all: readonly FieldSource[],
): Doubt[] {
  return [
    ...siteDoubts(site),
    ...groundDoubts(site, all),
    ...mountedAntennas.flatMap((mounted) => {
      const sources = all.filter((source) => source.mounted === mounted);
      const gaps = mounted.gaps.map((note) => ({ note, scope: EVERYWHERE }));
      if (sources.length === 0) return gaps;
      return [
        ...gaps,
        ...importDoubts(rules, mounted, sources),
        ...mountingDoubts(site, mounted, sources),
        ...sources.flatMap((source) => aimDoubts(rules, source)),
        ...sources.flatMap((source) => (source.feedW > 0 ? strengthDoubts(rules, source) : [])),
      ];
    }),
    ...site.masts.flatMap((mast) => inducedDoubts(mast, all)),
  ];
}
