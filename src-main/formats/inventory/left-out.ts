import { quoted } from '../../model/input/errors';
import { type ColumnQuestion, flagOf, type Question } from '../../model/input/mapping';

// The records, among a site's open points, of what an import could not use.

const LEFT_OUT = 'the import left out ';
const UNSETTLED = 'the import has not settled ';
const UNLISTED = 'the latest list no longer has the antenna ';
const POSITION = "the site's position is in doubt: ";

const tagOf = (antenna: string | undefined): string =>
  antenna === undefined ? '' : ` (antenna ${antenna.slice(0, 100)})`;

export function leftOut(what: string, antenna: string | undefined): string {
  return `${LEFT_OUT}${what.slice(0, 250)}${tagOf(antenna)}`;
}

function howToAnswer({ key, options }: Question): string {
  const values = options.slice(0, 5).map(([value]) => value);
  return `${flagOf(key)} ${values.join('|') || 'VALUE'}`;
}

/** An open question in words, with the flags that settle it. */
export function openPoint(question: Question | ColumnQuestion): string {
  const name = quoted(question.column);
  if ('key' in question) return `the column ${name}: ${question.text} Say with ${howToAnswer(question)}`;
  const { isSheet, cause, needs, readAs, likely = 'FIELD' } = question;
  const ways = isSheet
    ? [`import it with --sheet ${name}`]
    : [
        ...(needs ? [`give that with --column ${needs}=HEADER or --default ${needs}=VALUE`] : []),
        ...(needs && !readAs ? [] : [`use it${readAs ? ' as it is' : ''} with --column ${readAs ?? likely}=${name}`]),
      ];
  return `the ${isSheet ? 'sheet' : 'column'} ${name}, which ${cause}: ${ways.join(', or ')}${needs ? '' : `, or dismiss it with --ignore ${name}`}`;
}

export function unsettled(question: Question | ColumnQuestion, antenna: string | undefined): string {
  return `${UNSETTLED}${openPoint(question).slice(0, 360)}${tagOf(antenna)}`;
}

export function isUnsettled(record: string): boolean {
  return record.startsWith(UNSETTLED);
}

export function isLeftOut(record: string): boolean {
  return record.startsWith(LEFT_OUT);
}

export function noLongerListed(antenna: string): string {
  return `${UNLISTED}${antenna.slice(0, 300)}: it is still counted until you remove it or say that it stays`;
}

export function mayBeSite(name: string): string {
  return `${UNSETTLED}whether this is the stored site ${quoted(name)} under another name: delete one, or say that both are there`;
}

export function isNoLongerListed(record: string): boolean {
  return record.startsWith(UNLISTED);
}

export function positionInDoubt(cause: string): string {
  return POSITION + cause.slice(0, 400);
}

export function isPositionDoubt(record: string): boolean {
  return record.startsWith(POSITION);
}

export function placeholder(what: string, names: string): string {
  return `the ${what} of ${names.slice(0, 400)} is not known, and stands at 0`;
}

export function isPlaceholder(record: string, what: string): boolean {
  return record.startsWith(`the ${what} of `) && record.endsWith(' is not known, and stands at 0');
}

/** A later table settles such a record only if it lists that row's antenna, or the whole site anew. */
export function isSettled(record: string, listed: readonly string[], isWholeSite: boolean): boolean {
  const isOurs = record.startsWith(LEFT_OUT) || record.startsWith(UNSETTLED);
  return isOurs && (isWholeSite || listed.some((name) => record.endsWith(tagOf(name))));
}
