import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();
const [SCRIPT, STYLE] = ['model-training/studio/steps.ts', 'src/app/tokens.css'];

async function complaints(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message);
}

test.each([
  [SCRIPT, "URL.canParse('a');", 'URL.canParse is not supported in chrome 111'],
  [SCRIPT, 'Object.groupBy([], String);', 'Object.groupBy is not supported'],
  [SCRIPT, 'requestIdleCallback(String);', 'requestIdleCallback is not supported in safari 16.4'],
  [SCRIPT, "document.createElement('p').showPopover();", 'showPopover is not supported'],
  [SCRIPT, 'void new Response().bytes();', 'bytes is not supported'],
  [STYLE, 'a:has(b) { color: red }', ':has is not supported in firefox 115'],
  [STYLE, 'a { & b { color: red } }', 'Nesting is not supported'],
  [STYLE, 'a { color: light-dark(red, blue) }', 'light-dark() is not supported'],
  [STYLE, 'a { grid-template-rows: subgrid }', 'subgrid is not supported in chrome 111'],
  [STYLE, '@starting-style { a { color: red } }', '@starting-style is not supported'],
])(
  'the linter stops %s from using %s',
  async (filePath, code, message) =>
    expect(await complaints(filePath, code)).toEqual([expect.stringContaining(message)]),
  120_000,
);

test.each([
  [SCRIPT, 'const own = { bytes: () => [2, 1].toSorted() }; own.bytes();'],
  [STYLE, 'a:is(b, c) { color: color-mix(in srgb, red, blue); cursor: pointer }'],
])('the linter lets %s use what the oldest browsers have', async (filePath, code) =>
  expect(await complaints(filePath, code)).toEqual([]),
);
