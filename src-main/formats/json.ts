import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, quoted } from '../model/input/errors';
import { LIMITS } from '../model/input/size-limits';
import { parseSharingCuts } from './shared-cuts';

const OPTIONS = { allowTrailingComma: true };

/** Reads JSON as people edit it, with comments and trailing commas. A key given twice is ambiguous, and refused. */
export function parseJson(text: string): unknown {
  return parseSharingCuts(text, parseLeniently);
}

function parseLeniently(text: string): unknown {
  const open: Set<string>[] = [];
  const enter = (): void => {
    if (open.push(new Set()) > LIMITS.nesting) throw new InputError(`it is nested over ${LIMITS.nesting} levels deep`);
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line) {
        if (key === '__proto__') throw new InputError(`line ${line + 1}: unknown key ${quoted(key)}`);
        if (open.at(-1)!.has(key)) throw new InputError(`line ${line + 1}: the key ${quoted(key)} is given twice`);
        open.at(-1)!.add(key);
      },
      onError(code, _offset, _length, line, column) {
        const cause = printParseErrorCode(code)
          .replace(/(?<=.)(?=[A-Z])/g, ' ')
          .toLowerCase();
        throw new InputError(`not valid JSON at line ${line + 1}, column ${column + 1}: ${cause}`);
      },
    },
    OPTIONS,
  );
  try {
    // Several times quicker and smaller, for the files that need no leniency.
    return JSON.parse(text);
  } catch {
    return parse(text, [], OPTIONS);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
