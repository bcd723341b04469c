import { logit, mean } from '../../src/core/maths';
import type { Examples } from '../dataset';
import { correlation, ranksOf } from '../evaluate/correlation';
import { axesFor } from '../fit/axis';
import { designOf, heightsOf, logOddsOf } from '../fit/design';
import { meanHessian } from '../fit/likelihood';
import { fitWeights } from '../fit/newton';
import { INTERCEPT, mainTerm } from '../fit/terms';
import { upTo } from '../random';
import type { Usable } from './profile';

const PENALTY = 3;
/** In standard errors. */
const CLEAR = 2.5;
/** How closely a curve must follow the order of its values to count as going one way. */
const STEADY = 0.75;

/**
 * Suggests a direction where two views agree: the column's own trend, and its free curve with every
 * other column held still. A wrong direction would silence the column, so doubt gives `none`.
 */
export function suggestDirections(profiles: Usable[], good: Float64Array): ('up' | 'down' | 'none')[] {
  const rows = upTo(good.length);
  const examples: Examples = {
    features: profiles.map((profile) => ({
      id: profile.name,
      direction: 'none',
      options: profile.kind === 'choice' ? profile.options.map((value) => ({ value, label: value })) : [],
    })),
    columns: profiles.map(({ values }) => values),
    good: Uint8Array.from(good),
    person: rows,
  };
  const terms = [INTERCEPT, ...axesFor(examples, rows).map(({ coarse }) => mainTerm(coarse))];
  const design = designOf(terms, examples, rows);
  const start = Float64Array.from(design.columns, (_, k) => (k === 0 ? logit(mean(good)) : 0));
  const weights = fitWeights(design, rows, PENALTY, {
    weights: start,
    hessian: meanHessian(design, heightsOf(design, start), rows),
  });

  let used = 1;
  return profiles.map(({ kind, values }, i) => {
    const own = designOf([terms[i + 1]], examples, rows);
    const curve = logOddsOf(own, heightsOf(own, weights.subarray(used, (used += own.columns.length))), rows);
    const ranks = ranksOf(values);
    const trend = correlation(ranks, good) * Math.sqrt(ranks.filter(Boolean).length);
    const steadiness = correlation(ranks, ranksOf(curve)) * Math.sign(trend);
    if (kind === 'choice' || !(Math.abs(trend) > CLEAR && steadiness > STEADY)) return 'none';
    return trend > 0 ? 'up' : 'down';
  });
}
