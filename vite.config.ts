import { readdirSync, readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';

/** In a build, `ownodds site` fills the catalogue in. */
const developmentCatalogue: Plugin = {
  name: 'development-catalogue',
  apply: 'serve',
  transformIndexHtml(html) {
    const checks = readdirSync('public/models').map((id) =>
      readFileSync(`public/models/${id}/check.json`, 'utf8'),
    );
    return html.replace('[]', () => `[${checks}]`);
  },
};

const app: UserConfig = {
  base: './',
  plugins: [react(), developmentCatalogue],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    copyPublicDir: false,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    license: { fileName: 'licenses.md' },
  },
};

const oneFile = (entry: string, outDir: string, file: string, format: 'iife' | 'es'): UserConfig => ({
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir,
    emptyOutDir: false,
    copyPublicDir: false,
    lib: { entry, name: 'ownodds', formats: [format], fileName: () => file },
    rolldownOptions: { output: { codeSplitting: false } },
  },
});

/** `scripts/build.js` builds each of these in turn, and the app. */
const TARGETS: Record<string, UserConfig> = {
  'service-worker': oneFile('src/offline/service-worker.ts', 'dist/app', 'sw.js', 'iife'),
  embed: oneFile('src/embed/element.ts', 'dist/app', 'embed.js', 'iife'),
  'browser-library': oneFile('src/library/browser.ts', 'dist', 'browser.js', 'es'),
  node: {
    // Loading this library's many small modules would take a tenth of a second.
    ssr: { noExternal: ['@zip.js/zip.js'] },
    build: {
      ssr: true,
      outDir: 'dist/node',
      target: 'node20',
      copyPublicDir: false,
      rolldownOptions: {
        input: {
          cli: 'model-training/cli/main.ts',
          index: 'model-training/cli/library.ts',
          'fit-worker': 'model-training/cli/fit-worker.ts',
        },
      },
    },
  },
};

export default defineConfig(({ mode }) => TARGETS[mode] ?? app);
