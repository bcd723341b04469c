import { withImplied } from '../answer/answers';
import type { Values } from '../declare/check';
import { effectsOnApproval, type Explained } from './effects';
import { sigmoid } from '../math';
import type { TrainedCheck } from './check-file';
import { approvalBy, lenderInForce, limitsOn, withinLimits, type Lender } from './policy';

/** Runs the model: for each row of feature values, its log-odds and then each feature's effect on them. */
export type Predict = (features: number[][]) => Promise<Float32Array>;

/** One applicant's result. `baseline + sum(effects) + ruleEffect = approval`. */
export interface Assessment extends Explained {
  /** The answers, with implied follow-ups filled in. */
  values: Values;
  features: number[];
  logOdds: number;
  probability: number;
  baseline: number;
}

export interface Scorer {
  check: TrainedCheck;
  lender: Lender;
  assess(rows: Values[]): Promise<Assessment[]>;
}

export function createScorer(check: TrainedCheck, predict: Predict, maxRisk?: number): Scorer {
  const lender = lenderInForce(check.declaration, maxRisk);
  const { baseLogOdds } = check.encoding;
  const baseline = approvalBy(lender, baseLogOdds);
  const width = check.features.length + 1;

  function explain(values: Values, features: number[], output: Float32Array, at: number): Assessment {
    // Unknown features are zero by construction; this only removes 32-bit rounding.
    const raw = features.slice();
    for (let i = 0; i < raw.length; i++) raw[i] = Number.isNaN(raw[i]) ? 0 : output[at + 1 + i];
    const logOdds = features.every(Number.isNaN) ? baseLogOdds : output[at];
    const limits = limitsOn(check, values);
    const { failedRules, ceilings, cap, addedOdds } = limits;
    const unlimited = approvalBy(lender, logOdds);
    const approval = withinLimits(limits, unlimited);
    return {
      values,
      features,
      logOdds,
      probability: sigmoid(logOdds),
      approval,
      baseline,
      effects: effectsOnApproval(lender, baseLogOdds, logOdds, raw),
      ruleEffect: approval - unlimited,
      failedRules,
      ceilings,
      cap,
      addedOdds,
    };
  }

  return {
    check,
    lender,
    async assess(given) {
      if (given.length === 0) return [];
      const rows = given.map((values) => withImplied(check, values));
      const features = rows.map((values) => check.features.map(({ value }) => value(values)));
      const output = await predict(features);
      return rows.map((values, row) => explain(values, features[row], output, row * width));
    },
  };
}
