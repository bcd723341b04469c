import { ESLint } from 'eslint';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STYLES } from '../../../model-training/publish/document/styles';

const eslint = new ESLint();
const TOKENS = 'src/app/tokens.css';

async function complaints(declaration, filePath = 'model-training/studio/studio.css') {
  const [{ messages }] = await eslint.lintText(`a { ${declaration} }`, { filePath });
  return messages.map(({ message }) => message);
}

test.each([
  ['color: #FFF', '#fff'],
  ['border: 1px solid Tomato', 'tomato'],
  ['box-shadow: 0 0 4px rgb(0 0 0 / 10%)', 'rgb('],
  ['background: color-mix(in srgb, var(--accent) 9%, white)', 'white'],
  ['--own: #123456', '#123456'],
  ['color: var(--accent, teal)', 'teal'],
  ['font-size: 0.9em', '0.9em'],
  ['font-size: smaller', 'smaller'],
  ['font: 1rem/1.5 system-ui', '1rem'],
  ['border-top-left-radius: 4px', '4px'],
  ['margin: 0 -.4rem', '-.4rem'],
  ['padding-inline: calc(var(--gap) + 0.15rem)', '0.15rem'],
  ['row-gap: 3px', '3px'],
])('the linter refuses %s', async (declaration, literal) =>
  expect(await complaints(declaration)).toEqual([expect.stringContaining(`tokens.css, not ${literal}`)]),
);

test.each([
  'margin: 0 auto -1px',
  'border-radius: 50%',
  'padding: calc(1.25 * var(--inset)) min(var(--space-5), 4%)',
  'font: var(--text-m) / 1.5 system-ui',
  'background: linear-gradient(currentColor, transparent), url(#fade), var(--dark-red)',
  'content: "red #123"',
  'border: 3px solid CanvasText; min-height: 2.9rem',
])('the linter allows %s', async (declaration) => expect(await complaints(declaration)).toEqual([]));

test('only the tokens name sizes and colors of their own', async () => {
  expect(await complaints('color: red; gap: 1rem', 'src/app/lender/lender.css')).toHaveLength(2);
  expect(await complaints('color: red; gap: 1rem', TOKENS)).toEqual([]);
});

test('each color of the compliance document is the light one of a token', () => {
  const tokens = readFileSync(TOKENS, 'utf8').replaceAll('light-dark(', '').replace('-light:', ':');
  const colors = STYLES.match(/[\w-]+:[^:;]*#\w+/g);
  expect(colors.length).toBeGreaterThan(0);
  expect(colors.filter((declared) => !new RegExp(`${declared}\\b`).test(tokens))).toEqual([]);
});
