import { cached } from '../app/cache';
import { listed } from '../quantities/format';

/** Something that a reader of a result must know. */
export interface Note {
  /** A gap leaves part of the site uncomputed, an estimate is a cautious stand-in for data, and the rest are warnings. */
  kind: 'gap' | 'warning' | 'estimate';
  /** A doubt keeps whatever it touches from being clear. Any other note changes no result. */
  isDoubt: boolean;
  /** The part that it is about, by id and by name. Both are empty for the site as a whole. */
  partId: string;
  subject: string;
  text: string;
  /** For a doubt or an estimate: what is not known, to fit in a sentence, as "the height of A1". */
  what?: string;
  /** The part's field that would settle it. */
  field?: string;
  /** For a doubt that someone may check and find groundless: the key to add to that antenna's `confirmed`. */
  confirm?: { antennaId: string; key: string };
}

export function noteText({ subject, text }: Pick<Note, 'subject' | 'text'>): string {
  return subject ? `${subject}: ${text}` : text;
}

/** Notes as lines of text, with those that say the same of several parts joined into one. */
export function noteLines(notes: readonly Note[], wordsOf = (note: Note): string => note.text): string[] {
  const subjects = new Map<string, string[]>();
  for (const note of notes) cached(subjects, wordsOf(note), () => []).push(note.subject);
  return [...subjects].map(([text, about]) => noteText({ subject: listed(about, 12), text }));
}

/** A note's text as a sentence that can stand alone. */
export function noteSentence({ kind, text }: Note): string {
  return kind === 'gap' ? `Not computed, as ${text}.` : text;
}

function subjectOf(...parts: { name: string }[]): string {
  return parts.map((part) => part.name).join(' / ');
}

/** A note on the last of some parts, which is named by them all. Without parts it is on the site. */
export function noteOn(parts: { id: string; name: string }[], note: Pick<Note, 'text'> & Partial<Note>): Note {
  return { kind: 'warning', isDoubt: false, partId: parts.at(-1)?.id ?? '', subject: subjectOf(...parts), ...note };
}
