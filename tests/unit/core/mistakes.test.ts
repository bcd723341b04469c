import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readRecipe, trainingMistakes } from '../../../model-training/declare/recipe';
import { RECIPES } from '../../../model-training/declare/recipes';
import { reviewModel } from '../../../model-training/judge/review/review';
import { openReport } from '../../../model-training/cli/disk/model-folder';
import { CHANCE, CONDITION, NUMBER } from '../../../src/core/declare/formula/types';
import { checkMistakes } from '../../../src/core/declare/mistakes';
import { answerType, Names } from '../../../src/core/declare/scope';
import { InputError } from '../../../src/core/errors';
import { readJson } from '../../support/cli';
import { SLIPS } from '../../support/slips';

const vans = (formatVersion) => ({ ...readJson('tests/formats/v3/recipe.json'), formatVersion });

function spoiled(version, spoil) {
  const recipe = vans(version);
  spoil(recipe);
  return recipe;
}

const refusal = (recipe) => {
  try {
    return readRecipe(recipe) && '';
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
};

test.each([1, 2, 3, 4])('a sound recipe has no mistake as version %d', (version) =>
  expect(checkMistakes(readRecipe(vans(version)).check)).toEqual([]),
);

describe.each(SLIPS)('%s', (_, field, remedy, spoil) => {
  test('is an error in version 4, which names the field and says how to mend it', () => {
    const message = refusal(spoiled(4, spoil));
    expect(message.slice(0, field.length + 2)).toBe(`${field}: `);
    expect(message).toContain(remedy);
  });

  test.each([1, 2, 3])('is listed by review in version %d', (version) => {
    const { check, training } = readRecipe(spoiled(version, spoil));
    const report = { ...openReport('tests/formats/v3/model'), warnings: trainingMistakes(training) };
    expect(reviewModel(check, report, [])[0]).toMatchObject({
      title: 'Mistakes that version 4 of the recipe refuses',
      items: [refusal(spoiled(4, spoil))],
    });
  });
});

test('one error tells of every mistake', () => {
  const message = refusal(
    spoiled(4, (recipe) => SLIPS.slice(0, 10).forEach(([, , , spoil]) => spoil(recipe))),
  );
  for (const [, , remedy] of SLIPS.slice(0, 10)) expect(message).toContain(remedy);
});

const rules = (rule) => ({ policy: { rules: [{ id: 'own', reason: 'A rule', ...rule }] } });
const withQuestion = (more) => (recipe) => Object.assign(recipe.questions[0], more);

test.each([
  ['write 30,000 as 30000', rules({ holds: 'loan_amount <= 30,000' })],
  ['policy.rules[0]: needs one of holds, atLeast and atMost', rules({})],
  ['policy.rules[0]: needs one of', rules({ about: 'loan_amount', atLeast: 1, atMost: 2 })],
  ['policy.rules[0]: needs "about" or "of"', rules({ atLeast: 1 })],
  ['policy.rules[0].about: region is a choice', rules({ about: 'region', atLeast: 1 })],
  ['atMost: must be one number', rules({ about: 'loan_amount', atMost: 'yearly_income' })],
  ['policy.rules[0].reason: {limit} is filled only', rules({ holds: 'true', reason: 'At most {limit}' })],
  ['figures: is now "derived"', { figures: [] }],
  [
    'derived[0].formula: b is not worked out yet',
    {
      derived: [
        { id: 'a', formula: 'b' },
        { id: 'b', formula: '1' },
      ],
    },
  ],
  [
    'derived[0]: a figure needs both a name and a unit',
    { derived: [{ id: 'a', formula: '1', shown: 'One' }] },
  ],
  [
    'derived[0].formula: a condition stands where a number',
    { derived: [{ id: 'a', name: 'A', unit: 'plain', formula: 'true' }] },
  ],
  ['derived: "region" appears twice', { derived: [{ id: 'region', formula: '1' }] }],
  ["gives 'Mars', where the options are", { derived: [{ id: 'a', formula: "known_or(region, 'Mars')" }] }],
  [
    'examples[0].chance: is [low, high] within 0 to 1',
    { examples: [{ name: 'A', answers: {}, chance: [60, 90] }] },
  ],
  [
    'examples[0].answers: there is no question "pay"',
    { examples: [{ name: 'A', answers: { pay: 1 }, chance: [0, 1] }] },
  ],
  [
    'examples[0].answers.credit_score: 9000',
    { examples: [{ name: 'A', answers: { credit_score: 9000 }, chance: [0, 1] }] },
  ],
  [
    'assumed(credit_score) needs that question to have "assume"',
    rules({ holds: 'assumed(credit_score) > 1' }),
  ],
  ['questions[0].assume: no formula uses it', withQuestion({ assume: { formula: '1', text: '{value}' } })],
  [
    'questions[0].assume.text: needs {value}',
    withQuestion({ assume: { formula: '1', text: 'An income of $2.' } }),
  ],
  [
    'questions[0].assume.formula: gives -5, but must lie in',
    withQuestion({ assume: { formula: '-5', text: '{value}' } }),
  ],
  ['questions[0].assumed: is now "assume"', withQuestion({ assumed: 'A typical income.' })],
  ['questions[0].fact: there is no fact "wealth"', withQuestion({ fact: 'wealth' })],
])('version 4 is refused with "%s"', (message, change) => {
  const spoil = typeof change === 'function' ? change : (recipe) => Object.assign(recipe, change);
  expect(refusal(spoiled(4, spoil))).toContain(message);
});

describe('a formula that is accepted', () => {
  const number = (id, min, max, more) => ({ id, type: 'number', min, max, ...more });
  const QUESTIONS = [
    number('share', 0, 1, { assume: { formula: '0.5' } }),
    number('score', 300, 850),
    number('change', -2, 3, { skip: { value: 'never' } }),
    { id: 'owns', type: 'yes-no' },
    { id: 'home', type: 'choice', options: ['rent', 'own', 'other'].map((value) => ({ value })) },
  ];
  const table = (id, by, rows, columns) => ({ id, by: by.map((read) => ({ read })), rows, columns });
  const tables = [
    table(
      'by_score',
      ['lines', undefined],
      [
        [500, 0.1, null],
        [700, 1, 0.4],
      ],
      ['no', 'yes'],
    ),
    table(
      'by_home',
      [undefined],
      [
        ['own', 7],
        ['rent', 0.2],
        ['other', null],
      ],
    ),
  ];
  const leaves = {
    number: ['0', '1', '0.3', '2', '600', 'share', 'score', 'change', 'assumed(share)', 'unknown()'],
    condition: ['true', 'false', 'owns', "home == 'own'", "change != 'never'"],
    choice: ['home', "'own'", "'rent'", "'boat'"],
  };
  const forms = {
    number: [
      'N + N',
      'N - N',
      'N * N',
      'N / N',
      '-N',
      'min(N, N)',
      'max(N, N)',
      'slide(N, N, N, N, N)',
      'slide(N, 0, N, 9, N)',
      'payment(N, N, N)',
      'by_score(N, C)',
      'by_home(O)',
      'C ? N : N',
      'known_or(N, N)',
      'min(1, max(0, N))',
    ],
    condition: ['N < N', 'N == N', 'C && C', 'C || C', '!C', 'is_known(N)', 'C ? C : C', 'known_or(C, C)'],
    choice: ['C ? O : O', 'known_or(O, O)'],
  };
  const KINDS = { N: 'number', C: 'condition', O: 'choice' };

  /** Mostly of the kind that is asked for, and now and then of another. */
  function formula(kind, depth) {
    const leaf = fc.constantFrom(...leaves[kind]);
    if (depth === 0)
      return fc.oneof({ arbitrary: leaf, weight: 12 }, fc.constantFrom(...Object.values(leaves).flat()));
    const built = fc.constantFrom(...forms[kind]).chain((form) => {
      const parts = form
        .split(/([NCO])/)
        .map((part) =>
          KINDS[part] ? formula(KINDS[part], depth - 1).map((inner) => `(${inner})`) : fc.constant(part),
        );
      return fc.tuple(...parts).map((texts) => texts.join(''));
    });
    return fc.oneof(formula(kind, 0), { arbitrary: built, weight: 4 });
  }

  const orUnknown = (...answers) => fc.oneof(fc.constant(NaN), ...answers);
  const amount = (min, max) => orUnknown(fc.constantFrom(min, max), fc.double({ min, max, noNaN: true }));
  const applicant = fc.tuple(
    amount(0, 1),
    amount(300, 850),
    orUnknown(amount(-2, 3), fc.constantFrom(0, Infinity)),
    orUnknown(fc.nat(1)),
    orUnknown(fc.nat(2)),
  );

  function accepted(source, wanted) {
    const names = new Names({ questions: QUESTIONS, tables });
    try {
      const compiled = names.compile('field', source, wanted);
      return names.mistakes().some((mistake) => mistake.startsWith('field')) ? undefined : compiled;
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      return undefined;
    }
  }

  // Rounding may put the last digit outside a range.
  const within = ([low, high], value) =>
    !(value < low - 1e-9 * (1 + Math.abs(low)) || value > high + 1e-9 * (1 + Math.abs(high)));

  test.each([
    ['a chance', 'number', CHANCE, (value) => within([0, 1], value)],
    ['a number', 'number', NUMBER, (value, type) => within(type.range, value)],
    ['a condition', 'condition', CONDITION, (value) => value === 0 || value === 1],
    ['a choice', 'choice', answerType(QUESTIONS[4]), (value) => [0, 1, 2].includes(value)],
  ])('as %s gives no value outside that type', (_, kind, wanted, isOfType) => {
    const counts = { accepted: 0, refused: 0 };
    fc.assert(
      fc.property(formula(kind, 3), fc.array(applicant, { minLength: 8, maxLength: 8 }), (source, rows) => {
        const compiled = accepted(source, wanted);
        counts[compiled ? 'accepted' : 'refused']++;
        const values = compiled ? rows.map(compiled.value).filter((value) => !Number.isNaN(value)) : [];
        expect(values.filter((value) => !isOfType(value, compiled.type))).toEqual([]);
      }),
      { seed: Number(process.env.FUZZ_SEED ?? 29), numRuns: 1000 * Number(process.env.FUZZ_TIMES ?? 1) },
    );
    expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(100);
  });
});

test.each([
  ['carries_balance', (asked) => asked.options.reverse(), /options: put the neutral ones last/],
  ['owns_home', (asked) => (asked.carry[0].answer = 'maybe'), /carry: owns_home has no option "maybe"/],
  [
    'overdraft',
    (asked) => (asked.typical = { formula: 'rank', source: 'A guess.' }),
    /typical.formula: .*number.* where a condition is needed/,
  ],
])('a slip in what is declared for %s is refused', (id, spoil, message) => {
  const recipe = structuredClone(RECIPES.get('card'));
  spoil(recipe.questions.find((asked) => asked.id === id));
  expect(refusal(recipe)).toMatch(message);
});
