import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { resolve } from 'node:path';
import { assembly } from './assembly.config.mjs';
import manifest from './package.json';
import { towns } from './towns.config.mjs';

/** In development the app forwards page requests to Vite, but the reload socket goes to Vite directly. */
const DEV_PORT = 5183;

/** These load files of their own. Every other dependency is bundled. */
const UNBUNDLED = ['@expo-google-fonts/inter', 'better-sqlite3', 'fontkit', 'highs', 'pdfkit'];
const license = { fileName: 'LICENCES.md' };

const checks = { bundlerTimings: false };

export default defineConfig(({ mode }) => ({
  main: {
    plugins: [assembly()],
    assetsInclude: ['**/webp_dec.wasm', '**/resvg-wasm/*.wasm'],
    define: { __BUILD__: JSON.stringify(Date.now().toString(36)) },
    build: {
      target: 'node18',
      externalizeDeps: { exclude: Object.keys(manifest.dependencies).filter((name) => !UNBUNDLED.includes(name)) },
      license,
      rolldownOptions: {
        checks,
        input: {
          index: 'src-main/index.ts',
          cli: 'src-main/cli/index.ts',
          ...(mode === 'bench' && { bench: 'src-main/bench/index.ts' }),
        },
        // Within an asar archive, `require` works where `import()` may not.
        output: { format: 'cjs', dynamicImportInCjs: false, chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [svelte({ configFile: false }), towns()],
    resolve: { alias: { $model: resolve('src-main/model') } },
    server: { host: '127.0.0.1', port: DEV_PORT, strictPort: true, hmr: { host: '127.0.0.1', port: DEV_PORT } },
    build: {
      target: 'chrome114',
      minify: true,
      license,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: resolve('src-renderer/index.html'), checks },
    },
  },
}));
