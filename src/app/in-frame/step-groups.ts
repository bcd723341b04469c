import type { Asking } from '../../core/declare/asking';
import { formSteps, type Step } from '../answers/steps';

/**
 * Every step that the form may show, follow-ups included, in groups that must look alike from outside. A step
 * that only some people are asked joins the one before it, so that nothing changes when it opens.
 */
export function stepGroups(check: Asking): Step[][] {
  const askable = check.questions.map(({ onlyInFiles }) => !onlyInFiles);
  const groups: Step[][] = [];
  for (const step of formSteps(check, askable)) {
    const askedOfAll = step.questions.some((question) => !check.questions[question].skip);
    if (askedOfAll || groups.length === 0) groups.push([step]);
    else groups[groups.length - 1].push(step);
  }
  return groups;
}
