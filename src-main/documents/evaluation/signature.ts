import { today } from '../../model/quantities/format';
import { type Content, heading, stack, together } from '../drawing/flow';
import { blanks, prose } from '../drawing/letterhead';
import { PRODUCER } from '../producer';

export function signature(author: string): Content {
  return together(
    stack(
      heading('Signature', 12),
      prose(
        `Computed with ${PRODUCER} on ${today()}. This is a calculation, not a measurement, and holds only for the inputs listed here.`,
      ),
      blanks([author || 'Name', 'Signature', 'Date'], 46),
    ),
  );
}
