import { clamp, logit, sigmoid } from '../../../src/core/math';
import { withinLimits, type Curve, type Limits } from '../../../src/core/score/policy';

/** A lender's decision on an applicant, or on a group that the model scores alike. */
export interface Decision extends Pick<Limits, 'cap' | 'addedOdds'> {
  /** The model's log-odds of repayment. */
  logOdds: number;
  /** 1 or 0; for a group, the share approved. */
  approved: number;
  weight: number;
}

/** The log-odds of approval are `level + slope * logOdds`. */
interface Line {
  level: number;
  slope: number;
}

/** Keeps the slope finite where the score alone tells approvals from refusals. */
const RIDGE = 1e-7;
const LEAST_SLOPE = 0.001;
const STEPS = 200;

const chanceOn = ({ level, slope }: Line, logOdds: number): number =>
  clamp(sigmoid(level + slope * logOdds), 1e-12, 1 - 1e-12);

function lineLoss(line: Line, decisions: Decision[]): number {
  let loss = (RIDGE * line.slope ** 2) / 2;
  for (const decision of decisions) {
    const { logOdds, approved, weight } = decision;
    const chance = withinLimits(decision, chanceOn(line, logOdds));
    loss -= weight * (approved * Math.log(chance) + (1 - approved) * Math.log(1 - chance));
  }
  return loss;
}

/** Fisher's scoring step on the decisions that no cap holds down. With no added odds, it is a logistic regression's. */
function stepFrom(line: Line, decisions: Decision[]): Line {
  const pull = { level: 0, slope: -RIDGE * line.slope };
  const bend = { level: RIDGE, both: 0, slope: RIDGE };
  for (const decision of decisions) {
    const { logOdds, cap, approved, weight } = decision;
    const onLine = chanceOn(line, logOdds);
    if (onLine > cap) continue;
    const chance = withinLimits(decision, onLine);
    // How far the limited chance's log-odds move with the line's.
    const reach = (chance * (1 - onLine)) / (onLine * (1 - chance));
    const miss = weight * (approved - chance) * reach;
    const variance = weight * chance * (1 - chance) * reach ** 2;
    pull.level += miss;
    pull.slope += miss * logOdds;
    bend.level += variance;
    bend.both += variance * logOdds;
    bend.slope += variance * logOdds ** 2;
  }
  const determinant = bend.level * bend.slope - bend.both ** 2;
  return {
    level: (bend.slope * pull.level - bend.both * pull.slope) / determinant,
    slope: (bend.level * pull.slope - bend.both * pull.level) / determinant,
  };
}

/** A line with a lower loss, if that step or a part of it gives one. */
function improved(line: Line, decisions: Decision[]): Line | undefined {
  const loss = lineLoss(line, decisions);
  const step = stepFrom(line, decisions);
  for (let share = 1; share > 1e-4; share /= 2) {
    const next = { level: line.level + share * step.level, slope: line.slope + share * step.slope };
    if (lineLoss(next, decisions) < loss - 1e-13) return next;
  }
  return undefined;
}

/**
 * The curve that makes these decisions likeliest, with each applicant's limits in force. There is none if approval
 * does not rise with the model's score.
 */
export function fitCurve(given: Decision[]): Curve | undefined {
  const total = given.reduce((sum, { weight }) => sum + weight, 0);
  const decisions = given.map((decision) => ({ ...decision, weight: decision.weight / total }));
  const rate = decisions.reduce((sum, { approved, weight }) => sum + weight * approved, 0);
  let line: Line = { level: logit(rate), slope: 0 };
  for (let step = 0; step < STEPS; step++) {
    const better = improved(line, decisions);
    if (!better) break;
    line = better;
  }
  return line.slope > LEAST_SLOPE ? { bar: -line.level / line.slope, spread: 1 / line.slope } : undefined;
}
