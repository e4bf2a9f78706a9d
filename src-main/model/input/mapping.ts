import { z } from 'zod';
import { POWER_KINDS, type Quantity, UNIT_SYSTEMS } from '../quantities/units';
import { STANDARD_IDS } from '../site/standard';

interface FieldKind {
  name: string;
  /** Text, if it has none. */
  quantity?: Quantity;
  /** Headers that mean it, in lower case without their units, spaces or accents. */
  header?: RegExp;
  /** More of them. An open question about such a column leaves the sites not known, but does not stop the import. */
  also?: RegExp;
}

const EAST_OFFSET = /^(x|east(ing)?)offset$|^offsetx$|^d(elta)?x$/;
const NORTH_OFFSET = /^(y|north(ing)?)offset$|^offsety$|^d(elta)?y$/;

/** All that a column of an antenna list can hold. */
// prettier-ignore
export const FIELDS = {
  site: { name: 'Site', header: /^(site|station|location|standort|lokalita|support)(name|id|code|no|number)?$|^(code|nom|id|name)(site|support)$/, also: /^(site|station)(ref|num)$|^(nazev|nazwa|nombre|nome)(lokality|stacji|sitio|sito|estacao)$|^num(ero)?estacao$|^(基站|站点)(名称?)?$|^站名$/ },
  latitude: { name: 'Latitude' },
  longitude: { name: 'Longitude' },
  latitudeMinutes: { name: 'Latitude, minutes' },
  latitudeSeconds: { name: 'Latitude, seconds' },
  longitudeMinutes: { name: 'Longitude, minutes' },
  longitudeSeconds: { name: 'Longitude, seconds' },
  antennaLatitude: { name: "Antenna's latitude, beside the site's" },
  antennaLongitude: { name: "Antenna's longitude, beside the site's" },
  northSouth: { name: 'North or south' },
  eastWest: { name: 'East or west' },
  position: { name: 'Both coordinates', header: /^(coordinates?|coordonnees|koordinaten|position|latlo?ng?|gps|geopoint\w*|wkt|geom(etry)?)$/ },
  x: { name: 'Grid X, east', header: /^(utm|rd|grid)?(x|easting|east)(coord\w*)?$/ },
  y: { name: 'Grid Y, north', header: /^(utm|rd|grid)?(y|northing|north)(coord\w*)?$/ },
  zone: { name: 'UTM zone', header: /^(utm)?zone$/ },
  mast: { name: 'Mast', header: /^(mast|tower|pole|structure|pylone)(name|id|no)?$/ },
  antenna: { name: 'Antenna', header: /^(antenna|antenne)(name|id|no)?$|^sector(name|id)?$/ },
  transmitter: { name: 'Transmitter', header: /^(transmitter|emetteur|sender|cell|tx)(name|id|no)?$/ },
  operator: { name: 'Operator', header: /^(operator|operateur|licensee|betreiber|owner|provider)(name)?$/, also: /^(carrier|mno|tenant|operador|operatore|оператор|运营商|nomeentidade|nazwaoperatora|licen[cs]eecompany)(name)?$/ },
  status: { name: 'Existing or proposed', header: /^existingorproposed$/, also: /^status$/ },
  model: { name: 'Antenna model', header: /^((tx)?(ant|antenna))?model$/, also: /^天线型号$/ },
  type: { name: 'Antenna type', header: /^(ant|antenna)type$/ },
  height: { name: 'Antenna height', quantity: 'length', header: /^(tx)?(ant|antenna|antennen)?(he?i?ght|heigth|ht|hohe|hauteur|centerline|centreline)(agl|aboveground)?$|^(altitude|hauteur)antenne$|^(rc)?agl$/, also: /^(tx)?(ant|antenna|mount(ing)?)?(rad(iation)?cent(er|re)|cent(er|re)ofradiation|rc|acl|cl|cent(er|re)(line)?)(he?i?ght|ht)?$|^(ant|antenna)(elevation|altitude)$|^mount(ing)?height$|^(height)?onmast$|^(altura|altezza|vyska|wysokosc|hoogte)(de)?(anten+[ay])?$|^высота(антенны|подвеса)?$|^(天线)?(挂高|高度)$|^hanteny$|^montagehohe$|^heightto(center|centre)raat$/ },
  heightOnMast: { name: 'Height on the mast, beside that above ground', quantity: 'length', header: /^(height)?onmast$/ },
  azimuth: { name: 'Azimuth', quantity: 'bearing', header: /^(tx)?(ant|antenna)?(azimuth?|azim|az|bearing)(antenne)?$/, also: /^(azymut|acimut|azimute|азимут|hoofdstraalrichting|hauptstrahlrichtung|(天线)?方[位向]角)$/ },
  tilt: { name: 'Mechanical tilt', quantity: 'angle', header: /^(m|mech|meca|mechanical)?(down)?tili?t$|^(tx)?(ant)?elev(ation)?angle$/, also: /^机械下?倾角$/ },
  electricalTilt: { name: 'Electrical tilt', quantity: 'angle', header: /^(e|elec|electrical)(down)?tili?t$/, also: /^(min(imum)?)?(e|elec|electrical)(down)?tilt(range|min(imum)?|from)?$|^ret$|^电子?下?倾角$|^(down)?tiltrange$/ },
  electricalTiltMax: { name: 'Maximum electrical tilt', quantity: 'angle', also: /^max(imum)?(e|elec|electrical)(down)?tilt$|^(e|elec|electrical)(down)?tilt(max(imum)?|to)$/ },
  frequency: { name: 'Frequency', quantity: 'frequency', header: /^(tx|transmit|downlink|dl)?(freq|frequency|frequence|frequenz|band)(from|min)?$|^system(etelecom)?$|^application$|^[kmg]hz$/, also: /^(lte|nr|3gpp|frequency|freq)?bands?(name|no|number)?$|^cent(er|re)freq(uency)?$|^(frecuencia|frequenza|frekvence|frequencia|frequentie|czestotliwosci?(nadawcz[ae])?|частота)$|^(frequency)?assigned(frequency)?$|^(下行)?(中心)?频[点率]$/ },
  frequencyMax: { name: 'Top of the band', quantity: 'frequency', header: /^(freq|frequency)(to|max)$/, also: /^frequencyupperband$/ },
  power: { name: 'Power', quantity: 'power', header: /^(tx|transmitter|transmit|output|rf|max|radiated)?(power|pwr)?(ei?rp)?(power)?$|^(puissance|leistung|sendeleistung|vykon)$/, also: /^(effective|equivalent)(isotropic(ally)?)?radiatedpower$|^(pire|potencia|potenza|vermogen|moc|мощность)(transmiss?or|nadajnika)?$|^(小区|发射)?功率$/ },
  secondPower: { name: 'Second power, added', quantity: 'power' },
  bandwidth: { name: 'Bandwidth', quantity: 'frequency', also: /^(tx|transmit|channel|carrier)?(bandwidth|bw|bandbreite)$|^channelwidth$/ },
  gain: { name: 'Gain', quantity: 'gain', header: /^(tx)?(ant|antenna|antennen)?(gain|gewinn)$/, also: /^(ganancia|ganho|guadagno|zisk|zysk|усиление)(anten+[ay])?$|^(天线)?增益$/ },
  tolerance: { name: 'Tolerance', quantity: 'decibels', header: /^(power)?tolerance$/ },
  loss: { name: 'Feeder loss', quantity: 'decibels', header: /^(tx)?(line|feeder|feeding|cable)?loss(es)?$/ },
  duty: { name: 'Duty', quantity: 'fraction', header: /^duty(cycle|factor)?$/ },
  count: { name: 'Count', quantity: 'number', header: /^(count|quantity|qty|((number|num|no|nr)(of)?)?(carriers|channels|transmitters|trx)|(carrier|channel)count)$/, also: /^((number|num|no|nr|qty|count|#)(of)?)(tx|trxs?|radios|rrus|carriers|channels|transmitters)$|^(tx|trx|radios?|rru|carriers?|channels?|transmitters?)(count|qty|quantity)$|^radios$/ },
  secondCount: { name: 'Second count, multiplied', quantity: 'number' },
  mastHeight: { name: 'Mast height', quantity: 'length', header: /^(mast|tower|structure|struct)(height|ht)$/ },
  mastBase: { name: 'Mast foot above ground', quantity: 'length', header: /^mastbase$/, also: /^(roof(top)?|building)(height|level)$/ },
  ground: { name: 'Ground above sea', quantity: 'length', also: /^(site|ground|terrain)?(elev(ation)?|altitude)$|^(ground|terrain)(level|height)?$|^gelandehohe$/ },
  mastEast: { name: 'Mast east of origin', quantity: 'length', header: /^masteast$/, also: EAST_OFFSET },
  mastNorth: { name: 'Mast north of origin', quantity: 'length', header: /^mastnorth$/, also: NORTH_OFFSET },
  offsetEast: { name: 'Antenna east of mast', quantity: 'length', header: /^offseteast$/, also: EAST_OFFSET },
  offsetNorth: { name: 'Antenna north of mast', quantity: 'length', header: /^offsetnorth$/, also: NORTH_OFFSET },
  length: { name: 'Antenna length', quantity: 'length', header: /^(antenna)?length$/ },
  width: { name: 'Antenna width', quantity: 'length', also: /^(antenna)?width$/ },
  depth: { name: 'Antenna depth', quantity: 'length', also: /^(antenna)?depth$/ },
  size: { name: 'Length × width × depth', quantity: 'length', also: /^(antenna)?(size|dimensions?)([hl]x?wx?d)?$/ },
  horizontalBeamwidth: { name: 'Horizontal beamwidth', quantity: 'angle', also: /^(h|hor|horiz|horizontal|az|azimuth)(3db)?(beamwidth|bw|hpbw)$|^(beamwidth|hpbw)(h|horizontal)?$|^angulomeiapotenciaantena$/ },
  verticalBeamwidth: { name: 'Vertical beamwidth', quantity: 'angle', also: /^(v|vert|vertical|el|elevation)(3db)?(beamwidth|bw|hpbw)$|^(beamwidth|hpbw)(v|vertical)$/ },
  diameter: { name: 'Dish diameter', quantity: 'length', header: /^(dish|antenna)?diameter$/ },
  powerUnit: { name: 'Unit of power' },
  powerKind: { name: 'Kind of power' },
  gainUnit: { name: 'Unit of gain' },
  heightUnit: { name: 'Unit of height' },
  heightAbove: { name: 'What the height is above' },
  frequencyUnit: { name: 'Unit of frequency' },
  standard: { name: 'Standard', header: /^(exposure)?standard$/ },
  settings: { name: 'Limits and method', header: /^limitsandmethod$/ },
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

/** What a height is counted from. The roof is whatever the mast stands on. */
export const DATUMS = ['ground', 'roof', 'sea'] as const;
export type Datum = (typeof DATUMS)[number];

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
  /** Columns and sheets that the user has found to change no zone. */
  ignored: z.array(text).max(1000).default([]),
  // Each of these holds only for cells and headers that do not say.
  lengthUnit: text.optional(),
  sizeUnit: text.optional(),
  frequencyUnit: text.optional(),
  bandwidthUnit: text.optional(),
  powerUnit: text.optional(),
  powerKind: z.enum(POWER_KINDS).optional(),
  gainUnit: text.optional(),
  dutyUnit: z.enum(['percent', 'fraction']).optional(),
  heightAbove: z.enum(DATUMS).optional(),
  /** The path of terrain for the sites, which also gives the ground under heights above the sea. */
  terrainFile: z.string().min(1).max(4000).optional(),
  /** Which way a positive tilt points. */
  tiltSign: z.enum(['down', 'up']).optional(),
  decimalMark: z.enum(['point', 'comma']).optional(),
  /** Of X and Y: an EPSG code, a UTM zone, or `local` for metres from `origin`. */
  grid: text.optional(),
  origin: text.optional(),
  xAxis: z.enum(['east', 'north']).optional(),
  /** For new sites. */
  exposureModel: z.enum(['circle', 'pattern']).optional(),
  standard: z.enum(STANDARD_IDS).optional(),
  /** For new sites whose rows name no standard: those that are usual in their country. */
  usual: z.strictObject({ standard: z.enum(STANDARD_IDS), units: z.enum(UNIT_SYSTEMS).optional() }).optional(),
});

export type Mapping = z.output<typeof mappingSchema>;
export type AnswerKey = Exclude<keyof Mapping, 'columns' | 'defaults' | 'ignored' | 'usual'>;

/** Something that changes a zone, and that the file does not say. */
export interface Question {
  key: AnswerKey;
  column: string;
  text: string;
  /** With none, the answer is typed. */
  options: [value: string, name: string][];
  answered: boolean;
  /** Some of the column's values. */
  samples: string[];
  /** Set if the table can be stored without an answer, with its sites not known. */
  canWait?: boolean;
}

/** A column or a sheet that could change a zone, and that is not used or not fully understood. */
export interface ColumnQuestion {
  column: string;
  isSheet?: boolean;
  /** Set for several columns that differ only by a number. `column` then names the first and the last. */
  isGroup?: boolean;
  /** Why it is asked, as a clause. */
  cause: string;
  samples: string[];
  /** The field that it is read as, for now. */
  readAs?: FieldId;
  /** The field that it may hold. */
  likely?: FieldId;
  /** The field that would make it usable. */
  needs?: FieldId;
  answered: boolean;
}

/** The command line's flag for an answer. */
export function flagOf(key: AnswerKey): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The columns that are asked about only because they are not mapped. */
export function unmappedIn(questions: readonly ColumnQuestion[]): string[] {
  return questions.flatMap(({ column, answered, isSheet, readAs, needs }) =>
    answered || isSheet || readAs || needs ? [] : column,
  );
}

export function nounOf({ isSheet, isGroup }: ColumnQuestion): string {
  return isSheet ? 'sheet' : isGroup ? 'group of columns' : 'column';
}

/** Whether a field's cells follow the table's decimal mark. In an azimuth a comma may divide a list. */
export function usesDecimalMark(id: FieldId): boolean {
  return (kindOfField(id).quantity !== undefined && id !== 'azimuth') || id === 'x' || id === 'y';
}
