import { encode, inputCount } from '../../../src/core/score/encoding';
import type { Basis, Encoding } from '../../../src/core/score/check-file';
import { sum } from '../../../src/core/math';
import type { Fitted } from '../fit/fit';
import type { DeclaredTerm } from '../dataset/declared-terms';

/** The fitted model as two linear maps of the same inputs. */
export interface Network {
  encoding: Encoding;
  features: number;
  logOdds: { kernel: number[]; bias: number };
  /** `kernel[input][feature]`. */
  effects: { kernel: number[][]; bias: number[] };
}

/** Drops the weights that the fit left at zero, and works out each feature's exact, centred share of the rest. */
export function buildNetwork(
  { terms, weights }: Fitted,
  features: number,
  ranges: Encoding['ranges'],
  declared: DeclaredTerm[] = [],
): Network {
  const [intercept, ...learned] = terms
    .flatMap(({ coefficients }) => coefficients)
    .map(({ factors, sign }, k) => ({ factors, weight: sign * weights[k] }))
    .filter(({ weight }, k) => k === 0 || weight !== 0);
  const used = [...learned, ...declared.map(({ basis, weight }) => ({ factors: [basis], weight }))];
  // A declared effect is 0 at its mean, so it leaves the average applicant's log-odds where they were.
  const bias = intercept.weight - sum(declared.map(({ basis, weight }) => weight * basis.mean));
  const distinct = new Map(
    used.flatMap(({ factors }) => factors.map((basis) => [JSON.stringify(basis), basis])),
  );
  // A dense layer needs an input even when nothing was learned.
  const bases = distinct.size > 0 ? [...distinct.values()] : [{ feature: 0, from: 0, to: 1, mean: 0 }];
  const position = new Map([...distinct.keys()].map((key, i) => [key, i]));
  const inputPosition = (basis: Basis): number => position.get(JSON.stringify(basis)) ?? 0;

  const encoding: Encoding = { bases, products: [], baseLogOdds: bias, ranges };
  const inputs = bases.length + used.filter(({ factors }) => factors.length === 2).length;
  const logOdds = { kernel: Array<number>(inputs).fill(0), bias };
  const effects = {
    kernel: logOdds.kernel.map(() => Array<number>(features).fill(0)),
    bias: Array<number>(features).fill(0),
  };

  for (const { factors, weight } of used) {
    const [u, v] = factors;
    const average = weight * u.mean * (v?.mean ?? 1);
    const input = v ? inputCount(encoding) : inputPosition(u);
    if (v) encoding.products.push([inputPosition(u), inputPosition(v)]);
    logOdds.kernel[input] += weight;
    encoding.baseLogOdds += average;
    for (const { feature } of factors) {
      effects.kernel[input][feature] += weight / factors.length;
      effects.bias[feature] -= average / factors.length;
    }
    if (!v) continue;
    // The Shapley value of u in w·u·v is w (u·v + u·v̄ − ū·v − ū·v̄) / 2. These are its two middle terms.
    for (const [own, other] of [
      [u, v],
      [v, u],
    ]) {
      effects.kernel[inputPosition(own)][own.feature] += (weight * other.mean) / 2;
      effects.kernel[inputPosition(own)][other.feature] -= (weight * other.mean) / 2;
    }
  }
  return { encoding, features, logOdds, effects };
}

/** A function that gives, for each row of feature values, each feature's effect in log-odds. */
export function featureEffects({ encoding, effects }: Network): (rows: number[][]) => number[][] {
  const width = inputCount(encoding);
  // An input bears on one feature or two, so most of the kernel is zero.
  const links = effects.kernel.flatMap((weights, input) =>
    weights.flatMap((weight, feature) => (weight === 0 ? [] : { input, feature, weight })),
  );
  return (rows) => {
    const inputs = encode(encoding, rows);
    return rows.map((_, row) => {
      const total = effects.bias.slice();
      for (const { input, feature, weight } of links) total[feature] += inputs[row * width + input] * weight;
      return total;
    });
  };
}
