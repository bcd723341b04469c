import * as v from 'valibot';
import { versionUpTo } from './validate';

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
const answers = v.record(v.string(), answer);

const period = v.optional(v.picklist(['year', 'month']));
const texts = v.pipe(v.array(text), v.minLength(1, 'needs at least one value'));
const checkId = v.pipe(
  v.string(),
  v.regex(/^[a-z0-9][a-z0-9-]*$/, 'must be lower-case letters, digits and -'),
);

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
  /** Whether a file may lack its column, as one written before the question was added does. */
  mayBeAbsent: v.optional(v.boolean()),
  /** Whether the form leaves it out. A file may still hold it, and need not. */
  onlyInFiles: v.optional(v.boolean()),
  /** Makes a follow-up: not asked `when` this holds, and then worth `value`. */
  skip: v.optional(v.strictObject({ when: text, value: answer })),
  /** A formula for the answer after waiting `months`. */
  afterWaiting: v.optional(text),
};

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
      v.array(v.strictObject({ value: text, label: text, spellings: v.optional(v.array(v.string()), []) })),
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

const otherCheck = v.strictObject({ label: text, check: checkId });

const option = v.strictObject({
  value: text,
  label: text,
  hint: v.optional(text),
  /** Points whoever chooses the option to a check that fits them better. */
  see: v.optional(otherCheck),
  /** Such as "I have none": an answer that has no effect as a feature. These come last. */
  neutral: v.optional(v.boolean()),
});

const question = v.variant('type', [
  numberQuestion,
  v.strictObject({ ...wording, type: v.literal('yes-no'), change: moves }),
  v.strictObject({
    ...wording,
    type: v.literal('choice'),
    options: v.pipe(v.array(option), v.minLength(2), v.maxLength(200)),
    change: moves,
  }),
]);

/** A value worked out from the answers, which later formulas may name. */
const derivedValue = v.strictObject({
  id,
  /** With these two it is a figure, which a feature may be and a file may record. */
  name: v.optional(text),
  unit: v.optional(unit),
  period,
  formula: text,
  /** What it is, in words. The result page shows the figures that have this. */
  shown: v.optional(text),
});

const key = v.union([finite, text]);

/** A lookup by one value or two. Each row is a key and then its cells, and `columns` are the second value's keys. */
const table = v.strictObject({
  id,
  name: text,
  by: v.pipe(
    v.array(v.strictObject({ name: text, read: v.optional(v.picklist(['from', 'upTo', 'lines'])) })),
    v.minLength(1),
    v.maxLength(2),
  ),
  columns: v.optional(v.pipe(v.array(key), v.minLength(1))),
  rows: v.pipe(v.array(v.tupleWithRest([key], v.nullable(finite))), v.minLength(1)),
  source: text,
  /** What applicants call these prices. With it, the result gives their month. */
  shown: v.optional(text),
  asOf: v.pipe(v.string(), v.regex(/^\d{4}-(0[1-9]|1[0-2])$/, 'must be a month, such as 2026-09')),
});

/** An effect in log-odds that is stated, not learned. "Not sure" gets 0. */
const declaredEffect = v.strictObject({
  /** For a number: straight lines between these points, each an amount and its effect, and flat beyond them. */
  points: v.optional(v.pipe(v.array(range), v.minLength(2, 'needs at least two points'))),
  /** For a choice: by option. One that is not listed gets 0. */
  options: v.optional(v.record(v.string(), finite)),
  /** Whether an effect is learned as well, for a feature whose data stops short. */
  addsToLearned: v.optional(v.boolean()),
  source: text,
});

const feature = v.strictObject({
  /** That of a question or a figure. */
  id,
  /** Before version 4: a figure of the feature's own. */
  computed: v.optional(v.strictObject({ formula: text, name: text, unit })),
  /** Lets a choice stop counting: as the formula `by` goes from 0 to 1, the answer moves to the option `to`. */
  fade: v.optional(v.strictObject({ to: text, by: text })),
  /** `up`: more, yes or a later option never lowers the result. `down`: it never raises it. */
  direction: v.picklist(['up', 'down', 'none']),
  declared: v.optional(declaredEffect),
  reason: text,
  favour: text,
  /** Said instead to someone who gave a special answer, of whom the two above may be untrue. */
  forSpecial: v.optional(v.strictObject({ reason: text, favour: text })),
});

/** `about` is the question, figure or feature that a rule or ceiling concerns, and under whose name it shows. */
const limit = { id, about: v.optional(id), reason: text };

/** A rule is a condition that `holds`, or a limit on an amount, which fills {limit} in its reason. */
const rule = v.strictObject({
  ...limit,
  /** Whom the rule is for. */
  when: v.optional(text),
  holds: v.optional(text),
  /** The formula that the limit is on. Absent, it is `about`. */
  of: v.optional(text),
  /** A number, or a formula that reads one from a table. */
  atLeast: v.optional(key),
  atMost: v.optional(key),
  source: v.optional(text),
});

const ceiling = v.strictObject({
  ...limit,
  most: text,
  /** Adds its odds of refusal to the model's, so that the other answers still count under it. */
  soft: v.optional(v.boolean()),
  source: text,
});

const policy = v.strictObject({
  /** A lender's own cut-off, softened by `spread`. It takes the place of `curve`. */
  maxRisk: v.optional(v.pipe(positive, v.ltValue(1))),
  /** Where `maxRisk` comes from. Without it, applicants are told that the cut-off is assumed. */
  riskSource: v.optional(text),
  spread: v.optional(positive, 0.5),
  /** From risk to approval, as observed in real decisions. */
  curve: v.optional(
    v.strictObject({
      bar: finite,
      spread: positive,
      source: text,
      /** The fingerprint of the model that it was fitted to. For any other it is `assumed`. */
      fittedTo: v.optional(text),
      assumed: v.optional(v.boolean()),
    }),
  ),
  ceilings: v.optional(v.array(ceiling), []),
  rules: v.optional(v.array(rule), []),
});

const test = v.strictObject({
  against: text,
  rows: v.optional(positive),
  ...v.entriesFromList(['skill', 'auc', 'predicted', 'observed'], v.optional(finite)),
  finding: text,
  /** Whether it is no test: the check was set to published totals, which are its groups' `observed`. */
  calibration: v.optional(v.boolean()),
  groups: v.optional(
    v.array(v.strictObject({ name: text, rows: positive, predicted: finite, observed: finite })),
  ),
  /** The SHA-256 of each file that it read. */
  inputs: v.optional(v.array(text)),
});

const evidence = v.strictObject({
  /** Learned from real decisions; from real repayment and matched to real approval rates; or for study only. */
  kind: v.picklist(['decisions', 'matched', 'study']),
  phrase: text,
  /** Where the number comes from, in one plain sentence. */
  source: text,
  /** The check that a real person should use in place of a study model. */
  instead: v.optional(checkId),
  /** How the headline fared against real decisions that it never saw. */
  tests: v.optional(v.array(test), []),
  /** Ties the tests to the model and policy that they judged. */
  stamp: v.optional(text),
});

export const SAFE_LINK = /^https:\/\/\S+$/;

/** Advice for after the result. With `when`, it is only for those of whom that formula holds. */
const nextStep = v.strictObject({
  when: v.optional(text),
  /** Whether it comes before the plans, unfolded. */
  first: v.optional(v.boolean()),
  title: text,
  text,
  link: v.optional(
    v.strictObject({
      label: text,
      url: v.pipe(v.string(), v.regex(SAFE_LINK, 'must start with https://')),
    }),
  ),
});

const waiting = v.strictObject({
  months: v.array(positive),
  /** A formula for the most months that a plan may ask this applicant to wait. */
  atMost: v.optional(text),
  advice: text,
  how: v.optional(text),
  /** What fills {when} in a move's advice: if it is the whole plan, and if it follows a wait of {to}. */
  when: v.optional(v.strictObject({ now: text, later: text })),
});

const highest = v.strictObject({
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

/** The person's application with these `answers` in place of their own. */
const alternative = v.strictObject({
  answers,
  when: v.optional(text),
  /** Absent, it is the answers, written out. */
  label: v.optional(text),
  /** What it suits. */
  note: v.optional(text),
  /** Whether its chance rests on assumptions. Its row then shows only a band, and its headline says so. */
  rough: v.optional(v.boolean()),
  /** Whether it suits too few people to be named as the better bet. */
  forSome: v.optional(v.boolean()),
});

const comparison = v.strictObject({
  title: text,
  when: v.optional(text),
  alternatives: v.pipe(v.array(alternative), v.minLength(2, 'needs at least two')),
  /** The figures that each row shows beside its chance. */
  figures: v.optional(v.array(id), []),
  /** Said under the headline where the person's own is a poor bet, and the one in {name} is a good one. */
  better: v.optional(text),
});

/**
 * Which rows of the dataset's own layout the check is for. A `formula` drops the rows where it holds.
 * A blank, or a column that a file lacks, passes.
 */
const filter = v.union([
  v.strictObject({ step: text, column: text, keep: texts, why: text }),
  v.strictObject({ step: text, column: text, drop: texts, why: text }),
  v.strictObject({ step: text, formula: text, why: text }),
]);

const columnMapping = v.union([
  text,
  v.strictObject({
    column: text,
    /** Other names that the column goes by. */
    or: v.optional(texts),
    /** The dataset's own spellings of "not known". */
    blanks: v.optional(texts),
    /** Reads a band such as 20%-<30% as its middle, and an open one as this far beyond its edge. */
    bands: v.optional(v.strictObject({ beyond: v.pipe(finite, v.minValue(0)) })),
    times: v.optional(positive),
    /** The dataset's spellings of a choice's options. */
    values: v.optional(v.record(v.string(), text)),
    /** The amount that each of the dataset's labels stands for. */
    amounts: v.optional(v.record(v.string(), finite)),
    /** Values outside this range count as not known. */
    plausible: v.optional(range),
    /** Ignores stray marks around a number, and counts a cell that cannot be read as not known. */
    lenient: v.optional(v.boolean()),
    /** The option for any category that the question does not list. */
    otherwise: v.optional(text),
  }),
]);

const gaps = (sentence: string): string => (sentence.match(/\{[a-z]+\}/g) ?? []).sort().join(', ') || 'none';

/** Each translation under its English, or '' until it is written. With other gaps it would drop an amount or show a brace. */
const phrases = v.pipe(
  v.record(v.string(), v.pipe(v.string(), v.trim())),
  v.rawCheck(({ dataset, addIssue }) => {
    for (const [english, translation] of Object.entries(dataset.typed ? dataset.value : {})) {
      if (translation !== '' && gaps(english) !== gaps(translation))
        addIssue({ message: `"${translation}" needs the gaps of its English: ${gaps(english)}` });
    }
  }),
);

const language = v.pipe(
  v.string(),
  v.regex(/^(?!en$)[a-z]{2,3}$/, 'must be the code of a language other than English, such as es'),
);

/** Of a recipe and of `check.json`. */
export const FORMAT_VERSION = 4;

export const declarationFields = {
  // Versions 2 and 3 only added fields. From 4 on, a mistake in the formulas is an error.
  formatVersion: v.pipe(
    versionUpTo(FORMAT_VERSION),
    v.transform((version) => Math.max(version, 3)),
  ),
  id: checkId,
  title: text,
  summary: text,
  /** One or two sentences on the data behind the check, for applicants. */
  basis: text,
  evidence: v.optional(evidence),
  /** What the start page offers it for, and the way in for those who cannot answer it. */
  entry: v.optional(v.strictObject({ want: text, otherwise: v.optional(otherCheck) })),
  /** One sentence on what the check does not ask, and a lender may still decide on. */
  notAsked: v.optional(text),
  nextSteps: v.optional(v.array(nextStep)),
  /** What a site holds of the report: with `summary`, only a short model card. Absent means `full`. */
  publish: v.optional(v.picklist(['summary', 'full'])),
  currency: v.optional(v.pipe(v.string(), v.regex(/^[A-Z]{3}$/, 'must be a code such as USD'))),
  outcome: v.strictObject({
    kind: v.picklist(['decision', 'repayment']),
    /** Completes "About 90 in 100 people with answers like yours …". */
    good: text,
    /** Takes the place of "people with answers like yours". */
    who: v.optional(text),
  }),
  steps: v.array(v.strictObject({ title: text, questions: v.array(id) })),
  questions: v.array(question),
  contradictions: v.optional(v.array(v.strictObject({ when: text, question: id, message: text })), []),
  tables: v.optional(v.array(table)),
  derived: v.optional(v.array(derivedValue)),
  /** Before version 4: the name of `derived`. */
  figures: v.optional(v.array(derivedValue)),
  features: v.pipe(v.array(feature), v.minLength(1, 'needs at least one feature')),
  policy: v.optional(policy, {}),
  waiting: v.optional(waiting),
  /** A turn for the worse that plans and the highest amount must survive: `question` becomes the formula `to`. */
  stress: v.optional(v.strictObject({ question: id, to: text })),
  /** The question whose amount the result page draws a curve for. */
  curve: v.optional(id),
  /** An amount of which there can be too much. The result page gives the most it can be while the chance is good. */
  highest: v.optional(highest),
  sideBySide: v.optional(v.array(comparison)),
  /** The answers behind "Try an example". */
  example: answers,
  /** Applicants, each with the range in which the author expects their chance. */
  examples: v.optional(v.array(v.strictObject({ name: text, answers, chance: range }))),
  /** Where the training dataset keeps each answer or figure: a column, or a formula over columns. */
  columns: v.optional(v.record(v.string(), columnMapping), {}),
  filters: v.optional(v.array(filter), []),
  /** The check's words in other languages. Applicants are offered those that have every sentence. */
  translations: v.optional(v.record(language, phrases)),
};

export type Declaration = v.InferOutput<v.ObjectSchema<typeof declarationFields, undefined>>;
/** A declaration as its author writes it, without the defaults. */
export type Written = v.InferInput<v.ObjectSchema<typeof declarationFields, undefined>>;
export type LookupTable = v.InferOutput<typeof table>;
export type DerivedValue = v.InferOutput<typeof derivedValue>;
export type Question = Declaration['questions'][number];
export type NumberQuestion = Extract<Question, { type: 'number' }>;
export type Unit = NumberQuestion['unit'];
export type Direction = Declaration['features'][number]['direction'];
export type OutcomeKind = Declaration['outcome']['kind'];
export type DeclaredEffect = NonNullable<Declaration['features'][number]['declared']>;
export type EvidenceTest = v.InferOutput<typeof test>;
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
export function questionOptions(question: Question): Option[] {
  return question.type === 'choice' ? question.options : question.type === 'yes-no' ? YES_NO : [];
}

export type Special = NonNullable<NumberQuestion['special']>[number];

const NO_SPECIALS: Special[] = [];

export const specialAnswers = (question: Question): Special[] =>
  (question.type === 'number' && question.special) || NO_SPECIALS;
