import type { AntennaEntry } from '../../model/catalogue';
import { formatPosition } from '../../model/coordinates';
import { ANTENNA_TYPES, gainFor } from '../../model/equipment';
import { InputError, quoted } from '../../model/errors';
import { figures } from '../../model/format';
import { type Position, toPoint } from '../../model/frame';
import type { Point } from '../../model/geometry';
import { implausiblePose, implausibleRadio } from '../../model/implausible';
import { NO_TRANSMITTER } from '../../model/mapping';
import { round } from '../../model/numbers';
import { type Antenna, antennaSchema, type Mast, type Transmitter, transmitterSchema } from '../../model/site';
import { STANDARD_IDS, type StandardId } from '../../model/standard';
import { connectorPowerW } from '../../model/units';
import { validate } from '../../model/validate';
import { defined } from './defined';
import { leftOut } from './left-out';
import { matcher } from './models';
import type { RowReader } from './records';

// A draft holds only what the table says, so that an update leaves the rest of a stored site alone.

type TransmitterDraft = Partial<Transmitter> & {
  name: string;
  /** Where the row has no gain: radiated power fixes a circle without one, and a transmitter's power does not. */
  gain?: 'unneeded' | 'wanted';
};
export type AntennaDraft = Partial<Omit<Antenna, 'transmitters'>> & { name: string; transmitters: TransmitterDraft[] };
export type MastDraft = Partial<Omit<Mast, 'antennas'>> & { name: string; antennas: AntennaDraft[] };

export interface SiteDraft extends Position {
  name: string;
  standard?: StandardId;
  masts: MastDraft[];
  /** The rows that could not be read. */
  missing: string[];
  /** Our own schedule says so of a site with open points. */
  isIncomplete?: boolean;
}

/** Rows of one name that are further apart than this are different sites. */
export const SAME_SITE_M = 1000;

function oneOf<T extends string>(what: string, known: readonly T[], text: string | undefined): T | undefined {
  const found = known.find((each) => each === text?.toLowerCase());
  if (text !== undefined && !found) throw new InputError(`${what} ${quoted(text)} is none of ${known.join(', ')}`);
  return found;
}

/** The part of this name and shape, made if need be. The same name with another shape is another part, numbered. */
function partFor<Part extends { name: string }>(
  parts: Part[],
  shapes: WeakMap<object, string>,
  wanted: Part,
  shape: string,
  doubt: (text: string) => void,
): Part {
  const key = `${wanted.name}\n${shape}`;
  const known = parts.find((part) => shapes.get(part) === key);
  if (known) return known;
  const namesakes = parts.filter((part) => shapes.get(part)!.startsWith(`${wanted.name}\n`)).length;
  if (namesakes > 0)
    doubt('A name stands for masts or antennas that differ in position or aim, so they are numbered apart');
  const part = namesakes > 0 ? { ...wanted, name: `${wanted.name.slice(0, 190)} (${namesakes + 1})` } : wanted;
  shapes.set(part, key);
  parts.push(part);
  return part;
}

/** Groups rows into sites, masts, antennas and transmitters. */
export class Drafter {
  readonly sites: SiteDraft[] = [];
  private readonly byName = new Map<string, SiteDraft[]>();
  private readonly shapes = new WeakMap<object, string>();
  private readonly specOf: ReturnType<typeof matcher>;

  constructor(catalogue: readonly AntennaEntry[]) {
    this.specOf = matcher(catalogue);
  }

  /** The site that a bad row most likely belongs to. */
  siteNamed(name: string | undefined): SiteDraft | undefined {
    return name === undefined ? this.sites.at(-1) : this.byName.get(name)?.at(-1);
  }

  siteFor(row: RowReader, doubt: (text: string) => void): { site: SiteDraft; offsetM: Point } {
    const [given, place] = [row.text('site'), row.place()];
    const name = given ?? (place && formatPosition(place.position));
    const namesakes = this.byName.get(name ?? '') ?? [];
    if (!place) {
      if (namesakes.length === 1) return { site: namesakes[0]!, offsetM: [0, 0] };
      throw new InputError('it has no position');
    }
    const { position, offsetM = [0, 0] } = place;
    for (const site of namesakes) {
      const [east, north] =
        site.latitude === position.latitude && site.longitude === position.longitude ? [0, 0] : toPoint(site, position);
      if (Math.hypot(east, north) < SAME_SITE_M)
        return { site, offsetM: [round(east + offsetM[0], 3), round(north + offsetM[1], 3)] };
    }
    if (namesakes.length > 0)
      doubt(`A site's name is used at places over ${SAME_SITE_M} m apart, which become separate sites`);
    const site = { name: name!, ...position, masts: [], missing: [] };
    this.sites.push(site);
    this.byName.set(name!, [...namesakes, site]);
    return { site, offsetM };
  }

  /** Reads the whole row before it changes anything, so that a bad one leaves no half of itself behind. */
  add(row: RowReader, site: SiteDraft, [east, north]: Point, doubt: (text: string) => void): void {
    const [band, power, model, gainDbi, heightM] = [
      row.band(),
      row.power(),
      row.text('model'),
      row.number('gain'),
      row.number('height'),
    ];
    const standard = oneOf('the standard', STANDARD_IDS, row.text('standard'));
    if (standard) site.standard = standard;
    if (power && !band) throw new InputError('it has a power but no frequency');
    const antennaName = row.text('antenna');
    if (row.text('incomplete') === 'yes') site.isIncomplete = true;
    const hasAntenna = antennaName !== undefined || heightM !== undefined || model !== undefined;
    const isBlank =
      hasAntenna &&
      (row.hasColumn('frequency') || row.hasColumn('power')) &&
      row.text('transmitter') !== NO_TRANSMITTER;
    if (!band && (row.bareSystem() || isBlank)) {
      doubt('There is no frequency, so there is no transmitter and the site is incomplete');
      site.missing.push(leftOut(`${row.bareSystem() ?? 'a transmitter'}, which has no frequency`, antennaName));
    }
    if (!band && !hasAntenna) return;

    const spec = model === undefined ? undefined : this.specOf(model);
    const typed = row.text('type');
    const type = ANTENNA_TYPES.find((known) => typed?.toLowerCase().includes(known));
    const pose = defined({
      heightM,
      azimuthDeg: row.number('azimuth'),
      downtiltDeg: row.number('tilt'),
      eastM: row.number('offsetEast'),
      northM: row.number('offsetNorth'),
    });
    const stated = defined({
      model,
      type,
      gainDbi,
      lengthM: row.number('length'),
      diameterM: row.number('diameter'),
      electricalTiltDeg: row.number('electricalTilt'),
    });
    const name =
      antennaName ??
      [
        pose.azimuthDeg === undefined ? 'Antenna' : `${figures(pose.azimuthDeg)}°`,
        heightM !== undefined && `${figures(heightM)} m`,
      ]
        .filter(Boolean)
        .join(' at ');

    const wanted: AntennaDraft = { name, ...spec, ...stated, ...pose, transmitters: [] };
    const { patterns, ...plain } = wanted;
    validate(antennaSchema, { heightM: 0, gainDbi: 0, ...plain });

    const lossDb = row.number('loss');
    const gainHere =
      band && (gainDbi ?? wanted.gainDbi ?? (spec && gainFor({ patterns: [], type: 'dipole', ...spec }, band)));
    const { isNominal, ...range } = band ?? {};
    const settings = defined({
      ...range,
      name: row.text('transmitter'),
      operator: row.text('operator'),
      powerW: power
        ? connectorPowerW(power.watts, power.kind, gainHere ?? 0, lossDb ?? 0)
        : row.hasColumn('power')
          ? null
          : undefined,
      toleranceDb: row.number('tolerance'),
      lossDb,
      duty: row.number('duty'),
      count: row.number('count'),
    });
    if (band) validate(transmitterSchema, { name, powerW: null, ...settings });
    const [mastEast, mastNorth] = [row.number('mastEast'), row.number('mastNorth')];
    const isOffset = east !== 0 || north !== 0 || mastEast !== undefined || mastNorth !== undefined;
    const foot = isOffset ? { eastM: east + (mastEast ?? 0), northM: north + (mastNorth ?? 0) } : {};
    const mastName =
      row.text('mast') ?? (east === 0 && north === 0 ? 'Mast' : `Mast at ${figures(east)}, ${figures(north)}`);
    const mastValues = defined({
      heightM: row.number('mastHeight'),
      baseM: row.number('mastBase'),
      neighbour: row.text('neighbour'),
      ...foot,
    });

    const mast = partFor(
      site.masts,
      this.shapes,
      { name: mastName, ...mastValues, antennas: [] },
      JSON.stringify([foot, mastValues.neighbour]),
      doubt,
    );
    const antenna = partFor(mast.antennas, this.shapes, wanted, JSON.stringify([pose, model]), doubt);
    if (!band) return;
    const ownGain =
      gainHere !== undefined && gainHere !== antenna.gainDbi && (gainDbi !== undefined || antenna.gainDbi !== undefined)
        ? { gainDbi: gainHere }
        : {};
    const gain = gainHere !== undefined ? undefined : power && power.kind !== 'transmitter' ? 'unneeded' : 'wanted';
    antenna.transmitters.push({
      name: `${antenna.name.slice(0, 190)}-${antenna.transmitters.length + 1}`,
      ...settings,
      ...ownGain,
      ...(gain === 'unneeded' && { gainDbi: 0 }),
      gain,
    });

    const flags: [boolean, string][] = [
      [isNominal === true, "The frequency is only a system's name, and is taken as that nominal band"],
      [
        power === undefined,
        `There is no power, which leaves ${row.hasColumn('power') ? 'the site' : 'a site with a new transmitter'} incomplete`,
      ],
      [gain === 'wanted', "There is no gain, so the site is incomplete unless the antenna's is known from elsewhere"],
      [heightM === undefined, "There is no height, so the site is incomplete unless the antenna's is already stored"],
      [model !== undefined && !spec, 'The antenna model is not in the catalogue'],
    ];
    for (const [applies, text] of flags) if (applies) doubt(text);
    const odd = [
      ...implausiblePose(pose, mastValues.baseM),
      ...implausibleRadio({ ...band, gainDbi, powerW: settings.powerW }),
    ];
    for (const { text } of odd) doubt(text);
  }
}
