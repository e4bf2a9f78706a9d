import { isRecord } from '../formats/json';
import { hashOf } from '../store/rows';

// A site's antennas mostly carry the same few patterns, which are nearly all of its size. Each is kept once.

const byContent = new Map<string, WeakRef<object>>();
const unused = new FinalizationRegistry<string>((key) => byContent.get(key)?.deref() ?? byContent.delete(key));

function once(pattern: unknown): unknown {
  if (!isRecord(pattern)) return pattern;
  const key = hashOf(pattern);
  const known = byContent.get(key)?.deref();
  if (known) return known;
  byContent.set(key, new WeakRef(pattern));
  unused.register(pattern, key);
  return pattern;
}

const listIn = (part: unknown, key: string): unknown[] => (isRecord(part) && Array.isArray(part[key]) ? part[key] : []);

/** Replaces, in place, each pattern of a site that has just been sent by an equal one that is held already. */
export function sharingPatterns<Sent>(site: Sent): Sent {
  for (const mast of listIn(site, 'masts'))
    for (const antenna of listIn(mast, 'antennas'))
      listIn(antenna, 'patterns').forEach((pattern, i, all) => (all[i] = once(pattern)));
  return site;
}
