import { z } from 'zod';
import { POWER_KINDS, type Quantity } from './units';

interface FieldKind {
  name: string;
  /** Text, if it has none. */
  quantity?: Quantity;
  /** Headers that mean it, in lower case without their units, spaces or accents. */
  header: RegExp;
}

/** All that a column of an antenna list can hold. */
// prettier-ignore
export const FIELDS = {
  site: { name: 'Site', header: /^(site|station|location|standort|lokalita|support)(name|id|code|no|number)?$|^(code|nom|id|name)(site|support)$/ },
  latitude: { name: 'Latitude', header: /^(site)?(lat|latitude|breite|breitengrad)(dd|dms|wgs84)?$/ },
  longitude: { name: 'Longitude', header: /^(site)?(lon|long|lng|longitude|lange|langengrad)(dd|dms|wgs84)?$/ },
  position: { name: 'Both coordinates', header: /^(coordinates?|coordonnees|koordinaten|position|latlo?ng?|gps|geopoint\w*|wkt|geom(etry)?)$/ },
  x: { name: 'Grid X, east', header: /^(utm|rd|grid)?(x|easting|east)(coord\w*)?$/ },
  y: { name: 'Grid Y, north', header: /^(utm|rd|grid)?(y|northing|north)(coord\w*)?$/ },
  zone: { name: 'UTM zone', header: /^(utm)?zone$/ },
  mast: { name: 'Mast', header: /^(mast|tower|pole|structure|pylone)(name|id|no)?$/ },
  antenna: { name: 'Antenna', header: /^(antenna|antenne)(name|id|no)?$|^sector(name|id)?$/ },
  transmitter: { name: 'Transmitter', header: /^(transmitter|emetteur|sender|cell|tx)(name|id|no)?$/ },
  operator: { name: 'Operator', header: /^(operator|operateur|licensee|betreiber|owner|provider)(name)?$/ },
  model: { name: 'Antenna model', header: /^(tx)?(ant|antenna)?model$/ },
  type: { name: 'Antenna type', header: /^(ant|antenna)type$/ },
  height: { name: 'Antenna height', quantity: 'length', header: /^(tx)?(ant|antenna|antennen)?(he?i?ght|heigth|ht|hohe|hauteur|centerline|centreline)(agl|aboveground)?$|^(altitude|hauteur)antenne$|^agl$/ },
  azimuth: { name: 'Azimuth', quantity: 'angle', header: /^(tx)?(ant|antenna)?(azimuth?|azim|az|bearing)(antenne)?$/ },
  tilt: { name: 'Mechanical tilt', quantity: 'angle', header: /^(m|mech|meca|mechanical)?(down)?tili?t$|^(tx)?(ant)?elev(ation)?angle$/ },
  electricalTilt: { name: 'Electrical tilt', quantity: 'angle', header: /^(e|elec|electrical)(down)?tili?t$/ },
  frequency: { name: 'Frequency', quantity: 'frequency', header: /^(tx|transmit|downlink|dl)?(freq|frequency|frequence|frequenz|band)(from|min)?$|^system(etelecom)?$|^application$/ },
  frequencyMax: { name: 'Top of the band', quantity: 'frequency', header: /^(freq|frequency)(to|max)$/ },
  power: { name: 'Power', quantity: 'power', header: /^(tx|transmitter|transmit|output|rf|max|radiated)?(power|pwr)?(ei?rp)?(power)?$|^(puissance|leistung|sendeleistung|vykon)$/ },
  gain: { name: 'Gain', quantity: 'gain', header: /^(tx)?(ant|antenna|antennen)?(gain|gewinn)$/ },
  tolerance: { name: 'Tolerance', quantity: 'decibels', header: /^(power)?tolerance$/ },
  loss: { name: 'Feeder loss', quantity: 'decibels', header: /^(tx)?(line|feeder|cable)?loss(es)?$/ },
  duty: { name: 'Duty', quantity: 'fraction', header: /^duty(cycle|factor)?$/ },
  count: { name: 'Count', quantity: 'number', header: /^(count|quantity|qty|((number|num|no|nr)(of)?)?(carriers|channels|transmitters|trx)|(carrier|channel)count)$/ },
  mastHeight: { name: 'Mast height', quantity: 'length', header: /^(mast|tower|structure|struct)(height|ht)$/ },
  mastBase: { name: 'Mast foot above ground', quantity: 'length', header: /^mastbase$/ },
  mastEast: { name: 'Mast east of origin', quantity: 'length', header: /^masteast$/ },
  mastNorth: { name: 'Mast north of origin', quantity: 'length', header: /^mastnorth$/ },
  offsetEast: { name: 'Antenna east of mast', quantity: 'length', header: /^offseteast$/ },
  offsetNorth: { name: 'Antenna north of mast', quantity: 'length', header: /^offsetnorth$/ },
  length: { name: 'Antenna length', quantity: 'length', header: /^(antenna)?length$/ },
  diameter: { name: 'Dish diameter', quantity: 'length', header: /^(dish|antenna)?diameter$/ },
  standard: { name: 'Standard', header: /^(exposure)?standard$/ },
  neighbour: { name: 'Belongs to neighbour', header: /^belongstoneighbour$/ },
  incomplete: { name: 'Marked incomplete', header: /^incomplete$/ },
} satisfies Record<string, FieldKind>;

/** As a transmitter's name, it says that an antenna has none, where an empty row would leave that unknown. */
export const NO_TRANSMITTER = 'none';

export type FieldId = keyof typeof FIELDS;
export const FIELD_IDS = Object.keys(FIELDS) as [FieldId, ...FieldId[]];

export function kindOfField(id: FieldId): FieldKind {
  return FIELDS[id];
}

const text = z.string().max(300);
const byField = z.partialRecord(z.enum(FIELD_IDS), text).default({});

/** The user's answers about one kind of table. Whatever is left out is guessed where that is safe, and else asked. */
export const mappingSchema = z.strictObject({
  sheet: text.optional(),
  encoding: text.optional(),
  /** By field: the header of its column, or empty for none. */
  columns: byField,
  /** By field: a value, with its unit, for rows that have none. */
  defaults: byField,
  // Each of these holds only for cells and headers that do not say.
  lengthUnit: text.optional(),
  frequencyUnit: text.optional(),
  powerUnit: text.optional(),
  powerKind: z.enum(POWER_KINDS).optional(),
  gainUnit: text.optional(),
  dutyUnit: z.enum(['percent', 'fraction']).optional(),
  /** Which way a positive tilt points. */
  tiltSign: z.enum(['down', 'up']).optional(),
  decimalMark: z.enum(['point', 'comma']).optional(),
  /** Of X and Y: an EPSG code, a UTM zone, or `local` for metres from `origin`. */
  grid: text.optional(),
  origin: text.optional(),
  /** For new sites. */
  exposureModel: z.enum(['circle', 'pattern']).optional(),
});

export type Mapping = z.output<typeof mappingSchema>;
export type AnswerKey = Exclude<keyof Mapping, 'columns' | 'defaults'>;

/** Something that changes a zone, and that the file does not say. */
export interface Question {
  key: AnswerKey;
  column: string;
  text: string;
  /** With none, the answer is typed. */
  options: [value: string, name: string][];
  answered: boolean;
}

/** The command line's flag for an answer. */
export function flagOf(key: AnswerKey): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
