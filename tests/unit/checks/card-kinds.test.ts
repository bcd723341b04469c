import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nextSteps } from '../../../src/app/result/next/advice';
import { withAnswer } from '../../../src/core/answer/answers';
import { chanceBand } from '../../../src/core/explain/display';
import { resultOf, shownRows } from '../../support/form';
import { anyApplicant, assess, chance, figure, scorerFor } from '../../support/models';
import { APPLICANTS, EVERYDAY, SOUND } from '../../support/rows/applicants';
import { CARD_KINDS } from '../../support/rows/likely-applicants';
import { START_CHECKS } from '../../support/start-checks';

const scorer = await scorerFor('card');
const asKind = (card_kind, answers) => chance('card', { ...SOUND, ...answers, card_kind });
const rowsFor = async (answers) => shownRows(await resultOf(scorer, { ...EVERYDAY, ...answers }));

const NEWCOMER = { us_history: 'no', credit_score: 'no_score', carries_balance: 'no_card' };

test('the kind is asked first', () =>
  expect(scorer.check.declaration.steps[0].questions[0]).toBe('card_kind'));

describe('with nothing else wrong', () => {
  test.each([
    { credit_score: 540 },
    NEWCOMER,
    { us_history: 'no', credit_score: null },
    { us_history: 'no' },
    { credit_score: 'no_score' },
  ])('%o gets over 70 for a secured card, and under 35 for an everyday one', async (answers) => {
    expect(await asKind('secured', answers)).toBeGreaterThan(70);
    expect(await asKind('everyday', answers)).toBeLessThan(35);
  });

  test('a premium card gets under 40 at 660, and over 70 at 780 with a good income', async () => {
    expect(await asKind('premium', { credit_score: 660 })).toBeLessThan(40);
    expect(await asKind('premium', { credit_score: 780 })).toBeGreaterThan(70);
    expect(await asKind('premium', { household_income: 20_000, monthly_housing: 300 })).toBeLessThan(35);
  });

  test.each([
    { household_income: 0, savings: 0 },
    { household_income: 0, savings: null },
    { last_bankruptcy: 'chapter_7', months_since_bankruptcy: 1 },
    { last_bankruptcy: 'chapter_13', months_since_bankruptcy: 1 },
  ])('%o gets no kind a good chance, and is pointed to none', async (answers) => {
    const { rows, better } = await rowsFor(answers);
    expect(rows).toHaveLength(5);
    expect(Math.max(...rows.map((row) => row.chance))).toBeLessThan(50);
    expect(better).toBeUndefined();
  });

  test('no kind means any card within a year, which is easier than one everyday card', async () =>
    expect(await asKind(null, { credit_score: 675 })).toBeGreaterThan(
      10 + (await asKind('everyday', { credit_score: 675 })),
    ));
});

test('for anyone, a secured card is easiest, a store card no harder than an everyday one, and a premium one hardest', () =>
  fc.assert(
    fc.asyncProperty(anyApplicant(scorer.check), async (values) => {
      const results = await scorer.assess(CARD_KINDS.map((_, kind) => withAnswer(values, 0, kind)));
      const [secured, student, store, everyday, premium] = results.map(({ approval }) => approval);
      expect(secured).toBeGreaterThanOrEqual(Math.max(student, store));
      expect(store).toBeGreaterThanOrEqual(everyday);
      expect(everyday).toBeGreaterThanOrEqual(premium);
    }),
    { numRuns: 500 },
  ));

describe('the five kinds side by side', () => {
  test('only the everyday card’s chance is more than a rough guide', async () => {
    const { rows } = await rowsFor({});
    expect(rows.map(({ name, rough = false }) => [name, rough])).toEqual([
      ['Secured card', true],
      ['Student card', true],
      ['Store card', true],
      ['Everyday card', false],
      ['Premium card', true],
    ]);
  });

  test.each([
    [{ credit_score: 540 }, 'Secured card'],
    [NEWCOMER, 'Secured card'],
    [{ credit_score: 680, card_kind: 'premium' }, 'Everyday card'],
    [{ credit_score: 540, card_kind: 'secured' }, undefined],
    [{}, undefined],
  ])('%o is pointed to %s', async (answers, kind) => expect((await rowsFor(answers)).better).toBe(kind));

  test('secured and student cards are the ones open to someone with no score', async () => {
    const { rows } = await rowsFor(NEWCOMER);
    const open = rows.filter(({ assessment }) => chanceBand(assessment.approval).id.includes('good'));
    expect(open.map(({ name }) => name)).toEqual(['Secured card', 'Student card']);
  });

  test.each([
    ['secured', 26, 35, 200],
    ['student', 23.99, 0, NaN],
    ['store', 32.66, 0, NaN],
    ['everyday', 23.99, 0, NaN],
    ['premium', 23.99, 95, NaN],
  ])('at 780 a %s card has an APR of %f, a fee of %i and a deposit of %d', async (card_kind, ...prices) => {
    const found = await Promise.all(
      ['apr', 'yearly_fee', 'deposit'].map((name) => figure('card', { ...SOUND, card_kind }, name)),
    );
    expect(found).toEqual([expect.closeTo(prices[0], 1), prices[1], prices[2]]);
  });
});

test('savings stand in for income only when they are large', async () => {
  const retired = { ...EVERYDAY, credit_score: 805, household_income: 0 };
  expect(await chance('card', { ...retired, savings: 900_000 })).toBeGreaterThan(70);
  expect(await chance('card', { ...retired, savings: 15_000 })).toBeLessThan(10);
  expect((await assess('card', { ...retired, savings: 4000 })).reasons[0]).toMatch(/income, or savings/);
});

test.each(START_CHECKS)('%s tells someone with no score, first, when one comes', async (id) => {
  const result = await resultOf(await scorerFor(id), { ...APPLICANTS[id], credit_score: 'no_score' });
  const { values, approval } = result.assessment;
  const steps = nextSteps(result.scorer.check, values, approval, result.words);
  expect(String(steps.filter(({ first }) => first).map(({ text }) => text))).toContain('about 6 months');
});
