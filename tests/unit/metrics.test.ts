import { expect, test } from 'vitest';
import { correlation, ranksOf } from '../../model-training/evaluate/correlation';
import {
  auc,
  brier,
  calibration,
  calibrationError,
  confusionAt,
  meanLogLoss,
} from '../../model-training/evaluate/metrics';
import { rateEstimate } from '../../model-training/report/intervals';
import { ratesOf } from '../../src/core/confusion';

// The expected values are scikit-learn 1.2's and SciPy's: AUC, log loss, Brier, accuracy, precision, recall, F1.
test.each([
  [
    'ties across classes',
    [1, 0, 1, 1, 0, 1, 0, 0, 1, 1],
    [0.9, 0.8, 0.8, 0.6, 0.6, 0.6, 0.3, 0.5, 0.5, 0.2],
    [0.5833333333333334, 0.7228291176304997, 0.26, 0.6, 0.625, 0.8333333333333334, 0.7142857142857143],
  ],
  [
    'every score tied and nobody approved',
    [0, 1, 0, 1],
    [0.4, 0.4, 0.4, 0.4],
    [0.5, 0.7135581778200728, 0.26, 0.5, 0.0, 0.0, 0.0],
  ],
  [
    'no ties',
    [1, 1, 0, 1, 0, 0, 1],
    [0.99, 0.7, 0.65, 0.55, 0.1, 0.02, 0.45],
    [0.8333333333333334, 0.4197793320342357, 0.14685714285714285, 0.7142857142857143, 0.75, 0.75, 0.75],
  ],
])('metrics match scikit-learn with %s', (_, good, chances, expected) => {
  const { accuracy, precision, recall, f1 } = ratesOf(confusionAt(chances, good, 0.5));
  const ours = [
    auc(chances, good),
    meanLogLoss(chances, good),
    brier(chances, good),
    accuracy,
    precision,
    recall,
    f1,
  ];
  ours.forEach((value, i) => expect(value).toBeCloseTo(expected[i], 12));
});

test('calibration matches calibration_curve with quantile bins', () => {
  const [chances, good] = [
    [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
    [0, 0, 1, 0, 1, 1, 0, 1, 1],
  ];
  const bin = (predicted, observed) => ({
    rows: 3,
    predicted: expect.closeTo(predicted, 12),
    observed: expect.closeTo(observed, 12),
  });
  expect(calibration(chances, good, 3)).toEqual([bin(0.2, 1 / 3), bin(0.5, 2 / 3), bin(0.8, 2 / 3)]);
  expect(calibrationError(chances, good, 3)).toBeCloseTo((2 / 15 + 1 / 6 + 2 / 15) / 3, 12);
});

test('rank correlation matches spearmanr, ties included', () => {
  const [good, chances] = [
    [1, 0, 1, 1, 0, 1, 0, 0, 1, 1],
    [0.9, 0.8, 0.8, 0.6, 0.6, 0.6, 0.3, 0.5, 0.5, 0.2],
  ].map((values) => ranksOf(Float64Array.from(values)));
  expect(correlation(good, chances)).toBeCloseTo(0.1447907475876898, 12);
});

test('a rate’s interval matches Wilson’s', () => {
  expect(rateEstimate(0.8, 10)).toEqual({
    value: 0.8,
    low: expect.closeTo(0.490162, 5),
    high: expect.closeTo(0.943318, 5),
  });
});
