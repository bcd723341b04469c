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

/** Lets the bundler leave out the parts of TF.js that are imported but never run here. */
export const leanTfjs: Plugin = {
  name: 'lean-tfjs',
  apply: 'build',
  enforce: 'pre',
  config: () => ({ build: { rolldownOptions: { treeshake: { manualPureFunctions: REGISTRATIONS } } } }),
  transform: { filter: { id: UNUSED_MODULE }, handler: () => ({ moduleSideEffects: false }) },
  resolveId: {
    // `src/engine/backends/wasm.ts` turns threads off, so the plain build's loader can stand in for theirs.
    filter: { id: /\/tfjs-backend-wasm-threaded-simd\.js$/ },
    handler(id, importer) {
      return this.resolve(id.replace('-threaded-simd', ''), importer);
    },
  },
};
