import { isAsked, type Percents } from '../../core/answer/answers';
import type { Check, Values } from '../../core/declare/check';
import { questionOptions, type Question } from '../../core/declare/declaration';
import { applyChanges, percentsAfter, type Edit } from '../../core/plan/changes';
import type { Draft } from '../answers/draft';
import type { NumberFormatter } from '../answers/formatter';

const WITH_UNIT: Record<string, string> = { money: ' ¤', percent: '%', months: ' months', years: ' years' };

/** An answer as a person would give it. Its unit goes with it unseen, so that the form does not ask what it means. */
function draftOf(question: Question, value: number, formatter: NumberFormatter): Draft {
  if (question.type !== 'number') return { text: questionOptions(question)[value].value };
  const text = formatter.plain(value);
  return { text, english: text + (WITH_UNIT[question.unit] ?? ''), monthly: false };
}

/** By question: what to put in the form, so that it holds the answers after the edits. */
export function editedDrafts(
  check: Check,
  { values, percents }: { values: Values; percents: Percents },
  edits: Edit[],
  formatter: NumberFormatter,
): Map<Question, Draft> {
  const after = applyChanges(check, values, edits, percents);
  const held = percentsAfter(percents, edits);
  const drafts = new Map<Question, Draft>();
  check.questions.forEach((question, i) => {
    const percent = held[i];
    if (percent !== undefined) {
      if (percent !== percents[i]) drafts.set(question, { text: `${formatter.plain(percent)}%` });
    } else if (isAsked(check, after, i) && !Object.is(after[i], values[i])) {
      drafts.set(question, draftOf(question, after[i], formatter));
    }
  });
  return drafts;
}
