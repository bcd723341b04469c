import { formulaColumns } from '../../../src/core/declare/column-formulas';
import type { Check, Feature } from '../../../src/core/declare/check';
import { derivedValues } from '../../../src/core/declare/derived';
import { layoutColumns } from '../../../src/batch/layout';
import { specialAnswers, type ColumnMapping, type Question } from '../../../src/core/declare/declaration';
import { RESERVED_IDS } from '../../../src/core/declare/schema/parts';
import type { Guesses } from '../../../src/core/report/report';
import { findFact } from '../../declare/catalog';
import { upgraded } from '../../draft/upgrade';
import type { ColumnChoice, Finding, Survey } from '../../draft/choices';
import { readColumnRules } from '../../draft/4-write-recipe/column-rules';
import { columnGuesses } from '../../draft/4-write-recipe/guesses';
import { readRuleLimits } from '../../draft/4-write-recipe/write-rules';
import { defaultHint, usualReasons } from '../../draft/4-write-recipe/write-question';
import { uniqueId } from '../../declare/vocabulary/split-names';
import { confirmationSentence } from '../../draft/4-write-recipe/write-recipe';
import { readRecipe, type Recipe, type RecipeFile } from '../../declare/recipe';
import { matchingHeader } from '../../draft/matching-header';
import type { Review } from '../state';

/** The names that a mapping reads as they stand, with no formula over them. */
function plainNames(mapping: ColumnMapping): string[] {
  if (typeof mapping === 'object') return [mapping.column, ...(mapping.or ?? [])];
  return /^\w+$/.test(mapping.trim()) ? [mapping.trim()] : [];
}

/** Words that are still the default ones are left out, so that they follow a change of name. */
function withFeature(choice: ColumnChoice, { direction, reason, favour, question }: Feature): ColumnChoice {
  const usual = usualReasons({ ...choice, direction }, question < 0);
  return {
    ...choice,
    direction,
    reason: reason === usual.reason ? undefined : reason,
    favour: favour === usual.favour ? undefined : favour,
  };
}

/** Says a question of the recipe as a choice. */
function questionAsChoice(
  question: Question,
  feature: Feature,
  finding: Finding,
  suggested: ColumnChoice,
): ColumnChoice {
  const { id, type, label, name, hint } = question;
  const choice: ColumnChoice = {
    ...suggested,
    id,
    role: 'scored',
    fact: findFact(question.fact)?.question.id,
    type,
    label,
    name,
    unit: question.type === 'number' ? question.unit : suggested.unit,
    options: question.type === 'choice' ? question.options : suggested.options,
    special: specialAnswers(question),
  };
  return { ...withFeature(choice, feature), hint: hint === defaultHint(finding, choice) ? '' : hint };
}

/** The feature that is a share worked out from these two answers alone. */
const findRatio = ({ features, questions }: Check, top: string, bottom: string): Feature | undefined =>
  features.find(
    ({ unit, reads }) =>
      unit === 'share' && String(reads.map((i) => questions[i].id)) === String([top, bottom]),
  );

/** Whatever a recipe does not list as a guess, somebody chose. A leak's figures differ from file to file. */
function vouchedGuesses(finding: Finding, choice: ColumnChoice, listed: Guesses = {}): Guesses {
  const all = Object.entries(columnGuesses(finding, choice)) as [keyof Guesses, string?][];
  return Object.fromEntries(
    all.filter(([kind, guess]) => (kind === 'leak' ? !listed.leak : listed[kind] !== guess)),
  );
}

/** Finds what the recipe does with each column of the survey. */
function columnsFrom(
  { check, training }: Recipe,
  survey: Survey,
): { columns: ColumnChoice[]; fixed: Set<string> } {
  const { columns: mappings } = check.declaration;
  const header = survey.columns.map(({ column }) => column);
  const inFile = (names: string[]): (string | undefined)[] =>
    names.map((name) => matchingHeader(header, name));
  const reading = Object.entries(mappings).map(([id, mapping]) => ({
    id,
    read: inFile([...plainNames(mapping), ...layoutColumns({ mapping })]),
  }));
  const readers = header.map((column) =>
    reading.filter(({ read }) => read.includes(column)).map(({ id }) => id),
  );
  const audited = inFile(
    training.breakdowns
      .filter(({ fairness }) => fairness)
      .flatMap((breakdown) => ('column' in breakdown ? breakdown.column : formulaColumns(breakdown.formula))),
  );
  const taken = new Set([
    ...RESERVED_IDS,
    ...[...check.questions, ...derivedValues(check.declaration)].map(({ id }) => id),
  ]);
  const fixed = new Set<string>();
  // A recipe without the list does not say that anyone checked.
  const { unchecked, guessed = [], overrides = [], guesses = [], knownBefore = [] } = training.about;
  const isChecked = (column: string): boolean =>
    unchecked !== undefined && !inFile(unchecked).includes(column);

  const columns = survey.columns.map((finding, i): ColumnChoice => {
    const { column, types, groups, ratio } = finding;
    const confirmed =
      training.about.limits.includes(confirmationSentence(finding)) ||
      (!finding.barred && inFile(knownBefore).includes(column));
    const suggested = {
      ...survey.suggested.columns[i],
      confirmed,
      guessed: readers[i].length > 0 ? inFile(guessed).includes(column) : survey.suggested.columns[i].guessed,
      overrides: inFile(overrides).includes(column),
      checked: readers[i].length > 0 && isChecked(column),
    };
    const [id, ...others] = readers[i];
    const question = check.questions.find((candidate) => candidate.id === id);
    const feature = check.features.find((candidate) => candidate.id === id && candidate.question >= 0);
    const plain = question && others.length === 0 && feature && plainNames(mappings[id]).length > 0;
    if (plain && types.includes(question.type))
      return questionAsChoice(question, feature, finding, suggested);

    const quotient = !id && ratio && findRatio(check, readers[ratio.top][0], readers[ratio.bottom][0]);
    if (quotient)
      return withFeature({ ...suggested, id: quotient.id, role: 'scored', name: quotient.name }, quotient);
    if (id) fixed.add(column);
    const unscored = groups && audited.includes(column) ? 'audit' : 'left-out';
    return { ...suggested, id: uniqueId(suggested.id, taken), role: id ? 'scored' : unscored };
  });
  const settled = columns.map((choice, i) => {
    if (choice.role !== 'scored') return choice;
    const finding = survey.columns[i];
    const listed = guesses.find(({ column }) => matchingHeader(header, column) === finding.column);
    const rules = fixed.has(finding.column) ? {} : readColumnRules(check.declaration.policy.rules, choice.id);
    return { ...choice, ...rules, vouched: vouchedGuesses(finding, choice, listed) };
  });
  return { columns: settled, fixed };
}

export function startReview(survey: Survey, opened: RecipeFile | undefined): Review {
  if (!opened) return { survey, start: survey.suggested, fixed: new Set() };
  const header = survey.columns.map(({ column }) => column);
  const suggest = (name: string): string | undefined =>
    survey.suggested.columns[header.indexOf(matchingHeader(header, name) ?? '')]?.fact;
  const current = upgraded(opened, suggest);
  const recipe = readRecipe(current);
  const { title, summary, currency, outcome, policy } = recipe.check.declaration;
  const { publisher, period, guessedTitle } = recipe.training.about;
  const { columns, fixed } = columnsFrom(recipe, survey);
  const start = {
    title,
    titleChosen: title !== guessedTitle,
    summary,
    currency,
    publisher,
    period,
    kind: outcome.kind,
    maxRisk: policy.maxRisk,
    riskSource: policy.riskSource,
    rules: readRuleLimits(policy.rules),
    columns,
  };
  return { survey, start, fixed, recipe: current };
}
