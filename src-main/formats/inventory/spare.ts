import { findUnit } from '../../model/quantities/units';
import type { Cell } from '../tables/table';
import { isZero } from './cells';
import { datumIn, PER_CARRIER, phrase, wordsOf } from '../../model/input/header-words';

// Whether a column that is not used could change a zone. One that is not plainly harmless could.

/** These measure something, but nothing that is sent. */
const BESIDE_THE_POINT = phrase(
  'rx|receiver?|uplink|ul|sensitivity|distance|weight|wind|vswr|impedance|consumption|battery|voltage|cost|price|rent|fee|spacing|margin|date|datum|year|phone|tel|fax',
);
const RISKY = phrase(
  'power|pwr|ei?rp|gain|height|freq|frequency|level|tilt|duty|loss|factor|multiplier|count|qty|quantity|per|carriers?|channels?|ports?|trx|mimo|radios|transmitters|antennas|[km]?w|db[midwk]?|(?:no|nr|num|number|#) (?:of|de|tx)',
);
const LABEL = phrase(
  [
    'id|f?u*id|no|nr|num|numero|number|#|\\p{L}*nummer|code|ref|reference|index|row|item|serial|version|revision|page|name|model|type|class|category|status|priority',
    'licen[cs]e|permit|account|installed|built|updated|time|post ?code|postal|zip|plz|address|adresse|street|ward|district|region|county|departe?ment',
    'lat|lo?ng?|latitude|longitude|x|y|easting|northing|pci|tac|lac|mcc|mnc|[eu]?arfcn|sector|technology|generation|pol|polari[sz]ation|bandwidth|bw|emission',
  ].join('|'),
);
const NAMES_IT = phrase('id|name|code|model|serial');

const DATE = /^\d{1,4}([-./])\d{1,2}\1\d{1,4}/;
const FIGURE =
  /^[-+−±~<>≤≥x×]? ?\d[\d.,' ]*([-–/+x×*] ?\d[\d.,]* ?)*([x×%°]|[km]?w|db[midwk]?|m|ft|[kmg]hz|tx|trx)?(\/.{1,8})?$|^\d+ ?t ?\d* ?r?$/i;
const YES_OR_NO = /^(y|yes|true|x|ja|oui|si)$/i;
const ADDRESS = phrase('address|adresse|street|location|directions');
/** An ITU designator, as 5M00G7W. */
const EMISSION = /\b(?=[\dHKMG]{4}[A-Z])\d*[HKMG]\d*[A-Z][\dX][A-Z-]{1,3}/g;
const IN_PROSE =
  /\d ?[x×] ?\d+ ?MIMO|\bS\d{3}\b|\b[Pp]er (port|branch|MHz)|\d ?([kK]?W|[Ww]atts?|dB[mW]?|carriers|channels|radios|transmitters|[Tt][Rr][Xx])\b|\d+T\d+R|\be\.?i?\.?r\.?p\b|EI?RP/;

/** Serial numbers, postcodes and years. A round number may be a power or a frequency. */
function isSerial(cell: Cell): boolean {
  const text = String(cell);
  return (
    /^(0\d[\d /-]+|[\d /-]{7,})$/.test(text) ||
    (/^\d{4,}$/.test(text) && (Number(text) % 10 !== 0 || /^20[0-4]0$/.test(text)))
  );
}

function isUnit(text: string): boolean {
  return (
    (['power', 'gain', 'frequency'] as const).some((each) => text.length > 1 && findUnit(each, text)) ||
    /^(ft|feet)$/i.test(text)
  );
}

/** Why a column that is not used must be asked about, and the values that say so. */
export function causeToAsk(header: string, values: readonly Cell[]): { cause: string; telling: Cell[] } | undefined {
  const words = wordsOf(header).join(' ');
  const isRisky = (RISKY.test(words) || datumIn(header) !== undefined) && !NAMES_IT.test(words);
  if (BESIDE_THE_POINT.test(words) && !/\b(tx|ei?rp|height)\b/.test(words)) return undefined;
  const isLabel = LABEL.test(words) && !isRisky;
  const some = (test: (text: string) => boolean): Cell[] => values.filter((cell) => test(String(cell).slice(0, 500)));

  const figures = isLabel
    ? []
    : some(
        (text) => text.length < 40 && FIGURE.test(text) && !DATE.test(text) && (!isZero(text) || /db[mw]/.test(words)),
      );
  if (figures.length > 0 && (isRisky || /\b[kmg]hz\b/.test(words) || !figures.every(isSerial)))
    return { cause: 'holds figures that could change a zone', telling: figures };
  const qualifiers = some(
    (text) =>
      isUnit(text) ||
      (isRisky && YES_OR_NO.test(text)) ||
      (!isLabel && /^(sea|roof)$/.test(text.length > 3 ? (datumIn(text) ?? '') : '')),
  );
  if (qualifiers.length > 0) return { cause: 'may say how another column is to be read', telling: qualifiers };
  const remarks =
    ADDRESS.test(words) || /\b(id|code|serial)\b/.test(words)
      ? []
      : some((text) => IN_PROSE.test(text.replace(EMISSION, '')) || PER_CARRIER.test(wordsOf(text).join(' ')));
  return remarks.length > 0 ? { cause: 'may affect power', telling: remarks } : undefined;
}
