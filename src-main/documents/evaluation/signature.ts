import { today } from '../../model/quantities/format';
import { type Content, heading, stack, together } from '../drawing/flow';
import { blanks, prose } from '../drawing/letterhead';
import { PRODUCER } from '../producer';

export function signature(author: string): Content {
  return together(
    stack(
      heading('Signature', 12),
      prose(
        `Computed with ${PRODUCER} on ${today()}. This is a calculation, not a measurement, and is valid only for the inputs listed here.`,
      ),
      blanks([author || 'Name', 'Signature', 'Date'], 46),
    ),
  );
}

export function certification(author: string, standard: string): Content {
  return together(
    stack(
      heading("Engineer's certification", 12),
      prose(
        `I have reviewed this evaluation. To the best of my knowledge its inputs describe the site, and its determination against ${standard} is correct. It is a calculation, not a measurement, and was made with ${PRODUCER} on ${today()}.`,
      ),
      blanks([author ? `Name: ${author}` : 'Name', 'Qualification or licence number', 'Date'], 40),
      blanks(['Signature', 'Seal'], 60),
    ),
  );
}
