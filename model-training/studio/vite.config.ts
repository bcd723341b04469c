import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import react from '@vitejs/plugin-react';
import { zipSync } from 'fflate';
import { defineConfig, type Plugin } from 'vite';

const DIST = join(import.meta.dirname, '../../dist');
const APP_ZIP = 'virtual:app-zip';

function zippedApp(): Uint8Array {
  const app = join(DIST, 'app');
  const paths = readdirSync(app, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const members = paths.map((path) => [relative(app, path).replaceAll(sep, '/'), readFileSync(path)]);
  // A fixed date keeps the zip's name the same from one build to the next.
  return zipSync(Object.fromEntries(members.sort(([a], [b]) => (a < b ? -1 : 1))), {
    mtime: '2000-01-01T12:00',
  });
}

/** The site around the studio already holds models, so the studio carries a clean copy of the app to export. */
const appZip = (): Plugin => ({
  name: 'app-zip',
  resolveId: (id) => (id === APP_ZIP ? `\0${APP_ZIP}` : undefined),
  load(id) {
    if (id !== `\0${APP_ZIP}`) return undefined;
    const asset = this.emitFile({ type: 'asset', name: 'app.zip', source: zippedApp() });
    return `export default import.meta.ROLLUP_FILE_URL_${asset};`;
  },
});

// Building a worker counts as a slow plugin, and would be warned of.
const rolldownOptions = { checks: { bundlerTimings: false } };

/** A build of its own, after the app's, so that the two share no file and an applicant fetches none of this. */
export default defineConfig({
  root: import.meta.dirname,
  base: './',
  publicDir: false,
  plugins: [react()],
  worker: { format: 'es', plugins: () => [appZip()], rolldownOptions },
  build: {
    outDir: join(DIST, 'studio'),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // An analyst loads the studio once, and needs all of it.
    chunkSizeWarningLimit: 800,
    modulePreload: { polyfill: false },
    rolldownOptions,
    license: { fileName: 'licenses.md' },
  },
});
