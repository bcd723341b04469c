import * as v from 'valibot';
import { formatVersion } from './validate';

export const text = v.pipe(v.string(), v.nonEmpty('must not be empty'));
export const finite = v.pipe(v.number(), v.finite());
export const range = v.strictTuple([finite, finite]);
const positive = v.pipe(finite, v.gtValue(0));
/** `rules` names the effect of failed rules; the others cannot be keys of a validated record. */
export const RESERVED_IDS = ['rules', 'constructor', 'prototype'];
const id = v.pipe(
  v.string(),
  v.regex(/^[a-z][a-z0-9_]*$/, 'must be lower-case letters, digits and _'),
  v.notValues(RESERVED_IDS, 'is a reserved word'),
);
const unit = v.picklist(['money', 'years', 'months', 'percent', 'share', 'count', 'plain']);
const answer = v.union([finite, v.string()]);

const wording = {
  id,
  /** The question as asked. */
  label: text,
  /** A short noun for the answer, used in charts and summaries. */
  name: text,
  hint: text,
  /** Shown when the question is left unanswered. */
  error: text,
  notSure: v.optional(v.boolean(), false),
  /** Whether the answer means the same in other checks that ask it, and so carries over. */
  shared: v.optional(v.boolean(), true),
  /** Makes a follow-up: not asked `when` this holds, and then worth `value`. */
  skip: v.optional(v.strictObject({ when: text, value: answer })),
};

const numberQuestion = v.strictObject({
  ...wording,
  type: v.literal('number'),
  unit,
  period: v.optional(v.picklist(['year', 'month'])),
  min: finite,
  max: finite,
  whole: v.optional(v.boolean(), false),
  /** What a plan may do to this answer. Without it the answer is a fact, which no plan touches. */
  change: v.optional(
    v.variant('way', [
      v.strictObject({ way: v.picklist(['down', 'up']), step: positive, atMost: positive, advice: text }),
      v.strictObject({ way: v.literal('any'), values: v.array(finite), advice: text }),
    ]),
  ),
  /** The answer after waiting `months`. */
  afterWaiting: v.optional(text),
});

const question = v.variant('type', [
  numberQuestion,
  v.strictObject({ ...wording, type: v.literal('yes-no') }),
  v.strictObject({
    ...wording,
    type: v.literal('choice'),
    options: v.pipe(v.array(v.strictObject({ value: text, label: text })), v.minLength(2), v.maxLength(200)),
  }),
]);

const feature = v.strictObject({
  id,
  /** Absent when the feature is simply the answer with the same id. */
  computed: v.optional(v.strictObject({ formula: text, name: text, unit })),
  /** `up`: more, yes or a later option never lowers the result. `down`: it never raises it. */
  direction: v.picklist(['up', 'down', 'none']),
  reason: text,
  favour: text,
});

const policy = v.strictObject({
  maxRisk: v.optional(v.pipe(positive, v.ltValue(1)), 0.2),
  spread: v.optional(positive, 0.5),
  rules: v.optional(v.array(v.strictObject({ id, holds: text, reason: text })), []),
});

const columnMapping = v.union([
  text,
  v.strictObject({
    column: text,
    times: v.optional(positive),
    /** The dataset's spellings of a choice's options. */
    values: v.optional(v.record(v.string(), text)),
    /** Values outside this range count as not known. */
    plausible: v.optional(range),
  }),
]);

export const declarationFields = {
  formatVersion,
  id: v.pipe(v.string(), v.regex(/^[a-z0-9][a-z0-9-]*$/, 'must be lower-case letters, digits and -')),
  title: text,
  summary: text,
  /** One or two sentences on the data behind the check, for applicants. */
  basis: text,
  currency: v.optional(v.pipe(v.string(), v.regex(/^[A-Z]{3}$/, 'must be a code such as USD'))),
  outcome: v.strictObject({
    kind: v.picklist(['decision', 'repayment']),
    /** Completes "About 90 in 100 people with answers like yours …". */
    good: text,
  }),
  steps: v.array(v.strictObject({ title: text, questions: v.array(id) })),
  questions: v.array(question),
  contradictions: v.optional(v.array(v.strictObject({ when: text, question: id, message: text })), []),
  features: v.pipe(v.array(feature), v.minLength(1, 'needs at least one feature')),
  policy: v.optional(policy, {}),
  waiting: v.optional(v.strictObject({ months: v.array(positive), advice: text })),
  /** The question whose amount the result page draws a curve for. */
  curve: v.optional(id),
  example: v.record(v.string(), answer),
  /** Where the training dataset keeps each answer: a column, or a formula over columns. */
  columns: v.optional(v.record(v.string(), columnMapping), {}),
};

export type Declaration = v.InferOutput<v.ObjectSchema<typeof declarationFields, undefined>>;
export type Question = Declaration['questions'][number];
export type NumberQuestion = Extract<Question, { type: 'number' }>;
export type Unit = NumberQuestion['unit'];
export type Policy = Declaration['policy'];
export type ColumnMapping = Declaration['columns'][string];

export interface Option {
  value: string;
  label: string;
}

const YES_NO: Option[] = [
  { value: 'no', label: 'No' },
  { value: 'yes', label: 'Yes' },
];

/** A question's options, in the order of their stored values. A number has none. */
export function optionsOf(question: Question): Option[] {
  return question.type === 'choice' ? question.options : question.type === 'yes-no' ? YES_NO : [];
}
