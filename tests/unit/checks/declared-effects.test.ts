import * as tf from '@tensorflow/tfjs';
import { describe, expect, test } from 'vitest';
import { loadDataset } from '../../../model-training/learn/clean/load';
import { openRecipe } from '../../../model-training/cli/disk/open-recipe';
import { settleEvidence } from '../../../model-training/learn/settle-evidence';
import { readRecipe } from '../../../model-training/declare/recipe';
import { RECIPES } from '../../../model-training/declare/recipes';
import { train } from '../../../model-training/learn/train';
import { withCurve } from '../../../model-training/judge/validate/with-curve';
import { encode } from '../../../src/core/score/encoding';
import { withoutStaleTests } from '../../../src/core/score/evidence';
import { logit, mean } from '../../../src/core/math';
import { readModel } from '../../../src/core/score/model';
import { readCheckFile } from '../../../src/core/score/check-file';
import { lenderInForce } from '../../../src/core/score/policy';
import { createScorer } from '../../../src/core/score/scorer';
import { engine } from '../../../src/engine/node';
import { openModel } from '../../../model-training/cli/disk/model-folder';
import { SOUND } from '../../support/rows/applicants';
import { toCsv } from '../../support/cli';
import { marketplaceLoans } from '../../support/rows/generated';
import { householdSurvey } from '../../support/rows/household-survey';
import { valuesOf } from '../../support/models';
import { QUIET, scoreText, sourceOf } from '../../support/tables';

async function trained(recipe, ...tables) {
  const cleaned = await loadDataset(
    recipe,
    tables.map((rows) => sourceOf(toCsv(rows))),
    QUIET,
  );
  const { files, report } = await train(recipe, cleaned, [], QUIET.progress);
  return { ...cleaned, files, report, model: readModel(files) };
}

function cardWith(id, change) {
  const recipe = structuredClone(RECIPES.get('card'));
  Object.assign(
    recipe.features.find((feature) => feature.id === id),
    change,
  );
  return readRecipe(recipe);
}

describe('a declared effect', () => {
  test.each([
    ['recent_inquiries', { recent_inquiries: 5 }, -1.25],
    ['recent_inquiries', { recent_inquiries: 90 }, -4.5],
    ['recent_inquiries', { recent_inquiries: null }, 0],
    ['us_history', { us_history: 'no' }, -0.8],
    ['bankruptcy', { last_bankruptcy: 'chapter_13', months_since_bankruptcy: 18 }, -1.8],
  ])('of %s for %o is %f in model.json, loaded by TF.js alone', async (id, answers, declared) => {
    const { model, files } = openModel('card');
    const { check } = model;
    await tf.setBackend('cpu');
    const fetchFunc = async (url) => new Response(files[url.split('/').pop()]);
    const stock = await tf.loadLayersModel('http://localhost/model.json', { fetchFunc });
    const rows = [SOUND, { ...SOUND, ...answers }].map((given) => {
      const values = valuesOf(check, { months_since_bankruptcy: 'never', ...given });
      return check.features.map(({ value }) => value(values));
    });
    const inputs = tf.tensor(encode(check.encoding, rows), [2, model.weights.inputs]);
    const [chances, effects] = stock.predict(inputs).map((tensor) => tensor.arraySync());
    expect(effects[1][check.features.findIndex((feature) => feature.id === id)]).toBeCloseTo(declared, 4);
    expect(logit(chances[1][0]) - logit(chances[0][0])).toBeCloseTo(declared, 3);
  });

  test('replaces what the rows would teach, and leaves their mean chance as it was', async () => {
    const rows = householdSurvey(800);
    const points = [
      [500, -0.5],
      [800, 1],
    ];
    const recipe = cardWith('credit_score', { declared: { points, source: 'An assumption.' } });
    const { model, report } = await trained(recipe, rows);
    expect(report.features[0].curve).toEqual(
      points.map(([at, effect]) => ({ at, effect: expect.closeTo(effect, 5) })),
    );
    const scored = await scoreText(createScorer(model.check, await engine.load(model)), toCsv(rows));
    const predicted = mean(scored.rows.map(({ probability }) => Number(probability)));
    expect(Math.abs(predicted - (1 - report.weighted.badRate))).toBeLessThan(0.01);
  });

  test.each([
    [
      'credit_score',
      {
        points: [
          [500, 0],
          [800, -1],
        ],
      },
      'goes against the direction "up"',
    ],
    [
      'credit_score',
      {
        points: [
          [800, 0],
          [500, 1],
        ],
      },
      'points: the amounts must rise',
    ],
    [
      'credit_score',
      {
        points: [
          [500, 1],
          [800, 2],
        ],
      },
      'points: the effect must reach 0',
    ],
    ['credit_score', { options: { yes: 1 } }, 'a number takes points'],
    ['overdraft', { options: { maybe: -1 } }, 'options: there is no option "maybe"'],
    ['overdraft', { options: { no: -1 } }, 'goes against the direction "down"'],
  ])('on %s of %j is refused', (id, declared, message) => {
    expect(() => cardWith(id, { declared: { ...declared, source: 'None' } })).toThrow(`declared: ${message}`);
  });
});

describe('the household survey', () => {
  test('counts a refusal only where two columns agree', async () => {
    const rows = householdSurvey(400);
    const { report } = await trained(openRecipe('car-loan'), rows);
    expect(report.bad).toBe(rows.filter((row) => row.A1_a === 'Yes' && row.A8_b === 'Yes').length);
  });

  test('knows a returning person by last year’s number, though the numbers restart', async () => {
    const next = householdSurvey(300, 2).map((row, i) => ({ ...row, caseid2022: i < 40 ? 300 - i : '' }));
    const { dataset } = await trained(openRecipe('card'), householdSurvey(300), next);
    expect(dataset.people).toBe(560);
    expect(dataset.person[300]).toBe(dataset.person[299]);
    expect(dataset.person[400]).not.toBe(dataset.person[100]);
  });

  test('puts knots on its five scores, so that there is no cliff just beside one', async () => {
    const { report } = await trained(openRecipe('card'), householdSurvey(3000));
    expect([490, 555, 625, 705, 790]).toEqual(
      expect.arrayContaining(report.features[0].curve.map(({ at }) => at)),
    );
  });
});

describe('evidence', () => {
  test('of a model trained on other rows has its own count, and none of the shipped tests', async () => {
    const { files, model, report } = await trained(openRecipe('card'), householdSurvey(529));
    expect(model.check.declaration.evidence).toMatchObject({
      phrase: 'Based on 529 real decisions',
      tests: [],
    });
    expect(files['check.json']).not.toMatch(/5,480|skill|\{rows\}/);
    expect(report.warnings.join()).toContain('tests were made on another model');
  });

  test('calls a curve that was fitted to another model an assumption', async () => {
    const { model } = await trained(
      openRecipe('marketplace-loan'),
      Array.from({ length: 900 }, marketplaceLoans(1)),
    );
    const { declaration } = model.check;
    expect(lenderInForce(declaration).basis).toBe('assumed');
    expect(declaration.policy.curve.source).toMatch(/^An assumption/);
    expect(declaration.evidence.source).not.toMatch(/real decisions/);
  });

  test.each([
    ['Learned from 125,000 real decisions', 'Learned from 529 real decisions'],
    ['From 42,000 Lending Club loans of 2011', 'From 529 Lending Club loans of 2011'],
    ['About 530 loans', 'About 530 loans'],
    ['In 2023 loans of $5,000 went to 9 in 100 people', 'In 2023 loans of $5,000 went to 9 in 100 people'],
  ])('typed into a recipe as “%s” is shown as “%s”', (phrase, shown) => {
    const tests = [{ against: 'New York', skill: 0.22, finding: 'It did well.' }];
    const { declaration } = readRecipe(RECIPES.get('card')).check;
    const given = { ...declaration, evidence: { ...declaration.evidence, phrase, tests } };
    const { evidence } = settleEvidence(given, { fingerprint: 'other', rows: 529, people: 529 }).declaration;
    expect(evidence).toMatchObject({ phrase: shown, tests: [] });
  });

  test('loses its tests when the policy is edited or a new curve is saved, but not when a word is', () => {
    const json = openModel('marketplace-loan').files['check.json'];
    const testsShown = (text) => withoutStaleTests(readCheckFile(text)).evidence.tests.length;
    expect(testsShown(json.replace('Few lenders', 'Not many lenders'))).toBe(1);
    expect(testsShown(json.replace('slide(credit_score, 300', 'slide(credit_score, 400'))).toBe(0);
    expect(testsShown(withCurve(json, { bar: 1, spread: 1, source: 'Fitted.' }))).toBe(0);
  });
});
