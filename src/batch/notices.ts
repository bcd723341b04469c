import { assumptionsInForce } from '../core/explain/assumed';
import { rangeChecker } from '../core/explain/caveats';
import type { Limit, Values } from '../core/declare/check';
import type { TrainedCheck } from '../core/score/check-file';
import type { Assessment } from '../core/score/scorer';

/** Returns a function that lists what an analyst should know about a scored row. The file has no column for the `absent` questions. */
export function noticeLister(
  check: TrainedCheck,
  neverChecked: Limit[] = [],
  absent: number[] = [],
): (given: Values, assessment: Assessment) => string[] {
  const outOfRange = rangeChecker(check);
  const limits = Object.entries({ rule: check.rules, ceiling: check.ceilings }).flatMap(([kind, list]) =>
    list.filter((limit) => !neverChecked.includes(limit)).map((limit) => ({ ...limit, kind })),
  );
  return (given, assessment) => {
    const { values } = assessment;
    const notices = outOfRange(assessment).map(({ id }) => `${id} is outside the training range`);
    for (const { question } of check.followUps) {
      if (!Number.isNaN(given[question]) && given[question] !== values[question]) {
        notices.push(`${check.questions[question].id} does not apply to these answers and was ignored`);
      }
    }
    for (const { question } of assumptionsInForce(check, values)) {
      if (!absent.includes(question))
        notices.push(
          `${check.questions[question].id} is not known, so a figure that needs it rests on an assumption`,
        );
    }
    for (const { id, kind, value } of limits) {
      if (Number.isNaN(value(values)))
        notices.push(`the ${kind} ${id} was not checked, as an answer is blank`);
    }
    return notices;
  };
}
