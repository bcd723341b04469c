/**
 * The model is a logistic regression whose inputs are built so that it draws a curve for each feature.
 *
 * - A **knot** is a value at which a curve may bend (knots.ts). An **axis** is a feature with its knots (axis.ts).
 * - A **basis** is one input: a ramp from 0 to 1 between two knots, or an indicator of an option or a special
 *   answer. If every ramp faces the declared way and no ramp's **weight** is negative, the curve is monotone.
 * - A **term** is the intercept, a feature's own curve or a pair of features, as a list of **coefficients**:
 *   the bases, or products of two, that each get a weight (terms.ts).
 * - A row switches on most of a curve's ramps, but lies between only two knots. So the arithmetic runs on
 *   **cells**, one for each **node** of an axis or pair of nodes, where the weights add up to a **height**.
 *   The **design** lists the few cells that each row touches (design/).
 * - The weights minimize log loss (likelihood.ts) plus a **penalty** (penalty.ts), by Newton steps (newton.ts)
 *   that keep to the bounds (quadratic.ts). A row's sample weight is called its **row weight** here.
 * - A wide model's design is split into **blocks** of a few terms, which take turns within a step (backfit.ts).
 * - **Tuning** chooses the penalty's strength and the pairs by cross-validation (tune.ts, pairs.ts).
 * - A feature with a **telling blank** is fitted last, so that the blank gains no effect (neutral-blanks.ts).
 */
import { sigmoid } from '../../../src/core/math';
import { upTo, type Examples } from '../dataset/dataset';
import { sampleRows, type Random } from '../dataset/random';
import { atEffectiveScale } from '../dataset/weights';
import { placeKnots } from './axis';
import { blockTerms, buildBlocks } from './design/blocks';
import { logOddsBy } from './design/design';
import { keepingBlanksNeutral } from './neutral-blanks';
import { USUAL_PENALTY } from './penalty';
import { coldStart, solve } from './solve/solve';
import { INTERCEPT, mainTerm, type Fitted } from './terms';
import { tune } from './tune';

/** Knots, penalty and pairs are chosen on at most this many rows; the weights are fitted on all. */
export const TUNING_ROWS = 50_000;

export type { Fitted };

/** Fits the monotone additive model, making every choice from `rows` alone. */
export function fit(given: Examples, rows: Int32Array, random: Random): Fitted {
  return keepingBlanksNeutral(atEffectiveScale(given, rows), rows, (examples) => {
    const sample = sampleRows(rows, TUNING_ROWS, random);
    const { design, penalty, start } = tune(examples, sample, placeKnots(examples, sample), random);
    const terms = blockTerms(design);
    const onAllRows = sample === rows ? design : buildBlocks(terms, examples, rows);
    return { terms, weights: solve(onAllRows, upTo(rows.length), penalty, start), penalty };
  });
}

/** A quick first look: coarse curves, no pairs and no tuning. */
export function fitPlain(given: Examples, rows: Int32Array): Fitted {
  return keepingBlanksNeutral(atEffectiveScale(given, rows), rows, (examples) => {
    const terms = [INTERCEPT, ...placeKnots(examples, rows).map(({ coarse }) => mainTerm(coarse))];
    const design = buildBlocks(terms, examples, rows);
    const weights = solve(design, upTo(rows.length), USUAL_PENALTY, coldStart(design));
    return { terms, weights, penalty: USUAL_PENALTY };
  });
}

/** Each row's chance of the good outcome. */
export const predict = ({ terms, weights }: Fitted, examples: Examples, rows: Int32Array): Float64Array =>
  logOddsBy(terms, weights, examples, rows).map(sigmoid);

/** What one feature's own curve adds to each row's log-odds, up to a constant. */
export function curveEffect(
  fitted: Fitted,
  feature: number,
  examples: Examples,
  rows: Int32Array,
): Float64Array {
  // The intercept comes first, and then each feature's own term.
  const earlier = fitted.terms.slice(0, feature + 1).flatMap(({ coefficients }) => coefficients);
  return logOddsBy([fitted.terms[feature + 1]], fitted.weights.subarray(earlier.length), examples, rows);
}
