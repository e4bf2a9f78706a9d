import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Rehearsal } from './rehearsal';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const site = { name: 'Roof' };

function rehearsalTaking(roundMs) {
  const inputs = [];
  const rehearsal = new Rehearsal(async (_, input) => {
    inputs.push(input);
    vi.advanceTimersByTime(roundMs);
  });
  return { rehearsal, inputs };
}

it('repeats outlines both ways on copies of the site, and only once in the life of a thread', async () => {
  const { rehearsal, inputs } = rehearsalTaking(30);
  for (let i = 0; i < 2; i++) {
    rehearsal.after('planZones', { site, rough: false }, 500);
    await vi.runAllTimersAsync();
    expect(inputs).toHaveLength(24);
  }
  expect(new Set(inputs.map(({ rough }) => rough))).toEqual(new Set([true, false]));
  expect(inputs.every((input) => input.site !== site && input.site.name === 'Roof')).toBe(true);
});

it('waits while there is real work, of whatever kind', async () => {
  const { rehearsal, inputs } = rehearsalTaking(30);
  rehearsal.after('verdictJson', { site }, 500);
  rehearsal.pause();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(inputs).toHaveLength(0);
  rehearsal.after('assess', { site }, 5);
  await vi.runAllTimersAsync();
  expect(inputs).toHaveLength(24);
});

it.each([
  ['a long job', 'verdictJson', 20_000, 30, 0],
  ['a quick job', 'verdictJson', 3, 30, 0],
  ['an export', 'exportSite', 500, 30, 0],
  ['a job whose first round is slow', 'verdictJson', 1000, 900, 1],
])('does not go on with %s', async (_, name, firstMs, roundMs, rounds) => {
  const { rehearsal, inputs } = rehearsalTaking(roundMs);
  for (let i = 0; i < 3; i++) {
    rehearsal.after(name, { site }, firstMs);
    await vi.runAllTimersAsync();
  }
  expect(inputs).toHaveLength(rounds);
});
