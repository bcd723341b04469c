import { rangeChecker } from '../core/caveats';
import type { Values } from '../core/check';
import type { TrainedCheck } from '../core/model';
import type { Assessment } from '../core/scorer';

/** Returns a function that lists what an analyst should know about a scored row. */
export function noticeLister(check: TrainedCheck): (given: Values, assessment: Assessment) => string[] {
  const outOfRange = rangeChecker(check);
  return (given, assessment) => {
    const { values } = assessment;
    const notices = outOfRange(assessment).map(({ id }) => `${id} is outside the training range`);
    for (const { question } of check.followUps) {
      if (!Number.isNaN(given[question]) && given[question] !== values[question]) {
        notices.push(`${check.questions[question].id} does not apply to these answers and was ignored`);
      }
    }
    for (const { id, holds } of check.rules) {
      if (Number.isNaN(holds(values))) notices.push(`the rule ${id} was not checked, as an answer is blank`);
    }
    return notices;
  };
}
