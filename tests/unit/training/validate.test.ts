import { describe, expect, test } from 'vitest';
import { auc, brier, ks, meanLogLoss, skill } from '../../../model-training/learn/evaluate/metrics';
import { seeded } from '../../../model-training/learn/dataset/random';
import { fitCurve } from '../../../model-training/judge/validate/fit-curve';
import { Scorecard } from '../../../model-training/judge/validate/scorecard';
import { sigmoid } from '../../../src/core/math';

test('the streamed figures are those of all the rows at once', () => {
  const random = seeded(4);
  // A tenth of the rows tie, as rows under one ceiling do.
  const chances = Array.from({ length: 20_000 }, () => (random() < 0.1 ? 0.3 : sigmoid(8 * random() - 3)));
  const good = chances.map((chance) => Number(random() < chance ** 2));
  const weights = chances.map(() => 0.1 + 5 * random());
  const scorecard = new Scorecard();
  chances.forEach((chance, i) => scorecard.add(chance, good[i], weights[i]));
  const figures = scorecard.figures();

  for (const [name, metric] of Object.entries({ auc, brier, skill, logLoss: meanLogLoss }))
    expect(figures[name], name).toBeCloseTo(metric(chances, good, weights), 5);
  expect(figures.ks).toBeCloseTo(ks(chances, good, weights), 3);
  expect(figures.calibration.reduce((rows, band) => rows + band.rows, 0)).toBe(20_000);
  expect(figures.calibration).toHaveLength(10);
  for (const { from, to, observed } of figures.calibration) {
    expect(observed).toBeGreaterThan(from ** 2 - 0.03);
    expect(observed).toBeLessThan(to ** 2 + 0.03);
  }
});

describe('the curve fit', () => {
  const scores = Array.from({ length: 61 }, (_, i) => i / 10 - 1);
  const groups = (approved, cap = 1, addedOdds = 0) =>
    scores.map((logOdds) => ({ logOdds, cap, addedOdds, approved: approved(logOdds), weight: 1 }));
  const truth = (logOdds) => sigmoid((logOdds - 1.2) / 0.7);

  test('finds the curve behind the decisions, and does not blame it for what a cap did', () => {
    const capped = [0.01, 0.4].flatMap((cap) => groups((logOdds) => Math.min(truth(logOdds), cap), cap));
    const { bar, spread } = fitCurve([...groups(truth), ...capped]);
    expect(bar).toBeCloseTo(1.2, 3);
    expect(spread).toBeCloseTo(0.7, 3);
  });

  test('does not blame it for what a soft ceiling did', () => {
    // A soft ceiling of 0.4 adds odds of 1.5.
    const softened = groups((logOdds) => 1 / (1 / truth(logOdds) + 1.5), 1, 1.5);
    const { bar, spread } = fitCurve(softened);
    expect(bar).toBeCloseTo(1.2, 2);
    expect(spread).toBeCloseTo(0.7, 2);
  });

  test('takes a weight of 2 as the row twice', () => {
    const [some, others] = [groups(truth), groups((logOdds) => sigmoid(logOdds))];
    const weighted = fitCurve([...some, ...others.map((group) => ({ ...group, weight: 2 }))]);
    expect(weighted.bar).toBeCloseTo(fitCurve([...some, ...others, ...others]).bar, 6);
    expect(weighted.bar).not.toBeCloseTo(fitCurve([...some, ...others]).bar, 1);
  });

  test('gives a hard cut-off a small spread', () => {
    const { bar, spread } = fitCurve(groups((logOdds) => Number(logOdds > 2.05)));
    expect(bar).toBeCloseTo(2.05, 2);
    expect(spread).toBeGreaterThan(0);
    expect(spread).toBeLessThan(0.05);
  });

  test.each([
    ['falls', groups((logOdds) => 1 - truth(logOdds))],
    ['is flat', groups(() => 0.6)],
    ['is certain', groups(() => 1)],
    [
      'is seen at one score only',
      [0, 1, 1].map((approved) => ({ logOdds: 2, cap: 1, addedOdds: 0, approved, weight: 1 })),
    ],
  ])('finds none where approval %s', (_, decisions) => expect(fitCurve(decisions)).toBeUndefined());
});
