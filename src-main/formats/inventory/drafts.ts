import type { z } from 'zod';
import { cached } from '../../model/app/cache';
import type { AntennaEntry } from '../../model/equipment/catalogue';
import { formatPosition } from '../../model/geometry/coordinates';
import { type Position, toPoint } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { InputError, quoted } from '../../model/input/errors';
import { NO_TRANSMITTER } from '../../model/input/mapping';
import { validate } from '../../model/input/validate';
import { figures } from '../../model/quantities/format';
import { round } from '../../model/quantities/numbers';
import { methodSchema } from '../../model/site/method';
import type { Mast } from '../../model/site/site';
import { STANDARD_IDS, type StandardId } from '../../model/site/standard';
import type { Terrain } from '../../model/terrain/terrain';
import { parseJson } from '../json';
import { nameKey } from './cells';
import { defined } from './defined';
import { leftOut, type OpenQuestion } from './left-out';
import { matcher } from './models';
import type { Place } from './places';
import type { RowReader } from './records';
import { type AntennaDraft, draftOf } from './row-draft';

export type MastDraft = Partial<Omit<Mast, 'antennas'>> & {
  name: string;
  isUnnamed?: boolean;
  /** Its height counts from the ground, and not from its foot. */
  isAboveGround?: boolean;
  antennas: AntennaDraft[];
};

export interface SiteDraft extends Position {
  name: string;
  standard?: StandardId;
  /** As our own schedule states it. */
  method?: z.output<typeof methodSchema>;
  terrain?: Terrain;
  masts: MastDraft[];
  /** The rows that could not be read, and the questions that are open. */
  missing: OpenQuestion[];
  /** Our own schedule says so of a site with open points. */
  isIncomplete?: boolean;
  /** It comes from our own schedule, in which a part with a new name may be an old one. */
  isSchedule?: boolean;
  /** Its heights are the subject of an open question. */
  isHeightAsked?: boolean;
}

/** Rows of one name that are further apart than this are different sites. */
export const SAME_SITE_M = 1000;
/** Where a site with no usable position is kept. */
export const NOWHERE: Position = { latitude: 0, longitude: 0 };

export function isNowhere({ latitude, longitude }: Position): boolean {
  return latitude === 0 && longitude === 0;
}

type Doubt = (text: string) => void;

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
  doubt: Doubt,
): Part {
  const key = `${nameKey(wanted.name)}\n${shape}`;
  const known = parts.find((part) => shapes.get(part) === key);
  if (known) return known;
  const namesakes = parts.filter((part) => shapes.get(part)!.startsWith(`${nameKey(wanted.name)}\n`)).length;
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
  private readonly operators = new Map<string, string>();
  private readonly shapes = new WeakMap<object, string>();
  private readonly specOf: ReturnType<typeof matcher>;

  constructor(catalogue: readonly AntennaEntry[]) {
    this.specOf = matcher(catalogue);
  }

  sitesNamed(name: string): SiteDraft[] {
    return this.byName.get(nameKey(name)) ?? [];
  }

  siteFor(
    given: string | undefined,
    { position, offsetM = [0, 0] }: Place,
    doubt: Doubt,
  ): { site: SiteDraft; offsetM: Point } {
    const name = given ?? formatPosition(position);
    const namesakes = this.sitesNamed(name);
    for (const site of namesakes) {
      const [east, north] =
        site.latitude === position.latitude && site.longitude === position.longitude ? [0, 0] : toPoint(site, position);
      if (Math.hypot(east, north) < SAME_SITE_M)
        return { site, offsetM: [round(east + offsetM[0], 3), round(north + offsetM[1], 3)] };
    }
    if (namesakes.length > 0)
      doubt(`A site's name is used at places over ${SAME_SITE_M} m apart, which become separate sites`);
    const site = { name, ...position, masts: [], missing: [] };
    this.sites.push(site);
    this.byName.set(nameKey(name), [...namesakes, site]);
    return { site, offsetM };
  }

  /** Reads the whole row before it changes anything, so that a bad one leaves no half of itself behind. */
  add(row: RowReader, site: SiteDraft, [east, north]: Point, doubt: Doubt): AntennaDraft | undefined {
    const { antenna: wanted, shape, radios, warnings } = draftOf(row, this.specOf);
    const standard = oneOf('the standard', STANDARD_IDS, row.text('standard'));
    if (standard) site.standard = standard;
    if (row.raw('settings')) site.method ??= row.read('settings', (text) => validate(methodSchema, parseJson(text)));
    if (row.text('incomplete') === 'yes') site.isIncomplete = true;
    const hasAntenna = (row.text('antenna') ?? row.number('height') ?? row.text('model')) !== undefined;
    const isBlank =
      hasAntenna &&
      (row.hasColumn('frequency') || row.hasColumn('power')) &&
      row.text('transmitter') !== NO_TRANSMITTER;
    if (radios.length === 0 && (row.bareSystem() || isBlank)) {
      doubt('There is no frequency, so there is no transmitter and the site is incomplete');
      site.missing.push(leftOut(`${row.bareSystem() ?? 'a transmitter'}, which has no frequency`, row.text('antenna')));
    }
    if (radios.length === 0 && !hasAntenna) return undefined;

    const [mastEast, mastNorth] = [row.number('mastEast'), row.number('mastNorth')];
    const isOffset = east !== 0 || north !== 0 || mastEast !== undefined || mastNorth !== undefined;
    const foot = isOffset ? { eastM: east + (mastEast ?? 0), northM: north + (mastNorth ?? 0) } : {};
    const name =
      row.text('mast') ?? (east === 0 && north === 0 ? 'Mast' : `Mast at ${figures(east)}, ${figures(north)}`);
    const values = defined({
      heightM: row.number('mastHeight'),
      isAboveGround: row.isMastAboveGround,
      baseM: row.number('mastBase'),
      neighbour: row.text('neighbour'),
      ...foot,
    });
    const mast = partFor(
      site.masts,
      this.shapes,
      { name, ...values, isUnnamed: row.text('mast') === undefined, antennas: [] },
      JSON.stringify([foot, values.baseM, values.neighbour]),
      doubt,
    );
    const antenna = partFor(mast.antennas, this.shapes, wanted, shape, doubt);
    const tilts = [antenna, wanted].flatMap(({ electricalTiltDeg: least, electricalTiltMaxDeg: most = least }) => [
      least,
      most,
    ]);
    // The bands of one antenna may each have their own tilt.
    if (new Set(tilts).size > 1 && tilts.every((tilt) => tilt !== undefined))
      Object.assign(antenna, { electricalTiltDeg: Math.min(...tilts), electricalTiltMaxDeg: Math.max(...tilts) });
    for (const key of ['horizontalBeamwidthDeg', 'verticalBeamwidthDeg'] as const)
      if (antenna[key] !== undefined && wanted[key] !== undefined) antenna[key] = Math.max(antenna[key], wanted[key]);

    for (const { settings, gainDbi, gain } of radios) {
      const isOwn =
        gainDbi !== undefined && gainDbi !== antenna.gainDbi && (wanted.gainDbi ?? antenna.gainDbi) !== undefined;
      antenna.transmitters.push({
        name: `${antenna.name.slice(0, 190)}-${antenna.transmitters.length + 1}`,
        isUnnamed: settings.name === undefined,
        ...settings,
        ...(settings.operator && { operator: this.spelling(settings.operator) }),
        ...(isOwn && { gainDbi }),
        ...(gain === 'unneeded' && { gainDbi: 0 }),
        gain,
      });
    }
    warnings.forEach(doubt);
    return antenna;
  }

  /** An operator's name as it was first written. */
  private spelling(operator: string): string {
    const key = nameKey(operator);
    return cached(this.operators, key, () => operator);
  }
}
