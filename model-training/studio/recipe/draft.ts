import { InputError } from '../../../src/core/errors';
import {
  needsConfirming,
  type Choices,
  type ColumnChoice,
  type Finding,
  type Survey,
} from '../../draft/choices';
import { BOUNDS, columnRuleProblem } from '../../draft/4-write-recipe/column-rules';
import { decide } from '../../draft/4-write-recipe/column-uses';
import { writeRecipe } from '../../draft/4-write-recipe/write-recipe';
import { RULE_KINDS, RULE_NAMES, ruleProblem } from '../../draft/4-write-recipe/write-rules';
import { readableJson } from '../../learn/export/readable-json';
import { readRecipe } from '../../declare/recipe';
import type { Fault } from '../fault';
import type { Review, Studio } from '../state';
import { allows, currentDetails, edited } from './edits';
import { revise } from './revise';
import { typedLimit, typedShare } from './typed';

/** The recipe for the choices as they stand, but for those of the site, or what keeps it from being written. */
export interface Draft {
  recipe?: { id: string; json: string };
  faults: Fault[];
}

/** The rules that the recipe came with, but for those that the person typed over. */
function ruleLimits({ rules }: Choices, details: Studio['details']): Choices['rules'] {
  const limits = RULE_NAMES.map((rule) => {
    const typed = details[rule];
    return [rule, typed === undefined ? rules?.[rule] : typedLimit(typed, RULE_KINDS[rule].unit)];
  });
  return Object.fromEntries(limits);
}

function withLimits(choice: ColumnChoice, column: string, details: Studio['details']): ColumnChoice {
  const limits = BOUNDS.flatMap((bound) => {
    const typed = details[`${bound} ${column}`];
    return typed === undefined ? [] : [[bound, typedLimit(typed, choice.unit)]];
  });
  return { ...choice, ...Object.fromEntries(limits) };
}

function cutOff(start: Choices, typed: string | undefined): Pick<Choices, 'maxRisk' | 'riskSource'> {
  if (typed === undefined) return { maxRisk: start.maxRisk, riskSource: start.riskSource };
  const maxRisk = typedShare(typed);
  return { maxRisk, riskSource: maxRisk === undefined ? undefined : 'The lender’s own choice.' };
}

export function currentChoices(review: Review, { edits, details }: Studio): Choices {
  const { survey, start } = review;
  const typed = currentDetails(review, details);
  const { kind } = survey.suggested;
  const optional = (text: string): string | undefined => text.trim() || undefined;
  return {
    title: typed.title.trim(),
    titleChosen: start.titleChosen || details.title !== undefined,
    summary: typed.summary.trim(),
    publisher: optional(typed.publisher),
    period: optional(typed.period),
    currency: optional(typed.currency.toUpperCase()),
    kind,
    rules: ruleLimits(start, details),
    ...cutOff(start, kind === 'repayment' ? details.risk : undefined),
    columns: survey.columns.map((finding, i) =>
      withLimits(edited(finding, start.columns[i], edits.get(finding.column)), finding.column, details),
    ),
  };
}

function columnFaults(finding: Finding, choice: ColumnChoice, i: number): Fault[] {
  if (choice.role !== 'scored') return [];
  const { column } = finding;
  const answers = [...choice.special, ...(choice.type === 'choice' ? choice.options : [])];
  const words = [choice.label, choice.name, ...answers.map(({ label }) => label)];
  const faults: Fault[] = [];
  if (needsConfirming(finding, choice) && !choice.confirmed)
    faults.push({ at: `confirm-${i}`, message: `Confirm that ${column} may be scored, or stop scoring it` });
  if (words.some((text) => !text.trim()))
    faults.push({
      at: `edit-${i}`,
      message: `Give ${column} a question, a short name and words for each answer`,
    });
  return faults;
}

function detailFaults({ title, summary, currency, maxRisk }: Choices): Fault[] {
  const checks: [at: string, holds: boolean, message: string][] = [
    ['title', title !== '', 'Give the check a title'],
    ['summary', summary !== '', 'Give the check a sentence for its start page'],
    ['currency', /^([A-Z]{3})?$/.test(currency ?? ''), 'Give the currency as three letters, such as USD'],
    ['risk', maxRisk === undefined || (maxRisk > 0 && maxRisk < 1), 'Give a risk above 0% and below 100%'],
  ];
  return checks.flatMap(([at, holds, message]) => (holds ? [] : { at, message }));
}

function ruleFaults(survey: Survey, choices: Choices): Fault[] {
  const columns = decide(survey, choices);
  const usual = RULE_NAMES.flatMap((rule) => {
    const limit = choices.rules?.[rule];
    const message = limit === undefined ? undefined : ruleProblem(rule, limit, columns);
    return message ? { at: rule, message } : [];
  });
  const others = columns.flatMap((column, i) => {
    const message = columnRuleProblem(column);
    return message ? { at: `rule-${i}`, message } : [];
  });
  return [...usual, ...others];
}

export function currentDraft(studio: Studio): Draft {
  const { review, opened } = studio;
  if (!review) return { faults: [] };
  const choices = currentChoices(review, studio);
  const faults = [
    ...review.survey.columns.flatMap((finding, i) => columnFaults(finding, choices.columns[i], i)),
    ...ruleFaults(review.survey, choices),
    ...detailFaults(choices),
  ];
  if (!choices.columns.some(({ role }) => role === 'scored')) {
    const first = review.survey.columns.findIndex((finding) => allows(finding, 'scored'));
    faults.unshift({ at: `role-${first}`, message: 'Score at least one column' });
  }
  if (faults.length > 0) return { faults };
  try {
    const recipe = review.recipe
      ? revise(review.recipe, review, choices)
      : writeRecipe(review.survey, choices);
    const json = readableJson(recipe);
    readRecipe(JSON.parse(json));
    return { recipe: { id: recipe.id, json }, faults };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice = opened ? `. Undo your last change, or edit ${opened.name} to allow it` : '';
    return { faults: [{ message: `These choices do not make a recipe. ${error.message}${advice}` }] };
  }
}
