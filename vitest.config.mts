import { svelte } from '@sveltejs/vite-plugin-svelte';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { assembly } from './assembly.config.mjs';

export default defineConfig({
  plugins: [assembly(), svelte({ configFile: false })],
  assetsInclude: ['**/webp_dec.wasm', '**/resvg-wasm/*.wasm'],
  define: { __BUILD__: '"test"' },
  resolve: { alias: { $model: resolve('src-main/model') } },
  test: {
    include: ['src-{main,renderer}/**/*.test.ts'],
    testTimeout: 60_000,
    // It would keep the old WebAssembly when a file that the assembly's entry imports has changed.
    fsModuleCache: false,
  },
});
