import { clamp } from '../../src/core/maths';
import type { Estimate } from '../../src/core/report';

/** Every interval is 95%. Callers pass counts of people, not rows: one person's rows are not independent. */
const Z = 1.959964;

/** Wilson's interval for a rate. */
export function rateEstimate(rate: number, people: number): Estimate {
  const shrink = Z ** 2 / people;
  const centre = (rate + shrink / 2) / (1 + shrink);
  const half = (Z * Math.sqrt((rate * (1 - rate) + shrink / 4) / people)) / (1 + shrink);
  return { value: rate, low: clamp(centre - half, 0, rate), high: clamp(centre + half, rate, 1) };
}

/** Katz's log interval for a ratio of rates. Half a person stands in for a rate of 0. */
export function ratioEstimate(rate: number, people: number, baseRate: number, basePeople: number): Estimate {
  const floored = rate || 0.5 / people;
  const factor = Math.exp(
    Z * Math.sqrt((1 - floored) / (floored * people) + (1 - baseRate) / (baseRate * basePeople)),
  );
  return { value: rate / baseRate, low: rate / baseRate / factor, high: (floored / baseRate) * factor };
}

/** Hanley and McNeil's interval for an AUC. */
export function aucEstimate(auc: number, good: number, bad: number): Estimate {
  const variance =
    auc * (1 - auc) +
    (good - 1) * (auc / (2 - auc) - auc ** 2) +
    (bad - 1) * ((2 * auc ** 2) / (1 + auc) - auc ** 2);
  const half = Z * Math.sqrt(variance / (good * bad));
  return { value: auc, low: Math.max(0, auc - half), high: Math.min(1, auc + half) };
}
