/** What a result's first screen says, for invented applicants of every kind. */
import { describe, expect, test } from 'vitest';
import { workOut } from '../../../src/app/result/result';
import { bestStep } from '../../../src/app/result/summary/best-step';
import { inHundred } from '../../../src/core/explain/display';
import { mainReason } from '../../../src/core/explain/main-reason';
import { explain } from '../../../src/core/explain/why';
import { withoutPrices, withoutShopping } from '../../../src/core/offer/lenders-check';
import { resultOf, shownPlans } from '../../support/form';
import { scorerFor } from '../../support/models';
import { APPLICANTS, BUYER, EVERYDAY } from '../../support/rows/applicants';
import { likelyApplicants } from '../../support/rows/likely-applicants';
import { START_CHECKS } from '../../support/start-checks';

const costs = (check) => check.derived.filter(({ cost }) => cost);

describe.each(START_CHECKS)('%s', (id) => {
  test('everyone has an APR, and a main reason on the side of their verdict', async () => {
    const scorer = await scorerFor(id);
    const apr = costs(scorer.check).find((figure) => figure.id === 'apr');
    for (const answers of likelyApplicants(scorer.check, 60, 0.1)) {
      const { assessment, chance } = await resultOf(scorer, answers);
      const main = mainReason(scorer.check, assessment);
      expect(apr.value(assessment.values)).toBeGreaterThan(0);
      if (chance < 60) expect(main.points).toBeLessThan(0);
      if (main?.about === 'manufactured_home') expect(main.points).toBeLessThan(0);
    }
  });

  test('a lender’s page with no price of its own gives no cost', async () => {
    expect(costs(withoutPrices((await scorerFor(id)).check))).toEqual([]);
  });
});

test('a manufactured home is a reason against, and its absence none in favor', async () => {
  const scorer = await scorerFor('mortgage');
  const { assessment } = await resultOf(scorer, { ...BUYER, manufactured_home: 'yes' });
  expect(mainReason(scorer.check, assessment).reason).toBe('Loans for manufactured homes are harder to get');

  const withEffect = (about) => ({
    ...assessment,
    approval: assessment.baseline + 0.03,
    ceilings: [],
    effects: scorer.check.features.map(({ id }) => (id === about ? 0.03 : 0)),
  });
  expect(explain(scorer.check, withEffect('manufactured_home'))).toMatchObject([{ points: 3 }]);
  expect(mainReason(scorer.check, withEffect('manufactured_home'))).toBeUndefined();
  expect(mainReason(scorer.check, withEffect('credit_score')).about).toBe('credit_score');
});

async function bestFor(id, answers, onPage = (check) => check) {
  const own = await scorerFor(id);
  const scorer = { ...own, check: onPage(own.check) };
  const typed = await resultOf(scorer, answers);
  const result = { ...typed, ...(await workOut(scorer, typed.given, typed.percents)) };
  const { action, plan, step } = bestStep(result, await shownPlans(result));
  return action ?? step?.title ?? `${plan.advice}: ${inHundred(plan.approval) >= 60 ? 'good' : 'fair'}`;
}

const market = APPLICANTS['marketplace-loan'];

test.each([
  ['a sound buyer', 'mortgage', BUYER, 'Prequalify, then get preapproved'],
  ['a stretched buyer', 'mortgage', APPLICANTS.mortgage, 'Apply for an FHA loan now: good'],
  [
    'a good chance that is easily raised',
    'card',
    { ...EVERYDAY, credit_score: 730, recent_inquiries: 5 },
    'Wait 6 months with no late payment or new application: good',
  ],
  ['an unknown score', 'card', { ...APPLICANTS.card, credit_score: null }, 'settle'],
  ['a poor score', 'card', { ...EVERYDAY, credit_score: 540 }, 'switch'],
  [
    'no score',
    'car-loan',
    { ...APPLICANTS['car-loan'], credit_score: 'no_score' },
    'Get your first credit score',
  ],
  ['cheap cards', 'marketplace-loan', { ...market, card_apr: 12 }, 'This loan may cost more than your cards'],
  [
    'cheap cards and no chance',
    'marketplace-loan',
    { ...market, card_apr: 12, credit_score: 450, is_adult: 'no' },
    'Read your credit reports for free',
  ],
])('the best next step for %s', async (_, id, answers, expected) => {
  expect(await bestFor(id, answers)).toBe(expected);
});

test('on a lender’s page a sound applicant is told to apply, and not of their rights after a no', async () => {
  const sound = { ...APPLICANTS['car-loan'], credit_score: 780, annual_income: 120_000 };
  expect(await bestFor('car-loan', sound, withoutShopping)).toBe('Apply when you are ready');
});
