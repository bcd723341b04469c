import type { Check, Limit } from '../declare/check';
import { inHundred, roundToTotal } from './display';
import { featureSentence } from './feature-words';
import type { TrainedCheck } from '../score/check-file';
import { oddsOfRefusal } from '../score/policy';
import type { Assessment } from '../score/scorer';

/** One answer's whole effect on the result: its own, and that of the rules and ceilings about it. */
export interface Effect {
  /** The id of a feature, figure or question. Absent for a limit that reads no answer. */
  about?: string;
  /** Whole points. With the average applicant's chance, all of them add up to the chance shown. */
  points: number;
  /** It speaks for the applicant when `points` is above zero, and else against. */
  reason: string;
}

interface Part {
  about?: string;
  /** A share of the approval chance. */
  size: number;
  reason: string;
}

/** What a limit is about. One that does not say is about its namesake, or else the first amount that it reads. */
function limitSubject({ features, derived, questions }: Check, limit: Limit): string | undefined {
  const namesake = [...features, ...derived, ...questions].find(({ id }) => id === limit.id);
  const named = limit.names.map((question) => questions[question]);
  const answer = named.find(({ type }) => type === 'number') ?? named.at(0);
  return limit.about ?? namesake?.id ?? limit.figures.at(0) ?? answer?.id;
}

/**
 * Only the lowest hard ceiling acts, but without it the next would. So each stretch of the fall is split evenly
 * among the ceilings that lie below it, which gives each its Shapley value.
 */
function hardCeilingParts(check: Check, { ceilings, approval, ruleEffect }: Assessment): Part[] {
  let level = approval - ruleEffect;
  let taken = 0;
  const highestFirst = ceilings.filter(({ ceiling, most }) => !ceiling.soft && most < level).reverse();
  return highestFirst.map(({ ceiling, most }, i) => {
    taken += (level - most) / (highestFirst.length - i);
    level = most;
    return { about: limitSubject(check, ceiling), size: -taken, reason: ceiling.reason };
  });
}

/** The soft ceilings share what they take away, each by the odds that it adds. */
function softCeilingParts(check: Check, assessment: Assessment): Part[] {
  const { ceilings, approval, ruleEffect, cap, addedOdds } = assessment;
  const fall = Math.min(approval - ruleEffect, cap) - approval;
  const highestFirst = ceilings.filter(({ ceiling }) => ceiling.soft).reverse();
  return highestFirst.map(({ ceiling, most }) => ({
    about: limitSubject(check, ceiling),
    size: (-fall * oddsOfRefusal(most)) / addedOdds,
    reason: ceiling.reason,
  }));
}

function answerParts(check: TrainedCheck, assessment: Assessment): Part[] {
  const own = check.features.map((feature, i) => {
    const size = assessment.effects[i];
    return { about: feature.id, size, reason: featureSentence(check, i, assessment.features[i], size > 0) };
  });
  return [...own, ...softCeilingParts(check, assessment), ...hardCeilingParts(check, assessment)];
}

/** A failed rule decides alone, so no other answer has any effect. */
function ruleParts(check: Check, { failedRules, approval, baseline }: Assessment): Part[] {
  const size = Math.min(0, approval - baseline) / failedRules.length;
  return failedRules.map((rule) => ({ about: limitSubject(check, rule), size, reason: rule.reason }));
}

/** One part for each subject. Its reason is on the side that wins, and of those the last: the lowest ceiling's. */
function merged(parts: Part[]): Part[] {
  return [...new Set(parts.map(({ about }) => about))].map((about) => {
    const own = parts.filter((part) => part.about === about);
    const size = own.reduce((total, part) => total + part.size, 0);
    const leading = own.findLast((part) => part.size * size > 0) ?? own[0];
    return { about, size, reason: leading.reason };
  });
}

/** Why the chance is what it is, largest effect first. Failed rules are always listed, and effects of no points never. */
export function explain(check: TrainedCheck, assessment: Assessment): Effect[] {
  const ruleFailed = assessment.failedRules.length > 0;
  const parts = merged(ruleFailed ? ruleParts(check, assessment) : answerParts(check, assessment));
  parts.sort((a, b) => Math.abs(b.size) - Math.abs(a.size));
  const points = roundToTotal(
    parts.map(({ size }) => 100 * size),
    inHundred(assessment.approval) - inHundred(assessment.baseline),
  );
  return parts
    .map(({ about, reason }, i) => ({ about, points: points[i], reason }))
    .filter((effect) => ruleFailed || effect.points !== 0)
    .sort((a, b) => Math.abs(b.points) - Math.abs(a.points));
}

/** In points. Less is not worth a mention beside a failed rule. */
const WORTH_A_MENTION = 5;

/** What would count most against the applicant if the failed rules were met. */
export function alsoAgainst(check: TrainedCheck, assessment: Assessment): string[] {
  const unmet = assessment.failedRules.map((rule) => limitSubject(check, rule));
  return merged(answerParts(check, assessment))
    .filter(({ about, size }) => 100 * size <= -WORTH_A_MENTION && !unmet.includes(about))
    .sort((a, b) => a.size - b.size)
    .flatMap(({ about }) => about ?? []);
}
