import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { $model: resolve('src-main/model') } },
  test: { include: ['src-{main,renderer}/**/*.test.ts'], testTimeout: 60_000 },
});
