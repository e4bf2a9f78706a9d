import { isRecord } from '../formats/json';
import { hashOf } from '../store/rows';

// A site's antennas mostly carry the same few patterns, which are nearly all of its size. Each is kept once.

const byContent = new Map<string, WeakRef<object>>();
const unused = new FinalizationRegistry<string>((key) => byContent.get(key)?.deref() ?? byContent.delete(key));

function once<T extends object>(key: string, value: T): T {
  const known = byContent.get(key)?.deref();
  if (known) return known as T;
  byContent.set(key, new WeakRef(value));
  unused.register(value, key);
  return value;
}

/** A list is shared too, so that what is worked out from it is worked out once. */
function shared(patterns: object[]): object[] {
  const hashes = patterns.map(hashOf);
  return once(
    `list ${hashes.join()}`,
    patterns.map((pattern, i) => once(hashes[i]!, pattern)),
  );
}

const listIn = (part: unknown, key: string): unknown[] => (isRecord(part) && Array.isArray(part[key]) ? part[key] : []);

/** Replaces, in place, the patterns of a site that has just been sent by equal ones that are held already. */
export function sharingPatterns<Sent>(site: Sent): Sent {
  for (const mast of listIn(site, 'masts'))
    for (const antenna of listIn(mast, 'antennas')) {
      const patterns = listIn(antenna, 'patterns');
      if (patterns.length > 0 && patterns.every(isRecord))
        Object.assign(antenna as object, { patterns: shared(patterns) });
    }
  return site;
}
