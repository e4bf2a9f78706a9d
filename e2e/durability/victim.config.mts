import { defineConfig } from 'vite';
import { assembly } from '../../assembly.config.mjs';

export default defineConfig({
  logLevel: 'error',
  plugins: [assembly()],
  assetsInclude: ['**/webp_dec.wasm'],
  ssr: { noExternal: true, external: ['better-sqlite3'] },
  build: {
    ssr: 'e2e/durability/victim.ts',
    rolldownOptions: { output: { entryFileNames: 'victim.mjs', chunkFileNames: '[name]-[hash].mjs' } },
  },
});
