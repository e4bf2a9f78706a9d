import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { relative } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '.ts?assembly';
const FLAGS = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--lowMemoryUnused',
  '--use',
  'abort=',
  '--outFile',
  'module.wasm',
];

/** The compiler leaves all but the smallest helpers as calls, and a call saves and restores every vector in use. */
function inlined(bytes: Uint8Array): Uint8Array {
  const module = binaryen.readBinary(bytes);
  module.setFeatures(
    binaryen.Features.MVP | binaryen.Features.SIMD128 | binaryen.Features.MutableGlobals | binaryen.Features.SignExt,
  );
  binaryen.setAlwaysInlineMaxSize(10_000);
  binaryen.setLowMemoryUnused(true);
  module.optimize();
  return module.emitBinary();
}

/** `import text from './file.ts?assembly'` gives that AssemblyScript as WebAssembly, in base 64. */
export function assembly(): Plugin {
  return {
    name: 'assembly',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      let bytes: Uint8Array = new Uint8Array();
      const { error, stderr } = await asc.main([relative('.', id.slice(0, -'?assembly'.length)), ...FLAGS], {
        writeFile: (_, content) => void (bytes = content as Uint8Array),
      });
      if (error) throw new Error(stderr.toString());
      return `export default '${Buffer.from(inlined(bytes)).toString('base64')}';`;
    },
  };
}
