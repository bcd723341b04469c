import { FORMAT_VERSION } from '../../../src/core/declare/schema/fields';
import { InputError, within } from '../../../src/core/errors';
import { fileStem } from '../../../src/table/bytes/file-names';
import type { RecipeFile } from '../../declare/recipe';
import { CHECK_WORDS } from '../draft-words';
import { INCOMES, PRICES } from '../../declare/catalog/fact';
import type { Derived, Feature } from '../../declare/written';
import { WAITING } from '../../declare/recipes/shared/everyday-money';
import { needsConfirming, type Choices, type Finding, type Survey } from '../choices';
import {
  decide,
  defiesSense,
  holding,
  isUnchecked,
  ratioFormula,
  whyLeftOut,
  type Decided,
} from './column-uses';
import { hasGuesses, isPeriodGuessed, openGuesses } from './guesses';
import { namesIncome } from '../../declare/vocabulary/name-hints';
import { writeCeilings } from './write-ceilings';
import { ask, reasonsToFallBackOn, usualReasons } from './write-question';
import { writeRules } from './write-rules';
import { writeTranslations } from './write-translations';
import { writeNextSteps, writeNotAsked, writeSteps } from './write-steps';
import { uniqueId } from '../../declare/vocabulary/split-names';

type Training = RecipeFile['training'];

function writeFeature({ choice, direction, parts }: Decided): Feature {
  const { reason, favour } = usualReasons({ ...choice, direction }, parts !== undefined);
  return {
    id: choice.id,
    direction,
    reason: choice.reason?.trim() || reason,
    favour: choice.favour?.trim() || favour,
    plain: reasonsToFallBackOn({ ...choice, direction }, parts !== undefined),
  };
}

const writeRatio = ({ choice: { id, name }, parts = [] }: Decided): Derived => ({
  id,
  name,
  unit: 'share',
  formula: ratioFormula(parts),
});

function writeBreakdowns({ finding, choice, use }: Decided): NonNullable<Training['breakdowns']> {
  const { column, groups, barred } = finding;
  if (use === 'audit' && !groups)
    throw new InputError(`${column}: its values do not sort people into groups`);
  const fairness = use === 'audit' || (use === 'asked' && barred !== undefined);
  if (!groups || !(fairness || (use === 'asked' && choice.type !== 'number'))) return [];
  const { bins, formula } = groups;
  const label = choice.name.trim() || column;
  return [formula && bins ? { label, formula, bins, fairness } : { label, column, bins, fairness }];
}

const scoredDespite = ({ column, barred }: Finding): string =>
  `${column} is scored although it ${barred ? `looks like ${barred}, which fair-lending law bars or restricts` : 'is a likely leak'}.`;

/** What the model card says once a person has agreed to score a barred column or a likely leak. */
export const confirmationSentence = (finding: Finding): string =>
  `${scoredDespite(finding)} The analyst confirmed this choice.`;

export const UNCONFIRMED_LEAK = 'Nobody has confirmed that it is known before the decision.';

function admissionSentences({ finding, choice }: Decided): string[] {
  if (!needsConfirming(finding, choice)) return [];
  if (choice.confirmed) return [confirmationSentence(finding)];
  if (finding.barred)
    throw new InputError(
      `${finding.column} looks like ${finding.barred}. To score it, confirm that the law allows it`,
    );
  return [`${scoredDespite(finding)} ${UNCONFIRMED_LEAK}`];
}

/** A model card is read by people who run no command. */
const FLAG_ADVICE = /(?<=\.) [^.]* \(--[a-z][^)]*\)\.?$/;

const listed = (values: string[]): string => values.map((value) => `“${value}”`).join(' or ');

function writeModelCard(
  survey: Survey,
  choices: Choices,
  columns: Decided[],
  scored: Decided[],
): Training['about'] {
  const { column, good, bad, pending } = survey.outcome;
  const unfinished = pending.length > 0 ? ` It has no outcome yet if it is ${listed(pending)}.` : '';
  const suggested = survey.shortened
    ? 'Columns, directions and special answers'
    : 'Directions and special answers';
  const names = (some: Decided[]): string[] => some.map(({ finding }) => finding.column);
  const guessed = scored.filter(({ choice }) => isPeriodGuessed(choice));
  const guesses = scored.flatMap(({ finding, choice, use }) => {
    const open = use === 'asked' ? openGuesses(finding, choice) : {};
    return hasGuesses(open) ? { column: finding.column, ...open } : [];
  });
  const knownBefore = scored.filter(({ finding, choice }) => choice.confirmed && !finding.barred);
  const overrides = scored.filter(({ finding, choice }) => choice.overrides && defiesSense(finding, choice));
  return {
    data: survey.file,
    publisher: choices.publisher?.trim() || 'Not stated',
    period: choices.period?.trim() || 'Not stated',
    outcome: `A row is good if ${column} is ${listed(good)}, and bad if it is ${listed(bad)}.${unfinished}`,
    assumed: [
      'Every scored column is known to the applicant before the decision.',
      `${suggested} were suggested from all rows of the file, before cross-validation.`,
    ],
    leftOut: columns
      .filter((one) => !scored.includes(one))
      .map((one) => ({
        what: one.finding.column || 'A column with no name',
        why: whyLeftOut(one).replace(FLAG_ADVICE, ''),
      })),
    limits: [
      ...scored.flatMap(admissionSentences),
      'Barred columns were found by their names and values. Others may stand in for them.',
    ],
    unchecked: names(scored.filter(isUnchecked)),
    guessed: guessed.length > 0 ? names(guessed) : undefined,
    guesses: guesses.length > 0 ? guesses : undefined,
    guessedTitle: choices.titleChosen ? undefined : choices.title,
    knownBefore: knownBefore.length > 0 ? names(knownBefore) : undefined,
    overrides: overrides.length > 0 ? names(overrides) : undefined,
  };
}

/** The id is in the check's address, so a chosen title goes before the name of the analyst's file. */
function chooseCheckId({ file, suggested }: Survey, title: string): string {
  const name = title !== suggested.title && /[a-z]/i.test(title) ? title : fileStem(file) || 'check';
  return uniqueId(name, new Set()).replaceAll('_', '-');
}

/** Writes the recipe for a survey's file as `choices` say. It trains as it stands. */
export function writeRecipe(survey: Survey, choices: Choices): RecipeFile {
  const { title, summary, kind, currency, maxRisk, riskSource } = choices;
  const columns = decide(survey, choices);
  const computed = columns.filter(({ use }) => use === 'computed');
  const plain = columns.filter(({ use }) => use === 'asked');
  if (plain.length === 0) throw new InputError(`${survey.file}: no column is left to learn from`);
  const scored = [...plain, ...computed];
  const asked = plain.map((one) => ({
    ...one,
    ...within(one.finding.column, () => ask(one, plain)),
  }));
  const loan = holding(plain, ['loan_amount']);
  const curve = loan?.direction === 'down' ? loan.choice.id : undefined;
  const income =
    holding(plain, INCOMES) ??
    plain.find(
      ({ finding, choice }) =>
        choice.type === 'number' && choice.unit === 'money' && namesIncome(finding.column),
    );
  const { pending, ...settled } = survey.outcome;
  const draft: RecipeFile = {
    formatVersion: FORMAT_VERSION,
    id: chooseCheckId(survey, title),
    title,
    summary,
    basis: CHECK_WORDS.basis[kind],
    publish: 'summary',
    notAsked: writeNotAsked(plain),
    nextSteps: writeNextSteps(plain),
    currency,
    outcome: { kind, good: CHECK_WORDS.good[kind] },
    steps: writeSteps(plain),
    questions: asked.map(({ question }) => question),
    derived: computed.length > 0 ? computed.map(writeRatio) : undefined,
    features: scored.map(writeFeature),
    policy: {
      maxRisk,
      riskSource,
      spread: 0.5,
      rules: writeRules(columns, choices),
      ceilings: writeCeilings(survey, plain),
    },
    waiting: asked.some(({ question }) => question.afterWaiting) ? WAITING : undefined,
    curve,
    // Beside a price, the loan cannot rise alone.
    highest: curve && !holding(plain, PRICES) ? { question: curve, ...CHECK_WORDS.highest } : undefined,
    example: Object.fromEntries(asked.map(({ question, example }) => [question.id, example])),
    columns: Object.fromEntries(asked.map(({ question, mapping }) => [question.id, mapping])),
    training: {
      outcome: pending.length > 0 ? survey.outcome : settled,
      weight: survey.weight,
      person: survey.person,
      gates: survey.dropCopies
        ? [{ drop: 'duplicates', why: 'An exact copy could sit on both sides of a fold.' }]
        : [],
      breakdowns: columns.flatMap(writeBreakdowns),
      income: income?.choice.id,
      about: writeModelCard(survey, choices, columns, scored),
    },
  };
  return { ...draft, translations: writeTranslations(draft, scored) };
}
