import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findContradictions, isAsked, withAnswer } from '../../../src/core/answer/answers';
import { applyChanges, WAIT } from '../../../src/core/plan/changes';
import { effectsOnApproval } from '../../../src/core/score/effects';
import { logit, sigmoid, sum } from '../../../src/core/math';
import { createScorer } from '../../../src/core/score/scorer';
import { engine } from '../../../src/engine/node';
import { openModel } from '../../../model-training/cli/disk/model-folder';
import { APPLICANTS, BUYER, CARD } from '../../support/rows/applicants';
import { anyApplicant, assess, scorerFor, valuesOf } from '../../support/models';

const SOUND_BORROWER = {
  ...APPLICANTS['marketplace-loan'],
  credit_score: 740,
  annual_income: 80_000,
  loan_amount: 10_000,
  term_months: 36,
  card_utilization: 20,
  recent_inquiries: 0,
};

describe.each(['card', 'car-loan', 'credit-card', 'marketplace-loan', 'any-credit', 'mortgage'])(
  '%s',
  async (id) => {
    const scorer = await scorerFor(id);
    const { check } = scorer;
    const amounts = check.questions.flatMap((asked, question) =>
      asked.type === 'number' ? { asked, question } : [],
    );
    const pastRealDrop = ({ features }) => id === 'mortgage' && features[0] > 49;

    test('2% more of any amount, or 5 points of score, moves the chance by at most 10 points', async () => {
      let compared = 0;
      await fc.assert(
        fc.asyncProperty(anyApplicant(check), async (values) => {
          const nudged = amounts
            .filter(({ question }) => isAsked(check, values, question))
            .map(({ asked, question }) =>
              withAnswer(
                values,
                question,
                asked.id === 'credit_score' ? values[question] + 5 : values[question] * 1.02,
              ),
            )
            .filter((row) => findContradictions(check, row).length === 0);
          const [start, ...results] = await scorer.assess([values, ...nudged]);
          for (const result of results) {
            if ([start, result].some((one) => one.failedRules.length > 0 || pastRealDrop(one))) continue;
            compared++;
            expect(Math.abs(result.approval - start.approval)).toBeLessThanOrEqual(0.1);
          }
        }),
        // Most home buyers drawn at random are inside a wait, and so are not compared.
        { numRuns: id === 'mortgage' ? 2800 : 1500 },
      );
      expect(compared).toBeGreaterThan(1000);
    });
  },
);

test('effects are the Shapley values of the helpful and the harmful answers, shared in proportion', () => {
  const [neither, helped, harmed, both] = [0, 3, -4, -1].map(sigmoid);
  const gain = (helped - neither + both - harmed) / 2;
  const effects = effectsOnApproval({ bar: 0, spread: 1 }, 0, -1, [1, -4, 0, 2]);
  [gain / 3, both - neither - gain, 0, (2 * gain) / 3].forEach((expected, i) =>
    expect(effects[i]).toBeCloseTo(expected, 12),
  );
});

test('effects that nearly cancel stay within 100 points and keep their signs', () =>
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -900, max: 900 }), { minLength: 1 }), (hundredths) => {
      const logOdds = hundredths.map((effect) => effect / 100);
      const effects = effectsOnApproval({ bar: 1.4, spread: 0.5 }, 1.5, 1.5 + sum(logOdds), logOdds);
      effects.forEach((effect, i) => {
        expect(Math.abs(effect)).toBeLessThanOrEqual(1);
        expect(effect * logOdds[i]).toBeGreaterThanOrEqual(0);
      });
    }),
  ));

describe('the card', () => {
  const longHistory = { ...CARD.lateLongAgo, credit_history_years: 20 };

  test.each(['30', '60', '90'])(
    'no longer counts being %s days late after seven years',
    async (worst_late) => {
      const clean = await assess('credit-card', { ...CARD.clean, credit_history_years: 20 });
      const old = await assess('credit-card', { ...longHistory, worst_late, months_since_late: 120 });
      const recent = await assess('credit-card', { ...longHistory, worst_late });
      expect(clean.approval - old.approval).toBeLessThanOrEqual(0.03);
      expect(clean.approval - recent.approval).toBeGreaterThan(0.1);
      expect(old.outside).not.toContain('months_since_late');
    },
  );

  test('knows that waiting takes a late payment off the report', async () => {
    const scorer = await scorerFor('credit-card');
    const now = valuesOf(scorer.check, { ...longHistory, months_since_late: 62 });
    const [before, after] = await scorer.assess([
      now,
      applyChanges(scorer.check, now, [{ question: WAIT, to: 24 }]),
    ]);
    expect(after.approval - before.approval).toBeGreaterThan(0.1);
  });

  test('gives no credit file at most 60, through a ceiling', async () => {
    const { approval, ruleEffect, reasons } = await assess('credit-card', {
      ...CARD.noHistory,
      owns_property: 'yes',
    });
    expect(approval).toBeLessThanOrEqual(0.6);
    expect(ruleEffect).toBeLessThan(-0.1);
    expect(reasons[0]).toMatch(/little or no credit history/);
  });

  test('takes a lender’s own cut-off in place of its curve', async () => {
    const { model } = openModel('credit-card');
    const scorer = createScorer(model.check, await engine.load(model), 0.1);
    const [{ approval, probability }] = await scorer.assess([valuesOf(model.check, CARD.clean)]);
    expect(approval).toBeCloseTo(sigmoid((logit(probability) - logit(0.9)) / 0.5), 8);
  });
});

test.each([
  ['credit-card', { ...CARD.clean, monthly_debt: (52_000 * 0.7) / 12 }, 0.2, /little room for another/],
  ['credit-card', { ...CARD.clean, annual_income: 4000, monthly_debt: 0 }, 0.3, /at your income/],
  [
    'credit-card',
    { ...CARD.recentlyLate, worst_late: '90', late_months_last_year: 8 },
    0.25,
    /several months/,
  ],
  ['marketplace-loan', { ...SOUND_BORROWER, credit_score: 550 }, 0.45, /credit score are turned down/],
  ['marketplace-loan', { ...SOUND_BORROWER, credit_score: 610 }, 0.6, /credit score are turned down/],
  [
    'marketplace-loan',
    { ...SOUND_BORROWER, loan_amount: 30_000, term_months: 6, purpose: 'vacation' },
    0.1,
    /With this loan, your debts/,
  ],
  ['marketplace-loan', { ...SOUND_BORROWER, loan_amount: 5_000_000 }, 0.01, /unsecured loan this large/],
  ['any-credit', { ...APPLICANTS['any-credit'], monthly_debt: 5400 }, 0.15, /little room for another/],
  ['mortgage', { ...BUYER, credit_score: 560 }, 0.1, /want a higher score/],
  ['mortgage', { ...BUYER, term_months: 600 }, 0.05, /over 30 years/],
  [
    'mortgage',
    { ...BUYER, home_price: 2e6, down_payment: 1e5, household_income: 6e5 },
    0.65,
    /at least 10% down/,
  ],
  [
    'personal-loan',
    { ...APPLICANTS['personal-loan'], housing: 'own', loan_amount: 5_000_000 },
    0.01,
    /this large for your income/,
  ],
  [
    'home-loan',
    { ...APPLICANTS['home-loan'], loan_amount: 5_000_000 },
    0.01,
    /too much of your total income/,
  ],
  [
    'home-loan',
    { ...APPLICANTS['home-loan'], loan_amount: 5_000_000, coapplicant_income: null, term_months: null },
    0.01,
    /too much of your total income/,
  ],
])('%s answers case %# as a loan officer would, through a ceiling', async (id, answers, most, reason) => {
  const { approval, reasons, failedRules } = await assess(id, answers);
  expect(approval).toBeLessThanOrEqual(most);
  expect(failedRules).toEqual([]);
  expect(reasons.join()).toMatch(reason);
});
