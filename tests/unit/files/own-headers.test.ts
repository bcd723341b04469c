import { describe, expect, test } from 'vitest';
import { recognizeHeader } from '../../../model-training/declare/recognize-header';
import { publishedFiles } from '../../../model-training/publish/site/published';
import { readModel } from '../../../src/core/score/model';
import { toCsv } from '../../support/cli';
import { scorerFor, scorerOf } from '../../support/models';
import { init, loans, trained } from '../../support/rows/lender-files';
import { scoreText } from '../../support/tables';

const score = (scorer, rows, options = {}) =>
  scoreText(scorer, typeof rows === 'string' ? rows : toCsv(rows), {
    recognize: recognizeHeader,
    ...options,
  });

const results = async (...args: Parameters<typeof score>) =>
  (await score(...args)).rows.map(({ probability, approval, problem }) => problem || [probability, approval]);

/** A check's example, with some columns replaced. */
async function example(id, dropped = [], added = {}, options = {}) {
  const scorer = await scorerFor(id);
  const { questions, example: answers } = scorer.check.declaration;
  const kept = questions.filter((question) => !dropped.includes(question.id));
  const row = Object.fromEntries(kept.map((question) => [question.id, answers[question.id] ?? '']));
  const { rows, notices } = await score(scorer, [{ ...row, ...added }], options);
  expect(rows[0].problem).toBe('');
  return { approval: rows[0].approval, notices };
}

describe('a person’s own headers', () => {
  test('are recognized, and what is missing is named by its question', async () => {
    const error = await score(await scorerFor('card'), 'Name,Income,Rent,FICO\nAl,52000,900,700\n').catch(
      String,
    );
    expect(error).toContain('missing columns is_adult (“Are you 18 or older?”), monthly_debt (“');
    expect(error).toMatch(/"Income" as “.+”, per year; "Rent" as “.+”, per month; "FICO" as “.+score\?”$/);
    expect(error).not.toMatch(/ppfs|GH1|household_income/);
  });

  test.each([
    ['card', 'household_income', 36_000, 'Income', 36_000, /per year$/],
    ['card', 'household_income', 36_000, 'Monthly income', '$3,000', /per month$/],
    ['card', 'credit_score', 610, 'FICO', 610, /score\?”$/],
    ['card', 'savings', 20, 'Money in the bank', 20, /”$/],
    ['card', 'is_adult', 'no', 'Are you 18 or older?', 'N', /older\?”$/],
    ['car-loan', 'car_term_months', 24, 'Term (years)', 2, /in years$/],
    ['car-loan', 'car_term_months', 24, 'Term (years)', '2 years', /in years$/],
    ['mortgage', 'home_price', 410_000, 'Purchase price', 410_000, /”$/],
  ])('in %s, %s of %s may be "%s" of %s', async (id, question, answer, header, cell, said) => {
    const byId = await example(id, [], { [question]: answer });
    const own = await example(id, [question], { [header]: cell });
    expect(own.approval).toBe(byId.approval);
    expect(own.notices).toContainEqual(expect.stringContaining(`read "${header}" as “`));
    expect(own.notices[0]).toMatch(said);
  });

  test.each([
    [{ Income: 4000 }, /"Income" looks as if it is per month, but .* is asked per year/],
    [{ Income: 52_000, Salary: 50_000 }, /"Income" and "Salary" both answer/],
    [{ Income: 52_000, FICO: 700 }, /"credit_score" and "FICO" both answer/],
    [{ 'Weekly income': 900 }, /missing column household_income/],
  ])('%j is refused', (added, message) =>
    expect(example('card', ['household_income'], added)).rejects.toThrow(message),
  );

  test('a small income is read once its header names the period', async () =>
    expect((await example('card', ['household_income'], { 'Income per year': 4000 })).approval).toBe(
      (await example('card', [], { household_income: 4000 })).approval,
    ));

  test('are other columns in a file that has every id', async () =>
    expect(await example('card', [], { Income: 5, FICO: 300 })).toEqual(await example('card')));
});

/** A lender's model, and the same as its summary site holds it. */
async function withSite(rows, edit = (recipe) => recipe) {
  const { recipe } = await init(rows);
  edit(recipe);
  const { files, report } = await trained({ ...recipe, publish: 'summary' }, rows);
  const model = readModel(files);
  const published = publishedFiles({ files, report }, model.check);
  const [own, site] = await Promise.all([model, readModel(published)].map(scorerOf));
  return { own, site, text: published['check.json'] };
}

/** Blanks go bad more often, and the recipe makes them an answer of their own. */
const withBlanks = (name) =>
  loans(600, (die, _, i) => (i % 4 ? { [name]: die.between(5, 60) } : { [name]: '', lift: -2 }));

function blankIsAnswer({ questions }) {
  questions.find(({ id }) => id.startsWith('dti')).special = [
    { value: 'blank', label: 'None', spellings: [''] },
  ];
}

test('a lender’s model knows other headers, but its training data keeps its units', async () => {
  const rows = loans(400, (die) => ({ fico: die.between(550, 820) }));
  const renamed = toCsv(rows).replace('income', 'Annual salary');
  const plain = await withSite(rows);
  for (const scorer of [plain.own, plain.site])
    expect(await results(scorer, renamed)).toEqual(await results(plain.own, rows));

  const { own } = await withSite(rows, ({ columns }) => (columns.amount.times = 10));
  await expect(score(own, renamed)).rejects.toThrow(/missing column income \(“.*--layout questions/);
  expect((await score(own, renamed, { layout: 'questions' })).summary.scored).toBe(400);
});

describe('a summary site', () => {
  test('scores blanks, units and codes as training read them', async () => {
    const rows = withBlanks('DTI');
    const { own, site, text } = await withSite(rows, (recipe) => {
      blankIsAnswer(recipe);
      Object.assign(recipe.columns.amount, { times: 10, plausible: [0, 20_000] });
    });
    expect(await results(site, rows)).toEqual(await results(own, rows));
    expect(await results(site, rows)).not.toEqual(await results(site, rows, { layout: 'questions' }));
    expect(text).not.toContain('"DTI"');
  });

  test('refuses a file whose columns it keeps private, until the layout is chosen', async () => {
    const rows = withBlanks('DTI (%)');
    const { own, site, text } = await withSite(rows, blankIsAnswer);
    await expect(score(site, rows)).rejects.toThrow('does not publish how the training data was read');
    const asAsked = { layout: 'questions' };
    expect(await results(site, rows, asAsked)).toEqual(await results(own, rows, asAsked));
    expect(text).not.toContain('DTI (%)');
  });

  test.each([
    [
      'a filter',
      (recipe) => (recipe.filters = [{ step: 'Staff', column: 'desk', drop: ['Secret'], why: 'Staff.' }]),
    ],
    ['a label', ({ columns }) => (columns.income.amounts = { Secret: 50_000 })],
    ['a formula', ({ columns }) => (columns.income = 'income * 1.2345')],
  ])('keeps %s private, and scores no row without it', async (_, edit) => {
    const rows = loans(400);
    const { site, text } = await withSite(rows, edit);
    expect(text).not.toMatch(/Secret|desk|\* 1\.2345/);
    expect(new Set(await results(site, rows))).toEqual(
      new Set([expect.stringContaining('does not publish')]),
    );
    expect((await score(site, rows, { layout: 'questions' })).summary.scored).toBe(400);
  });
});
