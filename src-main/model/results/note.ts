import { cached } from '../app/cache';
import { textOf, type Code, type Message } from '../messages/message';
import { listed } from '../quantities/format';
import type { UnitSystem } from '../quantities/units';

/** Something that a reader of a result must know. */
export interface Note extends Message {
  /** A gap leaves part of the site uncomputed, an estimate is a cautious stand-in for data, and the rest are warnings. */
  kind: 'gap' | 'warning' | 'estimate';
  /** A doubt keeps whatever it touches from being clear. Any other note changes no result. */
  isDoubt: boolean;
  /** The part that it is about, by id and by name. Both are empty for the site as a whole. */
  partId: string;
  subject: string;
  /** The message in English and metric units, as released JSON has it. */
  text: string;
  /** For an unresolved input or an estimate: what is not known, to fit in a sentence. `what` is that in English. */
  about?: Message;
  what?: string;
  /** The part's field that would settle it. */
  field?: string;
  /** For a doubt that someone may check and find groundless: the key to add to that antenna's `confirmed`. */
  confirm?: { antennaId: string; key: string };
}

function withSubject(subject: string, text: string): string {
  return subject ? `${subject}: ${text}` : text;
}

export function noteText(note: Note, units: UnitSystem = 'metric'): string {
  return withSubject(note.subject, textOf(note, units));
}

/** Notes as lines of text, with those that say the same of several parts joined into one. */
export function noteLines(
  notes: readonly Note[],
  units: UnitSystem = 'metric',
  wordsOf: (note: Note, units: UnitSystem) => string = textOf,
): string[] {
  const subjects = new Map<string, string[]>();
  for (const note of notes) cached(subjects, wordsOf(note, units), () => []).push(note.subject);
  return [...subjects].map(([text, about]) => withSubject(listed(about, 12), text));
}

/** A note's text as a sentence that can stand alone. */
export function noteSentence(note: Note, units: UnitSystem): string {
  return note.kind === 'gap' ? `Not computed, as ${textOf(note, units)}.` : textOf(note, units);
}

/** Names an input of one part. Those with one code are counted together in a summary. */
export function inputOf(code: Extract<Code, `about.${string}`>, name: string): Message {
  return { code, values: { name, count: 1 } };
}

export type NoteDraft = Message & Partial<Omit<Note, 'text' | 'what'>>;

function subjectOf(...parts: { name: string }[]): string {
  return parts.map((part) => part.name).join(' / ');
}

/** A note on the last of some parts, which is named by them all. Without parts it is on the site. */
export function noteOn(parts: { id: string; name: string }[], note: NoteDraft): Note {
  const words = { text: textOf(note), ...(note.about && { what: textOf(note.about) }) };
  return {
    kind: 'warning',
    isDoubt: false,
    partId: parts.at(-1)?.id ?? '',
    subject: subjectOf(...parts),
    ...note,
    ...words,
  };
}
