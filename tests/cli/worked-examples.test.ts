// Follows each worked example as its reader would. In the Markdown:
// - a csv or json block is a file, named last in the paragraph before it;
// - a sh block holds commands, which must succeed unless one ends in "# exits with 1";
// - a text block is a part of what those commands printed, with … for anything left out.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { inHundred } from '../../src/core/explain/display';
import { CLI, readJson, scoreByCli, scratch } from '../support/cli';

const APPLICANTS_PAGE = 'docs/applicant/README.md';

const READERS_PAGES = readdirSync('docs', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `docs/${name}/README.md`);

const sections = (page: string): string[] => readFileSync(page, 'utf8').split(/^## /m).slice(1);

const isExample = (section: string): boolean => section.startsWith('A worked example');

const workedExample = (page: string): string => sections(page).find(isExample) ?? '';

/** What Node must run for a command, since the scratch folder is no checkout. */
function nodeArguments(command: string): string[] {
  const words = [...command.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  if (command.startsWith('ownodds ')) return [CLI, ...words.slice(1)];
  if (command.startsWith('node scripts/ownodds.js ')) return [CLI, ...words.slice(2)];
  if (command.startsWith('npx tsx ')) return [resolve('node_modules/tsx/dist/cli.mjs'), resolve(words[2])];
  throw new Error(`cannot run "${command}"`);
}

function runLine(line: string, cwd: string): string {
  const [command, comment] = line.split(/\s+# /);
  const ran = spawnSync(process.execPath, nodeArguments(command), { cwd, encoding: 'utf8' });
  expect(ran.status, `${command}\n${ran.stderr}`).toBe(comment === 'exits with 1' ? 1 : 0);
  return ran.stderr + ran.stdout;
}

/** Whole lines, in which … stands for any text. On a line of its own, it stands for any lines. */
function outputPattern(shown: string): RegExp {
  const lines = shown.trimEnd().split('\n');
  const patterns = lines.map((line) =>
    line === '…' ? '[^]*' : line.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '.*'),
  );
  return new RegExp(`^${patterns.join('\\r?\\n')}$`, 'm');
}

function follow(example: string): void {
  const folder = scratch();
  onTestFinished(folder.remove);
  let printed = '';
  for (const [, prose, language, body] of example.matchAll(/(.*?)```(\w*)\n(.*?)```/gs)) {
    if (language === 'csv' || language === 'json') {
      const names = prose.match(/[\w-]+\.(csv|json)(?=`)/g);
      folder.write(names.at(-1), body);
    }
    if (language === 'sh') {
      const lines = body.trim().split('\n');
      printed = lines.map((line) => runLine(line, folder.path())).join('');
    }
    if (language === 'text') expect(printed).toMatch(outputPattern(body));
  }
  expect(example, 'An example shows a command and its output').toMatch(/```sh\n.*```text\n/s);
}

/** Scores the example's table of answers, with "Not sure" for every other question. */
function answer(example: string): void {
  const [, check] = /`#\/([\w-]+)`/.exec(example);
  const { questions } = readJson(`public/models/${check}/check.json`);
  const rows = [...example.matchAll(/^\| (.+?) +\| (.+?) +\|$/gm)].slice(2);
  const given = new Map(rows.map(([, name, text]) => [name, text]));
  expect(questions.map(({ name }) => name)).toEqual(expect.arrayContaining([...given.keys()]));
  const applicant = Object.fromEntries(questions.map(({ id, name }) => [id, given.get(name) ?? '']));
  const [result] = scoreByCli(check, [applicant]);
  const prose = example.replace(/\s+/g, ' ');
  expect(prose).toContain(`**${inHundred(Number(result.approval))} in 100**`);
  expect(prose).toContain(`"${result.reason_1}"`);
}

test.each(READERS_PAGES)('%s starts with a worked example', (page) => {
  expect(sections(page)[0]).toSatisfy(isExample);
});

test.each(['README.md', ...READERS_PAGES.filter((page) => page !== APPLICANTS_PAGE)])(
  'the commands in %s print what it shows',
  (page) => follow(workedExample(page)),
);

test('the applicant’s answers give the chance and the reason that their page states', () =>
  answer(workedExample(APPLICANTS_PAGE)));

describe('an example fails with', () => {
  const oneAnswer = workedExample('docs/contributor/README.md');

  test.each([
    ['a wrong flag', 'score card', 'score --model card', /unknown option/],
    ['a wrong file', ',660,5,', ',660,4,', /to match/],
    ['a wrong output', '…,0.', '…,1.', /to match/],
    ['no output', '```text', '```', /shows a command and its output/],
  ])('%s', (_, right, wrong, error) => {
    expect(() => follow(oneAnswer.replace(right, wrong))).toThrow(error);
  });

  test('a wrong chance', () => {
    const example = workedExample(APPLICANTS_PAGE).replace(/\*\*\d+/, '**99');
    expect(() => answer(example)).toThrow(/to contain/);
  });
});
