import { describe, expect, test } from 'vitest';
import { factsNamed } from '../../../model-training/declare/vocabulary/fact-names';
import * as draftWords from '../../../model-training/draft/draft-words';
import { FACTS } from '../../../model-training/declare/catalog';
import { readRecipe } from '../../../model-training/declare/recipe';
import { card } from '../../../model-training/declare/recipes/card/card';
import { init, loans } from '../../support/rows/lender-files';
import { gradeLevel } from '../../support/reading-level';

const named = (column) => factsNamed(column).map(({ question }) => question.id);

describe('a column’s name', () => {
  test.each([
    ['tot_income', ['monthly_income', 'annual_income']],
    ['AMT_INCOME_TOTAL', ['monthly_income', 'annual_income']],
    ['annual_inc', ['annual_income']],
    ['MthlyInc', ['monthly_income']],
    ['CoapplicantIncome', ['coapplicant_monthly_income', 'coapplicant_income']],
    ['loanamount', ['loan_amount']],
    ['LN_AMT', ['loan_amount']],
    ['down_pyt', ['down_payment']],
    ['tot_tr', ['total_accounts']],
    ['rev_util', ['card_utilization']],
    ['inq_last_6mths', ['recent_inquiries']],
    ['inq_last_12m', ['inquiries_in_year']],
    ['delinq_2yrs', ['late_payments']],
    ['mths_since_last_delinq', ['months_since_late']],
    ['bankruptcy_ind', ['bankruptcy']],
    ['DEBTINC', ['debt_to_income']],
    ['yrs_employed', ['employment_years']],
    ['NoEmp', ['employees']],
  ])('%s is %j', (column, facts) => expect(named(column)).toEqual(facts));

  test.each([
    'no_income',
    'income_to_debt',
    'income_from_xq',
    'loan_count',
    'inq_last_3m',
    'age',
    'total_pymnt',
    '',
  ])('"%s" is no fact', (column) => expect(named(column)).toEqual([]));
});

test('every fact has its own id and question, and is found by each of its names', () => {
  expect(new Set(FACTS.map(({ question }) => question.id)).size).toBe(FACTS.length);
  for (const fact of FACTS)
    for (const name of fact.names.split(/,\s+/)) expect(factsNamed(name), name).toContain(fact);
});

test('a draft’s sentences read at grade 8 or lower', () => {
  const strings = (value) => (typeof value === 'string' ? [value] : Object.values(value).flatMap(strings));
  const own = FACTS.flatMap(({ question: { label, hint, error, change }, reason, favour }) => [
    ...[label, hint, error, reason, favour],
    change?.advice ?? '',
  ]);
  const prose = [...own, ...strings({ ...draftWords })].filter((text) => text.split(' ').length >= 4);
  expect(gradeLevel(prose)).toBeLessThanOrEqual(8);
});

test('a file that holds every fact makes a recipe that opens', async () => {
  const cell = ({ between, oneOf }, question) =>
    question.type === 'number' ? between(question.min, Math.min(question.max, 9000)) : oneOf(['yes', 'no']);
  const rows = loans(150, (die) =>
    Object.fromEntries(FACTS.map(({ question }, i) => [`q_${i}`, cell(die, question)])),
  );
  const fact = FACTS.map(({ question }, i) => [`q_${i}`, question.id]);
  const include = fact.map(([column]) => column);
  const { recipe } = await init(rows, { fact, include, exclude: ['income', 'amount'], allColumns: true });
  expect(readRecipe(JSON.parse(JSON.stringify(recipe))).check.features).toHaveLength(FACTS.length);
  expect(recipe.questions.find((question) => question.fact === 'behind_on_bills').afterWaiting).toMatch(
    /^months < 12 && q_\d+$/,
  );
  expect(Math.max(...recipe.steps.map(({ questions }) => questions.length))).toBe(4);
});

describe('terse names', () => {
  const rows = loans(800, ({ between, oneOf }, { amount }) => ({
    NoEmp: between(1, 9),
    down_pyt: between(0, 5000),
    msrp: amount + between(1000, 20_000),
    term_months: oneOf([36, 48, 60]),
    credit_score: between(520, 820),
    zq_tr: between(0, 30),
  })).map(({ income, amount, ...row }) => ({
    ...row,
    tot_income: Math.round(income / 12),
    loanamount: amount,
  }));

  test('become real questions with units and ranges, on steps by topic', async () => {
    const { recipe, question } = await init(rows);
    const { label, hint, words } = card.questions.find(({ id }) => id === 'credit_score');
    expect(question('credit_score')).toMatchObject({ label, hint, words, min: 300, max: 850 });
    expect(question('down_pyt')).toMatchObject({
      label: 'How much will you put down?',
      unit: 'money',
      shareOf: 'msrp',
    });
    expect(question('tot_income')).toMatchObject({ unit: 'money', period: 'month', notSure: undefined });
    expect(question('no_emp')).toMatchObject({ name: 'Employees', unit: 'count', whole: true });
    expect(question('term_months')).toMatchObject({ usual: [36, 48, 60], change: { values: [36, 48, 60] } });
    expect(recipe.steps).toEqual([
      { title: 'The loan', questions: ['loanamount', 'term_months', 'msrp', 'down_pyt'] },
      { title: 'Your work and money', questions: ['tot_income', 'no_emp'] },
      { title: 'Your credit', questions: ['credit_score'] },
      { title: 'Your application', questions: ['zq_tr'] },
    ]);
    expect(recipe.publish).toBe('summary');
  });

  test('take the analyst’s word for what they hold', async () => {
    const { question, recipe } = await init(rows, {
      fact: [
        ['zq_tr', 'total_accounts'],
        ['tot_income', 'annual_income'],
      ],
    });
    expect(question('zq_tr').label).toBe('How many credit accounts have you ever had?');
    expect(question('tot_income').period).toBe('year');
    expect(recipe.training.about).toMatchObject({ unchecked: [], guessed: undefined });
  });

  test.each([
    [['zq_tr', 'shoe_size'], 'there is no fact "shoe_size"'],
    [['msrp', 'credit_score'], 'the values of msrp cannot answer'],
    [['status_copy', 'bankruptcy'], 'status_copy is not scored'],
    [['nowhere', 'loan_amount'], 'has no column "nowhere"'],
  ])('refuse --fact %j', (pair, message) =>
    expect(
      init(
        rows.map((row) => ({ ...row, status_copy: row.status })),
        { fact: [pair] },
      ),
    ).rejects.toThrow(message),
  );
});

test.each([
  ['income', 1, 'year', ['income']],
  ['income', 12, 'month', ['income']],
  ['annual_income', 12, 'year', undefined],
  ['monthly_income', 1, 'month', undefined],
])('%s, divided by %i, is asked by the %s', async (column, divisor, period, guessed) => {
  const rows = loans(300).map(({ income, ...row }) => ({ ...row, [column]: Math.round(income / divisor) }));
  const { recipe, question, notices } = await init(rows);
  expect([question(column).period, recipe.training.about.guessed]).toEqual([period, guessed]);
  expect(notices.includes(`is taken to be ${period}ly`)).toBe(guessed !== undefined);
});

describe('values that do not suit the name', () => {
  const asked = async (column, value) => {
    const { recipe, question } = await init(loans(600, (die, _, i) => ({ [column]: value(die, i) })));
    return { ...question(column), mapping: recipe.columns[column] };
  };

  test('a score on another scale is not called a FICO score', async () =>
    expect(await asked('credit_score', ({ between }) => between(350, 900))).toMatchObject({
      max: 1000,
      words: undefined,
    }));

  test('a few scores off the scale count as not known', async () =>
    expect(await asked('fico', ({ between }, i) => (i === 7 ? 7000 : between(500, 800)))).toMatchObject({
      max: 850,
      mapping: { plausible: [300, 850] },
    }));

  test('fractions are asked as percentages', async () =>
    expect(await asked('utilization', ({ between }) => between(0, 100) / 100)).toMatchObject({
      unit: 'percent',
      mapping: { times: 100 },
    }));

  test('codes for bands are a choice, not years', async () =>
    expect(await asked('emp_length', ({ between }) => between(1, 5))).toMatchObject({
      type: 'choice',
      name: 'Time in your job',
    }));

  test('thousands are not asked as an amount', async () =>
    expect((await asked('salary', ({ between }) => between(20, 300))).label).toBe('Salary'));

  test('a range widens to hold the file’s own values', async () =>
    expect((await asked('yoj', ({ between }, i) => (i === 3 ? 123 : between(0, 30)))).max).toBeGreaterThan(
      123,
    ));
});

describe('a ratio whose parts are in the file', () => {
  const rows = loans(600, ({ between }, { income, amount }) => {
    const [debt, price] = [between(100, 1500), amount + between(500, 9000)];
    return { monthly_debt: debt, dti: Math.round((1200 * debt) / income), price, ltv: between(50, 120) };
  });
  const formulas = ({ derived = [] }) => Object.fromEntries(derived.map(({ id, formula }) => [id, formula]));

  test('is worked out, across periods, with a warning if the file’s own figures differ', async () => {
    const { recipe, notices } = await init(rows);
    expect(formulas(recipe)).toEqual({ dti: '12 * monthly_debt / income', ltv: 'amount / price' });
    expect(notices.match(/\w+(?=: The file’s own figures differ)/g)).toEqual(['ltv']);
  });

  test('is asked if it differs and is included', async () =>
    expect(formulas((await init(rows, { include: ['ltv'] })).recipe)).not.toHaveProperty('ltv'));
});
