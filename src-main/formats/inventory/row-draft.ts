import { ANTENNA_TYPES, type AntennaSpec, gainFor } from '../../model/equipment/equipment';
import { implausiblePose, implausibleRadio } from '../../model/equipment/implausible';
import { InputError } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { textOf } from '../../model/messages/message';
import { figures } from '../../model/quantities/format';
import { connectorPowerW } from '../../model/quantities/units';
import { statusIn } from '../../model/site/scenarios';
import { type Antenna, antennaSchema, type Transmitter, transmitterSchema } from '../../model/site/site';
import { defined } from './defined';
import type { RowReader } from './records';

// A draft holds only what the table says, so that an update leaves the rest of a stored site alone.

export type TransmitterDraft = Partial<Transmitter> & {
  name: string;
  /** Its name is made up, as the table gives none. */
  isUnnamed?: boolean;
  /** Where the row has no gain: radiated power fixes a circle without one, and a transmitter's power does not. */
  gain?: 'unneeded' | 'wanted';
};
export type AntennaDraft = Partial<Omit<Antenna, 'transmitters'>> & {
  name: string;
  isUnnamed?: boolean;
  /** Its height counts from the ground, and not from the mast's foot. */
  isAboveGround?: boolean;
  transmitters: TransmitterDraft[];
};

/** One row's antenna, and its transmitter for each band that it names. */
export interface RowDraft {
  antenna: AntennaDraft;
  /** The same for rows of one antenna. */
  shape: string;
  radios: { settings: Partial<Transmitter>; gainDbi?: number; gain: TransmitterDraft['gain'] }[];
  warnings: string[];
}

function statedSpec(row: RowReader): Partial<AntennaSpec> {
  const typed = row.text('type')?.toLowerCase();
  const type = ANTENNA_TYPES.find((known) => typed?.includes(known));
  const [first, second, third] = row.size();
  return defined({
    type,
    gainDbi: row.number('gain'),
    lengthM: row.number('length') ?? (type === 'dish' ? undefined : first),
    widthM: row.number('width') ?? second,
    depthM: row.number('depth') ?? third,
    diameterM: row.number('diameter') ?? (type === 'dish' ? first : undefined),
    horizontalBeamwidthDeg: row.beamwidth('horizontalBeamwidth'),
    verticalBeamwidthDeg: row.beamwidth('verticalBeamwidth'),
    ...row.electricalTilt(),
  });
}

/** By the row's own figure for its height, so that it stays the same once that can be converted. */
function nameFor(azimuthDeg: number | undefined, statedM: number | undefined): string {
  const aim = azimuthDeg === undefined ? 'Antenna' : `${figures(azimuthDeg)}°`;
  return statedM === undefined ? aim : `${aim} at ${figures(statedM)} m`;
}

export function draftOf(row: RowReader, specOf: (model: string) => Partial<AntennaSpec> | undefined): RowDraft {
  const [bands, power, model, lossDb] = [row.bands(), row.power(), row.text('model'), row.number('loss')];
  if (power && bands.length === 0) throw new InputError('it has a power but no frequency');
  const { statedM, heightM, isAboveGround } = row.height();
  const [spec, stated] = [model === undefined ? undefined : specOf(model), statedSpec(row)];
  const pose = defined({
    heightM,
    azimuthDeg: row.number('azimuth'),
    downtiltDeg: row.number('tilt'),
    eastM: row.number('offsetEast'),
    northM: row.number('offsetNorth'),
  });
  const name = row.text('antenna') ?? nameFor(pose.azimuthDeg, statedM);
  const antenna = { name, ...spec, ...stated, ...defined({ model }), ...pose, transmitters: [] };
  const { patterns, ...plain } = antenna;
  validate(antennaSchema, { heightM: 0, gainDbi: 0, ...plain });

  const [given, status] = [row.text('transmitter'), row.text('status')];
  const radios = bands.map(({ isNominal, ...band }): RowDraft['radios'][number] => {
    const gainDbi = antenna.gainDbi ?? (spec && gainFor({ patterns: [], type: 'dipole', ...spec }, band));
    const settings = defined({
      ...band,
      name: given && bands.length > 1 ? `${given.slice(0, 190)} ${figures(band.frequencyMhz, 6)}` : given,
      operator: row.text('operator'),
      status: status === undefined ? undefined : statusIn(status),
      powerW: power
        ? connectorPowerW(power.watts, power.kind, gainDbi ?? 0, lossDb ?? 0)
        : row.hasColumn('power')
          ? null
          : undefined,
      toleranceDb: row.number('tolerance'),
      // A stored loss must not be taken off a power that is already radiated.
      lossDb: lossDb ?? (power && power.kind !== 'transmitter' ? 0 : undefined),
      duty: row.number('duty'),
      count: row.count(),
    });
    validate(transmitterSchema, { name, powerW: null, ...settings });
    const gain = gainDbi !== undefined ? undefined : power && power.kind !== 'transmitter' ? 'unneeded' : 'wanted';
    return { settings, gainDbi, gain };
  });

  const flags: [boolean, string][] = [
    [
      bands.some(({ isNominal }) => isNominal),
      "The frequency is only a system's name, and is taken as that nominal band",
    ],
    [bands.length > 1, 'A row names several bands, and each is taken at the whole of its power'],
    [
      !power,
      `There is no power, which leaves ${row.hasColumn('power') ? 'the site' : 'a site with a new transmitter'} incomplete`,
    ],
    [
      radios[0]?.gain === 'wanted',
      "There is no gain, so the site is incomplete unless the antenna's is known from elsewhere",
    ],
    [heightM === undefined, "There is no height, so the site is incomplete unless the antenna's is already stored"],
    [model !== undefined && !spec, 'The antenna model is not in the catalogue'],
  ];
  const odd = [
    ...implausiblePose(pose, row.number('mastBase')),
    ...radios
      .slice(0, 1)
      .flatMap(({ settings }) => implausibleRadio({ ...bands[0]!, gainDbi: stated.gainDbi, powerW: settings.powerW })),
  ];
  return {
    antenna: { ...antenna, isAboveGround, isUnnamed: row.text('antenna') === undefined },
    shape: JSON.stringify([pose, statedM, model]),
    radios,
    warnings:
      radios.length > 0
        ? [
            ...flags.flatMap(([applies, text]) => (applies ? text : [])),
            ...odd.map(({ said }) => textOf(said).slice(0, -1)),
          ]
        : [],
  };
}
