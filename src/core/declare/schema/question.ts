import * as v from 'valibot';
import { answer, checkId, finite, id, period, positive, text, unit } from './parts';

/** What formulas get from `assumed(id)` in place of "Not sure". The result page says `text`, with that for {value}. */
const assumption = v.strictObject({ formula: text, text });

const wording = {
  id,
  /** The id of the catalog's fact that it asks. */
  fact: v.optional(id),
  /** The question as asked. */
  label: text,
  /** A short noun for the answer, used in charts and summaries. */
  name: text,
  hint: text,
  /** Shown when the question is left unanswered. */
  error: text,
  notSure: v.optional(v.boolean(), false),
  assume: v.optional(assumption),
  /** What people would answer, for the likely range: a formula of `rank`, which runs from 0 to 1 through them all. */
  typical: v.optional(v.strictObject({ formula: text, source: text })),
  /** Before version 4: only the sentence of `assume`. */
  assumed: v.optional(text),
  /** Whether the answer means the same in other checks that ask it, and so carries over. */
  shared: v.optional(v.boolean(), true),
  /** Other checks' answers that settle this one until it is given: a question that asks the same, or some that imply it. */
  carry: v.optional(v.array(v.union([id, v.strictObject({ if: v.record(id, text), answer: text })]))),
  /** A question that could change what this one means. While that is unanswered, a carried answer is shown again. */
  askedWith: v.optional(id),
  /** Whether a file may lack its column, as one written before the question was added does. */
  mayBeAbsent: v.optional(v.boolean()),
  /** A formula for what a blank or absent answer means in a file or a call, where that is not "Not sure". */
  ifBlank: v.optional(text),
  /** Whether the form leaves it out. A file may still hold it, and need not. */
  onlyInFiles: v.optional(v.boolean()),
  /** Makes a follow-up: not asked `when` this holds, and then worth `value`. */
  skip: v.optional(v.strictObject({ when: text, value: answer })),
  /** A formula for the answer after waiting `months`. */
  afterWaiting: v.optional(text),
};

/** An option or a special answer. One that is `onlyInFiles`, such as a blank in the lender's records, is not on the form. */
const listedAnswer = { value: text, label: text, onlyInFiles: v.optional(v.boolean()) };

const numberQuestion = v.strictObject({
  ...wording,
  type: v.literal('number'),
  unit,
  period,
  min: finite,
  max: finite,
  whole: v.optional(v.boolean(), false),
  /** Answers that are no amount, each with an effect of its own. The spelling '' is a blank cell. */
  special: v.optional(
    v.pipe(
      v.array(v.strictObject({ ...listedAnswer, spellings: v.optional(v.array(v.string()), []) })),
      v.maxLength(20),
    ),
  ),
  /** Words that stand for an amount, for someone who lacks the number. */
  words: v.optional(v.array(v.strictObject({ value: text, label: text, amount: finite }))),
  /** The amounts that most people choose, which the form offers as buttons. */
  usual: v.optional(v.array(finite)),
  /** The question of which this one may be typed as a percentage. */
  shareOf: v.optional(id),
  /** What a plan may do to this answer. Without it the answer is a fact, which no plan touches. */
  change: v.optional(
    v.variant('way', [
      v.strictObject({
        way: v.picklist(['down', 'up']),
        step: positive,
        /** The largest change, as a share of the answer or of the question named by `of`. */
        atMost: positive,
        of: v.optional(id),
        advice: text,
        /** How to go about it, and how long it takes. */
        how: v.optional(text),
        /** A formula for a cost. Where the change lowers it, a plan says `text`, with the fall for {amount}. */
        saves: v.optional(v.strictObject({ of: text, text })),
      }),
      v.strictObject({
        way: v.literal('any'),
        values: v.array(finite),
        advice: text,
        /** Said instead where the amount falls. */
        ifLess: v.optional(v.strictObject({ advice: text })),
      }),
    ]),
  ),
  /** The question with which this amount rises and falls in proportion, when a plan or what-if changes that one. */
  follows: v.optional(id),
});

/** With `when`, a move is only for those of whom that formula holds. Its own `advice` comes before the shared one. */
const move = v.strictObject({
  from: text,
  to: text,
  when: v.optional(text),
  /** Whether it takes something that the check does not ask. Its plan then takes the place of no other. */
  forSome: v.optional(v.boolean()),
  advice: v.optional(text),
  how: v.optional(text),
});

/** The only changes of option that a plan or what-if may make. */
const moves = v.optional(v.strictObject({ moves: v.array(move), advice: text }));

export const otherCheck = v.strictObject({ label: text, check: checkId });

const option = v.strictObject({
  ...listedAnswer,
  hint: v.optional(text),
  /** Points whoever chooses the option to a check that fits them better. */
  see: v.optional(otherCheck),
  /** Such as "I have none": an answer that has no effect as a feature. These come last. */
  neutral: v.optional(v.boolean()),
});

export const question = v.variant('type', [
  numberQuestion,
  v.strictObject({ ...wording, type: v.literal('yes-no'), change: moves }),
  v.strictObject({
    ...wording,
    type: v.literal('choice'),
    options: v.pipe(v.array(option), v.minLength(2), v.maxLength(200)),
    change: moves,
  }),
]);
