import type { Plugin } from 'vite';

/** What TF.js calls as it loads, to register ways to train a model and to store one. The app does neither. */
const REGISTRATIONS = [
  'registerOptimizers',
  'ModelStoreManagerRegistry',
  'BrowserLocalStorageManager',
  'BrowserIndexedDBManager',
];
/** Storage for models, and support for Node. Each is imported only to register itself. */
const UNUSED_MODULE = /\/tfjs-core\/dist\/(io\/|platforms\/platform_node)/;
/** Modules that are left empty but for these names: storage, gradients, printing a tensor, and a thread's script. */
const NEVER_CALLED = {
  '/tfjs-core/dist/io/indexed_db.js': ['BrowserIndexedDB', 'BrowserIndexedDBManager'],
  '/tfjs-core/dist/io/local_storage.js': ['BrowserLocalStorage', 'BrowserLocalStorageManager'],
  '/tfjs-core/dist/tape.js': ['backpropagateGradients', 'getFilteredNodesXToY'],
  '/tfjs-core/dist/tensor_format.js': ['tensorToString'],
  '/tfjs-backend-wasm-threaded-simd.worker.js': ['wasmWorkerContents'],
};

/** Lets the bundler leave out the parts of TF.js that are imported but never run here. */
export const leanTfjs: Plugin = {
  name: 'lean-tfjs',
  apply: 'build',
  enforce: 'pre',
  config: () => ({ build: { rolldownOptions: { treeshake: { manualPureFunctions: REGISTRATIONS } } } }),
  transform: { filter: { id: UNUSED_MODULE }, handler: () => ({ moduleSideEffects: false }) },
  load(id) {
    const names = Object.entries(NEVER_CALLED).find(([file]) => id.endsWith(file))?.[1];
    return names?.map((name) => `export const ${name} = '';`).join('\n');
  },
  resolveId: {
    filter: { id: /\/(tfjs-backend-wasm-threaded-simd\.js|device_util)$/ },
    async handler(id, importer) {
      // `src/engine/backends/wasm.ts` turns threads off, so the plain build's loader can stand in for theirs.
      if (id.includes('-threaded')) return this.resolve(id.replace('-threaded-simd', ''), importer);
      // With a copy for the flags, the long list of phones goes with WebGL, which alone reads it.
      if (importer?.endsWith('/flags.js')) return `${(await this.resolve(id, importer))?.id}?flags`;
      return undefined;
    },
  },
};
