import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { surveyFile } from '../../../model-training/draft/survey';
import { writeRecipe } from '../../../model-training/draft/4-write-recipe/write-recipe';
import { currentDraft } from '../../../model-training/studio/recipe/draft';
import { startReview } from '../../../model-training/studio/recipe/reopen';
import { readRecipe } from '../../../model-training/declare/recipe';
import { RECIPES } from '../../../model-training/declare/recipes';
import { checkMistakes } from '../../../src/core/declare/mistakes';
import { blobSource } from '../../../src/table/bytes/source';
import { readJson, toCsv } from '../../support/cli';
import { personalLoans, vanLoans } from '../../support/rows/generated';
import { QUIET } from '../../support/tables';

const REQUEST = { outcome: 'Status', good: ['repaid'], bad: ['written off'], kind: 'repayment' };

const surveyOf = (rows, request = REQUEST, name = 'vans.csv') =>
  surveyFile(blobSource(name, new Blob([toCsv(rows)])), request, QUIET);

const asSaved = (recipe) => JSON.parse(JSON.stringify(recipe));

/** What the studio would save, or the messages that stop it. */
function drafted(survey, opened, edits = {}, details = {}) {
  const { recipe, faults } = currentDraft({
    review: startReview(survey, opened),
    opened: opened && { name: 'recipe.json', recipe: opened },
    edits: new Map(Object.entries(edits)),
    details,
  });
  return recipe ? JSON.parse(recipe.json) : faults.map(({ message }) => message);
}

const withId = (list, id) => list.find((item) => item.id === id);

let survey;
beforeAll(async () => {
  survey = await surveyOf(vanLoans(1500));
});

/** The recipe from `init`, with much that the studio has no control for. */
function handEdited() {
  const json = JSON.stringify(writeRecipe(survey, survey.suggested)).replaceAll('yearly_income', 'pay');
  const recipe = JSON.parse(json);
  recipe.id = 'our-vans';
  recipe.steps = [
    { title: 'The van', questions: ['loan_amount', 'region'] },
    { title: 'A guarantor', questions: ['guarantor'] },
    { title: 'You', questions: ['adult', 'pay', 'missed_payments'] },
  ];
  const words = { label: 'Are you 18 or older?', name: 'Adult', hint: 'Yes or no.', error: 'Say' };
  recipe.questions.push({ id: 'adult', type: 'yes-no', ...words });
  Object.assign(withId(recipe.questions, 'pay'), {
    period: 'year',
    max: 9e6,
    notSure: false,
    hint: 'Before tax.',
  });
  Object.assign(withId(recipe.questions, 'missed_payments'), { whole: true, shared: false });
  recipe.columns.pay = { column: 'Yearly Income', plausible: [1, 1e6] };
  recipe.columns.loan_amount = 'Loan_Amount * 1.02';
  recipe.policy = { spread: 0.3, rules: [{ id: 'earns', holds: 'pay > 0', reason: 'You need an income' }] };
  recipe.training.seed = 7;
  recipe.training.about.limits.push('Vans only.');
  return recipe;
}

describe('a recipe that is opened again', () => {
  test('is saved as it came when nothing is changed', () => {
    expect(drafted(survey, handEdited())).toEqual(handEdited());
  });

  test('keeps everything else when one thing is changed', () => {
    const expected = handEdited();
    withId(expected.questions, 'pay').label = 'What do you earn?';
    Object.assign(withId(expected.features, 'missed_payments'), {
      direction: 'none',
      reason: 'Your answer for “Late payments” lowers your chance',
      favour: 'Your answer for “Late payments” raises your chance',
      plain: undefined,
    });
    Object.assign(expected, { title: 'Van loan', currency: 'EUR' });
    delete expected.training.about.guessedTitle;
    Object.assign(expected.translations.es, {
      'Van loan': 'Van loan',
      'What do you earn?': '',
      'Your answer for “Late payments” lowers your chance':
        'Su respuesta en “Pagos atrasados” baja su probabilidad',
      'Your answer for “Late payments” raises your chance':
        'Su respuesta en “Pagos atrasados” sube su probabilidad',
    });
    Object.assign(expected.policy, { maxRisk: 0.07, riskSource: 'The lender’s own choice.' });
    const edits = {
      'Yearly Income': { label: 'What do you earn?' },
      'Missed Payments': { direction: 'none' },
    };
    expect(drafted(survey, handEdited(), edits, { title: 'Van loan', currency: 'eur', risk: '7' })).toEqual(
      expected,
    );
  });

  test('renames a question in the default words only, and keeps what was written by hand', () => {
    const opened = handEdited();
    withId(opened.questions, 'region').error = 'Choose a region';
    withId(opened.features, 'region').reason = 'We lend less there';
    const recipe = drafted(survey, opened, { Region: { name: 'Area' } });
    expect(withId(recipe.questions, 'region')).toMatchObject({ name: 'Area', error: 'Choose a region' });
    expect(withId(recipe.features, 'region')).toMatchObject({
      reason: 'We lend less there',
      favour: expect.stringContaining('Area'),
    });
  });

  test('loses a question from every place, and gains one after its own steps', () => {
    const edits = { Guarantor: { role: 'left-out' }, Age: { role: 'scored', confirmed: true } };
    const recipe = drafted(survey, handEdited(), edits);
    expect(JSON.stringify({ ...recipe, training: undefined })).not.toContain('guarantor');
    expect(recipe.steps.map(({ questions }) => questions)).toEqual([
      ['loan_amount', 'region'],
      ['adult', 'pay', 'missed_payments'],
      ['age'],
    ]);
    expect(recipe.training.about.leftOut.map(({ what }) => what)).toContain('Guarantor');
    expect(recipe.training.about.leftOut.map(({ what }) => what)).not.toContain('Age');
    expect(recipe.training.about.limits).toEqual(
      expect.arrayContaining(['Vans only.', expect.stringMatching(/^Age/)]),
    );
    expect(drafted(survey, recipe)).toEqual(recipe);
  });

  test('drops only what a question’s new type cannot have', () => {
    const recipe = drafted(survey, handEdited(), { 'Missed Payments': { type: 'choice' } });
    const question = withId(recipe.questions, 'missed_payments');
    expect(question).toMatchObject({ type: 'choice', shared: false, hint: 'Choose the closest.' });
    expect(question.options.map(({ value }) => value)).toEqual(['0', '1', '2', '4']);
  });

  test('names the rule that still needs a question', () => {
    expect(drafted(survey, handEdited(), { 'Yearly Income': { role: 'left-out' } })).toEqual([
      expect.stringMatching(/policy\.rules\[0\].*"pay"/),
    ]);
  });

  test('must have a barred column confirmed, even one that a formula reads', () => {
    const opened = handEdited();
    opened.columns.loan_amount = 'Loan_Amount / Age';
    expect(drafted(survey, opened)).toEqual([expect.stringContaining('Confirm that Age')]);
    const { limits } = drafted(survey, opened, { Age: { confirmed: true } }).training.about;
    expect(limits.at(-1)).toMatch(/^Age.*confirmed/);
  });

  test('takes a newer file’s name and outcomes, and none of its new columns', async () => {
    const rows = vanLoans(1500, 2).map((row, i) => ({
      ...row,
      Pay: i % 97,
      ...(i < 50 && { Status: 'open' }),
    }));
    const newer = await surveyOf(rows, { ...REQUEST, pending: ['open'] }, 'newer.csv');
    const expected = handEdited();
    expected.training.outcome.pending = ['open'];
    Object.assign(expected.training.about, { data: 'newer.csv', outcome: expect.stringContaining('“open”') });
    expect(drafted(newer, handEdited())).toEqual(expected);
    expect(drafted(newer, handEdited(), { Pay: { role: 'scored' } }).columns).toMatchObject({
      pay: { column: 'Yearly Income' },
      pay_2: { column: 'Pay' },
    });
  });

  test('takes any changes as a new recipe would, and can be opened yet again', () => {
    const edit = fc.record(
      {
        role: fc.constantFrom('scored', 'audit', 'left-out'),
        confirmed: fc.constant(true),
        type: fc.constantFrom('number', 'choice', 'yes-no'),
        direction: fc.constantFrom('up', 'down', 'none'),
        name: fc.constant('Another name'),
        special: fc.constant([{ value: 'blank', label: 'None', spellings: [''] }]),
      },
      { requiredKeys: ['confirmed'] },
    );
    const edits = fc.dictionary(fc.constantFrom(...survey.columns.map(({ column }) => column)), edit);
    const byId = (list) => Object.fromEntries(list.map((item) => [item.id, item]));
    const gist = ({ questions, features, columns, example }) => [
      byId(questions),
      byId(features),
      columns,
      example,
    ];
    const opened = drafted(survey);
    fc.assert(
      fc.property(edits, (changes) => {
        const [fresh, revised] = [undefined, opened].map((recipe) => drafted(survey, recipe, changes));
        fc.pre(!Array.isArray(fresh));
        expect(gist(revised)).toEqual(gist(fresh));
        expect(drafted(survey, revised)).toEqual(revised);
      }),
      { numRuns: 50 },
    );
  });

  test('keeps its own account of the outcome, in whatever order a file has the values', async () => {
    const rows = vanLoans(600).map((row, i) => (i < 20 ? { ...row, Status: 'settled' } : row));
    const opened = handEdited();
    opened.training.outcome.good = ['Settled', 'repaid'];
    opened.training.about.outcome = 'A loan is good if we got our money back.';
    expect(drafted(await surveyOf(rows, { ...REQUEST, good: ['Settled', 'repaid'] }), opened)).toEqual(
      opened,
    );
  });

  test('may be a built-in one', async () => {
    const opened = asSaved(RECIPES.get('personal-loan'));
    const request = { ...opened.training.outcome, outcome: 'loan_status', kind: 'repayment' };
    const loans = await surveyOf(
      Array.from({ length: 1500 }, personalLoans(1)),
      request,
      opened.training.about.data,
    );
    const recipe = drafted(loans, opened, { person_age: { confirmed: true } });
    opened.training.about.limits.push(expect.stringMatching(/^person_age.*confirmed/));
    expect(recipe).toEqual(opened);
  });
});

test('a question keeps its fact when it is reworded beyond recognition', () => {
  const opened = drafted(survey);
  Object.assign(withId(opened.questions, 'yearly_income'), { label: 'Are you 18?', error: 'Say' });
  withId(opened.questions, 'loan_amount').fact = undefined;
  const facts = startReview(survey, opened).start.columns.map(({ id, fact }) => ({ id, fact }));
  expect(withId(facts, 'yearly_income').fact).toBe('annual_income');
  expect(withId(facts, 'loan_amount').fact).toBeUndefined();
});

describe('an older recipe', () => {
  const released = (version) => readJson(`tests/formats/v${version}/recipe.json`);

  test.each([1, 2, 3])('of version %d is saved as version 4, with its facts', (version) => {
    const saved = drafted(survey, released(version));
    expect(saved.formatVersion).toBe(4);
    expect(withId(saved.questions, 'yearly_income').fact).toBe('annual_income');
    expect(saved.derived).toEqual(released(version).figures);
    expect(drafted(survey, saved)).toEqual(saved);
  });

  test('has its rules as data, so that a new limit reaches the reason in each language', () => {
    expect(startReview(survey, released(3)).start.rules).toEqual({ maxAmount: 30_000 });
    const { declaration, rules } = readRecipe(drafted(survey, released(3), {}, { maxAmount: '25k' })).check;
    expect(rules[1]).toMatchObject({
      formula: 'loan_amount <= 25000',
      reason: 'The most you can borrow is $25,000',
    });
    expect(declaration.translations.es[declaration.policy.rules[1].reason]).toBe(
      'Lo máximo que puede pedir es ${limit}',
    );
  });

  test('moves a computed feature to the derived values', () => {
    const opened = released(3);
    const computed = { formula: 'loan_amount / yearly_income', name: 'Share', unit: 'share' };
    opened.features.push({ id: 'share', computed, direction: 'down', reason: 'High', favour: 'Low' });
    expect(drafted(survey, opened)).toMatchObject({
      formatVersion: 4,
      derived: [{ id: 'share', ...computed }],
    });
  });

  test('keeps its version if it has a mistake, so that it still trains', () => {
    const opened = released(3);
    opened.policy.ceilings[0].most = '60';
    const saved = drafted(survey, opened);
    expect(saved.formatVersion).toBe(3);
    expect(checkMistakes(readRecipe(saved).check)).toEqual([
      expect.stringMatching(/^policy.ceilings.0..most/),
    ]);
  });
});

test('each wrong entry gets a message of its own', () => {
  const details = { title: ' ', currency: 'euro', risk: '100' };
  expect(drafted(survey, undefined, { Region: { label: '' } }, details)).toEqual([
    expect.stringContaining('Give Region a question'),
    'Give the check a title',
    expect.stringContaining('three letters'),
    expect.stringContaining('below 100%'),
  ]);
});

describe('rules', () => {
  const holds = (recipe) => readRecipe(recipe).check.rules.map(({ formula }) => formula);

  test('are typed, kept by a recipe that is opened again, changed and taken out', () => {
    const saved = drafted(survey, undefined, {}, { minIncome: '$24,000', maxAmount: '30k' });
    expect(holds(saved)).toEqual(['yearly_income >= 24000', 'loan_amount <= 30000']);
    expect(drafted(survey, saved)).toEqual(saved);
    const changed = drafted(survey, saved, {}, { minIncome: '', maxAmount: '20.000' });
    expect(holds(changed)).toEqual(['loan_amount <= 20000', 'yearly_income > 0']);
    expect(readRecipe(changed).check.rules[0].reason).toBe('The most you can borrow is 20,000');
  });

  test('are refused where they cannot be made', () =>
    expect(drafted(survey, undefined, {}, { minIncome: 'lots', minScore: '620' })).toEqual([
      'Give the minimum income as a number above 0',
      expect.stringContaining('needs a scored column that is known to hold a credit score'),
    ]));
});

test('a rule on any column is typed, kept by a recipe that is opened again, changed and taken out', () => {
  const holds = (recipe) =>
    readRecipe(recipe)
      .check.rules.map(({ formula }) => formula)
      .slice(1);
  const limits = { 'atLeast Loan Amount': '$1,500', 'atMost Missed Payments': '2' };
  const saved = drafted(survey, undefined, { Region: { refuses: ['south'] } }, limits);
  expect(holds(saved)).toEqual(['loan_amount >= 1500', 'missed_payments <= 2', "region != 'south'"]);
  expect(drafted(survey, saved)).toEqual(saved);
  const changed = drafted(survey, saved, { Region: { refuses: ['north'] } }, { 'atLeast Loan Amount': '' });
  expect(holds(changed)).toEqual(['missed_payments <= 2', "region != 'north'"]);
  expect(
    drafted(survey, saved, { Region: { role: 'left-out' } }, { 'atLeast Loan Amount': '6 months' }),
  ).toEqual([
    'Give each limit on Loan Amount as a number',
    'A rule on Region needs that column to be scored',
  ]);
});

test('a recipe that is opened again remembers which guesses were confirmed', () => {
  const guessed = (recipe) => recipe.training.about.guesses?.map(({ column }) => column) ?? [];
  const saved = drafted(survey, undefined, { 'Yearly Income': { vouched: { fact: 'annual_income' } } });
  expect(guessed(saved)).toEqual(['Missed Payments', 'Guarantor']);
  expect(guessed(drafted(survey, saved))).toEqual(guessed(saved));
  expect(
    guessed(
      drafted(survey, saved, {
        'Missed Payments': { vouched: { fact: withId(saved.questions, 'missed_payments').fact } },
      }),
    ),
  ).toEqual(['Guarantor']);
  expect(drafted(survey, saved).training.about.guessedTitle).toBe('Vans');
  expect(drafted(survey, saved, {}, { title: 'Vans' }).training.about).not.toHaveProperty('guessedTitle');
});

test('a recipe that is opened again remembers a confirmed income and an override', async () => {
  const bare = await surveyOf(
    vanLoans(500).map(({ 'Yearly Income': pay, ...row }) => ({ ...row, Income: pay })),
  );
  const first = drafted(bare);
  expect(drafted(bare, first).training.about.guessed).toEqual(['Income']);
  const edits = { Income: { guessed: false }, 'Loan Amount': { direction: 'none', overrides: true } };
  const saved = drafted(bare, first, edits);
  expect(saved.training.about).not.toHaveProperty('guessed');
  expect(saved.training.about.overrides).toEqual(['Loan Amount']);
  expect(drafted(bare, saved)).toEqual(saved);
});

test('a change made for an earlier file gives way where this file cannot take it', () => {
  const stale = { Currency: { role: 'scored' }, Region: { type: 'number' } };
  expect(drafted(survey, undefined, stale)).toEqual(drafted(survey));
});

test('a recipe that is opened again remembers which columns were checked', async () => {
  const odd = await surveyOf(vanLoans(500).map((row, i) => ({ ...row, zq: i % 7, xv: i % 3 })));
  const unchecked = (recipe) => recipe.training.about.unchecked;
  const saved = drafted(odd, undefined, { zq: { checked: true } });
  expect(unchecked(saved)).toEqual(['xv']);
  expect(unchecked(drafted(odd, saved))).toEqual(['xv']);
  expect(unchecked(drafted(odd, saved, { xv: { checked: true } }))).toEqual([]);

  delete saved.training.about.unchecked;
  expect(unchecked(drafted(odd, saved, { xv: { checked: true } }))).toEqual(['zq']);
});
