import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inHundred } from '../../../src/core/explain/display';
import { affordability } from '../../../src/core/plan/highest';
import { planSteps } from '../../../src/core/plan/plan-words';
import { findPlans } from '../../../src/core/plan/plans';
import { APPLICANTS, SOUND } from '../../support/rows/applicants';
import { toCsv } from '../../support/cli';
import { householdSurvey } from '../../support/rows/household-survey';
import { assess, chance, figure, scorerFor, valuesOf } from '../../support/models';
import { scoreText } from '../../support/tables';

const bankrupt = (months) => ({ last_bankruptcy: 'chapter_7', months_since_bankruptcy: months });

describe('the card, with nothing else wrong', () => {
  const best = { ...SOUND, household_income: 180_000, credit_score: 820 };

  test('gives over 88 at a score of 780', async () => {
    expect(await chance('card', SOUND)).toBeGreaterThan(88);
    expect(await chance('card', { ...SOUND, household_income: 50_000, owns_home: 'no' })).toBeGreaterThan(88);
  });

  test.each([
    [{ credit_score: 590 }, 60],
    [{ credit_score: 520 }, 45],
    [{ credit_score: 650, ...bankrupt(6) }, 45],
    [{ recent_inquiries: 10 }, 70],
    [{ monthly_housing: 15_000, monthly_debt: 0 }, 50],
    [{ monthly_housing: 15_000, monthly_debt: null }, 50],
    [{ us_history: 'no' }, 60],
  ])('gives %o under %i', async (mark, most) => {
    expect(await chance('card', { ...best, ...mark })).toBeLessThan(most);
  });

  test('charges more for two bad marks than for either, each in a row of its own', async () => {
    const { check } = await scorerFor('card');
    const marks = Object.entries({
      bankruptcy: bankrupt(6),
      recent_inquiries: { recent_inquiries: 8 },
      us_history: { us_history: 'no' },
      behind_on_bills: { behind_on_bills: 'yes' },
      debt_to_income: { monthly_housing: 5500 },
    });
    for (const pair of marks.flatMap((one, i) => marks.slice(i + 1).map((other) => [one, other]))) {
      const both = await assess('card', Object.assign({ ...SOUND }, ...pair.map(([, mark]) => mark)));
      for (const [id, mark] of pair) {
        expect(both.approval).toBeLessThan((await assess('card', { ...SOUND, ...mark })).approval - 0.02);
        expect(both.effects[check.features.findIndex((feature) => feature.id === id)]).toBeLessThan(-0.02);
      }
    }
  });

  test('takes a bankruptcy with no date as a typical one, and an unsure one as nothing', async () => {
    const [undated, typical, none, unsure] = await Promise.all(
      [bankrupt(null), bankrupt(36), {}, { last_bankruptcy: null }].map((mark) =>
        assess('card', { ...SOUND, ...mark }),
      ),
    );
    expect(undated.approval).toBe(typical.approval);
    expect(typical.approval).toBeLessThan(none.approval - 0.03);
    expect(unsure.approval).toBeCloseTo(none.approval, 6);
  });

  test('plans to raise a score, and says how', async () => {
    const scorer = await scorerFor('card');
    const plans = await findPlans(scorer, await assess('card', { ...SOUND, credit_score: 590 }));
    const [step] = planSteps(scorer.check, plans[0], (_, value) => String(value));
    expect(step).toEqual({
      advice: expect.stringMatching(/score to 6\d0$/),
      how: expect.stringMatching(/months/),
    });
  });
});

test.each(['card', 'car-loan', 'marketplace-loan', 'mortgage'])('%s reads a score as a word', async (id) => {
  const scores = ['Very Poor', 490, 'poor', 555, ' fair', 625, 'GOOD', 705, 'excellent', 790, 'splendid'];
  const csv = toCsv(scores.map((credit_score) => ({ ...APPLICANTS[id], credit_score })));
  const { rows } = await scoreText(await scorerFor(id), csv);
  for (let word = 0; word < 10; word += 2) {
    expect(Number(rows[word].approval)).toBeGreaterThan(0);
    expect(rows[word].approval).toBe(rows[word + 1].approval);
  }
  expect(rows.at(-1).problem).toContain('splendid');
});

test.each(['card', 'car-loan'])('no barred column, nor having a card, changes a %s score', async (id) => {
  const [row] = householdSurvey(1);
  const barred = fc.record({
    race_5cat: fc.constantFrom('White', 'Black', 'Hispanic'),
    ppgender: fc.constantFrom('Female', 'Male'),
    ppage: fc.integer({ min: 18, max: 95 }),
    ppmarit5: fc.constantFrom('Now married', 'Divorced'),
    C2A: fc.constantFrom('Yes', 'No'),
    A1_a: fc.constantFrom('Yes', 'No'),
  });
  const variants = fc.sample(barred, 100).map((columns) => ({ ...row, C4A: '', ...columns }));
  const { rows } = await scoreText(await scorerFor(id), toCsv(variants));
  expect(new Set(rows.map(({ approval }) => approval)).size).toBe(1);
  expect(Number(rows[0].approval)).toBeGreaterThan(0);
  expect(rows[0].effect_carries_balance).toBe('0');
});

describe('the car loan', () => {
  const buyer = { ...SOUND, car_price: 30_000, car_down_payment: 5000, car_term_months: 60, new_car: 'yes' };

  test.each([
    [400, 16.11, 21.62],
    [550, 13.52, 19.1],
    [630, 9.71, 13.93],
    // Halfway between the rates at 630 and 720.
    [675, 7.93, 11.37],
    [720, 6.15, 8.81],
    [850, 4.41, 6.29],
    // Priced at 625.
    [null, 9.95, 14.25],
  ])('at a score of %s has APRs of %f new and %f used', async (credit_score, ...rates) => {
    const found = ['yes', 'no'].map((new_car) =>
      figure('car-loan', { ...buyer, credit_score, new_car }, 'apr'),
    );
    expect(await Promise.all(found)).toEqual(rates);
  });

  test('works out the payment, and its share of income', async () => {
    // 25,000 at 4.99% over 60 months.
    expect(await figure('car-loan', buyer, 'monthly_payment')).toBeCloseTo(471.67, 1);
    expect(await figure('car-loan', buyer, 'payment_to_income')).toBeCloseTo(6.29, 2);
  });

  test('gives a car at twice the yearly income under 30, even on the best terms', async () => {
    const best = { credit_score: 820, monthly_housing: 0, monthly_debt: 0, car_term_months: 84 };
    const answers = { ...buyer, ...best, car_price: 180_000, car_down_payment: 18_000 };
    expect(await chance('car-loan', answers)).toBeLessThan(30);
  });

  test('finds the highest price with a good chance, and a comfortable one under it', async () => {
    const scorer = await scorerFor('car-loan');
    const { highest, comfortable, limit } = await affordability(scorer, valuesOf(scorer.check, buyer));
    const [most, easy] = [highest, comfortable].map(({ values }) => values[scorer.check.highest.question]);
    expect(inHundred(highest.approval)).toBeGreaterThanOrEqual(60);
    expect(await chance('car-loan', { ...buyer, car_price: most + 500 })).toBeLessThan(60);
    // A tenth of the income is 750 a month, which borrows 39,753.
    expect(easy).toBe(44_500);
    expect(limit).toMatch(/income/);
  });
});

describe('the personal loan', () => {
  const borrower = APPLICANTS['marketplace-loan'];

  test('gives under 40 six months after a bankruptcy, however good the rest', async () => {
    const best = { credit_score: 800, annual_income: 200_000, loan_amount: 3000, term_months: 36 };
    const rest = { card_utilization: 5, recent_inquiries: 0, public_records: 0 };
    expect(await chance('marketplace-loan', { ...borrower, ...best, ...rest, ...bankrupt(6) })).toBeLessThan(
      40,
    );
  });

  test('lets a loan that pays off cards replace their payments', async () => {
    const payment = await figure('marketplace-loan', borrower, 'monthly_payment');
    // 15,000 at 21% over 60 months.
    expect(payment).toBeCloseTo(405.8, 1);
    const debts = (purpose) => figure('marketplace-loan', { ...borrower, purpose }, 'debts_with_loan');
    expect(await debts('credit_card')).toBeCloseTo((1200 * 700) / 61_000, 6);
    expect(await debts('vacation')).toBeCloseTo((1200 * (700 + payment)) / 61_000, 6);
  });

  test('scores a file from before it asked about a bankruptcy, with every column that it gave then', async () => {
    const released = { ...borrower, public_records: 1 };
    delete released.last_bankruptcy;
    const { rows, notices } = await scoreText(await scorerFor('marketplace-loan'), toCsv([released]));
    expect(rows[0]).toMatchObject({ problem: '', effect_bankruptcy: '0' });
    expect(Number(rows[0].effect_public_records)).toBeLessThan(0);
    expect(notices.join()).toContain('no last_bankruptcy');
    const effects =
      'credit_score annual_income loan_amount loan_to_income debt_to_income term_months purpose housing employment_years credit_history_years card_utilization recent_inquiries late_payments public_records open_accounts rules';
    expect(Object.keys(rows[0])).toEqual(
      expect.arrayContaining(effects.split(' ').map((id) => `effect_${id}`)),
    );
  });
});
