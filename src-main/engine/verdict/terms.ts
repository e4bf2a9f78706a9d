import { cached } from '../../model/app/cache';
import { mainLobe, signedDeg } from '../../model/equipment/cuts';
import { isSteered } from '../../model/equipment/equipment';
import { bearingDeg, type Point3, RADIANS_PER_DEGREE, wrapDeg } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { fromDb, toDb } from '../../model/quantities/units';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Basis, Calculation, PlainResult, PublicTerm, Term } from '../../model/results/terms';
import { type AreaResult, classOf, type Verdict } from '../../model/results/verdict';
import type { ExposureClass } from '../../model/site/standard';
import { inBand } from '../antenna/datasheet';
import type { FieldSource } from '../field/field-source';
import { cylinderWm2, farFieldWm2 } from '../field/oet65';
import type { Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { inverseLocalLimit } from './criteria';
import { partsAt } from './exposure';

const beamwidths = new WeakMap<FieldSource['antennaModel'], number>();

// An area's figure, taken apart. Each factor is the ratio of two runs of the verdict's own field, so they multiply out exactly.

/** Far enough for any antenna's far field. */
const FAR_M = 20_000;
/** For the ambient level, whose frequencies are not known: the lowest public limit of any standard. */
const AMBIENT_LIMIT_WM2 = 2;

export type AreaSpot = Pick<AreaResult, 'id' | 'access' | 'scenario' | 'worstAt' | 'basis' | 'publicWorst'>;

interface Located {
  scene: Scene;
  space: Space;
  spot: { at: Point3; basis: Basis };
}

function locate(whole: Scene, area: AreaSpot, exposureClass: ExposureClass): Located {
  const scene = (area.scenario && whole.inState?.(area.scenario)) ?? whole;
  const space = scene.spaces.find(({ id }) => id === area.id);
  if (!space) throw new InputError('that area no longer exists');
  const { eastM, northM, upM } = area.worstAt;
  const own = { at: [eastM, northM, upM] as Point3, basis: area.basis };
  return {
    scene,
    space,
    spot: (exposureClass === 'public' && area.publicWorst) || own,
  };
}

function limitOf({ scene, spot }: Located, exposureClass: ExposureClass, source: FieldSource): number {
  const isLocal = spot.basis === 'local';
  return 1 / (isLocal ? inverseLocalLimit(scene.rules, exposureClass, source) : source.inverseLimits[exposureClass]);
}

function offsetTo({ mounted }: FieldSource, at: Point3): Point3 {
  return at.map((metres, axis) => metres - mounted.centre[axis]!) as Point3;
}

function distanceTo(source: FieldSource, at: Point3): number {
  return Math.max(source.clearanceM, Math.hypot(...offsetTo(source, at)));
}

function plainResult(
  source: FieldSource,
  at: Point3,
  { gainDbi, offAzimuthDeg }: Pick<Term, 'gainDbi' | 'offAzimuthDeg'>,
  exposureClass: ExposureClass,
): PlainResult {
  const { feedW, carrier, antennaModel: model } = source;
  const [[east, north, up], distanceM] = [offsetTo(source, at), distanceTo(source, at)];
  const { antenna } = source.mounted;
  const isAsStated = antenna.patterns.length === 0 && !isSteered(antenna);
  const statedDeg = isAsStated ? inBand(antenna, carrier.transmitter, []).horizontalBeamwidthDeg : undefined;
  const shape = model.kind === 'array' && {
    beamwidthDeg: statedDeg ?? cached(beamwidths, model, () => Math.round(mainLobe(model.cuts.horizontal).widthDeg)),
    lengthM: model.size.lengthM,
    levelM: Math.max(source.clearanceM, Math.hypot(east, north)),
  };
  const isLevel = Math.abs(up) <= (model.size.lengthM + PERSON_HEIGHT_M) / 2;
  const isInBeam = shape && isLevel && Math.abs(offAzimuthDeg) <= Math.max(90, shape.beamwidthDeg / 2);
  const densityWm2 = isInBeam ? cylinderWm2(feedW, model.gain, shape) : undefined;
  return {
    peakGainDbi: carrier.gainDbi,
    atPeakWm2: farFieldWm2(feedW, model.gain, distanceM),
    towardWm2: farFieldWm2(feedW, fromDb(gainDbi), distanceM),
    cylinder: shape && densityWm2 !== undefined ? { ...shape, densityWm2 } : undefined,
    limitWm2: carrier.limits[exposureClass].limitWm2,
  };
}

/** Against the limit that applies in the area; the public one where nobody can go. */
export function calculationOf(whole: Scene, { area }: { area: AreaSpot }): Calculation {
  const exposureClass = area.access === 'none' ? 'public' : classOf(area.access);
  const located = locate(whole, area, exposureClass);
  const { scene, space, spot } = located;
  const free = { ...scene.rules, reflection: 1, surfaceReflection: 1 };
  const bare = { ...space, footing: { ...space.footing, surface: undefined } };
  const [parts, unreflected, direct] = (
    [
      [scene.rules, space],
      [free, bare],
      [free, { ...bare, shell: undefined }],
    ] as const
  ).map(([rules, where]) => partsAt(rules, scene.sources, where, exposureClass, spot)) as [
    number[],
    number[],
    number[],
  ];

  const terms = scene.sources.flatMap((source, i): Term[] => {
    if (!(direct[i]! > 0)) return [];
    const { mounted, carrier, feedW } = source;
    const [offset, distanceM] = [offsetTo(source, spot.at), distanceTo(source, spot.at)];
    const way = Math.hypot(...offset) > 0 ? offset : [0, 0, -1];
    const far = way.map((metres, axis) => mounted.centre[axis]! + (FAR_M * metres) / Math.hypot(...way)) as Point3;
    const gain = source.perWatt(...far, 0, 0) * 4 * Math.PI * FAR_M ** 2;
    const limitWm2 = limitOf(located, exposureClass, source);
    const toward = {
      gainDbi: toDb(gain),
      offAzimuthDeg: signedDeg(wrapDeg(bearingDeg([0, 0], [offset[0], offset[1]]) - mounted.antenna.azimuthDeg)),
    };
    return [
      {
        transmitter: carrier.transmitter.name,
        antenna: mounted.antenna.name,
        frequencyMhz: carrier.limits[exposureClass].atMhz,
        powerW: feedW,
        distanceM,
        ...toward,
        elevationDeg: Math.atan2(offset[2], Math.hypot(offset[0], offset[1])) / RADIANS_PER_DEGREE,
        nearFieldDb: toDb((direct[i]! * limitWm2 * 4 * Math.PI * distanceM ** 2) / (feedW * gain)),
        reflection: parts[i]! / unreflected[i]!,
        lossDb: toDb(direct[i]! / unreflected[i]!),
        densityWm2: parts[i]! * limitWm2,
        limitWm2,
        oet65: plainResult(source, spot.at, toward, exposureClass),
      },
    ];
  });
  return {
    exposureClass,
    basis: spot.basis,
    terms: terms.sort((a, b) => b.densityWm2 / b.limitWm2 - a.densityWm2 / a.limitWm2),
    ambientRatio: scene.rules.ambient[exposureClass],
  };
}

function publicTermsOf(whole: Scene, area: AreaSpot): PublicTerm[] {
  const located = locate(whole, area, 'public');
  const { scene, space, spot } = located;
  const parts = partsAt(scene.rules, scene.sources, space, 'public', spot);
  const terms = scene.sources.map((source, i): PublicTerm => {
    const publicLimitWm2 = limitOf(located, 'public', source);
    return {
      transmitter: source.carrier.transmitter.name,
      antenna: source.mounted.antenna.name,
      distanceM: distanceTo(source, spot.at),
      densityWm2: parts[i]! * publicLimitWm2,
      publicLimitWm2,
    };
  });
  const densityWm2 = scene.rules.ambient.public * AMBIENT_LIMIT_WM2;
  return densityWm2 > 0
    ? [...terms, { transmitter: 'Ambient level', distanceM: null, densityWm2, publicLimitWm2: AMBIENT_LIMIT_WM2 }]
    : terms;
}

/** The verdict with each area's terms, which add up to its `publicRatio`. */
export function withTerms(scene: Scene, verdict: Verdict): Verdict {
  const { areas, scenarios } = verdict;
  return {
    ...verdict,
    areas: areas.map((area) => ({ ...area, terms: publicTermsOf(scene, area) })),
    scenarios: scenarios && {
      existing: withTerms(scene.inState!('existing'), scenarios.existing),
      proposed: withTerms(scene.inState!('proposed'), scenarios.proposed),
    },
  };
}
