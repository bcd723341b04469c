import * as v from 'valibot';
import { columnFormulaMistakes, formulaColumns } from '../../src/core/declare/column-formulas';
import { layoutColumns, columnMapping, neededQuestions } from '../../src/batch/layout';
import { compileCheck, type Check } from '../../src/core/declare/check';
import { questionOptions } from '../../src/core/declare/declaration';
import { declarationFields } from '../../src/core/declare/schema/fields';
import { finite, text } from '../../src/core/declare/schema/parts';
import { isLearned } from '../../src/core/declare/declared-effect';
import { CONDITION, NUMBER, type Type } from '../../src/core/declare/formula/types';
import { checkMistakes, refuseMistakes } from '../../src/core/declare/mistakes';
import { InputError, within } from '../../src/core/errors';
import { categoryKey } from '../../src/core/answer/spelling';
import { validate } from '../../src/core/declare/schema/validate';
import { CATALOG } from './catalog';

const count = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const someTexts = v.pipe(v.array(text), v.minLength(1, 'needs at least one value'));
const grouping = { label: text, fairness: v.optional(v.boolean(), false) };

const trainingSchema = v.strictObject({
  /** `card-history` derives the outcome from two files; any other recipe names its column. */
  outcome: v.union([
    v.literal('card-history'),
    v.strictObject({
      column: text,
      good: someTexts,
      bad: someTexts,
      pending: v.optional(v.array(text), []),
      /** For an outcome that takes a second column: where this formula fails, a bad value counts as good. */
      badOnlyIf: v.optional(text),
    }),
  ]),
  /** Rows that agree on these columns are one person, and always share a fold. `each-row`: equal rows are not. */
  person: v.optional(
    v.union([
      v.literal('each-row'),
      someTexts,
      /** For files that number the same people under different names: the first of these that a file has. */
      v.strictObject({ column: text, or: someTexts }),
    ]),
  ),
  /** The column that says how many applicants each row stands for. */
  weight: v.optional(text),
  gates: v.optional(
    v.array(
      v.variant('drop', [
        v.strictObject({ drop: v.literal('duplicates'), by: v.optional(someTexts), why: text }),
        v.strictObject({ drop: v.literal('where'), step: text, formula: text, why: text }),
      ]),
    ),
    [],
  ),
  /** Columns for the data explorer and the fairness audit. They are never scored. */
  breakdowns: v.optional(
    v.array(
      v.union([
        v.strictObject({
          ...grouping,
          column: text,
          bins: v.optional(v.array(finite)),
          names: v.optional(v.record(v.string(), text)),
        }),
        v.strictObject({ ...grouping, formula: text, bins: v.array(finite) }),
      ]),
    ),
    [],
  ),
  /** The question whose average the explorer shows. */
  income: v.optional(text),
  about: v.strictObject({
    data: text,
    publisher: text,
    period: text,
    outcome: text,
    assumed: v.optional(v.array(text), []),
    leftOut: v.optional(v.array(v.strictObject({ what: text, why: text })), []),
    limits: v.optional(v.array(text), []),
    /** Scored columns whose meaning `init` did not recognize, and which nobody has checked since. */
    unchecked: v.optional(v.array(text)),
    /** Incomes that `init` took to be monthly or yearly by their size, and which nobody has confirmed since. */
    guessed: v.optional(v.array(text)),
    /** What else `init` guessed, and nobody has confirmed since. A guess lapses once the recipe says otherwise. */
    guesses: v.optional(
      v.array(
        v.strictObject({
          column: text,
          ...v.entriesFromList(['fact', 'unit', 'direction', 'leak'], v.optional(text)),
        }),
      ),
    ),
    guessedTitle: v.optional(text),
    /** Columns that the analyst says are known before the decision, whatever `train` suspects. */
    knownBefore: v.optional(v.array(text)),
    /** Columns that the analyst allows to go against lending sense. */
    overrides: v.optional(v.array(text)),
  }),
  seed: v.optional(count(0, 2 ** 32 - 1), 1),
  folds: v.optional(count(2, 20), 5),
  /** How many times to cross-validate. Left out: 4 under 2,000 rows, else once. */
  repeats: v.optional(count(1, 20)),
});

const recipeSchema = v.strictObject({ ...declarationFields, training: trainingSchema });

export type RecipeFile = v.InferInput<typeof recipeSchema>;
export type Training = v.InferOutput<typeof trainingSchema>;
export type OutcomeColumn = Exclude<Training['outcome'], string>;

export const outcomeColumns = ({ column, badOnlyIf = 'true' }: OutcomeColumn): string[] => [
  column,
  ...formulaColumns(badOnlyIf),
];

/** A check, and how to learn its model from a dataset. */
export interface Recipe {
  check: Check;
  training: Training;
}

function checkColumns(check: Check, { outcome }: Training): void {
  const { columns } = check.declaration;
  const used = new Set(neededQuestions(check, columns, check.features.filter(isLearned)));
  [...check.questions, ...check.derived].forEach((question, index) =>
    within(`columns.${question.id}`, () => {
      const mapping = columnMapping(columns, question);
      const read = layoutColumns({ mapping });
      if (outcome === 'card-history') return;
      if (!mapping && used.has(index)) throw new InputError('is missing, and a feature needs it');
      if (outcomeColumns(outcome).some((column) => read.includes(column)))
        throw new InputError('reads the outcome, which would be a leak');
      const { values = {}, otherwise = [] } = typeof mapping === 'object' ? mapping : {};
      const targets = Object.values(values).concat(otherwise);
      const options = 'label' in question ? questionOptions(question) : [];
      const stray = targets.find((target) => !options.some(({ value }) => value === target));
      if (stray)
        throw new InputError(
          `${stray === otherwise ? 'otherwise' : 'values'}: ${question.id} has no option "${stray}"`,
        );
    }),
  );
}

function checkTraining(check: Check, { outcome, income }: Training): void {
  if (income && !check.questions.some(({ id }) => id === income)) {
    throw new InputError(`training.income: there is no question "${income}"`);
  }
  if (outcome === 'card-history') return;
  const both = outcome.good.find((good) => outcome.bad.some((bad) => categoryKey(bad) === categoryKey(good)));
  if (both) throw new InputError(`training.outcome: "${both}" is both good and bad`);
}

function checkFacts({ questions }: Check): void {
  const stray = questions.findIndex(({ fact }) => fact && !CATALOG.has(fact));
  if (stray >= 0)
    throw new InputError(
      `questions[${stray}].fact: there is no fact "${questions[stray].fact}". Run ownodds facts for the list`,
    );
}

/** What version 4 refuses in `training`. Each starts with the name of its field. */
export function trainingMistakes({ outcome, gates, breakdowns }: Training): string[] {
  const mistakes = (field: string, formula: string | undefined, wanted: Type): string[] =>
    formula ? columnFormulaMistakes(`training.${field}`, formula, wanted) : [];
  return [
    ...mistakes('outcome.badOnlyIf', typeof outcome === 'object' ? outcome.badOnlyIf : undefined, CONDITION),
    ...gates.flatMap((gate, i) =>
      'formula' in gate ? mistakes(`gates[${i}].formula`, gate.formula, CONDITION) : [],
    ),
    ...breakdowns.flatMap((group, i) =>
      'formula' in group ? mistakes(`breakdowns[${i}].formula`, group.formula, NUMBER) : [],
    ),
  ];
}

/** A recipe whose columns may lack answers that training would need, which is enough to score a file by. */
export function compileRecipe(json: unknown): Recipe {
  const { training, ...declaration } = validate(recipeSchema, json);
  const check = compileCheck(declaration);
  checkFacts(check);
  checkTraining(check, training);
  refuseMistakes(declaration, [...checkMistakes(check), ...trainingMistakes(training)]);
  return { check, training };
}

export function readRecipe(json: unknown): Recipe {
  const { check, training } = compileRecipe(json);
  checkColumns(check, training);
  return { check, training };
}
