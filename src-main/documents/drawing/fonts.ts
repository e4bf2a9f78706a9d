import { create, type Font } from 'fontkit';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { listed } from '../../model/quantities/format';
import type { TextStyle } from './shapes';

interface Face {
  font: Font;
  /** In ems, by character. */
  widths: Map<string, number>;
}

const FILES = { regular: '400Regular/Inter_400Regular.ttf', bold: '600SemiBold/Inter_600SemiBold.ttf' };
const faces: Partial<Record<keyof typeof FILES, Face>> = {};

export function fontFile(bold: boolean): Buffer {
  const file = FILES[bold ? 'bold' : 'regular'];
  return readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/inter/${file}`));
}

/** Inter, which covers Latin, Greek and Cyrillic. */
export function faceOf(bold = false): Face {
  const weight = bold ? 'bold' : 'regular';
  faces[weight] ??= { font: create(fontFile(bold)) as Font, widths: new Map() };
  return faces[weight];
}

function isMissing(character: string): boolean {
  return character > '~' && !faceOf().font.hasGlyphForCodePoint(character.codePointAt(0)!);
}

function codeOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

function charactersOf(text: string): string[] {
  return [
    ...text
      .normalize()
      .replace(/\p{Cc}/gu, ' ')
      .replace(/\p{Cf}/gu, ''),
  ];
}

/** The text as it can be printed: a character that the font lacks is spelt by its code, never dropped. */
export function printable(text: string): string {
  return charactersOf(text)
    .map((character) => (isMissing(character) ? `[${codeOf(character)}]` : character))
    .join('');
}

export function missingCharacterWarnings(texts: readonly string[]): string[] {
  const missing = [...new Set(texts.flatMap(charactersOf))].filter(isMissing);
  if (missing.length === 0) return [];
  const names = listed(
    missing.map((character) => `${character} (${codeOf(character)})`),
    8,
  );
  return [`The document's font lacks ${names}. Each is printed as its code in brackets.`];
}

export function textWidth(text: string, { size, bold }: TextStyle): number {
  const { font, widths } = faceOf(bold);
  let ems = 0;
  for (const character of printable(text)) {
    if (!widths.has(character)) {
      widths.set(character, font.glyphForCodePoint(character.codePointAt(0)!).advanceWidth / font.unitsPerEm);
    }
    ems += widths.get(character)!;
  }
  return ems * size;
}

/** Where the text begins, given where its anchor is. */
export function startOf(x: number, text: string, style: TextStyle): number {
  return x - { start: 0, middle: 0.5, end: 1 }[style.anchor ?? 'start'] * textWidth(text, style);
}

/** Breaks text into lines no wider than `width`: at spaces, and inside a word only if it is wider than a line. */
export function wrap(text: string, width: number, style: TextStyle): string[] {
  const fits = (candidate: string): boolean => textWidth(candidate, style) <= width + 0.01;
  return text.split('\n').flatMap((paragraph) => {
    if (fits(paragraph)) return [paragraph];
    const lines = [''];
    // A number stays with its unit.
    for (const word of paragraph.split(/ (?!(?:%|m|cm|ft|W|kW|MHz|dBi?|min|W\/m²)(?:[\s.,;:)]|$))/)) {
      const joined = lines.at(-1) ? `${lines.at(-1)} ${word}` : word;
      if (fits(joined)) lines[lines.length - 1] = joined;
      else {
        if (lines.at(-1)) lines.push('');
        for (const character of word) {
          if (lines.at(-1) && !fits(lines.at(-1) + character)) lines.push('');
          lines[lines.length - 1] += character;
        }
      }
    }
    return lines;
  });
}
