/** The exit status of a refusal. 1 is kept for a site that does not comply. */
export const REFUSED = 2;

/** Keeps a user's text from breaking the line or steering the terminal. */
function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').trimEnd();
}

export function refuse(message: string): void {
  console.error(`keepout: ${oneLine(message)}`);
  process.exitCode = REFUSED;
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${oneLine(warning)}`);
}

/** Prints the result as JSON if that was asked for, and otherwise as lines of text. */
export function print(options: { json?: boolean }, result: unknown, lines: () => string[]): void {
  console.log(options.json ? JSON.stringify(result) : lines().map(oneLine).join('\n'));
}

export function columns(rows: readonly string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i]?.length ?? 0), 0));
  return rows.map((row) => row.map((cell, i) => cell.padEnd(widths[i]!)).join('  '));
}
