import type { Note } from '../../model/results/note';
import type { Mast } from '../../model/site/site';
import type { FieldSource } from '../field/field-source';

/** How far what is not known can change the field, which decides the spaces that it touches. */
export type Scope =
  /** There is no bound. */
  | { kind: 'everywhere' }
  /** These may be at any height. */
  | { kind: 'misplaced'; sources: FieldSource[] }
  /** These may be so many times stronger, or have their peak gain in any direction, or be held to a limit on nerves. */
  | { kind: 'stronger'; sources: FieldSource[]; by: number | 'shape' | 'stimulation' }
  /** A mast may carry an induced current. */
  | { kind: 'induced'; mast: Mast }
  /** Ground with no data may be at any height. */
  | { kind: 'ground' }
  /** A building or a place may have any height. */
  | { kind: 'height'; buildingId: string };

export interface Doubt {
  note: Note;
  scope: Scope;
}
