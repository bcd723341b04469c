import { defineConfig } from 'vitest/config';

/** These change what their modules share: TF.js's backends, or a store. */
const KEPT_APART = [
  'tests/unit/core/engine.test.ts',
  'tests/unit/checks/declared-effects.test.ts',
  'tests/unit/training/studio.test.ts',
  'tests/cli/studio-downloads.test.ts',
  'tests/{unit/app,engines,package,real-data}/*.test.ts',
];

export default defineConfig({
  test: {
    setupFiles: ['tests/support/setup.ts'],
    // By default one core is left idle, which on a small machine doubles the time.
    maxWorkers: '100%',
    // Only a guard against hangs: speed is measured by `npm run bench`.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    projects: [
      { extends: true, test: { name: 'apart', include: KEPT_APART } },
      // Loading every module anew for each file would take a quarter of the time.
      {
        extends: true,
        test: { name: 'together', include: ['tests/**/*.test.ts'], exclude: KEPT_APART, isolate: false },
      },
    ],
  },
});
