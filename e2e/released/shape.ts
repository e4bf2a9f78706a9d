import { expect } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';

function typesOf(value, path: string): string[] {
  if (Array.isArray(value)) return [`${path}: array`, ...value.flatMap((each) => typesOf(each, `${path}[]`))];
  if (value === null || typeof value !== 'object') return [`${path}: ${value === null ? 'null' : typeof value}`];
  const inner = Object.entries(value).flatMap(([key, each]) => typesOf(each, `${path}.${key}`));
  return [`${path}: object`, ...inner];
}

/** Every path into a JSON value, with the type that is there. A program can rely on these; the figures may be corrected. */
export function shapeOf(value) {
  return [...new Set(typesOf(value, ''))].sort();
}

/**
 * Holds answers against those of the first release: each must have all that it had then, and may have more. The record
 * was made by running these tests with RECORD set, and KEEPOUT_BIN naming a build of commit 353c46c.
 */
export function expectAsReleased(name: string, answers: Record<string, string[]>) {
  const path = `e2e/fixtures/v1-interface/${name}.json`;
  if (process.env.RECORD && process.env.KEEPOUT_BIN) writeFileSync(path, `${JSON.stringify(answers, null, 2)}\n`);
  const released: typeof answers = JSON.parse(readFileSync(path, 'utf8'));
  const lost = Object.entries(released).flatMap(([call, facts]) =>
    facts.filter((fact) => !answers[call]?.includes(fact)).map((fact) => `${call} → ${fact}`),
  );
  expect(lost).toEqual([]);
}
