import type { Check } from '../../../src/core/declare/check';
import { specialAnswers, type Question } from '../../../src/core/declare/declaration';
import { PLAIN_WORDS } from '../../draft/draft-words';
import { readableLabel, plainly } from '../../declare/vocabulary/split-names';
import { columnName } from './against-sense';

/** What `init` adds to a question where a file has several currencies. */
const OWN_CURRENCY = / \((?:[A-Z]{3}|\p{Sc})\)$/u;
/** A bare number, a letter and a number, a special answer's code, or words joined as programs join them. */
const CODE = /^-?\d*[.,]?\d+$|^[A-Z]\d+$|\(code [^)]*\)$|^[^ ]*(?:\p{L}_\p{L}|\p{Ll}{2}\p{Lu})[^ ]*$/u;
const WRITTEN_HINTS = [PLAIN_WORDS.usualHint, PLAIN_WORDS.rangeHint].map((hint) => hint.split('{')[0]);

/** Whether the question is still the column's name. */
function isUnworded({ label }: Question, column: string): boolean {
  const words = plainly(label.replace(OWN_CURRENCY, ''));
  return !label.includes('?') && [column, readableLabel(column)].map(plainly).includes(words);
}

export const unwordedQuestions = (check: Check): string[] =>
  check.questions.flatMap((question) => {
    const column = columnName(check, question.id);
    return isUnworded(question, column) ? `${column}: “${question.label}”` : [];
  });

export const unwordedAnswers = (check: Check): string[] =>
  check.questions.flatMap((question) => {
    const answers = question.type === 'choice' ? question.options : specialAnswers(question);
    const codes = answers.map(({ label }) => label).filter((label) => CODE.test(label));
    const bare = codes.map((label) => /\(code (.*)\)$/.exec(label)?.[1] ?? label);
    return codes.length > 0 ? `${columnName(check, question.id)}: ${bare.join(', ')}` : [];
  });

/** A plain number is fine where someone has written a hint for it, as for a score. */
export const missingUnits = (check: Check): string[] =>
  check.questions
    .filter((question) => question.type === 'number' && question.unit === 'plain')
    .filter(({ hint }) => WRITTEN_HINTS.some((start) => hint.startsWith(start)))
    .map(({ id }) => columnName(check, id));

export function missingCurrency(check: Check): string[] {
  const amounts = check.questions
    .filter(
      (question) =>
        question.type === 'number' && question.unit === 'money' && !OWN_CURRENCY.test(question.label),
    )
    .map(({ id }) => columnName(check, id));
  return check.declaration.currency || amounts.length === 0 ? [] : [amounts.join(', ')];
}
