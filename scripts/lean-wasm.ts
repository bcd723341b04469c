import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'vite';

/** The kernels that `src/engine/backends/wasm.ts` registers. */
const KERNELS = ['Add', 'BatchMatMul'];
/** TF.js names its kernels with a capital, and its own plumbing without. */
const KERNEL_NAME = /^_?[A-Z]/;
/** Ways to call a function by pointer. TF.js's script never does, and they keep alive all that they could reach. */
const BY_POINTER = /^(__indirect_function_table|dynCall_)/;

/** The same binary without the other kernels, or anything that only they call. */
async function withoutUnusedKernels(wasm: Uint8Array, optimize: boolean): Promise<Uint8Array> {
  const { default: binaryen } = await import('binaryen');
  const module = binaryen.readBinary(wasm);
  module.setFeatures(binaryen.Features.SIMD128);
  const names = Array.from(
    { length: module.getNumExports() },
    (_, i) => binaryen.getExportInfo(module.getExportByIndex(i)).name,
  );
  for (const name of names) {
    if (BY_POINTER.test(name) || (KERNEL_NAME.test(name) && !KERNELS.includes(name)))
      module.removeExport(name);
  }
  module.runPasses(['remove-unused-module-elements']);
  if (optimize) {
    // Optimizing for speed gzips smaller than optimizing for size. Neither changes the arithmetic.
    binaryen.setShrinkLevel(0);
    module.optimize();
    // Inlining leaves more to simplify: a second round saves 2 kB.
    module.optimize();
  }
  return module.emitBinary();
}

/** The .wasm file is the largest download on the way to a result, and nearly half of it never runs here. */
export const leanWasm: Plugin = {
  name: 'lean-wasm',
  apply: 'build',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('.wasm?url')) return undefined;
    const path = id.slice(0, -'?url'.length);
    // Optimizing takes seconds, so it is kept for the file that nearly every browser asks for.
    const source = await withoutUnusedKernels(readFileSync(path), path.endsWith('-simd.wasm'));
    const file = this.emitFile({ type: 'asset', name: basename(path), source });
    return `export default import.meta.ROLLUP_FILE_URL_${file};`;
  },
};
