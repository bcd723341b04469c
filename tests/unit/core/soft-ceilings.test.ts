import { expect, test } from 'vitest';
import { inHundred } from '../../../src/core/explain/display';
import { explain } from '../../../src/core/explain/why';
import { sum } from '../../../src/core/math';
import { withoutStaleTests } from '../../../src/core/score/evidence';
import { edited, scorerOf, valuesOf } from '../../support/models';
import { APPLICANTS } from '../../support/rows/applicants';

const ceiling = (about, most, soft) => ({
  id: about,
  about,
  most: `is_adult ? ${most} : 1`,
  soft,
  reason: `About ${about}`,
  source: 'An assumption.',
});

async function under(...ceilings) {
  const scorer = await scorerOf(edited('marketplace-loan', ({ policy }) => (policy.ceilings = ceilings)));
  const [result] = await scorer.assess([valuesOf(scorer.check, APPLICANTS['marketplace-loan'])]);
  return { ...result, effects: explain(scorer.check, result) };
}

const { approval: free } = await under();

test('a ceiling that does not say that it is soft is the most that the chance can be', async () => {
  expect((await under(ceiling('credit_score', 0.25))).approval).toBe(0.25);
  expect((await under(ceiling('credit_score', 0.999))).approval).toBe(free);
});

test('soft ceilings add their odds of refusal, to what a hard one leaves', async () => {
  const [score, term] = [ceiling('credit_score', 0.25, true), ceiling('term_months', 0.5, true)];
  expect((await under(score)).approval).toBeCloseTo(1 / (1 / free + 3), 12);
  expect((await under(score, term)).approval).toBeCloseTo(1 / (1 / free + 3 + 1), 12);
  expect((await under(score, ceiling('term_months', 0.5))).approval).toBeCloseTo(1 / (2 + 3), 12);
});

test('they share the fall by those odds, and the effects still add up', async () => {
  const { approval, baseline, effects } = await under(
    ceiling('is_adult', 0.25, true),
    ceiling('last_bankruptcy', 0.5, true),
  );
  const fall = 100 * (free - approval);
  const points = (reason) => effects.find((effect) => effect.reason === reason).points;
  expect(Math.abs(points('About is_adult') + 0.75 * fall)).toBeLessThanOrEqual(1);
  expect(inHundred(baseline) + sum(effects.map((effect) => effect.points))).toBe(inHundred(approval));
});

test('making a ceiling hard takes the check’s tests off its page', () => {
  const { check } = edited('car-loan', ({ policy }) => delete policy.ceilings[0].soft);
  expect(check.declaration.evidence.tests.length).toBeGreaterThan(0);
  expect(withoutStaleTests(check).evidence.tests).toEqual([]);
});
