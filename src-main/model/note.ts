/** Something that a reader of a result must know. */
export interface Note {
  /** A gap leaves part of the site uncomputed, a warning casts doubt on a result, an estimate stands in for data. */
  kind: 'gap' | 'warning' | 'estimate';
  /** The part that it is about, by id and by name. Both are empty for the site as a whole. */
  partId: string;
  subject: string;
  text: string;
}

export function noteText({ subject, text }: Note): string {
  return subject ? `${subject}: ${text}` : text;
}
