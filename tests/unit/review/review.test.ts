import { describe, expect, test } from 'vitest';
import { outOfOrder, tryInvented } from '../../../model-training/judge/review/invented';
import { reviewModel } from '../../../model-training/judge/review/review';
import { asSentence } from '../../../model-training/studio/sentence';
import { drafted, init, loans, survey } from '../../support/rows/lender-files';

const GUESSES = 'Guesses that nobody has confirmed';
const TITLE = 'A title that is only the file’s name';

describe('a guess', () => {
  const rows = loans(2000, ({ between, oneOf, random }) => {
    const [owed, blank] = [between(0, 200) * 1000, random() < 0.2];
    return {
      credit_score: between(520, 820),
      loan_term: oneOf([12, 24, 36, 48]),
      zq_years: owed / 1000,
      inquiries: blank ? '' : between(0, 5),
      lift: owed / 70_000 - 1.5 + Number(blank),
    };
  });
  const request = { include: ['zq_years'] };

  test('is listed, be it a fact, a unit, a direction, a possible leak or the title', async () => {
    const { concerns } = await drafted(rows, { request });
    expect(concerns[GUESSES]).toEqual([
      'amount: Taken to answer “How much do you want to borrow?”',
      expect.stringMatching(/^loan_term: Taken to answer, in months, “How long/),
      'zq_years: Taken to be years. More is taken to raise the chance.',
      expect.stringMatching(/^inquiries: Taken to answer .* last 6 months/),
    ]);
    expect(concerns['Possible leaks']).toEqual([expect.stringMatching(/^inquiries: Rows with a blank/)]);
    expect(concerns[TITLE]).toEqual(['“Van loans”']);
  });

  test('is no longer listed once a flag confirms it', async () => {
    const confirming = {
      title: 'Van loans',
      fact: [['amount', 'loan_amount']],
      direction: [['zq_years', 'up']],
      confirm: ['inquiries', 'loan_term', 'income'],
    };
    const { concerns } = await drafted(rows, { request: { ...request, ...confirming } });
    expect(concerns[GUESSES]).toEqual(['zq_years: Taken to be years.']);
    for (const title of [TITLE, 'Possible leaks', 'Incomes that may be monthly or yearly'])
      expect(concerns).not.toHaveProperty([title]);
  });

  test('lapses when the recipe is edited to say otherwise', async () => {
    function edit(recipe) {
      recipe.title = 'Our van loan';
      recipe.features.find(({ id }) => id === 'zq_years').direction = 'down';
      recipe.questions.find(({ id }) => id === 'zq_years').unit = 'money';
    }
    const { concerns } = await drafted(rows, { request, edit });
    expect(concerns[GUESSES].join()).not.toContain('zq_years');
    expect(concerns).not.toHaveProperty([TITLE]);
  });
});

test('options labeled 1.0 to 4.0 are listed as codes', async () => {
  const { concerns } = await drafted(loans(600, ({ between }) => ({ purpose_code: `${between(1, 4)}.0` })));
  expect(concerns['Answers that are still codes']).toEqual([expect.stringMatching(/^purpose_code: 1/)]);
});

test('a leak that only train suspects is listed, until the recipe says that it is known before', async () => {
  const rows = loans(1500, ({ between }) => {
    const paid = between(0, 100);
    return { zq: paid, chance: paid > 30 ? 0.99 : 0.01 };
  });
  const request = { include: ['zq'] };
  const unsaid = ({ training: { about } }) => Object.assign(about, { limits: [], knownBefore: undefined });
  expect((await drafted(rows, { request, edit: unsaid })).concerns['Likely leaks']).toEqual([
    expect.stringMatching(/^zq is a likely leak/),
    expect.stringMatching(/too good to be true.* leans most on zq/),
  ]);
  const said = ({ training: { about } }) => Object.assign(about, { limits: [] });
  expect((await drafted(rows, { request, edit: said })).concerns).not.toHaveProperty(['Likely leaks']);
});

describe('invented applicants', () => {
  const tried = async (rows, options) => {
    const { scorer, report } = await drafted(rows, options);
    const invented = await tryInvented(scorer, report);
    const titles = reviewModel(scorer.check, report, [], invented).map(({ title }) => title);
    return { invented, titles, faults: outOfOrder(invented) };
  };

  test('fall from strong to hopeless on a sound check', async () => {
    const { invented, faults } = await tried(loans(1500), { approve: 0.7 });
    const chances = invented.map(({ chance }) => chance);
    expect(chances).toEqual(chances.toSorted((a, b) => b - a));
    expect(chances[0] - chances[4]).toBeGreaterThan(0.8);
    expect(faults).toEqual([]);
  });

  test('are listed where a worse one does better', async () => {
    const rows = loans(2500, (_, { amount }) => ({ lift: amount / 3000 - 4.5 }));
    const edit = ({ features }) => (features.find(({ id }) => id === 'amount').direction = 'none');
    const { titles, faults } = await tried(rows, { edit, approve: 0.6 });
    expect(titles).toContain('Invented applicants who are out of order');
    expect(faults).toContainEqual(
      expect.stringMatching(/^The weak applicant gets \d+ in 100, and the \w+ one only \d+$/),
    );
  });

  test('are listed where the hopeless one has a good chance', async () => {
    const edit = ({ policy }) => Object.assign(policy, { maxRisk: 0.95, riskSource: 'Ours.' });
    expect((await tried(loans(1500), { edit })).faults).toEqual([
      expect.stringMatching(/^The hopeless .* a good chance$/),
    ]);
  });

  test('may be stopped by a rule, however strong', async () => {
    const { invented, faults } = await tried(loans(1500), {
      request: { atLeast: [['amount', 6000]] },
      approve: 0.6,
    });
    expect([invented[0].failsRule, faults]).toEqual([true, []]);
  });
});

test('the studio’s words for a file’s findings name no flag', async () => {
  const rows = loans(1500, ({ between }, { income, amount }) => ({
    sample_weight: between(1, 9),
    loan_to_income: Number((amount / income + between(0, 9) / 20).toFixed(3)),
    lift: amount / 4000 - 3,
  }));
  const { columns, warnings } = await survey(rows);
  const said = [...warnings, ...columns.flatMap((column) => [column.reason, ...column.warnings])];
  expect(said.filter((text) => text.includes('--')).length).toBeGreaterThanOrEqual(3);
  expect(said.map(asSentence).filter((text) => text.includes('--'))).toEqual([]);
  expect(said.map(asSentence)).toContainEqual(
    expect.stringMatching(/“More never helps”.* another direction \(under “Edit”\)/),
  );
  expect((await init(rows)).recipe.training.about.leftOut).toEqual([
    { what: 'sample_weight', why: 'It looks like a sample weight.' },
  ]);
});
