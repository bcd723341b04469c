import { describe, expect, test } from 'vitest';
import { writeDocument } from '../../../model-training/publish/document/document';
import { compileCheck } from '../../../src/core/declare/check';
import { translated } from '../../../src/core/declare/translation';
import { explain } from '../../../src/core/explain/why';
import { readModel } from '../../../src/core/score/model';
import { scorerFor, scorerOf, valuesOf } from '../../support/models';
import { APPLICANTS, CHECKS } from '../../support/rows/applicants';
import { init, loans, trained } from '../../support/rows/lender-files';
import { scoreText } from '../../support/tables';

/**
 * The medians are a debt ratio of 35, a score of 700 and 2 serious marks. A blank debt ratio or count of marks fares
 * badly, so most amounts help. A blank score fares well, so most scores count against.
 */
const rows = loans(5000, ({ between, random }) => {
  const [dti, fico, derog] = [between(20, 50), between(600, 800), between(0, 4)];
  const [noRatio, noScore, noMarks] = [0, 1, 2].map(() => random() < 0.25);
  const lifts = [
    noRatio ? -2.5 : (35 - dti) / 25,
    noScore ? 2.5 : (fico - 700) / 150,
    noMarks ? -2.5 : (2 - derog) / 4,
  ];
  return {
    dti: noRatio ? '' : dti,
    fico: noScore ? '' : fico,
    derog: noMarks ? '' : derog,
    lift: lifts[0] + lifts[1] + lifts[2],
  };
});
const own = await trained((await init(rows)).recipe, rows, 0.5);
const scorer = await scorerOf(readModel(own.files));
const TYPICAL = { income: 40_000, amount: 20_000, dti: 35, fico: 700, derog: 2 };

async function said(id, answer, check = scorer.check) {
  const [assessment] = await scorer.assess([valuesOf(check, { ...TYPICAL, [id]: answer })]);
  return explain(check, assessment).find(({ about }) => about === id).reason;
}

describe('a reason in a lender’s own check', () => {
  test.each([
    ['dti', 25, 'Debt payments take less of your income than for most people'],
    ['dti', 40, 'Your answer for “Debt payments to income” raises your chance'],
    ['dti', 'blank', 'Your answer for “Debt payments to income” lowers your chance'],
    ['fico', 650, 'Your credit score is lower than most applicants’'],
    ['fico', 720, 'Your answer for “Credit score” lowers your chance'],
    ['derog', 0, 'You have no serious marks on your credit report'],
    ['derog', 1, 'Your answer for “Serious marks” raises your chance'],
  ])('is true of a %s of %s', async (id, answer, sentence) => {
    expect(await said(id, answer)).toBe(sentence);
  });

  test('is true in Spanish', async () => {
    const { declaration } = scorer.check;
    const spanish = {
      ...scorer.check,
      ...compileCheck(translated(declaration, declaration.translations.es)),
    };
    expect(await said('dti', 40, spanish)).toMatch(/^Su respuesta en .* sube su probabilidad$/);
  });

  test('is true in a scored file, and has a code in the document', async () => {
    const { csv } = await scoreText(scorer, 'income,amount,dti,fico,derog\n40000,20000,35,720,2\n');
    const sentence = 'Your answer for “Credit score” lowers your chance';
    expect(csv).toContain(sentence);
    expect(csv).not.toContain('score is lower than most');
    const line = writeDocument(own)
      .split('<tr>')
      .find((row) => row.includes(sentence));
    expect(line).toContain('V-fico');
  });
});

describe('a built-in check', () => {
  test.each([
    ['card', 'household_income', 85_000, 'Your income helps'],
    ['card', 'household_income', 150_000, 'Your income is higher than most applicants’'],
  ])('%s says what is true of a %s of %s', async (name, id, answer, sentence) => {
    const shipped = await scorerFor(name);
    const answers = { ...APPLICANTS[name], credit_score: 660, [id]: answer };
    const [assessment] = await shipped.assess([valuesOf(shipped.check, answers)]);
    expect(explain(shipped.check, assessment).find(({ about }) => about === id).reason).toBe(sentence);
  });

  test.each(CHECKS)('%s has plain sentences for each learned one that compares with most', async (name) => {
    const { features } = (await scorerFor(name)).check.declaration;
    const unguarded = features.filter(
      ({ reason, favour, declared, plain }) =>
        /than (for )?most/.test(reason + favour) && (!declared || declared.addsToLearned) && !plain,
    );
    expect(unguarded).toEqual([]);
  });
});
