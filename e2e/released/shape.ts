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

/** Of commits 353c46c and d803e09. */
const RELEASES = ['v1', 'v2'];

/**
 * Holds answers against those of each release: each must have all that it had then, and may have more. A record is made
 * by running these tests with RECORD naming the release, and KEEPOUT_BIN naming a build of it.
 */
export function expectAsReleased(name: string, answers: Record<string, string[]>) {
  const pathOf = (release: string) => `e2e/fixtures/${release}-interface/${name}.json`;
  const { RECORD, KEEPOUT_BIN } = process.env;
  if (RECORD && KEEPOUT_BIN) writeFileSync(pathOf(RECORD), `${JSON.stringify(answers, null, 2)}\n`);
  const lost = RELEASES.flatMap((release) =>
    Object.entries<string[]>(JSON.parse(readFileSync(pathOf(release), 'utf8'))).flatMap(([call, facts]) =>
      facts.filter((fact) => !answers[call]?.includes(fact)).map((fact) => `${release}: ${call} → ${fact}`),
    ),
  );
  expect(lost).toEqual([]);
}
