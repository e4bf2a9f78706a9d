import { phrase, wordsOf } from './header-words';

/** All that the header of a latitude or a longitude says. */
export interface PositionMeaning {
  axis: 'latitude' | 'longitude';
  part: 'degrees' | 'minutes' | 'seconds' | 'hemisphere';
  /** Whose position it is. `other` is the far end of a link. */
  owner: 'site' | 'antenna' | 'other';
  /** Degrees, minutes and seconds run together: how many of those come before the decimal mark. */
  packing?: { whole: number; hasSeconds: boolean };
  /** The words that are not understood, such as the name of an old datum. */
  unknown: string[];
}

const AXES = {
  latitude: 'lat|latitude?|latitudine|breite|breitengrad|breedtegraad|szer|szerokosc|sirka|широта|纬度',
  longitude:
    'lon|long|lng|longitude?|longitudine|lange|langengrad|lengtegraad|dł|dl|długosc|dlugosc|delka|долгота|经度',
};
const PARTS = {
  minutes: 'm|mm|mn|min|mins|minutes?|minuten|minutos',
  seconds: 's|ss|sc|sec|secs|seconds?|sek|sekunden|secondes|segundos',
  hemisphere: 'n (?:per )?s|e (?:per )?w|ns|ew|dir|direction|hemi|hemisphere|h|suffix',
};
const GLUED = new RegExp(
  `^(lat|latitude|lon|long|lng|longitude)(d|dd|dms|deg|degrees|dec|wgs|${PARTS.minutes}|${PARTS.seconds}|ns|ew|dir)$`,
);
const OWNERS = {
  other: 'rx|receiver?|remote|far(?: end)?|target|b end|end b',
  antenna: 'antenna|antenne|ant|sector|cell|mast|pole|mount',
};
/** Datums that are within about 2 m of WGS 84. */
const MODERN =
  'wgs(?: ?(?:19)?84)?|nad ?83|etrs(?: ?89)?|gda ?(?:94|2020)|itrf|sirgas(?: 2000)?|[nj]z?gd ?20\\d\\d|cgcs ?2000|rgf ?93|epsg 4(?:326|269|258)';
const NEUTRAL =
  'site|station|tower|structure|location|loc|support|sid|tx|transmitter|gps|geo|geogr|geograficzna|geographic|stacji|cor|nb|cd|dg|coord|coordinates?|in|of|d m s|dms|dd|d|deg|degs|degrees?|grad|graus|grados|dec|decimal|dezimal|°|n|e|w|north|east|south|west|x|y';
const PACKED = /\bd{1,3}([.,]?)mm(?:([.,]?)(ss)|[.,]m+)?(?:[.,]?s*)\b/i;

/** Datums that put a position tens or hundreds of metres from where WGS 84 has it. */
export const OLD_DATUM =
  /\b(nad[ _-]?(19)?27|ed[ _-]?(19)?50|osgb[ _-]?(19)?36|agd[ _-]?(66|84)|sad[ _-]?69|gcj[ _-]?02|bd[ _-]?09|pulkovo|ntf|dhdn)\b/i;

export function positionMeaningOf(header: string): PositionMeaning | undefined {
  const packed = PACKED.exec(header);
  let rest = wordsOf(header.replace(PACKED, ' '))
    .flatMap((word) => GLUED.exec(word)?.slice(1) ?? word)
    .join(' ');
  function take(source: string): boolean {
    const before = rest;
    rest = rest.replace(new RegExp(phrase(source), 'gu'), ' ');
    return rest !== before;
  }
  const axes = (['latitude', 'longitude'] as const).filter((axis) => take(AXES[axis]));
  if (axes.length !== 1 || !/[a-z]{3}|\P{ASCII}/iu.test(header) || /^dl(?![a-z])(?!.*geogr)/i.test(header))
    return undefined;
  take(`${MODERN}|d m s|deg min sec|degrees minutes seconds`);
  // "Latitude (°S)" names a hemisphere, and "Lat S" the seconds.
  if (/[([]\W*s\W*[)\]]/i.test(header) || /° ?s/i.test(header)) take('s');
  const part = (['hemisphere', 'minutes', 'seconds'] as const).find((each) => take(PARTS[each])) ?? 'degrees';
  const owner = (['other', 'antenna'] as const).find((each) => take(OWNERS[each])) ?? 'site';
  take(NEUTRAL);
  return {
    axis: axes[0]!,
    part,
    owner,
    packing: packed
      ? { whole: packed[1] ? 1 : packed[3] && !packed[2] ? 3 : 2, hasSeconds: Boolean(packed[3]) }
      : undefined,
    unknown: rest.split(' ').filter(Boolean),
  };
}
