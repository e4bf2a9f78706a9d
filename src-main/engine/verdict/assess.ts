import { middleOf, sizeOf } from '../../model/geometry/geometry';
import type { Note } from '../../model/results/note';
import { MAX_OFFSET_M } from '../../model/site/fields';
import type { ByClass } from '../../model/site/standard';
import type { Compared } from '../../model/site/survey';
import { HF_BELOW_MHZ } from '../antenna/describe';
import type { Size } from '../antenna/size';
import { circleRadiiM } from '../field/circles';
import { ratioField } from '../field/field';
import type { Limit } from '../limits/limits';
import { notesOf } from '../scene/notes';
import type { Scene } from '../scene/scene';
import type { MountedAntenna } from '../scene/mounted';
import { type Exemption, exemptionOf } from './exemption';

/** The steps from one transmitter's settings to its distances. */
export interface Working {
  transmitterId: string;
  feedW: number;
  gainDbi: number;
  eirpW: number;
  limits: ByClass<Limit>;
  radiiM: ByClass<number>;
}

export interface AntennaResult {
  antennaId: string;
  /** Null unless the antenna has transmitters and every one of them could be computed. */
  radiiM: ByClass<number> | null;
  workings: Working[];
  /** An HF antenna's field follows its conductor, and is far stronger near it than the distances say. */
  isWire: boolean;
  /** As stated, or as it is estimated for its lowest band. */
  size?: Size;
}

/** What can be said of a site at once, antenna by antenna, without searching its field. */
export interface Assessment {
  antennas: AntennaResult[];
  notes: Note[];
  readings: Compared[];
  /** How far from the origin anyone could be at a quarter of the public limit, were they in the beam. */
  reachM: number;
  /** Only under the FCC's own limits. */
  exemption: Exemption | null;
}

function resultOf(mounted: MountedAntenna, { rules: { reflection }, sources }: Scene): AntennaResult {
  const { antenna, carriers, gaps } = mounted;
  const sizes = sources.flatMap((source) => (source.mounted === mounted ? source.antennaModel.size : []));
  return {
    antennaId: antenna.id,
    radiiM: carriers.length > 0 && gaps.length === 0 ? circleRadiiM(carriers, reflection) : null,
    isWire: carriers.some(({ transmitter }) => transmitter.frequencyMhz < HF_BELOW_MHZ),
    size: sizes.sort((a, b) => b.lengthM - a.lengthM)[0],
    workings: carriers.map((carrier) => {
      const { transmitter, ...steps } = carrier;
      return { transmitterId: transmitter.id, ...steps, radiiM: circleRadiiM([carrier], reflection) };
    }),
  };
}

const REACH_STEP_M = 10;

/** Further than this from the origin, nobody can be at that ratio to the public limit. */
export function reachOf({ worstCase, rules }: Scene, ratio = 0.25): number {
  const { boxes } = ratioField(worstCase, 'public', rules.mostReflection).reach(ratio);
  const farthestM = boxes.reduce((most, box) => Math.max(most, Math.hypot(...middleOf(box)) + sizeOf(box) / 2), 0);
  return Math.min(MAX_OFFSET_M, REACH_STEP_M * (Math.floor(farthestM / REACH_STEP_M) + 1));
}

export function assess(scene: Scene): Assessment {
  return {
    antennas: scene.mountedAntennas.map((mounted) => resultOf(mounted, scene)),
    exemption: scene.rules.standard.hasExemption ? exemptionOf(scene) : null,
    notes: notesOf(scene),
    readings: scene.readings,
    reachM: reachOf(scene),
  };
}
