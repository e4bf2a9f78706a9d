// The record, among a site's open points, of a row that an import could not use.

const START = 'the import left out ';

const tagOf = (antenna: string): string => ` (antenna ${antenna})`;

export function leftOut(what: string, antenna: string | undefined): string {
  return `${START}${what.slice(0, 250)}${antenna === undefined ? '' : tagOf(antenna)}`;
}

export function positionInDoubt(cause: string): string {
  return `the site's position is in doubt: ${cause}`;
}

/** A later table settles such a record only if it lists that row's antenna, or the whole site anew. */
export function isSettled(record: string, listed: readonly string[], stored: readonly string[]): boolean {
  const isWholeSite = stored.length > 0 && stored.every((name) => listed.includes(name));
  return record.startsWith(START) && (isWholeSite || listed.some((name) => record.endsWith(tagOf(name))));
}
