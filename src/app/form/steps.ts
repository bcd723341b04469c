import { questionIndex, type Check } from '../../core/check';
import type { Form } from '../answers/drafts';

export interface Step {
  /** Its position among all declared steps. */
  index: number;
  title: string;
  questions: number[];
}

/** The steps that have something to ask. Without a form: all of them, follow-ups included. */
export function stepsOf(check: Check, form?: Form): Step[] {
  return check.declaration.steps
    .map(({ title, questions }, index) => ({
      index,
      title,
      questions: questions
        .map((id) => questionIndex(check.questions, id))
        .filter((question) => form?.shown[question] ?? true),
    }))
    .filter(({ questions }) => questions.length > 0);
}
