/**
 * A blank takes the mean of its feature's inputs, so it has no effect of its own. But where it tells the outcome,
 * a joint fit finds it again: it sinks one rare answer or stretch of the curve far enough to drag the mean down,
 * and lets another feature make that up to the rows concerned. So the rest of the model is fitted without such a
 * feature. Its curve is then added from the rows that have an answer, where a blank has nothing to offer.
 */
import { sum } from '../../../src/core/math';
import { SMALLEST_GROUP } from '../../../src/core/report/report';
import { pick, upTo, where, type Examples } from '../dataset/dataset';
import { placeKnots } from './axis';
import { buildDesign, logOddsBy } from './design/design';
import { lossAndGradient } from './likelihood';
import { solve, startAt } from './solve/solve';
import { USUAL_PENALTY } from './penalty';
import { findTellingBlanks, type TellingBlank } from './telling-blanks';
import { INTERCEPT, mainTerm, weightCount, type Fitted, type Term } from './terms';

/** Fits `terms` on top of a model that is held still. */
function fitOnTop(
  held: Fitted,
  terms: Term[],
  examples: Examples,
  rows: Int32Array,
): { weights: Float64Array; loss: number } {
  const zeros = new Float64Array(weightCount(terms));
  const design = {
    ...buildDesign(terms, examples, rows),
    held: logOddsBy(held.terms, held.weights, examples, rows),
  };
  const positions = upTo(rows.length);
  const weights = solve([design], positions, USUAL_PENALTY, startAt([design], zeros));
  return { weights, loss: lossAndGradient(design, weights, positions)[0] };
}

/** The model with the feature's curve in place of its empty one, if that makes it better. */
function withCurve(fitted: Fitted, blank: TellingBlank, examples: Examples, rows: Int32Array): Fitted {
  const { feature, markers } = blank;
  const values = examples.columns[feature];
  const answered = where(rows, (row) => !Number.isNaN(values[row]) && !markers.includes(values[row]));
  const goods = sum(pick(examples.good, answered));
  if (Math.min(goods, answered.length - goods) < SMALLEST_GROUP) return fitted;

  const [{ fine }] = placeKnots(
    { ...examples, features: [examples.features[feature]], columns: [values] },
    answered,
  );
  const curve = mainTerm({ ...fine, feature });
  // This intercept takes up all that the blank tells, and is thrown away.
  const [, ...curveWeights] = fitOnTop(fitted, [INTERCEPT, curve], examples, answered).weights;

  // The intercept comes first, and then each feature's own term.
  const [from, to] = [1, 2].map((past) => weightCount(fitted.terms.slice(0, feature + past)));
  const added = {
    ...fitted,
    terms: fitted.terms.with(feature + 1, curve),
    weights: Float64Array.of(
      ...fitted.weights.subarray(0, from),
      ...curveWeights,
      ...fitted.weights.subarray(to),
    ),
  };
  const [before, after] = [fitted, added].map((model) => fitOnTop(model, [INTERCEPT], examples, rows));
  added.weights[0] += after.weights[0];
  return after.loss < before.loss ? added : fitted;
}

/** Runs `fitJointly` in such a way that no blank gains an effect. */
export function keepingBlanksNeutral(
  examples: Examples,
  rows: Int32Array,
  fitJointly: (examples: Examples) => Fitted,
): Fitted {
  const blanks = findTellingBlanks(examples, rows);
  const columns = examples.columns.map((values, i) =>
    blanks.some(({ feature }) => feature === i) ? values.map(() => NaN) : values,
  );
  return blanks.reduce(
    (fitted, blank) => withCurve(fitted, blank, examples, rows),
    fitJointly({ ...examples, columns }),
  );
}
