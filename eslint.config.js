import css from '@eslint/css';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { existsSync } from 'node:fs';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';
import { onlyTokens } from './scripts/lint/only-tokens.js';
import { supportedApis } from './scripts/lint/supported-apis.js';
import { supportedCss } from './scripts/lint/supported-css.js';

const NODE = `^(node:|(${builtinModules.join('|')})$)`;
const REACT = '^(react|react-dom|recharts|zustand)(/|$)';
const TFJS = '^@tensorflow/';
const DOM_GLOBALS = ['window', 'document', 'localStorage', 'navigator', 'location', 'fetch'];
const NODE_GLOBALS = ['process', 'Buffer'];

/** Each layer, with the others it may import. Imports point towards `core`, never out of it. */
const LAYERS = {
  core: [],
  table: ['core'],
  engine: ['core'],
  batch: ['core', 'table'],
  library: ['core', 'table', 'engine', 'batch'],
  embed: [],
  offline: [],
  app: ['core', 'table', 'engine', 'batch', 'embed'],
};

function boundary(files, banned, bannedGlobals, ignores = []) {
  const message = 'This crosses a layer boundary; see docs/contributor/architecture.md.';
  return {
    files,
    ignores: [...ignores, '**/*.css'],
    rules: {
      'no-restricted-imports': ['error', { patterns: banned.map((regex) => ({ regex, message })) }],
      'no-restricted-syntax': [
        'error',
        ...banned.map((regex) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
          message,
        })),
      ],
      'no-restricted-globals': ['error', ...bannedGlobals],
    },
  };
}

const layers = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = [...Object.keys(LAYERS), 'model-training'].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  // The app has folders of its own named like layers, so from there only model-training is out of bounds.
  const outward = `\\.\\./(src/)?(${layer === 'app' ? 'model-training|library' : others.join('|')})/`;
  const banned = [outward, NODE, ...(layer === 'app' ? [] : [REACT]), ...(layer === 'engine' ? [] : [TFJS])];
  const portable = ['core', 'table', 'batch'].includes(layer);
  return boundary([`src/${layer}/**`], banned, [...NODE_GLOBALS, ...(portable ? DOM_GLOBALS : [])]);
});

/** The trainer's folders, each of which may import only those before it. All must be able to run in a worker. */
const TRAINER = ['declare', 'learn', 'draft', 'judge', 'products', 'publish'];

function trainerBoundary(folder, after) {
  const later = [...after, 'cli', 'studio'];
  return boundary(
    [`model-training/${folder}/**`],
    [NODE, REACT, TFJS, `\\.\\./(${later.join('|')})/`, 'src/(app|embed|engine|library|offline)/'],
    [...NODE_GLOBALS, ...DOM_GLOBALS],
  );
}

const trainerLayers = [
  ...TRAINER.map((layer, at) => trainerBoundary(layer, TRAINER.slice(at + 1))),
  trainerBoundary('declare/catalog', ['recipes', ...TRAINER.slice(1)]),
];

const BROWSER_CODE = '{src,model-training}/**/*.{ts,tsx}';
const NODE_CODE = ['model-training/cli/**', 'src/engine/node.ts', '**/vite.config.ts'];

/** Whatever reaches a browser must run in the oldest ones that the docs name. */
const browserSupport = [
  { plugins: { browsers: { rules: { 'supported-apis': supportedApis, 'supported-css': supportedCss } } } },
  { files: [BROWSER_CODE], ignores: NODE_CODE, rules: { 'browsers/supported-apis': 'error' } },
  {
    // Types come from the project, which holds no file that is not yet saved.
    files: [[BROWSER_CODE, existsSync]],
    ignores: NODE_CODE,
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  {
    files: ['**/*.css'],
    language: 'css/css',
    plugins: { css },
    rules: { 'browsers/supported-css': 'error' },
  },
];

/** Every screen has one look. The demo's bank, in `public`, is meant to have another. */
const oneLook = {
  files: ['{src,model-training}/**/*.css'],
  ignores: ['src/app/tokens.css'],
  plugins: { look: { rules: { 'only-tokens': onlyTokens } } },
  rules: { 'look/only-tokens': 'error' },
};

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  { files: ['**/*.{js,ts,tsx}'], extends: [js.configs.recommended, typescript.configs.recommended] },
  ...browserSupport,
  oneLook,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['{src/app,model-training/studio}/**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  {
    files: ['{src,model-training/studio}/**/*.{ts,tsx}'],
    rules: { 'no-console': ['error', { allow: ['warn'] }] },
  },
  ...layers,
  ...trainerLayers,
  boundary(['model-training/cli/**'], [REACT, '/studio/', 'src/(app|embed|offline)/'], DOM_GLOBALS),
  boundary(['model-training/studio/**'], [NODE, TFJS, '/cli/', 'src/library/'], NODE_GLOBALS, [
    '**/vite.config.ts',
  ]),
);
