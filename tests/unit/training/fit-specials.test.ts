import { expect, test } from 'vitest';
import { LEARNERS } from '../../../model-training/judge/compare/compare';
import { pick, upTo, where } from '../../../model-training/learn/dataset/dataset';
import { findMixBin, featureMix, psi } from '../../../model-training/learn/evaluate/drift';
import { featureEffects, buildNetwork } from '../../../model-training/learn/export/network';
import { fit } from '../../../model-training/learn/fit/fit';
import { plainExamples } from '../../../model-training/learn/fit-jobs';
import { seeded } from '../../../model-training/learn/dataset/random';
import { mean, sigmoid, sum } from '../../../src/core/math';
import { specialValue } from '../../../src/core/declare/special';
import { examplesOf, FEATURES, logOddsAt } from '../../support/rows/examples';

// The first number's lowest tenth becomes an answer that is better than any amount, and the next tenth a bad one.
const [NO_FILE, FROZEN] = [specialValue(0), specialValue(1)];
const truth = (x, y, kind) => (x < 0.1 ? 3 : x < 0.2 ? -1.5 : 2 * x - (kind === 1 && y > 0.6 ? 4 : 0));
const plain = examplesOf(truth);
const specials = ['no_file', 'frozen'].map((value) => ({ value, label: value }));
const column = plain.columns[0].map((x, row) => {
  if (row % 20 === 0) return NaN;
  return x < 0.1 ? NO_FILE : x < 0.2 ? FROZEN : x;
});
const examples = plainExamples({
  ...plain,
  features: [{ ...FEATURES[0], specials }, ...FEATURES.slice(1)],
  columns: [column, ...plain.columns.slice(1)],
});
const rows = upTo(column.length);
const model = fit(examples, rows, seeded(1));
const network = buildNetwork(model, 3, {});
const rowsWith = (value) => where(rows, (row) => column[row] === value);

test.each(Object.entries(LEARNERS))('%s gives each special answer its own rate', (_, learn) => {
  const chancesOf = learn(examples, rows.subarray(0, 1500), seeded(1));
  for (const some of [NO_FILE, FROZEN].map(rowsWith)) {
    expect(Math.abs(mean(chancesOf(some)) - mean(pick(examples.good, some)))).toBeLessThan(0.12);
  }
});

test('special answers take no knot, and leave the curve to the amounts', () => {
  expect(model.terms[1].axes[0].knots[0]).toBeCloseTo(0.2, 1);
  expect(logOddsAt(model, examples, [0.9, 0.2, 0]) - logOddsAt(model, examples, [0.3, 0.2, 0])).toBeCloseTo(
    1.2,
    0,
  );
  expect(sigmoid(logOddsAt(model, examples, [NO_FILE, 0.2, 0]))).toBeGreaterThan(0.92);
});

test('the exported network agrees with the fit, and a blank still has no effect', () => {
  expect(network.encoding.products.length).toBeGreaterThan(0);
  for (const value of [NO_FILE, FROZEN, 0.5, NaN]) {
    const row = [value, 0.8, 1];
    expect(network.encoding.baseLogOdds + sum(featureEffects(network)([row])[0])).toBeCloseTo(
      logOddsAt(model, examples, row),
      4,
    );
  }
  expect(featureEffects(network)([[NaN, 0.8, 1]])[0][0]).toBeCloseTo(0, 5);
  expect(mean(column.map((value) => featureEffects(network)([[value, NaN, NaN]])[0][0]))).toBeCloseTo(0, 4);
});

test('a mix has a share for each decile, special answer and the blanks, and drift is measured from it', () => {
  const [feature] = examples.features;
  const { edges, shares } = featureMix(feature, column);
  expect(edges).toHaveLength(9);
  expect([NO_FILE, FROZEN, NaN].map((value) => shares[findMixBin(feature, edges, value)])).toEqual([
    rowsWith(NO_FILE).length / 8000,
    rowsWith(FROZEN).length / 8000,
    0.05,
  ]);
  expect(psi(shares, shares)).toBeCloseTo(0, 12);
  expect(psi([0.5, 0.5], [300, 100])).toBeCloseTo(0.25 * Math.log(1.5) + 0.25 * Math.log(2), 12);
});
