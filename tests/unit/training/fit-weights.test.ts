import { describe, expect, test } from 'vitest';
import { balanced, LEARNERS } from '../../../model-training/judge/compare/compare';
import { pick, upTo, weightedMean, where } from '../../../model-training/learn/dataset/dataset';
import { featureEffects, buildNetwork } from '../../../model-training/learn/export/network';
import { placeKnots } from '../../../model-training/learn/fit/axis';
import { buildDesign } from '../../../model-training/learn/fit/design/design';
import { fit, predict } from '../../../model-training/learn/fit/fit';
import { plainExamples } from '../../../model-training/learn/fit-jobs';
import { coldStart, solve } from '../../../model-training/learn/fit/solve/solve';
import { INTERCEPT, mainTerm, pairTerm } from '../../../model-training/learn/fit/terms';
import { seeded } from '../../../model-training/learn/dataset/random';
import { mean } from '../../../src/core/math';
import { additive, examplesOf } from '../../support/rows/examples';

const examples = examplesOf(additive, 3000);
const rows = upTo(3000);
const weighted = (weightOf) => ({ ...examples, weight: Float64Array.from(rows, weightOf) });

describe('a weight of 2 counts as the row twice', () => {
  const isDoubled = (row) => !examples.good[row] || examples.columns[0][row] > 0.7;
  const heavy = weighted((row) => (isDoubled(row) ? 2 : 1));
  const twice = Int32Array.from([...rows, ...where(rows, isDoubled)]);

  test('in placing knots and centring', () => {
    placeKnots(heavy, rows).forEach(({ fine }, i) => {
      const repeated = placeKnots(examples, twice)[i].fine;
      expect(fine.knots).toEqual(repeated.knots);
      expect([...fine.loads]).toEqual([...repeated.loads].map((load) => expect.closeTo(load, 6)));
    });
  });

  test('in fitting, for fixed knots and penalty', () => {
    const axes = placeKnots(examples, rows);
    const terms = [INTERCEPT, ...axes.map(({ fine }) => mainTerm(fine)), pairTerm(axes[0], axes[1])];
    const [byWeight, byRepeat, byNeither] = [
      buildDesign(terms, heavy, rows),
      buildDesign(terms, examples, twice),
      buildDesign(terms, examples, rows),
    ].map((design) => [...solve([design], upTo(design.good.length), 3, coldStart([design]), 1e-9)]);
    expect(byWeight).toEqual(byRepeat.map((weight) => expect.closeTo(weight, 6)));
    expect(Math.abs(byWeight[0] - byNeither[0])).toBeGreaterThan(0.3);
  });
});

describe('with bad rows oversampled four times, and weights in the thousands', () => {
  const survey = weighted((row) => (examples.good[row] ? 4000 : 1000));
  const population = weightedMean(examples.good, survey.weight);
  const model = fit(survey, rows, seeded(1));

  test.each([1e-6, 1e200])('scaling the weights by %s changes nothing', (scale) => {
    const scaled = fit({ ...survey, weight: survey.weight.map((weight) => weight * scale) }, rows, seeded(1));
    expect(scaled.penalty).toBe(model.penalty);
    expect([...scaled.weights]).toEqual([...model.weights].map((weight) => expect.closeTo(weight, 6)));
  });

  test('effects are measured from the population’s average', () => {
    const network = buildNetwork(model, 3, {});
    const effects = examples.rows.map((row) => featureEffects(network)([row])[0][0]);
    expect(weightedMean(effects, survey.weight)).toBeCloseTo(0, 4);
    expect(Math.abs(mean(effects))).toBeGreaterThan(0.01);
  });

  test('another thread gets the weights too', () => {
    const sent = structuredClone(plainExamples(survey));
    expect(predict(fit(sent, rows, seeded(1)), sent, rows)).toEqual(predict(model, survey, rows));
  });

  test.each(Object.entries(LEARNERS))('%s states the population’s rate', (_, learn) => {
    const some = rows.subarray(0, 1200);
    const stated = weightedMean(learn(survey, some, seeded(1))(rows), survey.weight);
    expect(population - mean(examples.good)).toBeGreaterThan(0.15);
    expect(Math.abs(stated - population)).toBeLessThan(0.025);
  });

  test('balancing evens the weights as well as the rows', () => {
    const rateSeen = ({ good, weight }, kept) => weightedMean(pick(good, kept), pick(weight, kept));
    expect(balanced(rateSeen)(survey, rows, seeded(1))).toBeCloseTo(0.5, 9);
  });
});

test('a few heavy rows are neither a cliff nor an interaction', () => {
  const noise = examplesOf(() => 1, 8000);
  const weight = Float64Array.from(noise.good, (_, row) => (row % 40 === 0 ? 8 : 1));
  const { terms } = fit({ ...noise, weight }, upTo(8000), seeded(1));
  expect(terms).toHaveLength(4);
  const gaps = terms[1].axes[0].knots.slice(1).map((knot, i) => knot - terms[1].axes[0].knots[i]);
  expect(Math.min(...gaps)).toBeGreaterThan(0.05);
});
