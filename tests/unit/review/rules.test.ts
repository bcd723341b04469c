import { describe, expect, test } from 'vitest';
import { readRecipe } from '../../../model-training/declare/recipe';
import { readColumnRules } from '../../../model-training/draft/4-write-recipe/column-rules';
import { upgraded } from '../../../model-training/draft/upgrade';
import { coverage } from '../../../src/core/declare/translation';
import { limitsOn } from '../../../src/core/score/policy';
import { valuesOf } from '../../support/models';
import { drafted, init, loans } from '../../support/rows/lender-files';

const rows = loans(900, ({ between, oneOf }, _, i) => ({
  credit_score: i % 9 === 0 ? -9 : between(520, 820),
  employment_years: between(0, 30),
  utilization: between(1, 95) / 100,
  housing: oneOf(['own', 'rent', "parents' home"]),
  bankruptcy: oneOf(['no', 'no', 'yes']),
}));

/** Gives the reasons of the rules that these answers fail. */
function failures(recipe) {
  const { check } = readRecipe(JSON.parse(JSON.stringify(recipe)));
  return (answers) => limitsOn(check, valuesOf(check, answers)).failedRules.map(({ reason }) => reason);
}

const ruled = async (request) => failures((await init(rows, { currency: 'USD', ...request })).recipe);

describe('a special answer', () => {
  const NO_FILE = { credit_score: 'code_minus_9' };

  test('does not pass a minimum score, though Not sure does', async () => {
    const { chances } = await drafted(rows, { request: { minScore: 620 }, approve: 0.6 });
    const strong = { income: 95_000, amount: 2000 };
    const [noFile, notSure] = await chances({ ...strong, ...NO_FILE }, strong);
    expect(noFile).toBeLessThanOrEqual(1);
    expect(notSure).toBeGreaterThan(50);
  });

  test('passes once it is exempt, and passes any maximum', async () => {
    const exempt = [['credit_score', '-9']];
    expect((await ruled({ minScore: 620, exempt }))(NO_FILE)).toEqual([]);
    expect((await ruled({ atLeast: [['credit_score', 620]], exempt }))(NO_FILE)).toEqual([]);
    expect((await ruled({ atLeast: [['credit_score', 620]] }))(NO_FILE)).toHaveLength(1);
    expect((await ruled({ atMost: [['credit_score', 800]] }))(NO_FILE)).toEqual([]);
  });

  test('still passes the minimum of an older recipe, upgraded or not', async () => {
    const { recipe } = await init(rows, { minScore: 620 });
    const rule = recipe.policy.rules.find(({ id }) => id === 'minimum_score');
    Object.assign(rule, { atLeast: undefined, holds: 'credit_score >= 620', reason: 'You need 620' });
    const older = JSON.parse(JSON.stringify({ ...recipe, formatVersion: 3 }));
    const current = upgraded(older, () => undefined);
    expect(current.policy.rules.at(-1)).toMatchObject({ atLeast: 620, exempt: ['code_minus_9'] });
    for (const each of [older, current]) expect(failures(each)(NO_FILE)).toEqual([]);
  });
});

test('any number takes a least and a most, in the unit that applicants see', async () => {
  const request = {
    atLeast: [
      ['employment_years', 1],
      ['amount', 1500],
    ],
    atMost: [['utilization', 80]],
  };
  const fails = await ruled(request);
  expect(fails({ employment_years: 1, amount: 1500, utilization: 80 })).toEqual([]);
  expect(fails({ employment_years: 0.5, amount: 1499, utilization: 81 })).toEqual([
    'To qualify, “Loan amount” must be at least $1,500',
    'To qualify, “Time in your job” must be at least 1 year',
    'To qualify, “Card limits used” can be at most 80%',
  ]);
  const { recipe } = await init(rows, { ...request, refuse: [['bankruptcy', 'yes']] });
  expect(coverage(recipe.policy, recipe.translations.es).missing).toEqual([]);
  expect(Object.values(recipe.translations.es)).toContainEqual(
    expect.stringMatching(/al menos \{limit\} año$/),
  );
});

test('any choice takes a rule, whatever its options are called', async () => {
  const refuse = [
    ['housing', "Parents' home"],
    ['bankruptcy', 'Yes'],
  ];
  const fails = await ruled({ refuse });
  expect(fails({ housing: 'rent', bankruptcy: 'no' })).toEqual([]);
  expect(fails({})).toEqual([]);
  expect(fails({ housing: "parents' home", bankruptcy: 'yes' })).toHaveLength(2);
});

test.each([
  [{ atLeast: [['housing', 2]] }, 'housing is not asked as a number'],
  [{ atLeast: [['nothing', 2]] }, '--at-least: there is no column "nothing"'],
  [{ atLeast: [['amount', 2]], exclude: ['amount'] }, '--at-least: amount is not scored'],
  [{ atLeast: [['amount', 900]], atMost: [['amount', 800]] }, 'nobody would pass'],
  [{ atLeast: [['credit_score', 6200]] }, 'from 300 to 850'],
  [{ atMost: [['utilization', 0.8]] }, 'as a percentage'],
  [{ refuse: [['housing', 'boat']] }, /no option "boat". It has .*rent/],
  [{ refuse: ['yes', 'no'].map((answer) => ['bankruptcy', answer]) }, 'nobody would pass'],
  [{ exempt: [['credit_score', '-8']] }, 'no special answer "-8". It has -9'],
])('a rule that cannot be made is refused (%#)', (request, message) =>
  expect(init(rows, request)).rejects.toThrow(message),
);

test.each([
  [{ about: 'housing', refuses: ['boat'] }, /rules\[0\].refuses.*no option "boat"/],
  [{ refuses: ['rent'] }, 'needs "about"'],
  [{ about: 'credit_score', atLeast: 620, exempt: ['none'] }, /rules\[0\].exempt.*"none"/],
  [{ about: 'credit_score', atMost: 820, exempt: ['code_minus_9'] }, 'exempt: goes with atLeast'],
])('a slip in a recipe’s rule is an error (%#)', async (rule, message) => {
  const { recipe } = await init(rows);
  recipe.policy.rules = [{ id: 'own', reason: 'No', ...rule }];
  expect(() => failures(recipe)).toThrow(message);
});

test('owing far more on a home than it is worth is no good chance', async () => {
  const homes = loans(1500, ({ between }) => {
    const value = between(60, 300) * 1000;
    return { home_value: value, mortgage_balance: Math.round((value * between(0, 90)) / 100) };
  });
  const { chances } = await drafted(homes, { approve: 0.8 });
  const owner = { income: 80_000, amount: 5000, home_value: 110_000 };
  const [clear, underwater] = await chances(
    { ...owner, mortgage_balance: 0 },
    { ...owner, mortgage_balance: 200_000 },
  );
  expect(clear).toBeGreaterThan(85);
  expect(underwater).toBeLessThan(5);
});

test('a computed ratio takes a limit in percent, which it may reach', async () => {
  const withRatio = loans(900, (_, { income, amount }) => ({ loan_to_income: (amount / income).toFixed(4) }));
  const fails = failures((await init(withRatio, { atMost: [['loan_to_income', 7]] })).recipe);
  expect([7000, 7001].map((amount) => fails({ income: 100_000, amount }).length)).toEqual([0, 1]);
});

test('a minimum of 0 stops no special answer, and exempts none from a later one', async () => {
  const coded = loans(900, ({ between }, _, i) => ({ savings: i % 9 === 0 ? -9 : between(0, 9000) }));
  const { recipe } = await init(coded, { atLeast: [['savings', 0]] });
  expect(failures(recipe)({ savings: 'code_minus_9' })).toEqual([]);
  expect(readColumnRules(recipe.policy.rules, 'savings')).toEqual({ atLeast: 0 });
});
