import { describe, expect, test } from 'vitest';
import { drafted, init, loans, survey } from '../../support/rows/lender-files';

const holding = (column, values) => loans(400, ({ oneOf }) => ({ [column]: oneOf(values) }));
const choiceOf = async (column, values) => (await survey(holding(column, values))).suggested.columns[2];
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const QUALITY = ['bad', 'weak', 'fair', 'good', 'spotless'];

describe('a fact must fit the values', () => {
  test.each([
    ['credit_history', QUALITY, 'payment_record'],
    ['credit_history', ['0-2', '3-5', '6-10'], 'credit_history_years'],
    ['employment_length', ['permanent', 'seasonal', 'contract'], undefined],
    ['employment_length', ['< 1 year', '1-3 years', 'unemployed'], 'employment_years'],
    ['income', ['verified', 'stated'], undefined],
    ['savings', ['little', 'moderate', 'rich'], 'savings'],
    ['credit_score', ['poor', 'fair', 'good'], 'credit_score'],
    ['bankruptcy', ['north', 'south', 'east'], undefined],
    ['bankruptcy', ['none', 'chapter 7', 'chapter 13'], 'bankruptcy'],
  ])('%s of %j is %s', async (column, values, fact) => {
    const { columns, suggested } = await survey(holding(column, values));
    expect(suggested.columns[columns.findIndex((one) => one.column === column)].fact).toBe(fact);
  });

  test.each([
    [QUALITY, 'credit_history_years'],
    [QUALITY, 'bankruptcy'],
    [['yes', 'no'], 'annual_income'],
    [range(5000, 5200), 'employment_years'],
  ])('even when it is named: %#', (values, fact) =>
    expect(init(holding('zq', values), { fact: [['zq', fact]] })).rejects.toThrow(
      'the values of zq cannot answer',
    ),
  );
});

test.each([
  ['duration', [7, 14, 30, 60, 90], 'term_days', true],
  ['term_days', [30, 60], 'term_days', false],
  ['term', ['30 days', '60 days'], 'term_days', false],
  ['term', [36, 60], 'term_months', true],
  ['term', [180, 360], 'term_months', true],
  ['term', ['36 months', '60 months'], 'term_months', false],
  ['term', ['15 years', '30 years'], 'term_years', false],
  ['term_months', [7, 14, 21], 'term_months', false],
  ['emp_length', range(0, 20), 'employment_years', true],
  ['credit_age', range(10, 200), 'credit_history_months', true],
  ['years_employed', range(0, 20), 'employment_years', false],
  ['fico', range(550, 800), 'credit_score', false],
])('%s has a unit, which is a guess unless the file states it: %#', async (column, values, fact, guessed) =>
  expect(await choiceOf(column, values)).toMatchObject({ fact, guessed }),
);

test('a term in days trains, and is asked in days', async () => {
  const { question, report } = await drafted(holding('term', ['7 days', '14 days', '30 days']));
  expect(question('term')).toMatchObject({ label: expect.stringContaining('days'), usual: [7, 14, 30] });
  expect(report.rows).toBe(400);
});

describe('lending sense', () => {
  test('never rewards a larger mortgage or a cheaper home, though the file does', async () => {
    const rows = loans(1500, ({ between }) => {
      const [owed, worth] = [between(0, 200_000), between(80_000, 300_000)];
      return { mortdue: owed, value: worth, lift: (owed - worth / 2) / 60_000 };
    });
    const { chances, recipe } = await drafted(rows);
    const [owing, clear, dearer] = await chances(
      { ...recipe.example, mortdue: 200_000, value: 110_000 },
      { ...recipe.example, mortdue: 0, value: 110_000 },
      { ...recipe.example, mortdue: 0, value: 280_000 },
    );
    expect(owing).toBeLessThanOrEqual(clear);
    expect(clear).toBeLessThanOrEqual(dearer);
  });

  test.each([
    ['bankruptcy_history', [0, 1], 'down'],
    ['zq_foreclosure', [0, 1], 'down'],
    ['cosigner', ['Y', 'N'], 'up'],
    ['new_car', ['Y', 'N'], 'up'],
    ['checking_balance', range(100, 900), 'up'],
  ])('holds %s where the file shows nothing', async (column, values, direction) =>
    expect((await choiceOf(column, values)).direction).toBe(direction),
  );
});
