import { gainFor } from '../../model/equipment/equipment';
import type { Point3 } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { message } from '../../model/messages/message';
import { fromDb } from '../../model/quantities/units';
import { inputOf, type Note, noteOn } from '../../model/results/note';
import { type Antenna, antennasOf, centreOf, powered, type Site, type Transmitter } from '../../model/site/site';
import type { ByClass, StandardChoice } from '../../model/site/standard';
import type { PlacedMast } from '../../model/terrain/standing';
import { Pose } from '../antenna/pose';
import { feedPowerW } from '../field/far-field';
import { type Limit, limitsFor, Uncovered } from '../limits/limits';

/** A transmitter with all that the formulas need of it. */
export interface Carrier {
  transmitter: Transmitter;
  feedW: number;
  gainDbi: number;
  eirpW: number;
  limits: ByClass<Limit>;
}

/** An antenna in the site's frame, with those of its transmitters that can be computed. */
export interface MountedAntenna {
  mast: PlacedMast;
  antenna: Antenna;
  centre: Point3;
  pose: Pose;
  carriers: Carrier[];
  /** One for each transmitter that cannot. */
  gaps: Note[];
}

/** A note on an antenna, or on one of its transmitters. A neighbour's is named with its site. */
export function noteAbout(
  { mast, antenna }: Pick<MountedAntenna, 'mast' | 'antenna'>,
  note: Parameters<typeof noteOn>[1],
  transmitter?: Transmitter,
): Note {
  const owner = mast.neighbour ? [{ id: '', name: mast.neighbour }] : [];
  return noteOn([...owner, mast, antenna, ...(transmitter ? [transmitter] : [])], note);
}

export function carrierFor(choice: StandardChoice, transmitter: Transmitter, gainDbi: number): Carrier {
  const limits = limitsFor(choice, transmitter);
  if (transmitter.powerW === null) throw new InputError('its power is not known');
  const feedW = feedPowerW({ ...transmitter, powerW: transmitter.powerW });
  return { transmitter, feedW, gainDbi, eirpW: feedW * fromDb(gainDbi), limits };
}

export function mountedAntennasOf(site: Site, only?: ReadonlySet<string>): MountedAntenna[] {
  const wanted = antennasOf(site).filter(({ antenna }) => !only || only.has(antenna.id));
  return wanted.map(({ mast, antenna }) => {
    const centre = centreOf(mast, antenna);
    const pose = new Pose(centre, antenna.azimuthDeg, antenna.downtiltDeg);
    const mounted: MountedAntenna = { mast, antenna, centre, pose, carriers: [], gaps: [] };
    for (const transmitter of antenna.transmitters.map((each) => powered(antenna, each))) {
      try {
        mounted.carriers.push(carrierFor(site, transmitter, gainFor(antenna, transmitter)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const isUncovered = error instanceof Uncovered;
        const said = isUncovered ? message('noLimit', { cause: error.message }) : message('powerUnknown');
        const [field, about] = [
          isUncovered ? 'frequencyMhz' : 'powerW',
          inputOf(isUncovered ? 'about.limit' : 'about.power', transmitter.name),
        ];
        mounted.gaps.push(noteAbout(mounted, { kind: 'gap', isDoubt: true, ...said, about, field }, transmitter));
      }
    }
    return mounted;
  });
}
