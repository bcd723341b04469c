// package.json overrides knip's strip-json-comments, whose later versions declare that they need Node 22.

/** @type {import('knip').KnipConfig} */
export default {
  // What the build, a page or the docs name in a string. knip finds the other entries itself.
  entry: [
    'src/app/boot/boot.ts',
    'src/embed/loader.ts',
    'src/library/browser.ts',
    'src/offline/service-worker.ts',
    'model-training/cli/{main,library,fit-worker,heartbeat-worker}.ts',
    'model-training/studio/{main.tsx,vite.config.ts}',
    'tests/benchmarks/unpack.js',
    'scripts/made-up-loans.ts',
  ],
  project: ['{src,model-training,scripts,tests}/**/*.{js,ts,tsx}'],
  include: ['files', 'dependencies', 'unlisted', 'unresolved', 'exports', 'types', 'duplicates', 'cycles'],
  cycles: { dynamicImports: true },
  rules: { cycles: 'error' },
  // A type that an exported function takes or returns belongs to its interface.
  ignoreExportsUsedInFile: { interface: true, type: true },
};
