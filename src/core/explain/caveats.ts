import { isAsked } from '../answer/answers';
import type { Unit } from '../declare/declaration';
import { isLow } from './display';
import { holdingCeiling } from './explanation';
import type { TrainedCheck } from '../score/check-file';
import type { Assessment } from '../score/scorer';
import { isSpecial } from '../declare/special';

export interface OutOfRange {
  id: string;
  name: string;
  unit: Unit;
  low: number;
  high: number;
}

/** Returns a function that lists the answers and ratios beyond anything seen in training. */
export function rangeChecker(check: TrainedCheck): (assessment: Assessment) => OutOfRange[] {
  // A fade is the check's own account of what lies beyond the data.
  const accountedFor = check.features.flatMap(({ names }, i) =>
    check.declaration.features[i].fade ? names : [],
  );
  const watched = Object.entries(check.encoding.ranges).flatMap(([id, [low, high]]) => {
    const question = check.questions.findIndex((asked) => asked.id === id);
    const feature = check.features.findIndex((computed) => computed.id === id);
    const source = question < 0 ? check.features[feature] : check.questions[question];
    if (!source || !('unit' in source) || accountedFor.includes(question)) return [];
    return { question, feature, finding: { id, name: source.name, unit: source.unit, low, high } };
  });
  return ({ values, features }) => {
    const found: OutOfRange[] = [];
    for (const { question, feature, finding } of watched) {
      const value = question < 0 ? features[feature] : values[question];
      const outside = value < finding.low || value > finding.high;
      if (outside && !isSpecial(value) && isAsked(check, values, question)) found.push(finding);
    }
    return found;
  };
}

/**
 * The features that lie beyond the training range on their harmful side. The model is flat out there, so it may
 * flatter. That does not matter where a declared effect or a limit takes over, or the chance is low anyway.
 */
export function flatteredFeatures(check: TrainedCheck, assessment: Assessment): OutOfRange[] {
  if (isLow(assessment.approval) || holdingCeiling(check, assessment)) return [];
  return rangeChecker(check)(assessment).filter(({ id, low }) => {
    const at = check.features.findIndex((feature) => feature.id === id);
    if (at < 0 || check.features[at].declared) return false;
    const helpfulSide = assessment.features[at] < low ? 'down' : 'up';
    return check.features[at].direction !== helpfulSide;
  });
}
