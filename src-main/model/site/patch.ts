import { z } from 'zod';
import { InputError } from '../input/errors';

// The difference between two values of plain data, so that an edit travels without the megabytes that it left alone.

/** A run of the old list's items, or one item: made from the old one at that index, or new. */
type Item = { from: number; count: number } | { at: number; patch: Patch };

export type Patch = { value?: unknown } | { keys: [string, Patch][] } | { items: Item[] };

const index = z.number().int().min(0);

export const patchSchema: z.ZodType<Patch, Patch> = z.lazy(() =>
  z.union([
    z.strictObject({ keys: z.array(z.tuple([z.string(), patchSchema])) }),
    z.strictObject({
      items: z.array(
        z.union([z.strictObject({ from: index, count: index }), z.strictObject({ at: index, patch: patchSchema })]),
      ),
    }),
    z.strictObject({ value: z.unknown().optional() }),
  ]),
);

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function listPatch(before: readonly unknown[], after: readonly unknown[]): Patch | undefined {
  if (!after.some((item) => isPlain(item)))
    return before.length === after.length && after.every((item, i) => !difference(before[i], item))
      ? undefined
      : { value: after };
  const keyOf = (item: unknown): unknown => (isPlain(item) && item.id) || item;
  const places = new Map(before.map((item, i) => [keyOf(item), i]));
  const items: Item[] = [];
  after.forEach((item, i) => {
    const at = places.get(keyOf(item)) ?? i;
    const [patch, last] = [difference(before[at], item), items.at(-1)];
    if (patch) items.push({ at, patch });
    else if (last && 'from' in last && last.from + last.count === at) last.count++;
    else items.push({ from: at, count: 1 });
  });
  const [only] = items;
  return items.length === 1 && 'from' in only! && only.count === before.length ? undefined : { items };
}

/** Nothing if they are equal. Parts that are the same object are not looked into. */
export function difference(before: unknown, after: unknown): Patch | undefined {
  if (before === after) return undefined;
  if (Array.isArray(before) && Array.isArray(after)) return listPatch(before, after);
  if (!isPlain(before) || !isPlain(after)) return { value: after };
  const keys = Object.keys({ ...before, ...after }).flatMap((key): [string, Patch][] => {
    const patch = difference(before[key], after[key]);
    return patch ? [[key, patch]] : [];
  });
  return keys.length > 0 ? { keys } : undefined;
}

/** Changes nothing in the old value, and shares with it all that the patch leaves alone. */
export function patched(before: unknown, patch: Patch | undefined): unknown {
  if (!patch) return before;
  if ('items' in patch && Array.isArray(before)) {
    return patch.items.flatMap((item) =>
      'from' in item ? before.slice(item.from, item.from + item.count) : [patched(before[item.at], item.patch)],
    );
  }
  if ('keys' in patch && isPlain(before)) {
    const values = new Map(Object.entries(before));
    for (const [key, inner] of patch.keys) values.set(key, patched(values.get(key), inner));
    return Object.fromEntries([...values].filter(([, value]) => value !== undefined));
  }
  if ('items' in patch || 'keys' in patch) throw new InputError('the edit does not fit the site that it was made on');
  return patch.value;
}
