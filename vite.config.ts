import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import {
  developmentCatalogue,
  firstPaint,
  leanPage,
  offlineStages,
  sharedWorkers,
} from './scripts/app-plugins.js';
import { leanTfjs } from './scripts/lean-tfjs.js';
import { leanWasm } from './scripts/lean-wasm.js';
import { wholeCatalog } from './scripts/whole-catalog.js';

/** A constant's value gzips smaller than its name, its export and its import. */
const SMALL_CONSTANTS = { inlineConst: { mode: 'all' } } as const;

const app: UserConfig = {
  base: './',
  plugins: [
    react(),
    developmentCatalogue,
    leanTfjs,
    leanWasm,
    sharedWorkers,
    firstPaint(),
    leanPage,
    offlineStages,
    wholeCatalog,
  ],
  // The file-scoring worker is handed the catalog's names, as `score` is.
  resolve: { alias: { 'virtual:recognize-header': resolve('model-training/declare/recognize-header.ts') } },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    copyPublicDir: false,
    assetsInlineLimit: 0,
    // Vite never asks again for a style sheet that failed to load, so there is just the one. See `useStyles`.
    cssCodeSplit: false,
    modulePreload: {
      polyfill: false,
      // Preloading needs a document, which the worker and the engine that it shares do not have.
      resolveDependencies: (file, needed, { hostType }) =>
        hostType === 'html' || /Page-/.test(file) ? needed : [],
    },
    rolldownOptions: {
      optimization: SMALL_CONSTANTS,
      output: {
        // The service worker knows a language's files by their folder.
        chunkFileNames: ({ facadeModuleId }) =>
          /\/words\/[a-z]+\/index\.ts$/.test(facadeModuleId ?? '')
            ? 'languages/[name]/words-[hash].js'
            : 'assets/[name]-[hash].js',
      },
    },
    license: { fileName: 'licenses.md' },
  },
};

const oneFile = (
  entry: string,
  outDir: string,
  file: string,
  format: 'iife' | 'es',
  target?: string,
): UserConfig => ({
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir,
    target,
    emptyOutDir: false,
    copyPublicDir: false,
    lib: { entry, name: 'ownodds', formats: [format], fileName: () => file },
    rolldownOptions: {
      output: { codeSplitting: false },
      optimization: SMALL_CONSTANTS,
      // For an old target, class fields would otherwise bring helpers that are a tenth of the loader.
      transform: { assumptions: { setPublicClassFields: true } },
    },
  },
});

/** `scripts/build.js` builds each of these in turn, and the app. */
const TARGETS: Record<string, UserConfig> = {
  'service-worker': oneFile('src/offline/service-worker.ts', 'dist/app', 'sw.js', 'iife'),
  // A browser that is too old must still be able to run the loader, to be told so.
  embed: oneFile('src/embed/loader.ts', 'dist/app', 'embed.js', 'iife', 'es2015'),
  'browser-library': oneFile('src/library/browser.ts', 'dist', 'browser.js', 'es'),
  node: {
    // Finding and loading these one by one would add a fifth of a second to a command.
    ssr: {
      noExternal: [
        '@zip.js/zip.js',
        '@noble/hashes',
        'commander',
        'fast-png',
        'fflate',
        'iobuffer',
        'jsep',
        'papaparse',
        'valibot',
      ],
    },
    build: {
      ssr: true,
      outDir: 'dist/node',
      target: 'node20',
      license: { fileName: 'licenses.md' },
      copyPublicDir: false,
      rolldownOptions: {
        input: {
          cli: 'model-training/cli/main.ts',
          index: 'model-training/cli/library.ts',
          'fit-worker': 'model-training/cli/fit-worker.ts',
          'heartbeat-worker': 'model-training/cli/heartbeat-worker.ts',
        },
        // Vite would turn each `const` into a `var`, which V8 must look up again on every use.
        output: { topLevelVar: false },
      },
    },
  },
};

export default defineConfig(({ mode }) => TARGETS[mode] ?? app);
