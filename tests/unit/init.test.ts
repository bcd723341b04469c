import { expect, test } from 'vitest';
import { initRecipe } from '../../model-training/init/init';
import { barredTopic } from '../../model-training/init/names';
import { readRecipe } from '../../model-training/recipe';
import { toCsv } from '../support/cli';
import { vanLoans } from '../support/generated';
import { QUIET, sourceOf } from '../support/tables';

const rows = vanLoans(2500);

async function init(given, request = {}) {
  const notices = [];
  const options = { ...QUIET, notice: (text) => notices.push(text) };
  const recipe = await initRecipe(
    sourceOf(toCsv(given), 'van loans.csv'),
    { outcome: 'status', good: 'Repaid', exclude: [], ...request },
    options,
  );
  return { recipe, notices: notices.join('\n') };
}

test('finds types, labels and directions, and says what it leaves out and why', async () => {
  const { recipe, notices } = await init(rows);
  expect(
    readRecipe(JSON.parse(JSON.stringify(recipe))).check.questions.map(({ label, type, unit }) => [
      label,
      unit ?? type,
    ]),
  ).toEqual([
    ['Yearly income', 'money'],
    ['Loan amount', 'money'],
    ['Missed payments', 'plain'],
    ['Guarantor', 'yes-no'],
    ['Region', 'choice'],
  ]);
  expect(recipe.features.map(({ direction }) => direction)).toEqual(['up', 'down', 'down', 'up', 'none']);
  for (const line of [
    /Application ID: .*identifier/,
    /Gender: .*sex/,
    /Age: .*age/,
    /Currency: .*constant/,
    /Notes: .*free text/,
    /--kind decision/,
  ])
    expect(notices).toMatch(line);
  expect(notices).not.toMatch(/leak|repeated people/);
  expect(recipe.training.breakdowns.filter(({ fairness }) => fairness).map(({ column }) => column)).toEqual([
    'Gender',
    'Age',
  ]);
});

test('names a leak, and leaves it out when told to', async () => {
  const leaky = rows.map((row, i) => ({ ...row, Collected: row.Status === 'repaid' || i % 2 ? 0 : 50 + i }));
  expect((await init(leaky)).notices).toContain('Collected is a likely leak');
  expect((await init(leaky, { exclude: ['collected'] })).notices).not.toContain('leak');
});

test('keeps repeated people together, named or not', async () => {
  const named = await init(rows.map((row, i) => ({ ...row, customer_id: i % 900 })));
  expect(named.recipe.training.person).toEqual(['customer_id']);
  expect(named.notices).toMatch(/repeated people.*customer_id/);
  const unnamed = await init(
    rows.map((row, i) => ({ ...rows[i % 900], 'Application ID': row['Application ID'] })),
  );
  expect(unnamed.recipe.training.person).toContain('Yearly Income');
});

test('takes the analyst’s word for what the outcome records', async () => {
  const { recipe, notices } = await init(rows, { kind: 'decision' });
  expect(recipe.outcome.kind).toBe('decision');
  expect(notices).not.toContain('--kind');
});

test('awkward column names become distinct ids', async () => {
  const { recipe } = await init(
    rows.map((row) => ({
      収入: row['Yearly Income'],
      '2nd loan': row['Loan Amount'],
      rules: row.Guarantor,
      constructor: row.Region,
      Status: row.Status,
    })),
  );
  expect(readRecipe(recipe).check.questions.map(({ id }) => id)).toEqual([
    'answer',
    'answer_2nd_loan',
    'rules_2',
    'constructor_2',
  ]);
});

test.each([
  ['missing column result', rows, { outcome: 'result' }],
  ['has no value "paid", only', rows, { good: 'paid' }],
  ['more than two values', rows, { outcome: 'Region' }],
  ['--exclude: van loans.csv has no column "colour"', rows, { exclude: ['colour'] }],
  ['too few rows', rows.slice(0, 30), {}],
  ['one class only', rows.filter((row) => row.Status === 'repaid'), {}],
  ['no column is left', rows.map(({ Gender, Status }) => ({ Gender, Status })), {}],
])('says "%s"', (message, given, request) => expect(init(given, request)).rejects.toThrow(message));

test('tells barred columns from innocent ones with like names', () => {
  for (const name of [
    'CODE_GENDER',
    'person_age',
    'DAYS_BIRTH',
    'MaritalStatus',
    'Dependents',
    'NAME_INCOME_TYPE',
    'FLAG_PHONE',
    'zip_code',
  ])
    expect(barredTopic(name, []), name).toBeDefined();
  for (const name of ['mortgage', 'account_age_months', 'average_balance', 'percentage', 'automobile'])
    expect(barredTopic(name, []), name).toBeUndefined();
  expect(barredTopic('attribute_9', ['male', 'female'])).toBe('sex');
});

test('a date is left out however it is written, but an amount of the same size is not', async () => {
  const { recipe, notices } = await init(
    rows.map((row, i) => ({
      ...row,
      Opened: 43_000 + (i % 700),
      Closed: `2020-03-${1 + (i % 28)}`,
      Savings: 43_000 + (i % 650),
    })),
  );
  expect(notices).toMatch(/Opened: It is a date[^]*Closed: It is a date/);
  expect(Object.keys(recipe.columns)).toContain('savings');
});

test.each([1, 100])('a ratio of two amounts, times %d, is computed rather than asked', async (scale) => {
  const { recipe, notices } = await init(
    rows.map((row) => ({ ...row, Burden: ((scale * row['Loan Amount']) / row['Yearly Income']).toFixed(2) })),
  );
  expect(notices).toContain('Burden is Loan Amount / Yearly Income');
  expect(readRecipe(recipe).check.questions.map(({ id }) => id)).not.toContain('burden');
  expect(recipe.features.at(-1)).toMatchObject({
    id: 'burden',
    direction: 'down',
    computed: { formula: 'loan_amount / yearly_income' },
  });
});
