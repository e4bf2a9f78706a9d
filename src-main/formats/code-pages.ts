import { analyse } from 'chardet';
import { CODE_PAGES } from '../model/input/code-pages';

// A list has too few letters outside ASCII for statistics alone. So each page is tried, and its words are judged by
// what every language of that script keeps to. The detector's statistics only settle what that leaves open.

/** Windows saves text in its own code pages, which the detector reports under their ISO relatives. */
const WINDOWS_PAGES: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-9': 'windows-1254',
};

/** The letters outside ASCII that one language uses. A page whose letters fit no one language is less likely. */
const ALPHABETS = [
  ...['äöüßéèàâçêîôûëïùœ', 'áéíóúñüàèòïçãõâêôì', 'åäöæøéü', 'áðéíóúýþæö'],
  ...['áčďéěíňóřšťúůýžäľĺôŕ', 'ąćęłńóśźż', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ', 'çğıi̇öşüâî'],
  ...['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'],
];

/** Letters where no Western language has them, as when ő, ń, ň, Č, ş and ğ are read in its page. */
const ODD_LATIN = /õ(?!e)|ñ(?![aeiouáéíóú])|eò|È[aeiou]|[þð]/;

/** Pages that are seldom met must read better by this much. */
const HANDICAP: Record<string, number> = { 'windows-1254': 0.02, 'windows-1257': 0.03, 'koi8-r': 0.1, ibm866: 0.1 };

/** By script: its commonest letters, which make up about two thirds of any text. */
const COMMON: [word: RegExp, common: RegExp][] = [
  [/^\p{sc=Cyrillic}+$/u, /[оеаинтсрвлкі]/giu],
  [/^\p{sc=Greek}+$/u, /[αάοόιίεέτσςνηήρ]/giu],
  [/^\p{sc=Hebrew}+$/u, /[יוהמלארתבש]/gu],
  [/^\p{sc=Arabic}+$/u, /[اليمونرتبة]/gu],
];
const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hangul}ぁ-ヿ]/u;

/** By page: the first and last lead bytes of its everyday characters, as against its rare ones. */
const EVERYDAY: Record<string, [RegExp, number]> = {
  'euc-kr': [/[\xb0-\xc8][\xa1-\xfe]/, 1.02],
  gb18030: [/[\xb0-\xd7][\xa1-\xfe]/, 1.01],
  shift_jis: [/[\x81-\x83\x88-\x98]./s, 1],
  'euc-jp': [/[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/, 1],
  big5: [/[\xa4-\xc6]./s, 0.99],
};

/** How well a word reads, from -1 to 1. */
function fitOf(word: string): number {
  const foreign = word.replace(/[a-z]/gi, '');
  if (/\p{Ll}\p{Lu}/u.test(word.replace(/[a-z](?=[A-Z])|ß/g, '')) || /ς./u.test(word)) return -1;
  if (/^\p{sc=Latin}+$/u.test(word))
    return foreign.length > 2 && foreign.length > 0.8 * word.length ? -1 : ODD_LATIN.test(word) ? 0.8 : 1;
  const common = COMMON.find(([script]) => script.test(word))?.[1];
  if (!common) return -1;
  const share = (word.match(common)?.length ?? 0) / word.length;
  const lacksStress = /[α-ω]{2}/.test(word) && word.match(/[άέήίόύώ]/gi)?.length !== 1;
  return Math.min(1, 0.3 + share) + (/^\p{Lu}/u.test(word) ? 0.05 : 0) - (word.length < 3 || lacksStress ? 0.3 : 0);
}

function alphabeticFit(text: string): number {
  const pieces = (text.match(/[\p{L}\p{M}]+|[^\0-\x7f]/gu) ?? []).filter((piece) => /[^\0-\x7f]/.test(piece));
  const weighed = pieces.map((piece) => {
    const weight = piece.replace(/[a-z]/gi, '').length;
    return { weight, fit: /^[°±²³µ×–—’‘“”„«»€£§№·\u00a0º]m?$/.test(piece) ? 1 : fitOf(piece) };
  });
  const latin = text.toLowerCase().match(/(?![a-zºª])\p{sc=Latin}/gu) ?? [];
  const strays = Math.min(...ALPHABETS.map((letters) => latin.filter((letter) => !letters.includes(letter)).length));
  const total = weighed.reduce((all, { weight }) => all + weight, 0);
  return (weighed.reduce((all, { weight, fit }) => all + weight * fit, 0) - 0.3 * strays) / Math.max(1, total);
}

/** Hangul syllables with a doubled first consonant or an unusual last one, which names seldom have. */
function rareSyllables(text: string): number {
  return text.normalize('NFD').match(/[ᄁᄄᄈᄊᄍ]|[ᆨ-ᇂ](?<![ᆨᆫᆯᆷᆸᆼ])/gu)?.length ?? 0;
}

function eastAsianFit(text: string, raw: string, [everyday, most]: [RegExp, number]): number {
  const pairs = raw.match(/[\x80-\xff].?/gs) ?? [];
  // An accented letter in a Latin word makes a pair with the letter after it.
  const inWords = text.match(
    new RegExp(
      `(?<!${EAST_ASIAN.source})${EAST_ASIAN.source}[a-z]|[a-z]${EAST_ASIAN.source}(?!${EAST_ASIAN.source})`,
      'gu',
    ),
  );
  return (
    (most * (pairs.filter((pair) => everyday.test(pair)).length - (inWords?.length ?? 0) - rareSyllables(text) / 2)) /
    pairs.length
  );
}

/** The code page in which bytes that are not Unicode read best. */
export function guessCodePage(bytes: Uint8Array): string {
  const lines = Buffer.from(bytes.subarray(0, 4_000_000))
    .toString('latin1')
    .split(/[\n\r\t,;]/);
  const raw = [
    ...new Set(lines.slice(0, bytes.length > 4_000_000 ? -1 : undefined).filter((cell) => /[\x80-\xff]/.test(cell))),
  ]
    .slice(0, 2000)
    .map((cell) => cell.slice(0, 2000))
    .join(' ');
  const sample = Buffer.from(` ${raw} `, 'latin1');
  const confidence = new Map(
    analyse(sample).map((match) => [
      WINDOWS_PAGES[match.name.toLowerCase()] ?? match.name.toLowerCase(),
      match.confidence,
    ]),
  );
  const scored = Object.keys(CODE_PAGES).map((page) => {
    const text = new TextDecoder(page).decode(sample);
    const fit = EVERYDAY[page] ? eastAsianFit(text, raw, EVERYDAY[page]) : alphabeticFit(text);
    const faults = text.match(/[\ufffd\x80-\x9f\p{Co}]/gu)?.length ?? 0;
    return { page, score: fit - (faults > 0 ? 1 : 0) - (HANDICAP[page] ?? 0) + (confidence.get(page) ?? 0) / 4000 };
  });
  return scored.reduce((best, each) => (each.score > best.score ? each : best)).page;
}
