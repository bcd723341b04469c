/** The parts of a declaration. Its schema is apart, so that the form can open without it. */
import type { Declaration, Written } from './schema/fields';

export type { Declaration, Written };
export type LookupTable = NonNullable<Declaration['tables']>[number];
export type DerivedValue = NonNullable<Declaration['derived']>[number];
export type Question = Declaration['questions'][number];
export type NumberQuestion = Extract<Question, { type: 'number' }>;
export type Unit = NumberQuestion['unit'];
export type Direction = Declaration['features'][number]['direction'];
export type OutcomeKind = Declaration['outcome']['kind'];
export type DeclaredEffect = NonNullable<Declaration['features'][number]['declared']>;
export type EvidenceTest = NonNullable<Declaration['evidence']>['tests'][number];
export type Policy = Declaration['policy'];
export type ColumnMapping = Declaration['columns'][string];

export interface Option {
  value: string;
  label: string;
  hint?: string;
  neutral?: boolean;
}

const YES_NO: Option[] = [
  { value: 'no', label: 'No' },
  { value: 'yes', label: 'Yes' },
];

/** A question's options, in the order of their stored values. A number has none. */
export function questionOptions(question: Question | { type: 'yes-no' }): Option[] {
  return question.type === 'choice' ? question.options : question.type === 'yes-no' ? YES_NO : [];
}

/** The catalog's fact that a question asks. Before version 4 only its id could say. */
export const askedFact = ({ fact, id }: Question): string => fact ?? id;

export type Special = NonNullable<NumberQuestion['special']>[number];

const NO_SPECIALS: Special[] = [];

export const specialAnswers = (question: Question): Special[] =>
  (question.type === 'number' && question.special) || NO_SPECIALS;
