/** What a result offers besides the chance. */
import * as v from 'valibot';
import { SAFE_LINK } from '../../links';
import { answer, id, positive, text } from './parts';

/** Advice for after the result. With `when`, it is only for those of whom that formula holds. */
export const nextStep = v.strictObject({
  when: v.optional(text),
  /** Whether it is urgent. It then stands out, and may be the best next step. */
  first: v.optional(v.boolean()),
  /** Whether it sends a person to other lenders. A lender's own page leaves it out. */
  shopsAround: v.optional(v.boolean()),
  /** Whether it speaks of the loan's price. A lender's page then has it only at a price of the lender's. */
  aboutPrice: v.optional(v.boolean()),
  title: text,
  /** A figure's id in braces gives its amount. */
  text,
  link: v.optional(
    v.strictObject({
      label: text,
      url: v.pipe(v.string(), v.regex(SAFE_LINK, 'must start with https://')),
    }),
  ),
});

export const waiting = v.strictObject({
  months: v.array(positive),
  /** A formula for the most months that a plan may ask this applicant to wait. */
  atMost: v.optional(text),
  advice: text,
  how: v.optional(text),
  /** What fills {when} in a move's advice: if it is the whole plan, and if it follows a wait of {to}. */
  when: v.optional(v.strictObject({ now: text, later: text })),
});

export const highest = v.strictObject({
  question: id,
  title: text,
  note: text,
  /** What must be true of the amount, besides a good chance. */
  holds: v.optional(text),
  /** A lower amount beside it: the highest at which this formula `holds` as well. */
  comfortable: v.optional(v.strictObject({ holds: text, title: text, note: text })),
  /** What stops the amount going higher: the first whose `when` holds just above it. */
  limits: v.optional(v.array(v.strictObject({ when: text, text }))),
});

/** The person's application with these `answers` in place of their own. Null is "Not sure". */
const alternative = v.strictObject({
  answers: v.record(v.string(), v.nullable(answer)),
  /** For what takes no application, such as keeping a loan: a formula for each figure that it has. */
  instead: v.optional(v.record(id, text)),
  when: v.optional(text),
  /** Absent, it is the answers, written out. */
  label: v.optional(text),
  /** What it suits. */
  note: v.optional(text),
  /** Whether its chance rests on assumptions. Its row then shows only a band, and its headline says so. */
  rough: v.optional(v.boolean()),
  /** Whether it suits too few people to be named as the better bet. */
  forSome: v.optional(v.boolean()),
  /** Takes the place of the comparison's. With it, one that is `forSome` is named where no other is good. */
  better: v.optional(text),
});

export const comparison = v.strictObject({
  title: text,
  when: v.optional(text),
  alternatives: v.pipe(v.array(alternative), v.minLength(2, 'needs at least two')),
  /** The figures that each row shows beside its chance. */
  figures: v.optional(v.array(id), []),
  /** The heading of a column for each row's highest amount. */
  highest: v.optional(v.strictObject({ name: text })),
  /** Said under the rows. */
  note: v.optional(text),
  /** Said under the headline where the person's own is a poor bet, and the one in {name} is a good one, with a {chance}. */
  better: v.optional(text),
});
