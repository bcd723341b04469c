/** A result as the page gets it: from what was typed, through the form's own reading. */
import { expect } from 'vitest';
import { readForm, withDraft } from '../../src/app/answers/drafts';
import { createFormatter } from '../../src/app/answers/formatter';
import { nextSteps } from '../../src/app/result/next/advice';
import { writtenSavings, writtenSteps } from '../../src/app/result/plans/plan-text';
import { knockOns, rowName, withFigures } from '../../src/app/result/written';
import { enResult } from '../../src/app/words/en/result';
import { inHundred } from '../../src/core/explain/display';
import { findPlans } from '../../src/core/plan/plans';
import { betterBets, sideBySide, withChoicesMade } from '../../src/core/plan/side-by-side';

export const formatter = createFormatter('en-US', 'USD');

/** Null is "Not sure", and so is an answer that is left out, where the question allows it. */
function draftOf(question, answer) {
  if (answer == null) return { text: '', notSure: true };
  if (question.special?.some(({ value }) => value === answer)) return { text: '', special: answer };
  if (typeof answer !== 'number') return { text: answer, monthly: false };
  const unit = { money: ' $', months: ' months' }[question.unit] ?? '';
  return { text: `${answer}${unit}`, monthly: false };
}

export const draftsOf = (check, answers) =>
  check.questions.reduce(
    (all, question) => withDraft(all, check, question, draftOf(question, answers[question.id])),
    {},
  );

export async function resultOfDrafts(scorer, drafts) {
  const { values, errors, percents, spoken } = readForm(scorer.check, drafts, formatter);
  expect(errors.filter(Boolean)).toEqual([]);
  const [assessment] = await scorer.assess([await withChoicesMade(scorer, values, percents)]);
  const chance = inHundred(assessment.approval);
  return {
    scorer,
    assessment,
    given: values,
    percents,
    spoken,
    formatter,
    words: enResult,
    example: false,
    chance,
  };
}

/** The rows that the result sets side by side, each under its name. */
export async function shownRows(result, title) {
  const comparisons = await sideBySide(
    result.scorer,
    result.given,
    result.assessment.values,
    result.percents,
  );
  const named = (row) => ({ ...row, name: rowName(result, row), chance: inHundred(row.assessment.approval) });
  const better = betterBets(comparisons).map(({ row }) => rowName(result, row));
  const shown = comparisons.find((comparison) => !title || comparison.title === title);
  return { rows: shown?.rows.map(named) ?? [], better: better.join(', ') || undefined };
}

/** The result's urgent advice. */
export function shownFirst(result) {
  const { values, approval } = result.assessment;
  return nextSteps(result.scorer.check, values, approval, enResult)
    .filter(({ first }) => first)
    .map(({ title, text }) => `${title}. ${withFigures(result, text)}`)
    .join(' ');
}

export const resultOf = (scorer, answers) => resultOfDrafts(scorer, draftsOf(scorer.check, answers));

/** Each plan, with all that the page says of it. */
export async function shownPlans(result) {
  const plans = await findPlans(result.scorer, result.assessment, result.percents);
  return plans.map((plan) => ({
    ...plan,
    chance: inHundred(plan.approval),
    advice: writtenSteps(result, plan)
      .map(({ advice }) => advice)
      .join(' + '),
    besides: knockOns(result, plan.changes, plan.values),
    saves: writtenSavings(result, plan).join(' '),
  }));
}
