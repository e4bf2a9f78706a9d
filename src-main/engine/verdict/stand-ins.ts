import { cached } from '../../model/app/cache';
import { distanceM, sum } from '../../model/geometry/geometry';
import { message } from '../../model/messages/message';
import { inputOf, type Note, noteOn } from '../../model/results/note';
import { usesPattern } from '../../model/site/methods';
import type { ExposureClass } from '../../model/site/standard';
import { MATERIALS } from '../../model/site/surroundings';
import { inBand } from '../antenna/datasheet';
import { describe } from '../antenna/describe';
import { type Kernel, PointKernel } from '../antenna/kernel';
import { kernelOf } from '../antenna/kernels';
import type { FieldSource } from '../field/field-source';
import { liveMastNote, warningNote, withoutRepeats } from '../scene/notes';
import type { Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import type { Peak } from '../search/search';
import { partsAt, type Worst } from './exposure';

// Whether a failure is certain, or would go if the truth behind some stand-in were at its kindest.

/** A dish is seldom less efficient than this, so it is seldom larger than this makes it. */
const WORST_DISH_EFFICIENCY = 0.4;
/** A stand-in that accounts for less than this share of what they all do is not named. */
const WORTH_NAMING = 0.1;
/** An estimate from both beamwidths has read at most 10 dB above NEC-2 on a roof, so this share of it is certain. */
const CERTAIN_OF_DATASHEET = 1 / 30;
const LOSSES = [
  ['wallLossDb', 'wall'],
  ['roofLossDb', 'roof'],
] as const;

/** The assumptions in a source's field, and the field without them. With no kernel, only `share` of it is certain. */
function standInsOf({ rules, doubts }: Scene, source: FieldSource): { notes: Note[]; kernel?: Kernel; share?: number } {
  const { mounted, carrier, antennaModel } = source;
  const misplaced = doubts.filter(({ scope }) => scope.kind === 'misplaced' && scope.sources.includes(source));
  if (misplaced.length > 0) return { notes: misplaced.map(({ note }) => note) };
  const dataWarnings = antennaModel.dataWarnings.filter(({ standsIn }) => standsIn);
  const sized = dataWarnings.filter(({ about }) => about === 'size');
  const notesOf = (some: typeof dataWarnings): Note[] => [
    ...some.map((dataWarning) => warningNote(mounted, dataWarning)),
    ...liveMastNote(source),
  ];
  if (!usesPattern(rules)) {
    const notes = notesOf(sized.length > 0 || mounted.antenna.type === 'dipole' ? sized : dataWarnings);
    return { notes, kernel: notes.length > 0 ? new PointKernel(antennaModel.gain) : source.kernel };
  }
  const notes = notesOf(dataWarnings);
  if (dataWarnings.length > sized.length) {
    const { horizontalBeamwidthDeg, verticalBeamwidthDeg } = inBand(mounted.antenna, carrier.transmitter, []);
    const isFromDatasheet = horizontalBeamwidthDeg && verticalBeamwidthDeg && mounted.antenna.lengthM;
    return { notes, share: isFromDatasheet ? CERTAIN_OF_DATASHEET : 0 };
  }
  if (notes.length === 0) return { notes, kernel: source.kernel };
  const { lengthM = 0, widthM = 0, depthM = 0, efficiency = WORST_DISH_EFFICIENCY } = mounted.antenna;
  const kindest = { ...mounted.antenna, lengthM, widthM, depthM, efficiency };
  return { notes, kernel: kernelOf(describe(kindest, carrier.transmitter, carrier.gainDbi), 'pattern') };
}

const kindestByScene = new WeakMap<Scene, { notes: Note[][]; kind: readonly FieldSource[] }>();

/** The stand-ins of each source, and the sources at their kindest. With no stand-in, those are the scene's own. */
function kindestOf(scene: Scene): { notes: Note[][]; kind: readonly FieldSource[] } {
  return cached(kindestByScene, scene, () => {
    const { sources } = scene;
    const standIns = sources.map((source) => standInsOf(scene, source));
    const kind = standIns.every(({ kernel }, i) => kernel === sources[i]!.kernel)
      ? sources
      : standIns.map(({ kernel, share = 0 }, i) => (kernel ? sources[i]!.with({ kernel }) : sources[i]!.times(share)));
    return { notes: standIns.map(({ notes }) => notes), kind };
  });
}

function surfaceStandIns({ doubts }: Scene, { surfaceId, undrawn }: Space, { at }: Peak): Note[] {
  const assumed = doubts.filter(({ scope }) => scope.kind === 'height' && scope.buildingId === surfaceId);
  const isBeyond = undrawn && distanceM(undrawn.at, [at[0], at[1]]) > undrawn.sureM;
  return [...assumed.map(({ note }) => note), ...(isBeyond ? [undrawn.note] : [])];
}

/** The stand-ins that a space's failure rests on; none if it would be over without them. */
export function standInsUnder(scene: Scene, space: Space, exposureClass: ExposureClass, peak: Worst): Note[] {
  const { rules, sources } = scene;
  const ambient = rules.ambient[exposureClass];
  const { shell } = space;
  const ofSurface = surfaceStandIns(scene, space, peak);
  if (ofSurface.length > 0) return ofSurface;

  const { notes, kind } = kindestOf(scene);
  const unstated = LOSSES.filter(([field]) => shell && shell[field] === undefined);
  const partsWith = (some: readonly FieldSource[], losses: typeof unstated): number[] => {
    const best = Object.fromEntries(losses.map(([field]) => [field, MATERIALS[field].at(-1)![0]]));
    return partsAt(rules, some, { ...space, shell: shell && { ...shell, ...best } }, exposureClass, peak);
  };
  const parts = partsWith(sources, []);
  const total = sum(parts);
  const least = (others: number[]): number[] => others.map((part, i) => Math.min(part, parts[i]!));
  const certain = sum(least(partsWith(kind, unstated)));
  if ((peak.value - ambient) * certain >= (1 - ambient) * total) return [];

  const isNamed = (saved: number): boolean => saved >= WORTH_NAMING * (total - certain);
  const saved = least(partsWith(kind, [])).map((part, i) => parts[i]! - part);
  const most = Math.max(...saved);
  const ofAntennas = isNamed(sum(saved))
    ? notes.flatMap((own, i) => (saved[i]! >= WORTH_NAMING * most ? own : []))
    : [];
  // Where paths come through both parts, neither loss helps without the other.
  const helpful = unstated.filter((loss) => isNamed(total - sum(partsWith(sources, [loss]))));
  const losses = helpful.length > 0 || !isNamed(total - sum(partsWith(sources, unstated))) ? helpful : unstated;
  const ofShell = losses.map(([field, part]) =>
    noteOn([shell!], {
      kind: 'estimate',
      ...message('lossUnstated', { part }),
      about: inputOf(`about.${part}Loss`, shell!.name),
      field,
    }),
  );
  return withoutRepeats([...ofShell, ...ofAntennas]);
}
