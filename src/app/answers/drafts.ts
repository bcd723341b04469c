import { findContradictions, wholeQuestion, type Percents } from '../../core/answer/answers';
import { readWrittenNumber } from '../../core/answer/written-number';
import type { Asking } from '../../core/declare/asking';
import type { Values } from '../../core/declare/scope';
import type { Option, Question } from '../../core/declare/declaration';
import { questionOptions, specialAnswers } from '../../core/declare/declaration';
import { isOffered } from '../../core/declare/offered';
import type { FormCheck } from '../../core/score/check-file';
import { isAmount, specialValue } from '../../core/declare/special';
import { carriedDraft } from './carried';
import type { Draft, Drafts } from './draft';
import type { NumberFormatter } from './formatter';
import { givenWord, readNumber, type Reading } from './read-number';
import { findSlip, slipContext, type Slip } from './slips';

export type { Draft, Drafts };

const ownKey = (check: Asking, question: Question): string => `${check.declaration.id}/${question.id}`;

const draftKey = (check: Asking, question: Question): string =>
  question.shared ? question.id : ownKey(check, question);

/** An answer that was saved before its question became shared is still under the check's own key, and comes first. */
const givenKey = (drafts: Drafts, check: Asking, question: Question): string | undefined =>
  [ownKey(check, question), draftKey(check, question)].find((key) => Object.hasOwn(drafts, key));

export function currentAnswer(drafts: Drafts, check: Asking, question: Question): Draft {
  const key = givenKey(drafts, check, question);
  return key === undefined ? (carriedDraft(question, drafts) ?? { text: '' }) : drafts[key];
}

/** Whether all that it has is a copy of another question's answer, such as a card's income, which may be two people's. */
export const isBorrowed = (drafts: Drafts, check: Asking, question: Question): boolean =>
  !givenKey(drafts, check, question) && (question.carry ?? []).some((from) => typeof from === 'string');

export function withDraft(drafts: Drafts, check: Asking, question: Question, draft: Draft): Drafts {
  const changed = { ...drafts };
  delete changed[ownKey(check, question)];
  changed[draftKey(check, question)] = draft;
  return changed;
}

interface Answer {
  reading: Reading;
  slip?: Slip;
  word?: string;
}

/** A saved answer may be one that the form no longer offers. */
const offeredPosition = (answers: Option[], chosen?: string): number =>
  answers.findIndex((answer) => answer.value === chosen && isOffered(answer));

function readAnswer(
  check: FormCheck,
  question: Question,
  drafts: Drafts,
  formatter: NumberFormatter,
  whole?: number,
): Answer {
  const draft = currentAnswer(drafts, check, question);
  if (question.onlyInFiles || (draft.notSure && question.notSure)) return { reading: NaN };
  const special = offeredPosition(specialAnswers(question), draft.special);
  if (special >= 0) return { reading: specialValue(special) };
  if (question.type !== 'number') {
    const option = offeredPosition(questionOptions(question), draft.text);
    return { reading: option < 0 ? question.error : option };
  }
  const word = givenWord(question, draft);
  if (word) return { reading: word.amount, word: word.label };
  if (draft.text.trim() === '') return { reading: question.error };
  const slip = findSlip(question, draft, slipContext(check, question, formatter, whole));
  return { reading: slip?.message ?? readNumber(question, draft, formatter, whole), slip };
}

/** The percentage that was typed in place of an amount, if one was. */
export function typedPercent(
  question: Question,
  draft: Draft,
  formatter: NumberFormatter,
): number | undefined {
  if (question.type !== 'number' || !question.shareOf) return undefined;
  if (readWrittenNumber(draft.english ?? draft.text)?.unit !== 'percent') return undefined;
  const asPercent = { ...question, unit: 'percent' as const, min: 0, max: 100, whole: false };
  const reading = readNumber(asPercent, draft, formatter);
  return typeof reading === 'number' ? reading : undefined;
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
  percents: Percents;
}

export function readForm(check: FormCheck, drafts: Drafts, formatter: NumberFormatter): Form {
  const answers = check.questions.map((question) => {
    const whole = wholeQuestion(check, question);
    if (whole < 0) return readAnswer(check, question, drafts, formatter);
    const { reading } = readAnswer(check, check.questions[whole], drafts, formatter);
    const amount = typeof reading === 'number' && isAmount(reading) ? reading : NaN;
    return readAnswer(check, question, drafts, formatter, amount);
  });
  const values = answers.map(({ reading }) => (typeof reading === 'number' ? reading : NaN));
  const errors = answers.map(({ reading }) => (typeof reading === 'string' ? reading : undefined));
  const shown = check.questions.map(({ onlyInFiles }) => !onlyInFiles);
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
  const percents = check.questions.map((question, i) =>
    shown[i] && isAmount(values[i])
      ? typedPercent(question, currentAnswer(drafts, check, question), formatter)
      : undefined,
  );
  return { values, shown, errors, slips: answers.map(({ slip }) => slip), spoken, percents };
}
