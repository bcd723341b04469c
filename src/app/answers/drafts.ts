import { findContradictions } from '../../core/answer/answers';
import type { Check, Values } from '../../core/declare/check';
import type { Question } from '../../core/declare/declaration';
import { questionOptions, specialAnswers } from '../../core/declare/declaration';
import type { TrainedCheck } from '../../core/score/check-file';
import { isAmount, specialValue } from '../../core/declare/special';
import type { Draft } from './draft';
import type { NumberFormatter } from './formatter';
import { givenWord, readNumber, type Reading } from './read-number';
import { findSlip, slipContext, type Slip } from './slips';

export type { Draft };

/** Answers as typed, so that Back and a reload show exactly what the person left. */
export type Drafts = Record<string, Draft>;

const ownKey = (check: Check, question: Question): string => `${check.declaration.id}/${question.id}`;

const draftKey = (check: Check, question: Question): string =>
  question.shared ? question.id : ownKey(check, question);

/** An answer that was saved before its question became shared is still under the check's own key, and comes first. */
export function currentAnswer(drafts: Drafts, check: Check, question: Question): Draft {
  const key = [ownKey(check, question), draftKey(check, question)].find((each) =>
    Object.hasOwn(drafts, each),
  );
  return key === undefined ? { text: '' } : drafts[key];
}

export function withDraft(drafts: Drafts, check: Check, question: Question, draft: Draft): Drafts {
  const changed = { ...drafts };
  delete changed[ownKey(check, question)];
  changed[draftKey(check, question)] = draft;
  return changed;
}

/** The position of the question of which this one may be typed as a percentage, or -1. */
export const wholeQuestion = ({ questions }: Check, question: Question): number =>
  questions.findIndex(({ id }) => question.type === 'number' && id === question.shareOf);

interface Answer {
  reading: Reading;
  slip?: Slip;
  word?: string;
}

function readAnswer(
  check: TrainedCheck,
  question: Question,
  drafts: Drafts,
  formatter: NumberFormatter,
  whole?: number,
): Answer {
  const draft = currentAnswer(drafts, check, question);
  if (draft.notSure && question.notSure) return { reading: NaN };
  const special = specialAnswers(question).findIndex(({ value }) => value === draft.special);
  if (special >= 0) return { reading: specialValue(special) };
  if (question.type !== 'number') {
    const option = questionOptions(question).findIndex(({ value }) => value === draft.text);
    return { reading: option < 0 ? question.error : option };
  }
  const word = givenWord(question, draft);
  if (word) return { reading: word.amount, word: word.label };
  if (draft.text.trim() === '') return { reading: question.error };
  const slip = findSlip(question, draft, slipContext(check, question, formatter, whole));
  return { reading: slip?.message ?? readNumber(question, draft, formatter, whole), slip };
}

export interface Form {
  /** A follow-up that is not asked has its implied value, whatever was typed in it before. */
  values: Values;
  shown: boolean[];
  errors: (string | undefined)[];
  /** Where the error is that an answer could mean two things. */
  slips: (Slip | undefined)[];
  /** Where a word was given in place of a number. */
  spoken: (string | undefined)[];
}

export function readForm(check: TrainedCheck, drafts: Drafts, formatter: NumberFormatter): Form {
  const answers = check.questions.map((question) => {
    const whole = wholeQuestion(check, question);
    if (whole < 0) return readAnswer(check, question, drafts, formatter);
    const { reading } = readAnswer(check, check.questions[whole], drafts, formatter);
    const amount = typeof reading === 'number' && isAmount(reading) ? reading : NaN;
    return readAnswer(check, question, drafts, formatter, amount);
  });
  const values = answers.map(({ reading }) => (typeof reading === 'number' ? reading : NaN));
  const errors = answers.map(({ reading }) => (typeof reading === 'string' ? reading : undefined));
  const shown = answers.map(() => true);
  const waiting = new Set<number>();
  for (const { question, parents, skipped, implied } of check.followUps) {
    const undecided = parents.some((parent) => errors[parent] || waiting.has(parent));
    if (!undecided && skipped(values) !== 1) continue;
    if (undecided) waiting.add(question);
    values[question] = undecided ? NaN : implied;
    shown[question] = false;
    errors[question] = undefined;
  }
  for (const { question, message } of findContradictions(check, values))
    if (shown[question]) errors[question] ??= message;
  const spoken = answers.map(({ word }, question) => (shown[question] ? word : undefined));
  return { values, shown, errors, slips: answers.map(({ slip }) => slip), spoken };
}
