import { sum } from '../../src/core/maths';
import { binOf, quantileEdges, sortedFinite } from '../dataset';
import { auc } from '../evaluate/metrics';

/** No honest answer on an application form comes near this alone. */
const SUSPICIOUS_AUC = 0.85;

/** Describes a column that predicts the outcome too well by itself, as one recorded afterwards would. */
export function leakWarning(
  name: string,
  values: Float64Array,
  isCategory: boolean,
  good: Float64Array,
): string | undefined {
  const edges = quantileEdges(sortedFinite(values), Math.min(40, Math.ceil(values.length / 25)));
  // A value that sits on an edge gets a bin of its own, since "exactly 0" is what often tells.
  const bins = values.map((value) => {
    if (isCategory || Number.isNaN(value)) return Number.isNaN(value) ? 0 : value + 1;
    const bin = binOf(edges, value);
    return 2 * bin + (edges[bin - 1] === value ? 0 : 1);
  });
  const halves = [0, 1].map(() => ({ rows: new Float64Array(256), good: new Float64Array(256) }));
  bins.forEach((bin, i) => {
    halves[(i >> 1) % 2].rows[bin]++;
    halves[(i >> 1) % 2].good[bin] += good[i];
  });

  // Each half is scored with the other's rates, so that many categories cannot flatter themselves.
  const overall = sum(good) / good.length;
  const scores = bins.map((bin, i) => {
    const other = halves[1 - ((i >> 1) % 2)];
    return (other.good[bin] + overall) / (other.rows[bin] + 1);
  });
  const alone = auc(scores, good);
  const rarer = overall > 0.5 ? 0 : 1;
  const rare = good.filter((outcome) => outcome === rarer).length;
  const givenAway = good.filter(
    (outcome, i) => outcome === rarer && Math.abs(scores[i] - rarer) < 0.02,
  ).length;
  if (alone < SUSPICIOUS_AUC && givenAway < 0.25 * rare) return undefined;
  return (
    `${name} is a likely leak: it predicts the outcome suspiciously well alone (AUC ${alone.toFixed(2)}). ` +
    'If it is recorded after the decision, leave it out'
  );
}
