/** The fields of a recipe and of `check.json`. */
import * as v from 'valibot';
import { GAP } from '../../gaps';
import { answers, checkId, finite, id, period, positive, range, text, texts, unit } from './parts';
import { otherCheck, question } from './question';
import { comparison, highest, nextStep, waiting } from './result';
import { versionUpTo } from './validate';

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
  /** Whether it is part of the price, which a result gives beside the chance. */
  cost: v.optional(v.boolean()),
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
  /** A formula for what the model gets in place of the answer or figure, such as two applicants' lower score. */
  counted: v.optional(text),
  /** Lets a choice stop counting: as the formula `by` goes from 0 to 1, the answer moves to the option `to`. */
  fade: v.optional(v.strictObject({ to: text, by: text })),
  /** `up`: more, yes or a later option never lowers the result. `down`: it never raises it. */
  direction: v.picklist(['up', 'down', 'none']),
  declared: v.optional(declaredEffect),
  reason: text,
  favour: text,
  /** For a rare drawback, which nearly everyone is without: its help counts, but is never given as a reason. */
  onlyAgainst: v.optional(v.boolean()),
  /** Said instead to someone who gave a special answer, of whom the two above may be untrue. */
  forSpecial: v.optional(v.strictObject({ reason: text, favour: text })),
  /** True of any answer. With it, `reason` is said only of a value worse than the median, and `favour` of a better one. */
  plain: v.optional(v.strictObject({ reason: text, favour: text })),
});

/** `about` is the question, figure or feature that a rule or ceiling concerns, and under whose name it shows. */
const limit = { id, about: v.optional(id), reason: text };

/** A rule is a condition that `holds`, a limit on an amount, which fills {limit} in its reason, or a list of options. */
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
  /** The special answers of `about` that pass `atLeast`. Its others fail. */
  exempt: v.optional(texts),
  /** The options of `about` that fail. */
  refuses: v.optional(texts),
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

const gaps = (sentence: string): string => (sentence.match(GAP) ?? []).sort().join(', ') || 'none';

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

/** What the start page can draw beside a check. */
const picture = v.picklist(['card', 'car', 'cash', 'home', 'equity']);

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
  entry: v.optional(
    v.strictObject({ want: text, picture: v.optional(picture), otherwise: v.optional(otherCheck) }),
  ),
  /** One sentence on what the check does not ask, and a lender may still decide on. */
  notAsked: v.optional(text),
  nextSteps: v.optional(v.array(nextStep)),
  /** What a site holds of the report: with `summary`, only a short model card. Absent means `full`. */
  publish: v.optional(v.picklist(['summary', 'full'])),
  /** What `site` takes in place of its flags. The logo is a data: address. */
  site: v.optional(
    v.strictObject(v.entriesFromList(['name', 'logo', 'accent', 'applyUrl'], v.optional(text))),
  ),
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
