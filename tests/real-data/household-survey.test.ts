import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { openSources } from '../../model-training/cli/disk/files';
import { RECIPES } from '../../model-training/declare/recipes';
import { judge } from '../../model-training/judge/trial';
import { withAnswer } from '../../src/core/answer/answers';
import { questionIndex } from '../../src/core/declare/check';
import { inHundred } from '../../src/core/explain/display';
import { likelyRange } from '../../src/core/explain/uncertainty';
import { scorerFor } from '../support/models';
import { QUIET } from '../support/tables';
import { APPLICANTS } from '../support/rows/applicants';
import { fromCsv, readJson, run, scratch, toCsv } from '../support/cli';
import { rowsIn } from './decisions';
import { absent, DATA } from './folder';

const files = scratch();
afterAll(files.remove);

const SURVEYS = {
  2022: join(DATA, 'household-survey/public2022.zip'),
  2023: join(DATA, 'household-survey/public2023.csv.gz'),
};
const APPROVED = ['--outcome', 'approved', '--good', 'yes', '--kind', 'decision', '--weight', 'weight'];
const WORDS = ['Very poor', 'Poor', 'Fair', 'Good', 'Excellent'];

/** Those who applied for one kind of credit, each with the decision. */
const applicants = (year, letter) =>
  rowsIn(SURVEYS[year], (row) => row[`A7_${letter}`] === 'Yes').map((row) => ({
    ...row,
    approved: row[`A8_${letter}`] === 'Yes' && row.A1_a === 'Yes' ? 'no' : 'yes',
  }));

const validate = (model, file) => JSON.parse(run('validate', model, file, ...APPROVED, '--json').stdout);
const shipped = (id) => readJson(`public/models/${id}/check.json`);

function expectShown(id, { rows, skill, auc }) {
  expect(shipped(id).evidence.tests[0]).toMatchObject({
    rows,
    skill: expect.closeTo(skill, 4),
    auc: expect.closeTo(auc, 4),
  });
}

/** The weighted mean among those who gave one of these words for their score. */
function meanAt(words, rows, value) {
  const group = rows.filter(({ ppfs1482 }) => words.includes(ppfs1482));
  const total = (each) => group.reduce((sum, row) => sum + row.weight * each(row), 0);
  return total(value) / total(() => 1);
}

function trainedOn2022(id, letter) {
  run('train', id, SURVEYS[2022], '--out', files.path(id));
  const file = files.write(`${id}.csv`, toCsv(applicants(2023, letter)));
  return { judged: validate(files.path(id), file), file };
}

const cardApplicants = async (reading) =>
  judge(await scorerFor('card'), RECIPES.get('card'), reading, openSources([SURVEYS[2023]]), QUIET);

const INCOMES = {
  Less: 5000,
  $10: 17_500,
  $25: 37_500,
  $50: 62_500,
  $75: 87_500,
  $100: 125_000,
  $150: 175_000,
};
const HOUSING = {
  'with a mortgage': 'mortgage',
  'free and clear': 'own',
  'Pay rent': 'rent',
  Neither: 'other',
};

/** "Another loan", as answers to the personal loan's form. */
function otherLoans(year) {
  const blank = Object.fromEntries(Object.keys(APPLICANTS['marketplace-loan']).map((id) => [id, '']));
  const rows = applicants(year, 'f')
    .filter(({ ppfs1482 }) => WORDS.includes(ppfs1482))
    .map(({ ppfs1482, ppinc7, GH1, approved, weight }) => ({
      ...blank,
      public_records: '',
      is_adult: 'yes',
      credit_score: ppfs1482,
      annual_income: INCOMES[ppinc7.split(/[ ,]/)[0]],
      housing: Object.entries(HOUSING).find(([words]) => GH1.includes(words))[1],
      approved,
      weight,
    }));
  return files.write(`other-${year}.csv`, toCsv(rows));
}

describe.skipIf(absent)('on the household survey of 2023', () => {
  test('the card, trained on 2022, has skill and is right at each score', () => {
    const { judged, file } = trainedOn2022('card', 'a');
    expect(judged.auc).toBeGreaterThanOrEqual(0.84);
    expect(judged.skill).toBeGreaterThanOrEqual(0.31);
    expect(Math.abs(judged.predicted - judged.observed)).toBeLessThanOrEqual(0.03);
    expectShown('card', judged);

    const scored = fromCsv(run('score', files.path('card'), file).stdout);
    for (const [words, most] of [
      [['Very poor', 'Poor'], 0.1],
      [['Fair'], 0.05],
      [['Good'], 0.05],
      [['Excellent'], 0.05],
    ]) {
      const miss = meanAt(words, scored, (row) => row.approval - (row.approved === 'yes'));
      expect(Math.abs(miss)).toBeLessThanOrEqual(most);
    }
    const cardless = scored.filter(({ C2A }) => C2A === 'No');
    expect(new Set(cardless.map((row) => row.effect_carries_balance))).toEqual(new Set(['0']));
  });

  test('an everyday card gets within 6 points of what issuers report, as the model’s page shows', async () => {
    const columns = { ...RECIPES.get('card').columns, card_kind: "'everyday'" };
    const by = { label: 'Score', column: 'ppfs1482' };
    const scored = (await cardApplicants({ judgeOn: { columns }, by })).map(
      ({ assessment, group, weight }) => ({
        ppfs1482: group,
        weight,
        approval: assessment.approval,
      }),
    );
    const { groups } = shipped('card').evidence.tests.find(({ calibration }) => calibration);
    [
      [['Very poor', 'Poor'], 0.18],
      [['Good'], 0.63],
      [['Excellent'], 0.86],
    ].forEach(([words, published], i) => {
      const mean = meanAt(words, scored, (row) => row.approval);
      expect(Math.abs(mean - published)).toBeLessThanOrEqual(0.06);
      expect(groups[i]).toMatchObject({ observed: published, predicted: expect.closeTo(mean, 4) });
    });
  });

  test('with the scores blanked, the card’s likely range holds the full-answer chance of 3 people in 4', async () => {
    const scorer = await scorerFor('card');
    const score = questionIndex(scorer.check.questions, 'credit_score');
    const judged = await cardApplicants({ judgeOn: {} });
    const scored = judged.map(({ assessment }) => assessment).filter(({ values }) => values[score] > 0);
    let held = 0;
    for (const { values, approval } of scored) {
      const [blanked] = await scorer.assess([withAnswer(values, score, NaN)]);
      const { low, high } = await likelyRange(scorer, blanked);
      held += Number(inHundred(low) <= inHundred(approval) && inHundred(approval) <= inHundred(high));
    }
    expect(scored.length).toBeGreaterThan(2000);
    expect(held / scored.length).toBeGreaterThanOrEqual(0.75);
  });

  test('the car loan, trained on 2022, has skill', () => {
    const { judged } = trainedOn2022('car-loan', 'b');
    expect(judged.auc).toBeGreaterThanOrEqual(0.82);
    expect(judged.skill).toBeGreaterThanOrEqual(0.2);
    expect(Math.abs(judged.predicted - judged.observed)).toBeLessThanOrEqual(0.03);
    expectShown('car-loan', judged);
  });

  test('the personal loan, with the curve that fits 2022, has skill', () => {
    const { bar, spread } = validate('marketplace-loan', otherLoans(2022)).curve;
    expect(shipped('marketplace-loan').policy.curve).toMatchObject({
      bar: expect.closeTo(bar, 3),
      spread: expect.closeTo(spread, 3),
    });
    const judged = validate('marketplace-loan', otherLoans(2023));
    expect(judged.skill).toBeGreaterThanOrEqual(0.21);
    expectShown('marketplace-loan', judged);
  });
});
