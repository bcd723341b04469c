import { expect, test } from 'vitest';
import { APPLICANTS, CARD } from '../../support/rows/applicants';
import { toCsv } from '../../support/cli';
import { scorerFor } from '../../support/models';
import { scoreText } from '../../support/tables';

const loan = APPLICANTS['personal-loan'];
const score = async (id, rows) => (await scoreText(await scorerFor(id), toCsv(rows))).rows;

test('each row keeps its cells and gains the documented columns, which add up as printed', async () => {
  const rows = await score('personal-loan', [loan, { ...loan, is_adult: 'no', loan_amount: 2000 }]);
  const effects = [
    'loan_to_income',
    'annual_income',
    'loan_amount',
    'purpose',
    'housing',
    'employment_years',
    'credit_history_years',
    'past_default',
    'rules',
  ].map((id) => `effect_${id}`);
  expect(Object.keys(rows[0])).toEqual([
    ...Object.keys(loan),
    'approval',
    'probability',
    'baseline',
    ...effects,
    'reason_1',
    'reason_2',
    'reason_3',
    'reason_4',
    'problem',
    'notice',
  ]);
  for (const row of rows)
    expect(effects.reduce((total, name) => total + Number(row[name]), Number(row.baseline))).toBeCloseTo(
      Number(row.approval),
      12,
    );
  expect(Number(rows[1].effect_rules)).toBeLessThan(-0.1);
});

test.each([
  [{ annual_income: 'lots' }, 'annual_income: "lots" is not a number'],
  [{ annual_income: -5 }, 'annual_income: must be 0 or more, not -5'],
  [{ employment_years: '5%' }, 'employment_years: "5%" is in the wrong unit'],
  [{ is_adult: 'perhaps' }, 'is_adult: "perhaps" is not yes or no'],
  [
    Object.fromEntries(
      Object.keys(loan)
        .slice(1)
        .map((id) => [id, '']),
    ),
    'every scored answer is blank',
  ],
])('a row with %o stays in place, with its problem and no numbers', async (change, problem) => {
  const rows = await score('personal-loan', [loan, { ...loan, ...change }, loan]);
  expect(rows[1]).toMatchObject({ problem, approval: '', probability: '', baseline: '', effect_rules: '' });
  expect(rows[2]).toEqual(rows[0]);
});

test('an unknown category scores like a blank, with a notice', async () => {
  const [unknown, blank] = await score('personal-loan', [
    { ...loan, purpose: 'yacht' },
    { ...loan, purpose: '' },
  ]);
  expect(unknown).toMatchObject({
    approval: blank.approval,
    effect_purpose: '0',
    notice: expect.stringContaining('"yacht" is an unknown category'),
  });
});

test('a rule that a blank leaves unchecked, and a value out of range, get notices', async () => {
  const [blank, far] = await score('personal-loan', [
    { ...loan, loan_amount: '' },
    { ...loan, credit_history_years: 60 },
  ]);
  expect(blank.notice).toContain('ceiling loan_to_income was not checked');
  expect(far.notice).toBe('credit_history_years is outside the training range');
});

test('follow-ups take their implied values, and contradictions are problems', async () => {
  const [implied, stated, contradictory] = await score('credit-card', [
    CARD.noHistory,
    { ...CARD.noHistory, open_cards: 0, worst_late: 'never', late_months_last_year: 0 },
    { ...CARD.lateLongAgo, credit_history_years: 0.25, months_since_late: 12 },
  ]);
  expect(Number(implied.approval)).toBeGreaterThan(0);
  expect(stated).toMatchObject({ approval: implied.approval, notice: '' });
  expect(contradictory.problem).toMatch(/cannot be older than your credit history/);
});

test('formulas in cells and headers are written as text', async () => {
  const [row] = await score('personal-loan', [{ '=head': '=HYPERLINK("x")', balance: '-20.5', ...loan }]);
  expect(row).toMatchObject({ "'=head": `'=HYPERLINK("x")`, balance: '-20.5' });
});

test('a scored file can be scored again without two columns of one name', async () => {
  const [again] = await score('personal-loan', await score('personal-loan', [loan]));
  expect(again.input_approval).toBe(again.approval);
});

test('a follow-up’s column is needed only if some row is asked it', async () => {
  expect(Number((await score('credit-card', [CARD.clean]))[0].approval)).toBeGreaterThan(0.75);
  await expect(score('credit-card', [{ ...CARD.clean, worst_late: '60' }])).rejects.toThrow(
    /missing columns late_months_last_year \(“.+”\), months_since_late \(“/,
  );
});
