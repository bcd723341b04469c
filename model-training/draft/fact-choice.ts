import { yesOrNo } from '../../src/core/answer/spelling';
import type { Option } from '../../src/core/declare/declaration';
import { naming } from '../declare/vocabulary/name-hints';
import { plainly } from '../declare/vocabulary/split-names';
import { answerWords } from '../declare/vocabulary/fact-names';
import type { Fact } from '../declare/catalog/fact';
import type { AnswerType, ColumnChoice, Finding } from './choices';

/** A percentage whose middle value is under this is written as a fraction. An assumption. */
const FRACTION = 1.5;

/** What a column's numbers are multiplied by, to be in the fact's unit. */
export function factScale({ question }: Fact, { spread, values }: Finding): number {
  const isPercent = question.type === 'number' && question.unit === 'percent';
  return isPercent && spread && spread.middle < FRACTION && !values?.whole && !values?.percentSigns ? 100 : 1;
}

/** Words that answer "how much" or "how long", as `good` and `weak` do not. */
const namesSize = naming(
  `no, none, never, zero, once, twice, few, several, some, many, little, small, low, short, new, medium, moderate, average,
    mid, high, large, big, long, rich, less, more, under, over, unemployed`,
);
const namesNone = naming('no, none, never');

/** Whether a choice of these options could answer the fact's question. Of codes, only the lender can say. */
function optionsAnswer({ question }: Fact, options: Option[]): boolean {
  if (question.type === 'choice') return true;
  const values = options.map(({ value }) => value);
  const isBandOrCode = (value: string): boolean => /\d/.test(value);
  if (question.type === 'yes-no')
    return (
      values.every(isBandOrCode) || values.some((value) => yesOrNo(value) !== undefined || namesNone(value))
    );
  const isOwnWord = (value: string): boolean =>
    question.words?.some((word) => word.value === plainly(value)) ?? false;
  const answering = values.filter((value) => isBandOrCode(value) || namesSize(value) || isOwnWord(value));
  const isYesNo =
    values.length > 0 && values.every((value) => !isBandOrCode(value) && yesOrNo(value) !== undefined);
  return !isYesNo && 2 * answering.length >= values.length;
}

/** Whether the column's usual number is a possible answer. */
export function withinRange(fact: Fact, finding: Finding): boolean {
  const { question } = fact;
  const middle = (finding.spread?.middle ?? NaN) * factScale(fact, finding);
  return question.type === 'number' && middle >= question.min && middle <= question.max;
}

/** How a column can ask for a fact, if its values fit: as the fact's own type, or as a choice of its `options`. */
export function factType(fact: Fact, finding: Finding, options: Option[] = []): AnswerType | undefined {
  const fits = { number: withinRange(fact, finding), 'yes-no': true, choice: optionsAnswer(fact, options) };
  return [fact.question.type, 'choice' as const].find((type) => finding.types.includes(type) && fits[type]);
}

/** What changes in a column's choice once it is known to hold this fact. */
export function askedAsFact(
  fact: Fact,
  finding: Finding,
  choice: ColumnChoice,
  type = factType(fact, finding, choice.options) ?? choice.type,
): Partial<ColumnChoice> {
  const { question } = fact;
  return {
    fact: question.id,
    guessed: false,
    type,
    label: question.label,
    name: question.name,
    unit: question.type === 'number' ? question.unit : choice.unit,
    // Nothing says which way a file's options run.
    direction: type === 'choice' ? choice.direction : (fact.direction ?? choice.direction),
    options: choice.options.map(({ value, label }) => ({ value, label: answerWords(fact, value) ?? label })),
  };
}
