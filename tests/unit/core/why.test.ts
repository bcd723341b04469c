import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flatteredFeatures } from '../../../src/core/explain/caveats';
import { inHundred } from '../../../src/core/explain/display';
import { sum } from '../../../src/core/math';
import { findUncertainty } from '../../../src/core/explain/uncertainty';
import { explain } from '../../../src/core/explain/why';
import { APPLICANTS, CARD, CHECKS, SOUND } from '../../support/rows/applicants';
import { anyApplicant, assess, scorerFor } from '../../support/models';

describe.each(CHECKS)('%s', async (id) => {
  const scorer = await scorerFor(id);
  const { check } = scorer;
  const forAnyResult = (verify) =>
    fc.assert(
      fc.asyncProperty(anyApplicant(check), async (values) => {
        const [result] = await scorer.assess([values]);
        verify(result, explain(check, result));
      }),
      { seed: 21, numRuns: 300 },
    );

  test('no reason disagrees with its effect', () =>
    forAnyResult((result, effects) => {
      const limits = [...result.failedRules, ...result.ceilings.map(({ ceiling }) => ceiling)];
      for (const { about, points, reason } of effects) {
        const feature = check.declaration.features.find((each) => each.id === about);
        if (points > 0) expect([feature.favour, feature.plain?.favour]).toContain(reason);
        else
          expect([feature?.reason, feature?.plain?.reason, ...limits.map((limit) => limit.reason)]).toContain(
            reason,
          );
      }
    }));

  test('each answer has one named row, largest first, and the points add up to the chance', () =>
    forAnyResult((result, effects) => {
      const ids = [...check.questions, ...check.derived].map((each) => each.id);
      for (const { about } of effects) expect(ids).toContain(about);
      expect(new Set(effects.map(({ about }) => about)).size).toBe(effects.length);
      const sizes = effects.map(({ points }) => Math.abs(points));
      expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
      expect(inHundred(result.baseline) + sum(effects.map(({ points }) => points))).toBe(
        inHundred(result.approval),
      );
    }));

  test('where no limit acts, each row is the effect that `score` gives, rounded', () =>
    forAnyResult((result, effects) => {
      if (result.ruleEffect !== 0 || result.failedRules.length > 0) return;
      check.features.forEach((feature, i) => {
        const points = effects.find(({ about }) => about === feature.id)?.points ?? 0;
        expect(Math.abs(points - 100 * result.effects[i])).toBeLessThan(2);
      });
    }));
});

describe('the study card', async () => {
  const scorer = await scorerFor('credit-card');
  const { check } = scorer;
  const card = (answers) => assess('credit-card', { ...CARD.clean, credit_history_years: 12, ...answers });
  const chance = async (answers) => inHundred((await card(answers)).approval);

  test('two ceilings each get a row under their answer’s name, and the lower takes more', async () => {
    const effects = explain(check, await card({ annual_income: 9000, monthly_debt: 450 }));
    expect(effects.slice(0, 2).map(({ about, reason }) => [about, reason])).toEqual([
      ['monthly_debt', 'Your debt payments leave little room for another'],
      ['annual_income', 'Lenders approve fewer people at your income'],
    ]);
  });

  test('a limit that does not say what it is about shows under the first amount that it reads', async () => {
    const result = await card({ monthly_debt: 2500 });
    const ceilings = result.ceilings.map(({ ceiling, most }) => ({
      ceiling: { ...ceiling, about: undefined },
      most,
    }));
    expect(explain(check, { ...result, ceilings })[0].about).toBe('monthly_debt');
  });

  test('90 days late with no date is a typical case, not the best', async () => {
    const unsure = { worst_late: '90', late_months_last_year: null, months_since_late: null };
    expect(await chance(unsure)).toBe(
      await chance({ ...unsure, late_months_last_year: 0, months_since_late: 24 }),
    );
    expect(await chance(unsure)).toBeLessThan(50);
  });

  test('an old serious late payment is not joined to a recent small one', async () => {
    const small = { worst_late: '30', late_months_last_year: 1, months_since_late: 3 };
    const serious = (months) => chance({ ...small, worst_late: '90', months_since_worst_late: months });
    expect(await serious(120)).toBe(await chance(small));
    expect(await serious(3)).toBeLessThan(30);
    // A file written before the question was added scores as it did.
    expect(await serious(null)).toBe(await serious(3));
  });

  test('a late payment is rare but decisive, and is named in place of its follow-ups', async () => {
    const unknown = { worst_late: null, late_months_last_year: null, months_since_late: null };
    const { questions, decisive } = await findUncertainty(
      scorer,
      await card({ employment_years: null, ...unknown }),
    );
    const idOf = (question) => check.questions[question].id;
    expect(questions.map(idOf)).toEqual(['employment_years']);
    expect(decisive.map(({ question }) => idOf(question))).toEqual(['worst_late']);
  });

  test('a long credit history is beyond the training range, but gets no notice', async () => {
    const result = await card({ credit_history_years: 25 });
    expect(result.outside).toEqual(['credit_history_years']);
    expect(flatteredFeatures(check, result)).toEqual([]);
  });
});

test('a loan far beyond the training range on its harmful side gets a notice', async () => {
  const { check } = await scorerFor('personal-loan');
  const result = await assess('personal-loan', {
    ...APPLICANTS['personal-loan'],
    annual_income: 900_000,
    loan_amount: 90_000,
  });
  expect(flatteredFeatures(check, result).map(({ id }) => id)).toEqual(['loan_amount']);
});

test('a sentence that a ceiling and its feature share is one reason in a scored file', async () => {
  const { reasons, ruleEffect } = await assess('card', { ...SOUND, credit_score: 520 });
  expect(ruleEffect).toBeLessThan(0);
  expect(reasons.filter((reason) => /credit score/.test(reason))).toHaveLength(1);
});
