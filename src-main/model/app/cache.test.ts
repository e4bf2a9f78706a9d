import { expect, it, vi } from 'vitest';
import { cached, Recent } from './cache';

it('makes a value once, even if it is undefined', () => {
  const [map, make] = [new Map(), vi.fn()];
  for (let i = 0; i < 3; i++) cached(map, 'a', make);
  expect(make).toHaveBeenCalledOnce();
});

it('lets go of what was used longest ago, not of what came first', () => {
  const recent = new Recent(2);
  for (const key of 'abac') cached(recent, key, () => key);
  expect([...'abc'].map((key) => recent.has(key))).toEqual([true, false, true]);
});
