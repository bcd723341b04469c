import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nextSteps } from '../../../src/app/result/next/advice';
import { assumptions, describe as describeEffect, figuresInLine } from '../../../src/app/result/written';
import { withAnswer } from '../../../src/core/answer/answers';
import { questionOptions } from '../../../src/core/declare/declaration';
import { inHundred } from '../../../src/core/explain/display';
import { reasonsAgainst } from '../../../src/core/explain/explanation';
import { trainingAnswers } from '../../../src/core/explain/training-answers';
import { findUncertainty, isWorthShowing } from '../../../src/core/explain/uncertainty';
import { withChoicesMade } from '../../../src/core/plan/side-by-side';
import { affordability } from '../../../src/core/plan/highest';
import { toCsv } from '../../support/cli';
import { resultOf, shownPlans } from '../../support/form';
import { anyApplicant, scorerFor } from '../../support/models';
import { APPLICANTS, BUYER, EVERYDAY } from '../../support/rows/applicants';
import { likelyApplicants } from '../../support/rows/likely-applicants';
import { START_CHECKS } from '../../support/start-checks';
import { scoreText } from '../../support/tables';

/** A result with its range in 100, and the ids of the questions that it names. */
async function unsure(id, answers) {
  const scorer = await scorerFor(id);
  const result = await resultOf(scorer, answers);
  const open = await findUncertainty(scorer, result.assessment);
  const [low, high] = open ? [open.low, open.high].map(inHundred) : [result.chance, result.chance];
  const idOf = (question) => scorer.check.questions[question].id;
  return {
    ...result,
    low,
    high,
    width: high - low,
    shown: open !== undefined && isWorthShowing(open),
    named: open?.questions.map(idOf) ?? [],
    rare: open?.decisive.map(({ question, answer, approval }) => [
      idOf(question),
      answer,
      inHundred(approval),
    ]),
  };
}

const stepTitles = ({ scorer, assessment: { values, approval }, words }) =>
  nextSteps(scorer.check, values, approval, words).map(({ title }) => title);

describe('the likely range', () => {
  test('narrows each time that the named question is answered, until it is gone', async () => {
    const truth = APPLICANTS['marketplace-loan'];
    const answers = {
      is_adult: 'yes',
      loan_amount: 8000,
      annual_income: 41_000,
      term_months: 36,
      purpose: 'other',
    };
    let result = await unsure('marketplace-loan', answers);
    expect(result.named[0]).toBe('credit_score');
    const widths = [result.width];
    while (result.shown) {
      answers[result.named[0]] = truth[result.named[0]];
      result = await unsure('marketplace-loan', answers);
      expect(result.width).toBeLessThan(widths.at(-1));
      widths.push(result.width);
    }
    expect(widths[0]).toBeLessThan(70);
    expect(widths.length).toBeGreaterThan(3);
  });

  test('for a strong card applicant who is not sure of their debts, is next to nothing', async () => {
    const result = await unsure('card', {
      ...EVERYDAY,
      credit_score: 800,
      household_income: 120_000,
      monthly_debt: null,
    });
    expect(result).toMatchObject({ chance: 93, shown: false, rare: [] });
  });

  test('for a buyer who is not sure of the score, is that of most buyers', async () => {
    const { low, high, named } = await unsure('mortgage', { ...BUYER, credit_score: null });
    expect([low > 80, high - low > 4, named]).toEqual([true, true, ['credit_score']]);
  });

  test('leaves out a bankruptcy, which is rare, and names it as a case of its own', async () => {
    const result = await unsure('mortgage', { ...BUYER, credit_score: 788, last_bankruptcy: null });
    expect(result).toMatchObject({ shown: false, rare: [['last_bankruptcy', 1, 1]] });
  });

  test('comes from the training rows where nothing is declared, in a released model too', async () => {
    const { check } = await scorerFor('tests/formats/built-in-mortgage-v3');
    const at = (id) =>
      trainingAnswers(
        check,
        check.features.findIndex((feature) => feature.id === id),
      );
    // HMDA's own: 11 in 100 homes is manufactured, and the middle debt ratio is near 40%.
    expect([0.5, 0.88, 0.9].map(at('manufactured_home'))).toEqual([0, 0, 1]);
    expect(Math.abs(at('debt_to_income')(0.5) - 40)).toBeLessThan(5);
    expect(at('credit_score')).toBeUndefined();
    // Its debts have no typical value, so their ratio is drawn.
    const result = await unsure('tests/formats/built-in-mortgage-v3', { ...BUYER, monthly_debt: null });
    expect([result.named, result.low < result.chance]).toEqual([['monthly_debt'], true]);
  });
});

const DATES = {
  last_bankruptcy: 'months_since_bankruptcy',
  coapplicant_bankruptcy: 'coapplicant_months_since_bankruptcy',
};

describe.each(START_CHECKS)('%s', async (id) => {
  const scorer = await scorerFor(id);
  const { check } = scorer;
  const mayBeUnsure = check.questions.filter(({ notSure }) => notSure);

  test('with any one answer but the score not known, the median range is under 15 points', async () => {
    const median = (widths) => widths.toSorted((a, b) => a - b)[Math.floor(widths.length / 2)];
    const widths = {};
    for (const question of mayBeUnsure.filter((each) => each.id !== 'credit_score')) {
      widths[question.id] = [];
      for (const answers of likelyApplicants(check, 101))
        widths[question.id].push((await unsure(id, { ...answers, [question.id]: null })).width);
    }
    expect(median(Object.values(widths).flat())).toBeLessThan(15);
    const wide = Object.entries(widths).flatMap(([question, own]) =>
      median(own) < 15 ? [] : [[question, median(own)]],
    );
    expect(wide).toEqual([]);
  });

  test('whoever answers the named question again and again sees the range go, and on average narrow each time', async () => {
    const byRound = [];
    const truths = likelyApplicants(check, 30);
    for (const truth of truths) {
      const answers = { ...truth, ...Object.fromEntries(mayBeUnsure.map((question) => [question.id, null])) };
      for (let round = 0, result; (result = await unsure(id, answers)).shown; round++) {
        expect(answers[result.named[0]]).toBeNull();
        answers[result.named[0]] = truth[result.named[0]];
        // The form asks for the date on the same screen.
        const date = DATES[result.named[0]];
        if (date) answers[date] = truth[date];
        byRound[round] = (byRound[round] ?? 0) + result.width;
      }
    }
    expect(byRound.length).toBeGreaterThan(2);
    expect(byRound).toEqual(byRound.toSorted((a, b) => b - a));
  });

  test.each(mayBeUnsure)('"Not sure" of $id never beats the best answer', (question) => {
    const at = check.questions.indexOf(question);
    const answers =
      question.type === 'number'
        ? [question.min, 5, 10, question.max]
        : questionOptions(question).map((_, i) => i);
    return fc.assert(
      fc.asyncProperty(anyApplicant(check), async (values) => {
        const rows = [NaN, ...answers].map((answer) => withAnswer(values, at, answer));
        // The page picks a loan type for someone who is not sure of it.
        if (question.id === 'loan_type') rows[0] = await withChoicesMade(scorer, rows[0]);
        const results = await scorer.assess(rows);
        const [notSure, ...honest] = results.map(({ approval }) => approval);
        expect(notSure).toBeLessThanOrEqual(Math.max(...honest) + 1e-6);
      }),
    );
  });

  test('"I have no credit score" is an answer: it is weighed, and leaves no range', async () => {
    const [sound] = likelyApplicants(check, 200).filter(({ credit_score }) => credit_score > 800);
    const answers = { ...APPLICANTS[id], ...(id === 'mortgage' && BUYER), ...(id === 'refinance' && sound) };
    const result = await unsure(id, { ...answers, credit_score: 'no_score' });
    expect(result.chance).toBeLessThanOrEqual(50);
    expect(reasonsAgainst(check, result.assessment).map(({ text }) => text)).toContain(
      'With no credit score, lenders have little to go on',
    );
    expect(result.named).toEqual([]);
    expect(stepTitles(result)).not.toContain('Find out your credit score');
  });
});

describe('an unknown that feeds a figure', () => {
  test('never gives a buyer more than debts of 0 would', async () => {
    const answers = {
      ...BUYER,
      home_price: 105_000,
      down_payment: 5200,
      household_income: 21_000,
      credit_score: 666,
    };
    const [none, notSure] = await Promise.all(
      [0, null].map((monthly_debt) =>
        unsure('mortgage', { ...answers, interest_rate: null, monthly_home_costs: null, monthly_debt }),
      ),
    );
    expect(notSure.chance).toBeLessThan(none.chance);
  });

  test('gives a car buyer typical rent and debts, says so, and a highest price that leaves room for more', async () => {
    const scorer = await scorerFor('car-loan');
    const buyer = { ...APPLICANTS['car-loan'], household_income: 36_000, car_price: 20_000 };
    const highest = async (monthly_housing, monthly_debt) => {
      const { assessment } = await resultOf(scorer, { ...buyer, monthly_housing, monthly_debt });
      return (await affordability(scorer, assessment.values)).highest.values[0];
    };
    const result = await unsure('car-loan', { ...buyer, monthly_housing: null, monthly_debt: null });
    expect(assumptions(result)).toBe(
      'What we assumed: Rent or mortgage of $900 a month. Debt payments of $201 a month.',
    );
    expect(describeEffect(result, 'debt_to_income').answer).toBe('49.7% (assumed)');
    expect(await highest(null, null)).toBeLessThan(await highest(900, 201));
    expect(await highest(900, 201)).toBeLessThan(await highest(0, 0));
    expect(String((await shownPlans(result)).map(({ advice }) => advice))).toMatch(/^(?!.*Pay off debt).+/);
  });

  test('is marked in the card’s bills, and only in the figures that rest on it', async () => {
    const line = async (id, answers) => {
      const result = await unsure(id, answers);
      return figuresInLine(result, result.assessment.values);
    };
    expect(await line('card', { ...EVERYDAY, monthly_debt: null })).toBe(
      'Typical APR: 24%. At a small bank or credit union: 12.8%. Bills to income: 25.4% (assumed).',
    );
    expect(
      (await line('mortgage', { ...BUYER, monthly_debt: null })).match(/\w[\w-]+(?=: [^ ]+ \(assumed)/g),
    ).toEqual(['Debt-to-income']);
    // With 20% down there is no insurance for a score to price.
    expect(await line('mortgage', { ...BUYER, credit_score: null })).not.toContain('assumed');
  });

  test('gets a notice in a scored file', async () => {
    const { rows } = await scoreText(
      await scorerFor('mortgage'),
      toCsv([{ ...BUYER, monthly_debt: '' }, BUYER]),
    );
    expect(rows.map(({ notice }) => notice)).toEqual([
      'monthly_debt is not known, so a figure that needs it rests on an assumption',
      '',
    ]);
  });

  test('shows as "Not sure" where it is the date of a bankruptcy, and the advice turns on that date', async () => {
    const result = await unsure('mortgage', {
      ...BUYER,
      last_bankruptcy: 'chapter_7',
      months_since_bankruptcy: null,
    });
    expect(describeEffect(result, 'bankruptcy').answer).toBe('Not sure');
    expect(await shownPlans(result)).toEqual([]);
    expect(result.named).toEqual(['months_since_bankruptcy']);
    expect(stepTitles(result)[0]).toBe('Find the date of your discharge');
  });
});

describe('nobody is sent to a question that they cannot answer', () => {
  test.each([
    ['card', { carries_balance: 'no_card' }],
    ['car-loan', { carries_balance: 'no_card' }],
    ['marketplace-loan', { card_utilization: 'no_card' }],
    ['marketplace-loan', { employment_years: 'does_not_apply' }],
  ])('%s takes %o as an answer with no effect', async (id, answer) => {
    const result = await unsure(id, { ...APPLICANTS[id], ...answer });
    const at = result.scorer.check.features.findIndex((feature) => feature.id in answer);
    expect(result.assessment.effects[at]).toBeCloseTo(0, 6);
    expect(result.named).toEqual([]);
  });

  test.each([
    ['card', { us_history: 'no' }],
    ['car-loan', { us_history: 'no' }],
    ['marketplace-loan', { credit_history_years: 0 }],
  ])('%s does not ask for the score of someone with %o', async (id, answer) =>
    expect(await unsure(id, { ...APPLICANTS[id], ...answer, credit_score: null })).toMatchObject({
      named: [],
      rare: [],
      width: 0,
    }),
  );
});
