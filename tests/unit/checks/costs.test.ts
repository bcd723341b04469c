/** Each expected amount is worked out by hand, with payment = loan × r / (1 − (1 + r)^−months) and r = APR / 12. */
import { describe, expect, test } from 'vitest';
import { nextSteps } from '../../../src/app/result/next/advice';
import { figuresInLine } from '../../../src/app/result/written';
import { datedPrices } from '../../../src/core/explain/prices';
import { resultOf, shownPlans, shownRows } from '../../support/form';
import { chance, figure, scorerFor } from '../../support/models';
import { APPLICANTS } from '../../support/rows/applicants';

const result = async (id, answers) => resultOf(await scorerFor(id), answers);

describe('a used car at 630, with $20,000 borrowed at 13.93%', () => {
  const buyer = { ...APPLICANTS['car-loan'], credit_score: 630, car_price: 22_000, car_down_payment: 2000 };

  test('has each usual term beside its payment and total interest', async () => {
    const { rows } = await shownRows(await result('car-loan', buyer));
    const { check } = await scorerFor('car-loan');
    const costs = ({ values }) => check.comparisons[1].figures.map(({ value }) => Math.round(value(values)));
    expect(rows.map(({ name, assessment }) => [name, ...costs(assessment)])).toEqual([
      ['36 months', 683, 4583],
      ['48 months', 546, 6200],
      ['60 months', 465, 7878],
      ['72 months', 411, 9618],
      ['84 months', 374, 11_418],
    ]);
  });

  test('is told what a plan’s higher score saves in interest', async () => {
    const plans = await shownPlans(await result('car-loan', { ...buyer, household_income: 38_000 }));
    const plan = plans.find(({ advice }) => /^Raise your credit score to \d+$/.test(advice));
    // At 660 the rate is 12.22%, and 60 payments of $464.64 fall to $447.12.
    expect([plan.advice, plan.saves]).toEqual([
      'Raise your credit score to 660',
      'The higher score saves about $1,051 in interest.',
    ]);
    for (const other of plans.filter(({ advice }) => !advice.includes('score'))) expect(other.saves).toBe('');
  });
});

test.each(['car-loan', 'marketplace-loan'])(
  'one point of score moves the APR of %s by at most 0.15, and the chance by at most 2',
  async (id) => {
    const stretched = { ...APPLICANTS[id], household_income: 42_000 };
    for (const edge of [500, 579, 600, 629, 660, 689, 719, 780]) {
      const pair = [edge, edge + 1].map((credit_score) => ({ ...stretched, credit_score }));
      const [dearer, cheaper] = await Promise.all(pair.map((answers) => figure(id, answers, 'apr')));
      const [lower, higher] = await Promise.all(pair.map((answers) => chance(id, answers)));
      expect(dearer - cheaper).toBeLessThanOrEqual(0.15);
      expect(higher - lower).toBeLessThanOrEqual(2);
    }
  },
);

describe('a personal loan of $10,000 over 36 months, at 15.1%', () => {
  const borrower = {
    ...APPLICANTS['marketplace-loan'],
    credit_score: 760,
    loan_amount: 10_000,
    term_months: 36,
  };

  async function told(answers) {
    const shown = await result('marketplace-loan', { ...borrower, ...answers });
    const { values, approval } = shown.assessment;
    const [step] = nextSteps(shown.scorer.check, values, approval, shown.words);
    return { figures: figuresInLine(shown, values), step: step.title };
  }

  test('costs $347.14 a month, so $2,497 in interest', async () =>
    expect((await told({})).figures).toContain('Monthly payment: $347. Total interest: $2,497.'));

  test.each([
    // On the cards it is $392.33 a month.
    [{ card_balance: 10_000, card_apr: 24 }, 'Saved, against keeping your cards: $1,627.'],
    // Only what the loan pays off is compared.
    [{ card_balance: 25_000, card_apr: 24 }, 'Saved, against keeping your cards: $1,627.'],
    [{ card_balance: 5000, card_apr: 24 }, 'Saved, against keeping your cards: $813.'],
    // $376.75 a month, at the banks' average of 21%.
    [{ card_balance: 10_000, card_apr: null }, 'Saved, against keeping your cards: $1,066 (assumed).'],
    // $322.67 a month.
    [{ card_balance: 10_000, card_apr: 10 }, 'Extra cost, against keeping your cards: $881.'],
    // $277.78 a month.
    [{ card_balance: 10_000, card_apr: 0 }, 'Extra cost, against keeping your cards: $2,497.'],
  ])('with %o says "%s"', async (cards, sentence) => {
    const { figures, step } = await told(cards);
    expect(figures.match(/(Saved|Extra cost), .*?\./g)).toEqual([sentence]);
    expect(step === 'This loan may cost more than your cards').toBe(sentence.startsWith('Extra'));
  });

  test.each([{ purpose: 'vacation' }, { card_balance: 0 }, { card_balance: null }])(
    'with %o says nothing of cards',
    async (answers) => expect((await told(answers)).figures).not.toContain('your cards'),
  );
});

test.each(['card', 'car-loan', 'marketplace-loan'])(
  '%s gives the month of every APR that it uses',
  async (id) => {
    const { tables } = (await scorerFor(id)).check.declaration;
    const rates = tables.filter(({ name }) => name.includes('APR'));
    expect(rates).not.toEqual([]);
    expect(rates.filter(({ shown }) => !shown).map((table) => table.id)).toEqual([]);
  },
);

test.each([
  [new Date(2027, 5, 30), false],
  [new Date(2027, 6, 1), true],
])('on %s the car’s rates of June 2026 are over a year old: %s', async (today, isOld) => {
  const { check } = await scorerFor('car-loan');
  expect(datedPrices(check.declaration, today)).toEqual([
    { name: 'Average rates', month: new Date(2026, 5), isOld },
  ]);
});
