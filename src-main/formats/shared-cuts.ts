import { cached } from '../model/app/cache';
import { newId } from '../model/site/fields';

// A site's antennas repeat the same few patterns, whose cuts are nearly all of its JSON and take four times as much
// memory once parsed.

/** A quote in a string is escaped, so no user's text can match. */
const CUT = /(?<=[^\\]"(?:horizontal|vertical)": ?)\[\s*\[\s*[-\d][^"{}]{200,}\]/g;

/** As `parse`, but cuts that are written alike are parsed once, and are one array in the result. */
export function parseSharingCuts(text: string, parse: (text: string) => unknown = JSON.parse): unknown {
  const [mark, numbers] = [newId(), new Map<string, number>()];
  const rest = text.replace(CUT, (cut) => `"${mark}${cached(numbers, cut, () => numbers.size)}"`);
  if (numbers.size === 0) return parse(text);
  function restored(value: unknown, cuts: unknown[]): unknown {
    if (typeof value === 'string' && value.startsWith(mark)) return cuts[Number(value.slice(mark.length))];
    if (typeof value === 'object' && value !== null)
      for (const [key, inner] of Object.entries(value)) Reflect.set(value, key, restored(inner, cuts));
    return value;
  }
  try {
    return restored(
      parse(rest),
      [...numbers.keys()].map((cut) => JSON.parse(cut)),
    );
  } catch {
    // Only the text as it was written gives the right line for a fault.
    return parse(text);
  }
}

/** The length of a value's JSON, for which each shared cut is written out only once. */
export function jsonLengthOf(value: unknown): number {
  const lengths = new Map<unknown, number>();
  let ofCuts = 0;
  const rest = JSON.stringify(value, (key, inner: unknown) => {
    if ((key !== 'horizontal' && key !== 'vertical') || !Array.isArray(inner)) return inner;
    // The digit that stands in for it counts too.
    ofCuts += cached(lengths, inner, () => JSON.stringify(inner).length) - 1;
    return 0;
  });
  return rest.length + ofCuts;
}
