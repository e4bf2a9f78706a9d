import { quoted } from '../../model/input/errors';
import { type ColumnQuestion, flagOf, type Question, nounOf } from '../../model/input/mapping';
import { releasedQuestion } from '../../model/messages/released';
import { missingOf, type Site } from '../../model/site/site';

// What an import could not use or settle. Each is kept in its site, which is incomplete until none is left.

export interface OpenQuestion {
  code: string;
  /** The antenna whose row it is about. */
  antenna?: string;
  text: string;
}

function about(code: string, text: string, antenna?: string): OpenQuestion {
  const name = antenna?.slice(0, 100);
  return {
    code,
    text: name === undefined ? text : `${text} (antenna ${name})`,
    ...(name !== undefined && { antenna: name }),
  };
}

export function leftOut(what: string, antenna: string | undefined): OpenQuestion {
  return about('leftOut', `the import left out ${what.slice(0, 250)}`, antenna);
}

function subjectOf(question: Question | ColumnQuestion): string {
  const name = quoted(question.column);
  return 'key' in question
    ? `the column ${name}: ${question.text}`
    : `the ${nounOf(question)} ${name}, which ${question.cause}`;
}

/** An open question for the command line, with the flags that settle it. */
export function withFlags(question: Question | ColumnQuestion): string {
  const name = quoted(question.column);
  if ('key' in question) {
    const values = question.options.slice(0, 5).map(([value]) => value);
    return `${subjectOf(question)} Say with ${flagOf(question.key)} ${values.join('|') || 'VALUE'}`;
  }
  if (question.isGroup) return `${subjectOf(question)}: ignore it with --ignore ${name}`;
  const { isSheet, needs, readAs, likely = 'FIELD' } = question;
  const ways = isSheet
    ? [`import it with --sheet ${name}`]
    : [
        ...(needs ? [`give that with --column ${needs}=HEADER or --default ${needs}=VALUE`] : []),
        ...(needs && !readAs ? [] : [`use it${readAs ? ' as it is' : ''} with --column ${readAs ?? likely}=${name}`]),
      ];
  return `${subjectOf(question)}: ${ways.join(', or ')}${needs ? '' : `, or ignore it with --ignore ${name}`}`;
}

export function unsettled(question: Question | ColumnQuestion, antenna: string | undefined): OpenQuestion {
  return about('unsettled', `the import has not settled ${subjectOf(question).slice(0, 360)}`, antenna);
}

export function noLongerListed(part: string): OpenQuestion {
  return about(
    'unlisted',
    `the latest list no longer has the ${part.slice(0, 300)}: it is still counted until you remove it or say that it stays`,
  );
}

export function mayBeSite(name: string): OpenQuestion {
  return about(
    'other',
    `this may be the stored site ${quoted(name)}, renamed or moved: delete one, or say that both are there`,
  );
}

export function positionInDoubt(cause: string): OpenQuestion {
  return about('position', `the site's position is uncertain: ${cause.slice(0, 400)}`);
}

export function placeholder(what: string, names: string): OpenQuestion {
  return about(what, `the ${what} of ${names.slice(0, 400)} is not known, and stands at 0`);
}

/** A later table settles a question about a row only if it lists that row's antenna, or the whole site anew. */
export function isSettled({ code, antenna }: OpenQuestion, listed: readonly string[], isWholeSite: boolean): boolean {
  return (
    (code === 'leftOut' || code === 'unsettled') &&
    (isWholeSite || listed.some((name) => name.slice(0, 100) === antenna))
  );
}

export function questionsIn({ missing, missingCodes = [] }: Site): OpenQuestion[] {
  return missing.map((text) => missingCodes.find((each) => each.text === text) ?? { text, ...releasedQuestion(text) });
}

export function asStored(questions: readonly OpenQuestion[]): Pick<Site, 'missing' | 'missingCodes'> {
  const missing = missingOf(questions.map(({ text }) => text));
  return {
    missing,
    missingCodes:
      missing.length > 0 ? missing.flatMap((text) => questions.find((each) => each.text === text) ?? []) : undefined,
  };
}
