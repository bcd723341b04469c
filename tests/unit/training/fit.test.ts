import { describe, expect, test } from 'vitest';
import { balanced, LEARNERS } from '../../../model-training/judge/compare/compare';
import { pick, upTo } from '../../../model-training/learn/dataset/dataset';
import { splitByPerson } from '../../../model-training/learn/evaluate/folds';
import { auc } from '../../../model-training/learn/evaluate/metrics';
import { fit } from '../../../model-training/learn/fit/fit';
import { solveBounded } from '../../../model-training/learn/fit/solve/quadratic';
import { featureEffects, buildNetwork } from '../../../model-training/learn/export/network';
import { seeded } from '../../../model-training/learn/dataset/random';
import { mean, sigmoid, sum } from '../../../src/core/math';
import { additive, examplesOf, FEATURES, logOddsAt } from '../../support/rows/examples';

function fitted(examples) {
  const model = fit(examples, upTo(examples.good.length), seeded(1));
  return {
    model,
    pairs: model.terms
      .filter(({ axes }) => axes.length === 2)
      .map(({ axes }) => axes.map(({ feature }) => FEATURES[feature].id).join('*')),
    logOdds: (...row) => logOddsAt(model, examples, row),
  };
}

test('recovers an additive truth, and keeps no pair term', () => {
  const examples = examplesOf(additive);
  const { logOdds, pairs } = fitted(examples);
  expect(
    mean(
      examples.rows
        .slice(0, 300)
        .map((row) => Math.abs(sigmoid(logOdds(...row)) - sigmoid(additive(...row)))),
    ),
  ).toBeLessThan(0.02);
  expect(pairs).toEqual([]);
});

test('stays monotone when the data points the other way', () => {
  const { logOdds } = fitted(examplesOf((x, y) => Math.sin(9 * x) - x + 2 * y));
  const along = Array.from({ length: 50 }, (_, i) => logOdds(i / 49, 1 - i / 49, 0));
  along.slice(1).forEach((value, i) => expect(value).toBeGreaterThan(along[i] - 1e-6));
});

describe.each([
  ['hurts*kind', (x, y, kind) => 1 + x - (kind === 1 && y > 0.6 ? 5 : 0)],
  ['helps*hurts', (x, y) => 2.5 - 7 * (1 - x) * y],
])('with a real interaction %s', (pair, truth) => {
  const examples = examplesOf(truth);
  examples.columns[0].forEach((_, row) => row % 10 === 0 && (examples.columns[0][row] = NaN));
  const { model, logOdds, pairs } = fitted(examples);
  const network = buildNetwork(model, 3, {});

  test('finds it', () => expect(pairs).toContain(pair));

  test('gives each feature its Shapley value, and an unknown one nothing', () => {
    for (const row of [
      [0.2, 0.8, 1],
      [0.9, 0.3, 0],
      [NaN, 0.7, 1],
      [0.1, NaN, 2],
    ]) {
      const worth = (known) => logOdds(...row.map((value, i) => (known.includes(i) ? value : NaN)));
      const shapley = [0, 1, 2].map((i) => {
        const [j, k] = [(i + 1) % 3, (i + 2) % 3];
        const gain = (others) => worth([i, ...others]) - worth(others);
        return (2 * gain([]) + gain([j]) + gain([k]) + 2 * gain([j, k])) / 6;
      });
      featureEffects(network)([row])[0].forEach((effect, i) => expect(effect).toBeCloseTo(shapley[i], 4));
      expect(network.encoding.baseLogOdds + sum(shapley)).toBeCloseTo(logOdds(...row), 4);
    }
  });
});

test('a fit sees nothing of the rows it is not given', () => {
  const examples = examplesOf(additive, 2000);
  const spoiled = {
    ...examples,
    good: examples.good.map((good, row) => (row < 1500 ? good : 1 - good)),
    columns: examples.columns.map((column) => column.map((value, row) => (row < 1500 ? value : 0))),
  };
  expect(fit(spoiled, upTo(1500), seeded(1)).weights).toEqual(fit(examples, upTo(1500), seeded(1)).weights);
});

test('the bounded solver holds a weight at zero only where the bound binds', () => {
  const solve = (bounded) => [
    ...solveBounded(Float64Array.of(2, 1, 1, 2), Float64Array.of(3, 0), bounded, Float64Array.of(0, 1)),
  ];
  expect(solve([false, false])).toEqual([expect.closeTo(2), expect.closeTo(-1)]);
  expect(solve([true, true])).toEqual([expect.closeTo(1.5), 0]);
});

test('folds keep each person on one side and test every row once', () => {
  const examples = { ...examplesOf(additive, 900), person: upTo(900).map((row) => (row * 7) % 200) };
  const folds = splitByPerson(examples, upTo(900), 5, seeded(3));
  expect(Int32Array.from(folds.flatMap(({ test: rows }) => [...rows])).sort()).toEqual(upTo(900));
  for (const fold of folds) {
    const trained = new Set(pick(examples.person, fold.train));
    expect([...pick(examples.person, fold.test)].filter((person) => trained.has(person))).toEqual([]);
  }
});

describe('the compared models', () => {
  const [train, held] = [upTo(1500), upTo(3000).subarray(1500)];
  const aucOf = (learn, examples) => auc(learn(examples, train, seeded(1))(held), pick(examples.good, held));

  test.each(Object.entries(LEARNERS))('%s comes near the best possible AUC', (_, learn) => {
    const examples = examplesOf(additive, 3000);
    const best = auc(
      examples.rows.slice(1500).map((row) => additive(...row)),
      pick(examples.good, held),
    );
    expect(aucOf(learn, examples)).toBeGreaterThan(best - 0.06);
  });

  test('the trees learn a shape that a line cannot', () => {
    const examples = examplesOf((x, y) => (x > 0.5 === y > 0.5 ? 3 : -3), 3000);
    expect(aucOf(LEARNERS['Logistic regression'], examples)).toBeLessThan(0.6);
    expect(aucOf(LEARNERS['Random forest'], examples)).toBeGreaterThan(0.9);
    expect(aucOf(LEARNERS['Boosted trees'], examples)).toBeGreaterThan(0.9);
  });

  test('balancing evens the training rows, using no others', () => {
    const examples = examplesOf(additive, 3000);
    const given = balanced((_, rows) => rows)(examples, train, seeded(1));
    expect(mean(pick(examples.good, given))).toBe(0.5);
    expect(Math.max(...given)).toBeLessThan(1500);
  });
});
