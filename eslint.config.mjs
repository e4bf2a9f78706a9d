import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A layer of the main process may import only those after it. */
const LAYERS = ['cli', 'hosts', 'api', 'store', 'documents', 'formats', 'engine', 'model'];
const TESTS = ['**/*.test.ts', '**/testing.ts', 'e2e/**'];

const ROUTES = [
  'routes',
  ...[
    'session',
    'site',
    'draft',
    'catalogue',
    'result',
    'table',
    'portfolio',
    'map',
    'path',
    'image',
    'import',
    'export',
    'work',
  ].map((name) => `${name}Routes`),
];

const NO_ELECTRON = { regex: '^electron(/|$)', message: 'Only index.ts and hosts/electron/ import electron.' };
const NO_IO = { regex: '^node:', message: 'The engine and the model do no I/O.' };
const NO_DECISIONS = {
  regex: 'engine/(field/(?!circles|distances)|zones|search|simd|climb|access/(?!inputs)|verdict/(criteria|exposure))',
  allowTypeImports: true,
  message: 'A document computes no field, outline or route. It draws what its Report gives.',
};
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const layersAbove = (layer) => ({
  regex: `^(\\.\\./)+(${['index', ...LAYERS.slice(0, LAYERS.indexOf(layer))].join('|')})(/|$)`,
  message: `Imports point down the list ${LAYERS.join(', ')}.`,
});

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // With unchecked index access on, `!` marks an index that the loop around it keeps in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-*/**/*.{ts,svelte}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // The typed client is made from the inferred type of the routes, which an annotation would erase.
    files: ['src-main/api/**'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true, allowedNames: ROUTES }],
    },
  },
  ...LAYERS.map((layer) => ({
    files: [`src-main/${layer}/**`],
    ignores: TESTS,
    rules: forbid(layersAbove(layer), NO_ELECTRON, ...(['engine', 'model'].includes(layer) ? [NO_IO] : [])),
  })),
  {
    files: ['src-main/documents/**'],
    ignores: [...TESTS, 'src-main/documents/report.ts'],
    rules: forbid(layersAbove('documents'), NO_ELECTRON, NO_DECISIONS),
  },
  { files: ['src-main/hosts/electron/**'], rules: forbid(layersAbove('hosts')) },
  {
    files: ['src-renderer/**'],
    ignores: TESTS,
    rules: forbid(NO_ELECTRON, NO_IO, { regex: 'src-main', message: 'The renderer imports only $model and $api.' }),
  },
);
